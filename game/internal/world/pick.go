package world

import (
	"math"
	"strconv"

	"brink/game/internal/layout"
	"brink/render"
	"brink/sim/message"
)

const (
	none  = -1
	reach = 18 // how far from a node a pointer still picks it, in points
)

// focus is the state of the pick system. The node in focus is the one under the
// pointer, or else the one chosen by keyboard, or else the one on trial.
type focus struct {
	node            int
	selected, trial int
	tried           message.ShownTrial
	stage           message.Stage // of tried, when the node was last picked
	pointing        bool
	x, y            float64
}

// PointAt moves the pointer to a place on the screen.
func (w *World) PointAt(x, y float64) { w.focus.pointing, w.focus.x, w.focus.y = true, x, y }

// PointAway takes the pointer off the network.
func (w *World) PointAway() { w.focus.pointing = false }

func (w *World) pick() {
	f, node := &w.focus, none
	if f.pointing {
		node, _ = w.NodeAt(f.x, f.y)
	}
	if node == none {
		node = f.selected
	}
	if node == none {
		node = f.trial
	}
	if node != f.node || f.stage != f.tried.Stage {
		f.node, f.stage = node, f.tried.Stage
		w.changed()
	}
}

// NodeAt returns the node nearest to a place on the screen, if one is in reach.
func (w *World) NodeAt(x, y float64) (node int, found bool) {
	camera := w.camera.current()
	at := layout.Point(camera.Unproject(x, y, w.camera.panel))
	limit := reach / camera.Zoom
	node = w.best(limit*limit, func(p layout.Point) float64 {
		d := p.Sub(at)
		return d.X*d.X + d.Y*d.Y
	})
	return node, node != none
}

// best returns the node of least cost, if that is below limit.
func (w *World) best(limit float64, cost func(layout.Point) float64) int {
	best := none
	for node, p := range w.positions.Values() {
		if c := cost(p); c < limit {
			best, limit = node, c
		}
	}
	return best
}

// Select moves the keyboard's choice to the next node in a direction, and
// brings it into view. The first choice is the node nearest the middle.
func (w *World) Select(dx, dy float64) {
	f, c := &w.focus, &w.camera
	cost := func(p layout.Point) float64 { return p.Sub(layout.Point(c.current().Centre)).Length() }
	if f.selected != none {
		from := w.positions.Values()[f.selected]
		cost = func(p layout.Point) float64 {
			d := p.Sub(from)
			if ahead := d.X*dx + d.Y*dy; ahead > 0 {
				return ahead + 2*math.Abs(d.X*dy-d.Y*dx)
			}
			return math.Inf(1)
		}
	}
	if next := w.best(math.Inf(1), cost); next != none {
		f.selected, f.pointing = next, false
		if x, y := c.current().Project(w.at(int32(next)), c.panel); !c.panel.Contains(x, y) {
			w.Pan(c.panel.X+c.panel.W/2-x, c.panel.Y+c.panel.H/2-y)
		}
	}
}

// Selected returns the node chosen by keyboard, if there is one.
func (w *World) Selected() (node int, found bool) { return w.focus.selected, w.focus.selected != none }

// Deselect drops the keyboard's choice.
func (w *World) Deselect() { w.focus.selected = none }

// A Focus holds the facts about a node that its caption may give.
type Focus struct {
	Name            string // its number, unless the network names its nodes
	Inputs, Outputs int
	OnTrial         bool
}

// FocusOn returns the facts about a node.
func (w *World) FocusOn(node int) Focus {
	f := Focus{Name: w.name(node), OnTrial: node == w.focus.trial}
	for _, link := range w.linksOf(node) {
		if link.Level == render.Input {
			f.Inputs++
		} else {
			f.Outputs++
		}
	}
	return f
}

// linksOf returns a node's inputs and outputs.
func (w *World) linksOf(node int) (links []render.Link) {
	for e, link := range w.ends.All() {
		if (int(link.Target) == node || int(link.Source) == node) && w.links[*link] == e {
			var level float64 = render.Output
			if int(link.Target) == node {
				level = render.Input
			}
			links = append(links, w.link(*link, level))
		}
	}
	return links
}

func (w *World) name(node int) string {
	if len(w.names) > 0 {
		return w.names[node]
	}
	return strconv.Itoa(node)
}
