package world

import (
	"brink/game/ecs"
	"brink/render"
)

// A verdict shows for this many of an avalanche's steps, and at least these seconds.
const verdictSteps, verdictTime = 7, 0.8

// addVerdicts marks the nodes with these numbers. One that has a mark keeps it, so
// that no node flashes more than once in verdictTime.
func addVerdicts(verdicts *ecs.Component[verdict], nodes []ecs.Entity, numbers []int32, v verdict) {
	for _, n := range numbers {
		if verdicts.Get(nodes[n]) == nil {
			verdicts.Set(nodes[n], v)
		}
	}
}

// ageVerdicts takes the avalanche's steps per second, so that slow motion leaves time to look.
func ageVerdicts(verdicts *ecs.Component[verdict], elapsed, steps float64) (changed bool) {
	changed = verdicts.Len() > 0
	share := elapsed / max(verdictSteps/steps, verdictTime)
	for node, v := range verdicts.All() {
		v.progress += share
		if v.progress >= 1 {
			verdicts.Remove(node)
		}
	}
	return changed
}

// drawVerdicts adds each as a pulse that stays at its node.
func drawVerdicts(s *render.Scene, verdicts *ecs.Component[verdict], positions *ecs.Component[position]) {
	for node, v := range verdicts.All() {
		at := render.Point(*positions.Get(node))
		s.Pulses = append(s.Pulses, render.Link{From: at, To: at, Inhibits: v.undone, Level: v.progress})
	}
}
