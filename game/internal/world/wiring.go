package world

import (
	"math"

	"brink/game/ecs"
	"brink/game/internal/layout"
)

// Distances here are means over the nodes, as shares of the square root of their
// number, since a layout's width goes with that.
const (
	// Trees dock only while the nodes lag less than this behind their places, so
	// that few are in flight at once.
	maxLag = 0.13

	halfReadyBacklog = 0.2 // the travel still to do at which rewiring should go at half pace

	// leastReadiness lets 1,024 nodes make the 9,000 rewirings that heal a deep cut
	// in 30 seconds, out of 700 a second, however slow the display.
	leastReadiness = 0.45
)

// A blank sheet is a network that begins with no links, and at most this many
// nodes. They are pinned in a ring, where links keep clear of other nodes.
const maxSheet = 16

// wiring is the resource of the system that keeps the layout's links up to date.
type wiring struct {
	pinned bool          // the nodes keep their places, whatever the links
	stale  bool          // the layout has yet to learn of a change
	edges  []layout.Edge // scratch
}

func (wi *wiring) edgesOf(present *ecs.Component[modelLink]) []layout.Edge {
	wi.edges = wi.edges[:0]
	for _, link := range present.Values() {
		wi.edges = append(wi.edges, layout.Edge{A: link.Source, B: link.Target})
	}
	return wi.edges
}

// followLinks gives the layout the present links, if it has work to do on them
// and is between steps.
func followLinks(wi *wiring, m *motion, present *ecs.Component[modelLink]) {
	allowance := maxLag*span(m.layout) - m.lag
	due := wi.stale || m.layout.Backlog() > 0 && allowance > 0
	if due && !wi.pinned && (m.stepped || m.layout.Settled()) {
		m.layout.Follow(wi.edgesOf(present), allowance)
		wi.stale = false
	}
}

// Readiness returns the factor by which rewiring should slow, so that the picture
// keeps up. It is at most 1, and at least 0.45.
func (w *World) Readiness() float64 {
	l := w.motion.layout
	if l == nil {
		return 1
	}
	return max(1/(1+l.Backlog()/(halfReadyBacklog*span(l))), leastReadiness)
}

// span turns the distances above into sums over a layout's nodes.
func span(l *layout.Layout) float64 {
	nodes := float64(len(l.Positions()))
	return nodes * math.Sqrt(nodes)
}
