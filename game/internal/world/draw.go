package world

import (
	"slices"
	"strconv"

	"brink/game/ecs"
	"brink/render"
)

// A huge avalanche is thinned evenly to these many marks, which bounds the
// cost of a frame.
const (
	maxFootprint = 2200
	maxFiring    = 500
	maxPulses    = 250
	maxNamed     = 40 // in a network this small, every node shows its name
)

// halfBrightMotion is the number of marks times their speed, in points a second,
// at which they are shown half as bright.
const halfBrightMotion = 20000

// drawNodes lists the nodes by number, for the systems after it to colour.
func drawNodes(r *render.Resting, numbers *ecs.Component[number], positions *ecs.Component[position]) {
	r.Nodes = resized(r.Nodes, numbers.Len())
	for n, p := range ecs.Join(numbers, positions) {
		node := &r.Nodes[*n]
		node.Point, node.Silenced, node.Hollow = render.Point(*p), false, 0
	}
}

func drawActivity(r *render.Resting, numbers *ecs.Component[number], activities *ecs.Component[activity]) {
	for n, a := range ecs.Join(numbers, activities) {
		r.Nodes[*n].Level = a.shown
	}
}

// drawLinks joins the nodes that have been drawn, and a link takes after its
// source. It fills each in place, because wasm copies a whole one by a call.
func drawLinks(r *render.Resting, links *ecs.Component[ends], numbers *ecs.Component[number], ages *ecs.Component[age], present *ecs.Component[modelLink]) {
	r.Links = resized(r.Links, links.Len())
	i := 0
	for e, link := range links.All() {
		l, source := &r.Links[i], &r.Nodes[*numbers.Get(link.source)]
		l.From, l.To = source.Point, r.Nodes[*numbers.Get(link.target)].Point
		l.Inhibits, l.Silenced, l.Tint, l.Level = link.inhibits, source.Silenced, source.Tint, 0
		if a := ages.Get(e); a != nil {
			l.Level = a.level(present.Get(e) != nil)
		}
		i++
	}
}

// avalancheBrightness dims a large avalanche while the layout is unfolding.
// Bright marks that sweep past one another would make the whole panel flicker.
func avalancheBrightness(marks int, speed float64) float64 {
	x := speed * float64(marks) / halfBrightMotion
	return max(1/(1+x*x), 0.1)
}

func drawFootprints(s *render.Scene, footprints *ecs.Component[footprint], positions *ecs.Component[position], links *ecs.Component[ends], brightness float64) {
	s.Footprint, s.Trail = s.Footprint[:0], s.Trail[:0]
	thinned(footprints, maxFootprint, func(e ecs.Entity, f *footprint) {
		level := brightness * f.level * f.level
		if p := positions.Get(e); p != nil {
			s.Footprint = append(s.Footprint, render.Node{Point: render.Point(*p), Level: level})
		} else {
			s.Trail = append(s.Trail, line(links.Get(e), positions, level))
		}
	})
}

func drawGlows(s *render.Scene, glows *ecs.Component[glow], positions *ecs.Component[position], brightness float64) {
	s.Firing = s.Firing[:0]
	thinned(glows, maxFiring, func(e ecs.Entity, g *glow) {
		s.Firing = append(s.Firing, render.Node{Point: render.Point(*positions.Get(e)), Level: brightness * g.level})
	})
}

func drawPulses(s *render.Scene, pulses *ecs.Component[pulse], positions *ecs.Component[position], links *ecs.Component[ends]) {
	thinned(pulses, maxPulses, func(e ecs.Entity, p *pulse) {
		s.Pulses = append(s.Pulses, line(links.Get(e), positions, p.progress))
	})
}

func drawNames(s *render.Scene, numbers *ecs.Component[number], positions *ecs.Component[position], names *ecs.Component[name]) {
	s.Names = s.Names[:0]
	if numbers.Len() > maxNamed {
		return
	}
	s.Names = resized(s.Names, numbers.Len())
	for node, n := range numbers.All() {
		s.Names[*n] = render.Label{Point: render.Point(*positions.Get(node)), Text: nameOf(node, names, numbers)}
	}
}

// drawLinksOf marks the inputs and outputs of the node in focus.
func drawLinksOf(s *render.Scene, node ecs.Entity, links []ends, positions *ecs.Component[position]) {
	for _, link := range links {
		var level float64 = render.Output
		if link.target == node {
			level = render.Input
		}
		s.FocusLinks = append(s.FocusLinks, line(&link, positions, level))
	}
}

// drawTrial marks the inputs of the node on trial, and the link being tried, if any.
func drawTrial(s *render.Scene, node ecs.Entity, links []ends, tried *ends, positions *ecs.Component[position]) {
	for _, link := range links {
		if link.target == node && (tried == nil || link != *tried) {
			s.FocusLinks = append(s.FocusLinks, line(&link, positions, render.Input))
		}
	}
	if tried != nil {
		s.FocusLinks = append(s.FocusLinks, line(tried, positions, render.OnTrial))
	}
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

func line(link *ends, positions *ecs.Component[position], level float64) render.Link {
	from, to := positions.Get(link.source), positions.Get(link.target)
	return render.Link{From: render.Point(*from), To: render.Point(*to), Inhibits: link.inhibits, Level: level}
}

func nameOf(node ecs.Entity, names *ecs.Component[name], numbers *ecs.Component[number]) string {
	if given := names.Get(node); given != nil {
		return string(*given)
	}
	return strconv.Itoa(int(*numbers.Get(node)))
}

func resized[T any](list []T, length int) []T { return slices.Grow(list[:0], length)[:length] }
