package world

import (
	"cmp"
	"slices"

	"brink/game/ecs"
	"brink/game/internal/layout"
	"brink/render"
	"brink/sim"
)

// PlaceOf returns where a node is on the screen.
func (w *World) PlaceOf(node int) (x, y float64) {
	return w.camera.current().Project(render.Point(*w.positions.Get(w.nodes[node])), w.camera.panel)
}

// NodesWithin returns the nodes within a radius of a place on the screen, in order.
func (w *World) NodesWithin(x, y, radius float64) (nodes []int) {
	centre, reach := w.camera.inPlane(x, y), radius/w.camera.current().Zoom
	for n, p := range ecs.Join(w.numbers, w.positions) {
		if p.Sub(centre).Length() <= reach {
			nodes = append(nodes, int(*n))
		}
	}
	slices.Sort(nodes)
	return nodes
}

// LinksCrossed returns the present links that a segment on the screen crosses, by
// source and then target. Where two segments meet exactly on a link, one crosses it.
func (w *World) LinksCrossed(x0, y0, x1, y1 float64) (crossed []sim.Link) {
	from, to := w.camera.inPlane(x0, y0), w.camera.inPlane(x1, y1)
	crosses := func(l render.Link) bool {
		source, target := layout.Point(l.From), layout.Point(l.To)
		return separates(from, to, source, target) && separates(source, target, from, to)
	}
	for link, ends := range ecs.Join(w.modelLinks, w.ends) {
		if leaving, entering, wraps := w.scene.Period.Halves(line(ends, w.positions, 0)); crosses(leaving) || wraps && crosses(entering) {
			crossed = append(crossed, *link)
		}
	}
	slices.SortFunc(crossed, func(a, b sim.Link) int {
		return cmp.Or(cmp.Compare(a.Source, b.Source), cmp.Compare(a.Target, b.Target))
	})
	return crossed
}

// separates reports whether the line through a and b runs between p and q.
func separates(a, b, p, q layout.Point) bool {
	along := b.Sub(a)
	leftOf := func(p layout.Point) bool { return along.X*(p.Y-a.Y) < along.Y*(p.X-a.X) }
	return leftOf(p) != leftOf(q)
}
