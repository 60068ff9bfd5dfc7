// Package world holds what is seen of the network, as node and link entities.
//
// A system is a function of the components and resources that it needs, and
// reports whether it changed the picture. World only owns those, and calls the
// systems in order: Apply for a frame from the engine, Update for the passing of
// time, and Scene to draw. Something new to see is a component in components.go,
// a system, and a call from one of the three.
package world

import (
	"slices"

	"brink/game/ecs"
	"brink/game/internal/layout"
	"brink/render"
	"brink/sim"
	"brink/sim/message"
)

// A World is the picture of one network.
type World struct {
	Calm    bool               // the user prefers reduced motion
	Caption func(Focus) string // words the label of the node in focus; at first, its bare name

	store
	motion  motion
	wiring  wiring
	camera  camera
	focus   focus
	islands islands
	tool    Tool

	spreadsDamage  bool // so a link that inhibits can pass an avalanche on
	driven         bool // the spikes answer a steady drive
	showsActivity  bool // the nodes are lit by their activity, as while rewiring
	easingActivity bool // some node has yet to show the activity that is wanted

	scene        render.Scene
	resting      render.Resting
	builtVersion int // of the scene, when its lists were last built
}

// New returns a world with no nodes.
func New() *World {
	w := &World{Caption: func(f Focus) string { return f.Name }, store: newStore(), camera: camera{View: WholeView}}
	w.scene.Resting = w.buildResting
	w.restingChanged()
	return w
}

// Apply brings the entities up to date with a frame. If the frame brings a new
// network, placed is its finished layout, or nil to lay it out live.
func (w *World) Apply(frame *message.Frame, placed []layout.Point) {
	if frame.Network != nil {
		w.replaceNetwork(frame.Network, frame.Added, placed)
	} else {
		w.rewire(frame.Removed, frame.Added)
	}
	if len(frame.Frozen) > 0 {
		w.islands.frozen, w.islands.stale = frame.Frozen, true
	}
	measured, measuring := len(frame.Activity) > 0, frame.Status.Rewiring && len(frame.Waves) == 0
	if measured || w.showsActivity && !measuring {
		setActivity(w.numbers, w.activities, frame.Activity)
		w.showsActivity, w.easingActivity = measured, true
	}
	w.applyAvalanche(frame)
	if !w.Calm {
		addVerdicts(w.verdicts, w.nodes, frame.Kept, verdict{})
		addVerdicts(w.verdicts, w.nodes, frame.Undone, verdict{undone: true})
	}
	w.focus.setTrial(frame.Status.Trial, w.nodes)
}

func (w *World) rewire(removed, added []sim.Link) {
	for _, link := range removed {
		w.removeLink(link)
	}
	for _, link := range added {
		w.addLink(link, !w.Calm)
	}
	if len(removed)+len(added) > 0 {
		w.wiring.stale, w.islands.stale = true, true
		w.restingChanged()
	}
}

// replaceNetwork starts a new network. If it has as many nodes as the last, they
// set out from where those stood, and a blank sheet stays pinned.
func (w *World) replaceNetwork(network *message.Network, links []sim.Link, placed []layout.Point) {
	from := make([]layout.Point, len(w.nodes))
	for n, p := range ecs.Join(w.numbers, w.positions) {
		from[*n] = *p
	}
	sameSize, goals := len(from) == network.Nodes && w.scene.Period == 0, slices.Clone(placed)
	pinned := placed == nil && network.Nodes <= maxSheet && (len(links) == 0 || sameSize && w.wiring.pinned)
	switch {
	case network.Grid > 0:
		goals, pinned, sameSize = placesOn(network.Grid), true, false
	case placed != nil:
	case pinned:
		goals = layout.Ring(network.Nodes)
	case sameSize && len(links) > 0:
		goals = from
	default:
		goals = layout.EvenDisc(network.Nodes)
	}
	if !sameSize {
		from, w.camera.fitted = goals, false
	}
	w.store, w.scene.Period, w.spreadsDamage = storeOf(network, links, from, goals), periodOf(network.Grid), network.Damage
	w.focus, w.tool, w.wiring = focus{}, Tool{}, wiring{pinned: pinned}
	w.motion = motion{layout: layout.New(goals), moving: true, stepped: true}
	if edges := w.wiring.edgesOf(w.modelLinks); placed != nil || pinned || len(links) == 0 {
		w.motion.layout.Adopt(edges)
	} else {
		w.motion.layout.Connect(edges)
	}
	w.islands = islands{}
	findIslands(&w.islands, w.numbers, w.tints, w.modelLinks)
	w.islands.fading = 0
	w.restingChanged()
}

func (w *World) applyAvalanche(frame *message.Frame) {
	shown, driven := frame.Status.Shown, frame.Status.Driven.Drive > 0
	if !driven && (shown.Size == 0 || shown.Ended && (len(frame.Activity) > 0 || w.driven)) {
		endAvalanche(w.firing, w.footprints, w.pulses)
	}
	w.driven = driven
	for _, wave := range frame.Waves {
		if wave.First {
			endAvalanche(w.firing, w.footprints, w.pulses)
		}
		setFiring(w.firing, w.nodes, wave.Active)
		lightFiringNodes(w.firing, w.glows, w.footprints)
		deliverPulses(w.pulses, w.ends, w.firing, w.footprints, w.spreadsDamage)
		sendPulses(w.pulses, w.ends, w.firing, w.modelLinks)
		if wave.Driven {
			releaseFootprints(w.footprints)
		}
		w.changed()
	}
}

// Update runs the systems that follow Apply, for elapsed seconds. panel is
// where the network is shown, and steps is the avalanche's steps per second.
func (w *World) Update(elapsed float64, panel render.Rect, steps float64) {
	moved := w.moveNodes(elapsed)
	fitCamera(&w.camera, w.positions, panel, elapsed, moved, w.Calm)
	aged := ageLinks(w.entities, w.ages, w.modelLinks, elapsed)
	tinted := fadeHues(&w.islands, elapsed)
	switch {
	case !w.islands.stale || w.islands.fading > 0:
	case w.islands.frozen != nil:
		findFrozen(&w.islands, w.numbers, w.tints)
	default:
		findIslands(&w.islands, w.numbers, w.tints, w.modelLinks)
	}
	if moved || aged || tinted || w.easingActivity {
		w.restingChanged()
	}
	if w.easingActivity {
		w.easingActivity = easeActivity(w.activities, elapsed)
	}
	w.changedIf(fadeGlows(w.glows, w.firing, elapsed))
	w.changedIf(fadeFootprints(w.footprints, elapsed))
	w.changedIf(movePulses(w.pulses, elapsed*steps))
	w.changedIf(ageVerdicts(w.verdicts, elapsed, steps))
	w.changedIf(pick(&w.focus, &w.camera, w.positions, w.numbers))
}

// moveNodes advances the layout and the nodes that follow it, and reports
// whether any moved.
func (w *World) moveNodes(elapsed float64) bool {
	m := &w.motion
	if m.layout == nil || w.tool.holdsNodes() {
		return false
	}
	followLinks(&w.wiring, m, w.modelLinks)
	advanceLayout(m, w.numbers, w.glides, layoutBudget(len(w.nodes), elapsed))
	if w.Calm {
		return jumpNodes(m, w.glides, w.positions, elapsed)
	}
	return glideNodes(m, w.glides, w.positions, elapsed*w.pace(), w.camera.whole.Zoom)
}

func (w *World) pace() float64 { return w.motion.pace(len(w.nodes), len(w.links), w.spreadsDamage) }

func (w *World) changed() { w.scene.Version++ }

func (w *World) changedIf(changed bool) {
	if changed {
		w.changed()
	}
}

func (w *World) restingChanged() {
	w.scene.RestingVersion++
	w.changed()
}
