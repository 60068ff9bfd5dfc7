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
	at, radius := c.inPlane(x, y), pickRadius/c.current().Zoom
	best := nearest{distance: radius * radius}
	for node, p := range positions.All() {
		if dx, dy := p.X-at.X, p.Y-at.Y; dx*dx+dy*dy <= best.distance {
			best.consider(node, dx*dx+dy*dy, numbers)
		}
	}
	return best.node
}

// selectNext moves the keyboard's choice in a direction, and brings it into view.
func selectNext(f *focus, c *camera, positions *ecs.Component[position], numbers *ecs.Component[number], dx, dy float64) {
	best, from := nearest{distance: math.Inf(1)}, positions.Get(f.selected)
	for node, p := range positions.All() {
		if from == nil {
			best.consider(node, p.Sub(layout.Point(c.current().Centre)).Length(), numbers)
			continue
		}
		d := p.Sub(*from)
		if ahead := d.X*dx + d.Y*dy; ahead > 0 {
			best.consider(node, ahead+2*math.Abs(d.X*dy-d.Y*dx), numbers)
		}
	}
	if p := positions.Get(best.node); p != nil {
		f.selected, f.pointing = best.node, false
		c.bringIntoView(*p)
	}
}

// nearest is the best node so far in a search. Of equally near nodes it keeps the
// lowest number, so that the order of the search does not matter.
type nearest struct {
	node     ecs.Entity
	number   number
	distance float64
}

func (best *nearest) consider(node ecs.Entity, distance float64, numbers *ecs.Component[number]) {
	if n := *numbers.Get(node); distance < best.distance || distance == best.distance && n < best.number {
		*best = nearest{node, n, distance}
	}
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
