package world

import (
	"math"
	"slices"

	"brink/game/internal/layout"
	"brink/sim"
	"brink/sim/message"
)

// flashGap is the least time between two flashes of one node, in seconds. It
// keeps every node under three flashes a second, at any speed.
const flashGap = 0.4

// Apply brings the entities up to date with a frame. If the frame brings a new
// network, placed is its finished layout, or nil to lay it out live.
func (w *World) Apply(frame *message.Frame, placed []layout.Point) {
	fresh := frame.Network != nil
	if fresh {
		w.replace(frame.Network, placed)
	}
	for _, link := range frame.Removed {
		w.removeLink(link)
	}
	for _, link := range frame.Added {
		w.addLink(link, !fresh)
	}
	if len(frame.Added)+len(frame.Removed) > 0 {
		w.motion.rewired = !fresh || placed == nil
		w.restingChanged()
	}
	w.setActivity(frame)
	if shown := frame.Status.Shown; shown.Size == 0 || shown.Ended && len(frame.Activity) > 0 {
		w.forget()
	}
	for _, wave := range frame.Waves {
		w.spread(wave)
	}
	w.focus.trial = none
	if trial := frame.Status.Trial; trial.Stage != message.NoTrial {
		w.focus.trial, w.focus.tried = trial.Node, trial
	}
}

// replace starts a new network. If it has as many nodes as the last, they set
// out from where those stood.
func (w *World) replace(network *message.Network, placed []layout.Point) {
	goal, from := slices.Clone(placed), w.positions.Values()
	same := len(from) == network.Nodes
	switch {
	case placed != nil:
	case same:
		goal = slices.Clone(from)
	default:
		goal = layout.EvenDisc(network.Nodes)
	}
	if !same {
		from, w.camera.fitted = goal, false
	}
	w.reset(from, network.Names)
	w.motion = motion{layout: layout.New(goal), rewired: placed == nil, moving: true, stepped: true}
}

func (w *World) addLink(link sim.Link, flash bool) {
	e := w.store.Create()
	w.ends.Set(e, link)
	w.links[link], w.byAge = e, append(w.byAge, e)
	if flash && !w.Calm {
		w.ages.Set(e, age{})
	}
}

func (w *World) removeLink(link sim.Link) {
	w.ages.Set(w.links[link], age{gone: true})
	delete(w.links, link)
}

func (w *World) setActivity(frame *message.Frame) {
	activities := w.activities.Values()
	switch {
	case len(frame.Activity) > 0:
		for node, level := range frame.Activity {
			activities[node].wanted = math.Sqrt(float64(level) / 255)
		}
		w.stirred, w.lit = true, true
	case !frame.Status.Rewiring && w.lit:
		for node := range activities {
			activities[node].wanted = 0
		}
		w.stirred, w.lit = true, false
	}
}

// forget lets all that is left of earlier avalanches fade.
func (w *World) forget() {
	for _, f := range w.footprints.All() {
		f.past = true
	}
	for _, g := range w.glows.All() {
		g.held = false
	}
	for e := range w.pulses.All() {
		w.pulses.Remove(e)
	}
}

// spread shows one step: pulses arrive, nodes fire, and new pulses set out.
func (w *World) spread(wave message.Wave) {
	if wave.First {
		w.forget()
	}
	for _, g := range w.glows.All() {
		g.held = false
	}
	clear(w.firing)
	for _, node := range wave.Active {
		w.fire(node)
	}
	for e := range w.pulses.All() {
		if link := w.ends.Get(e); link.Weight > 0 && w.firing[link.Target] {
			w.footprints.Set(e, footprint{level: 1})
		}
		w.pulses.Remove(e)
	}
	for e, link := range w.ends.All() {
		if w.firing[link.Source] && w.links[*link] == e {
			w.pulses.Set(e, pulse{})
		}
	}
	w.changed()
}

func (w *World) fire(number int32) {
	node := w.nodes[number]
	w.firing[number] = true
	w.footprints.Set(node, footprint{level: 1})
	if g := w.glows.Get(node); g != nil && g.since < flashGap {
		g.held = true
		return
	}
	w.glows.Set(node, glow{level: 1, held: true})
}
