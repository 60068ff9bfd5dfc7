package world

import "brink/game/ecs"

// View returns the user's zoom and pan.
func (w *World) View() View { return w.camera.View }

// SetView replaces the user's zoom and pan.
func (w *World) SetView(v View) { w.camera.setView(v) }

// Pan drags the network by a distance on the screen.
func (w *World) Pan(dx, dy float64) { w.camera.pan(dx, dy) }

// Zoom magnifies the network about a point on the screen.
func (w *World) Zoom(factor, x, y float64) { w.camera.zoomAbout(factor, x, y) }

// PointAt moves the pointer to a place on the screen.
func (w *World) PointAt(x, y float64) { w.focus.pointing, w.focus.x, w.focus.y = true, x, y }

// PointAway takes the pointer off the network.
func (w *World) PointAway() { w.focus.pointing = false }

// NodeAt returns the node nearest to a place on the screen, if one is in reach.
func (w *World) NodeAt(x, y float64) (node int, found bool) {
	return w.numberOf(nodeAt(&w.camera, w.positions, w.numbers, x, y))
}

// Select moves the keyboard's choice to the next node in a direction, and
// brings it into view. The first choice is the node nearest the middle.
func (w *World) Select(dx, dy float64) {
	selectNext(&w.focus, &w.camera, w.positions, w.numbers, dx, dy)
}

// Selected returns the node chosen by keyboard, if there is one.
func (w *World) Selected() (node int, found bool) { return w.numberOf(w.focus.selected) }

// Deselect drops the keyboard's choice.
func (w *World) Deselect() { w.focus.selected = ecs.Entity{} }

// A Focus holds the facts about a node that its caption may give.
type Focus struct {
	Name            string // its number, unless the network names its nodes
	Inputs, Outputs int
	OnTrial         bool
	Silenced        bool
}

// FocusOn returns the facts about a node.
func (w *World) FocusOn(node int) Focus {
	e := w.nodes[node]
	return w.factsOf(e, linksOf(e, w.ends, w.modelLinks))
}

func (w *World) factsOf(node ecs.Entity, links []ends) Focus {
	f := Focus{Name: nameOf(node, w.names, w.numbers), OnTrial: node == w.focus.onTrial, Silenced: w.silenced.Get(node) != nil}
	for _, link := range links {
		if link.target == node {
			f.Inputs++
		} else {
			f.Outputs++
		}
	}
	return f
}

func (w *World) numberOf(node ecs.Entity) (int, bool) {
	if n := w.numbers.Get(node); n != nil {
		return int(*n), true
	}
	return -1, false
}
