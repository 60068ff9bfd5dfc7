package world

import (
	"cmp"
	"math"

	"brink/game/ecs"
	"brink/game/internal/layout"
	"brink/sim/message"
)

// pickRadius is how far from a node a pointer still picks it, in points.
const pickRadius = 18

// focus is the resource of the pick system. The node in focus is the one under
// the pointer, or else the one chosen by keyboard, or else the one on trial. The
// zero Entity stands for none.
type focus struct {
	node, selected, onTrial ecs.Entity

	trial    message.ShownTrial
	stage    message.Stage // of the trial, when the node was last picked
	pointing bool
	x, y     float64 // of the pointer, on the screen
}

func (f *focus) setTrial(trial message.ShownTrial, nodes []ecs.Entity) {
	f.onTrial = ecs.Entity{}
	if trial.Stage != message.NoTrial {
		f.onTrial, f.trial = nodes[trial.Node], trial
	}
}

// pick finds the node in focus.
func pick(f *focus, c *camera, positions *ecs.Component[position], numbers *ecs.Component[number]) (changed bool) {
	var underPointer ecs.Entity
	if f.pointing {
		underPointer = nodeAt(c, positions, numbers, f.x, f.y)
	}
	node := cmp.Or(underPointer, f.selected, f.onTrial)
	changed = node != f.node || f.stage != f.trial.Stage
	f.node, f.stage = node, f.trial.Stage
	return changed
}

// nodeAt returns the node nearest to a place on the screen, if one is in reach.
func nodeAt(c *camera, positions *ecs.Component[position], numbers *ecs.Component[number], x, y float64) ecs.Entity {
	view := c.current()
	at, radius := layout.Point(view.Unproject(x, y, c.panel)), pickRadius/view.Zoom
	return nearest(positions, numbers, radius*radius, func(p layout.Point) float64 {
		d := p.Sub(at)
		return d.X*d.X + d.Y*d.Y
	})
}

// selectNext moves the keyboard's choice in a direction, and brings it into view.
func selectNext(f *focus, c *camera, positions *ecs.Component[position], numbers *ecs.Component[number], dx, dy float64) {
	distance := func(p layout.Point) float64 { return p.Sub(layout.Point(c.current().Centre)).Length() }
	if from := positions.Get(f.selected); from != nil {
		distance = func(p layout.Point) float64 {
			d := p.Sub(*from)
			if ahead := d.X*dx + d.Y*dy; ahead > 0 {
				return ahead + 2*math.Abs(d.X*dy-d.Y*dx)
			}
			return math.Inf(1)
		}
	}
	next := nearest(positions, numbers, math.MaxFloat64, distance)
	if p := positions.Get(next); p != nil {
		f.selected, f.pointing = next, false
		c.bringIntoView(*p)
	}
}

// nearest returns the node at the least distance, if that is within limit. Of
// equally near nodes it takes the lowest number.
func nearest(positions *ecs.Component[position], numbers *ecs.Component[number], limit float64, distance func(layout.Point) float64) (best ecs.Entity) {
	lowest := number(math.MaxInt32)
	for node, p := range positions.All() {
		if d := distance(*p); d <= limit {
			if n := *numbers.Get(node); d < limit || n < lowest {
				best, limit, lowest = node, d, n
			}
		}
	}
	return best
}

// linksOf returns a node's inputs and outputs.
func linksOf(node ecs.Entity, links *ecs.Component[ends], present *ecs.Component[modelLink]) (found []ends) {
	for e, link := range links.All() {
		if (link.target == node || link.source == node) && present.Get(e) != nil {
			found = append(found, *link)
		}
	}
	return found
}
