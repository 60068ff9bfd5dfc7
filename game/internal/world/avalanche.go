package world

import (
	"math"

	"brink/game/ecs"
)

// Times in seconds.
const (
	flashGap      = 0.4  // the least between two flashes of a node, which keeps it under three a second
	glowTime      = 0.22 // for a glow to fall by a factor of e
	footprintTime = 1.5  // for a past avalanche's footprint to vanish
)

const (
	faintestGlow = 0.04 // the level below which a glow is dropped
	pulseStop    = 0.85 // the share of its link at which a pulse waits for the next step
)

// endAvalanche lets all that is left of earlier avalanches fade.
func endAvalanche(firing *ecs.Component[firing], footprints *ecs.Component[footprint], pulses *ecs.Component[pulse]) {
	removeAll(firing)
	removeAll(pulses)
	releaseFootprints(footprints)
}

// releaseFootprints lets them fade.
func releaseFootprints(footprints *ecs.Component[footprint]) {
	for _, f := range footprints.All() {
		f.past = true
	}
}

// setFiring makes the nodes with these numbers the only ones that fire.
func setFiring(on *ecs.Component[firing], nodes []ecs.Entity, active []int32) {
	removeAll(on)
	for _, n := range active {
		on.Set(nodes[n], firing{})
	}
}

// lightFiringNodes gives each a footprint, and a new glow unless it has only just had one.
func lightFiringNodes(firing *ecs.Component[firing], glows *ecs.Component[glow], footprints *ecs.Component[footprint]) {
	for node := range firing.All() {
		footprints.Set(node, footprint{level: 1})
		if g := glows.Get(node); g == nil || g.since >= flashGap {
			glows.Set(node, glow{level: 1})
		}
	}
}

// deliverPulses ends every pulse. One that made its target fire leaves a footprint on its link.
func deliverPulses(pulses *ecs.Component[pulse], links *ecs.Component[ends], firing *ecs.Component[firing], footprints *ecs.Component[footprint], eitherSign bool) {
	for e := range pulses.All() {
		if link := links.Get(e); (eitherSign || !link.inhibits) && firing.Get(link.target) != nil {
			footprints.Set(e, footprint{level: 1})
		}
		pulses.Remove(e)
	}
}

// sendPulses starts a pulse on every link out of a firing node.
func sendPulses(pulses *ecs.Component[pulse], links *ecs.Component[ends], firing *ecs.Component[firing], present *ecs.Component[modelLink]) {
	for e, link := range links.All() {
		if firing.Get(link.source) != nil && present.Get(e) != nil {
			pulses.Set(e, pulse{})
		}
	}
}

// movePulses advances the pulses by a share of their links.
func movePulses(pulses *ecs.Component[pulse], share float64) (changed bool) {
	for _, p := range pulses.All() {
		if p.progress < pulseStop {
			p.progress, changed = min(p.progress+share, pulseStop), true
		}
	}
	return changed
}

// fadeGlows dims the nodes that no longer fire.
func fadeGlows(glows *ecs.Component[glow], firing *ecs.Component[firing], elapsed float64) (changed bool) {
	decay := math.Exp(-elapsed / glowTime)
	for node, g := range glows.All() {
		g.since += elapsed
		if firing.Get(node) != nil {
			continue
		}
		g.level, changed = g.level*decay, true
		if g.level < faintestGlow && g.since > flashGap {
			glows.Remove(node)
		}
	}
	return changed
}

// fadeFootprints dims what past avalanches have left.
func fadeFootprints(footprints *ecs.Component[footprint], elapsed float64) (changed bool) {
	for e, f := range footprints.All() {
		if !f.past {
			continue
		}
		f.level, changed = f.level-elapsed/footprintTime, true
		if f.level <= 0 {
			footprints.Remove(e)
		}
	}
	return changed
}
