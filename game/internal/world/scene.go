package world

import (
	"slices"

	"brink/game/ecs"
	"brink/render"
	"brink/sim"
	"brink/sim/message"
)

// A huge avalanche is thinned evenly to these many marks, which bounds the
// cost of a frame.
const (
	maxFootprint = 2200
	maxFiring    = 500
	maxPulses    = 250
	maxNamed     = 40 // in a network this small, every node shows its name
)

// tolerableSweep is the number of marks times their speed, in points a second,
// at which they are shown half as bright.
const tolerableSweep = 20000

// Scene returns what there is to draw. It is valid until the world next changes.
func (w *World) Scene() *render.Scene {
	s := &w.scene
	if s.Camera = w.camera.current(); w.sceneAt == s.Version {
		return s
	}
	w.sceneAt, s.RestingSize = s.Version, len(w.nodes)+w.ends.Len()
	s.Footprint, s.Trail, s.Firing, s.Pulses, s.Names = s.Footprint[:0], s.Trail[:0], s.Firing[:0], s.Pulses[:0], s.Names[:0]
	dim := w.dimming()
	thinned(w.footprints, maxFootprint, func(e ecs.Entity, f *footprint) {
		if p := w.positions.Get(e); p != nil {
			s.Footprint = append(s.Footprint, render.Node{Point: render.Point(*p), Level: dim * f.level * f.level})
		} else {
			s.Trail = append(s.Trail, w.link(*w.ends.Get(e), dim*f.level*f.level))
		}
	})
	thinned(w.glows, maxFiring, func(e ecs.Entity, g *glow) {
		s.Firing = append(s.Firing, render.Node{Point: render.Point(*w.positions.Get(e)), Level: dim * g.level})
	})
	if !w.Calm {
		thinned(w.pulses, maxPulses, func(e ecs.Entity, p *pulse) {
			s.Pulses = append(s.Pulses, w.link(*w.ends.Get(e), p.progress))
		})
	}
	if len(w.nodes) <= maxNamed {
		for node := range w.nodes {
			s.Names = append(s.Names, render.Label{Point: w.at(int32(node)), Text: w.name(node)})
		}
	}
	w.buildFocus()
	return s
}

// dimming fades a large avalanche while the layout is unfolding. Bright marks
// that sweep past one another would make the whole panel flicker.
func (w *World) dimming() float64 {
	sweep := w.motion.speed * w.pace() * float64(w.footprints.Len()) / tolerableSweep
	return max(1/(1+sweep*sweep), 0.1)
}

// thinned visits about limit of a component's entities, at most. The choice
// goes by entity, so that the same ones stay in the picture from frame to frame.
func thinned[T any](component *ecs.Component[T], limit int, visit func(ecs.Entity, *T)) {
	stride := 1
	for component.Len() > stride*limit {
		stride *= 2
	}
	for e, value := range component.All() {
		if e.Index()&(stride-1) == 0 {
			visit(e, value)
		}
	}
}

func (w *World) buildFocus() {
	s, f := &w.scene, w.focus
	if s.Focus, s.FocusLinks = nil, nil; f.node == none {
		return
	}
	s.Focus, s.FocusLinks = &render.Label{Point: w.at(int32(f.node)), Text: w.Caption(w.FocusOn(f.node))}, w.linksOf(f.node)
	if f.node != f.trial {
		return
	}
	trying := f.tried.Stage == message.Trying
	s.FocusLinks = slices.DeleteFunc(s.FocusLinks, func(l render.Link) bool {
		return l.Level == render.Output || trying && l == w.link(f.tried.Link, render.Input)
	})
	if trying {
		s.FocusLinks = append(s.FocusLinks, w.link(f.tried.Link, render.OnTrial))
	}
}

func (w *World) buildResting() *render.Resting {
	r, activities := &w.resting, w.activities.Values()
	r.Nodes, r.Links = r.Nodes[:0], r.Links[:0]
	for i, p := range w.positions.Values() {
		r.Nodes = append(r.Nodes, render.Node{Point: render.Point(p), Level: activities[i].shown})
	}
	for e, link := range w.ends.All() {
		level := 0.0
		if a := w.ages.Get(e); a != nil && a.gone {
			level = -a.seconds / ageTime
		} else if a != nil {
			level = 1 - a.seconds/ageTime
		}
		r.Links = append(r.Links, w.link(*link, level))
	}
	return r
}

func (w *World) at(node int32) render.Point { return render.Point(w.positions.Values()[node]) }

func (w *World) link(link sim.Link, level float64) render.Link {
	return render.Link{From: w.at(link.Source), To: w.at(link.Target), Inhibits: link.Weight < 0, Level: level}
}
