package world

import (
	"brink/game/ecs"
	"brink/render"
	"brink/sim"
)

// A Tool is what the user's hand is doing, shown over the network. Set the fields
// of one group, or of none to show nothing. Places are on the screen.
type Tool struct {
	Stroke  []render.Point // the path of a cut
	Crossed []sim.Link     // the links that it has crossed; any that have gone are ignored

	Radius   float64 // of a brush at Pointer
	Gathered []int   // the nodes that it has gathered

	Linking  bool // a link is being drawn from Source to Pointer, or to a node in reach of that
	Source   int
	Inhibits bool

	Pointer render.Point
}

// ShowTool replaces the tool that is shown, and keeps its slices until the next
// call or the next network. The nodes hold still under a stroke or a new link.
func (w *World) ShowTool(t Tool) {
	w.changedIf(w.tool.shows() || t.shows())
	w.tool = t
}

func (t *Tool) shows() bool {
	return t.Linking || t.Radius > 0 || len(t.Stroke)+len(t.Crossed)+len(t.Gathered) > 0
}

func (t *Tool) holdsNodes() bool { return t.Linking || len(t.Stroke) > 1 }

// drawTool passes over nodes that the network lacks, since a gesture can outlast its network.
func drawTool(t *Tool, s *store, c *camera) render.Tool {
	drawn := render.Tool{Stroke: t.Stroke, Brush: t.Pointer, Radius: t.Radius}
	for _, link := range t.Crossed {
		if e, present := s.links[link]; present {
			drawn.Crossed = append(drawn.Crossed, line(s.ends.Get(e), s.positions, 0))
		}
	}
	for _, n := range t.Gathered {
		if n < len(s.nodes) {
			drawn.Gathered = append(drawn.Gathered, render.Point(*s.positions.Get(s.nodes[n])))
		}
	}
	if t.Linking && t.Source < len(s.nodes) {
		from := render.Point(*s.positions.Get(s.nodes[t.Source]))
		drawn.Drawn = &render.Link{From: from, To: snap(t.Pointer, c, s.positions, s.numbers), Inhibits: t.Inhibits}
	}
	return drawn
}

// snap returns the place in the plane of the node in reach of a place on the
// screen, or else of that place itself.
func snap(at render.Point, c *camera, positions *ecs.Component[position], numbers *ecs.Component[number]) render.Point {
	if p := positions.Get(nodeAt(c, positions, numbers, at.X, at.Y)); p != nil {
		return render.Point(*p)
	}
	return c.current().Unproject(at.X, at.Y, c.panel)
}
