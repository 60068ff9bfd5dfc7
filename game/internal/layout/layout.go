// Package layout places a network's nodes so that its branches can be followed.
//
// Nodes repel each other, links are springs, and a weak pull to the centre
// keeps islands in view. The work comes in slices of a size that the caller
// chooses, so a frame's cost does not grow with the network.
package layout

import "math"

// The forces, in units of a leaf's link: 1 long, and of stiffness 1.
const (
	charge             = 0.1   // the push between two nodes 1 apart
	gravity            = 0.05  // the pull to the centre, per unit of distance
	loopStiffness      = 0.008 // the stiffness of a link that closes a loop
	smallLoopStiffness = 0.7   // the same in a network small enough to show its loops
	smallNetwork       = 40    // the nodes of such a network
	loadExponent       = 0.35  // a link's stiffness is the nodes that hang from it, to this power
	drag               = 0.06  // resists a node's move
)

// The schedule of steps.
const (
	inertia  = 0.75 // the share of one step that carries into the next
	maxStep  = 0.08 // the longest step, times the square root of the number of nodes
	cooling  = 0.99 // shortens the longest step each time
	restHeat = 0.02 // the heat below which the layout is at rest
)

// A Layout moves nodes towards a balance of forces, and comes to rest.
type Layout struct {
	at, force, momentum []Point
	field               field
	springs             springs
	restLengths         restLengths
	stepping            bool    // the field is part-way through a step
	heat                float64 // scales each step; at rest below restHeat
}

// New returns a layout at rest that starts from, and takes over, the positions.
func New(at []Point) *Layout {
	n := len(at)
	return &Layout{at: at, force: make([]Point, n), momentum: make([]Point, n), springs: newSprings(n)}
}

// EvenDisc returns evenly spread positions in a disc, at the spacing that
// unlinked nodes settle to.
func EvenDisc(nodes int) []Point {
	turn := math.Pi * (3 - math.Sqrt(5))
	at := make([]Point, nodes)
	for i := range at {
		sin, cos := math.Sincos(float64(i) * turn)
		at[i] = Point{cos, sin}.Scale(math.Sqrt((float64(i) + 0.5) * charge / gravity))
	}
	return at
}

// Ring returns positions round a circle, clockwise from the upper left, with a
// level pair at the top.
func Ring(nodes int) []Point {
	radius, at := 1+0.13*float64(nodes), make([]Point, nodes)
	for i := range at {
		sin, cos := math.Sincos(math.Pi * float64(2*i-1) / float64(nodes))
		at[i] = Point{sin, -cos}.Scale(radius)
	}
	return at
}

// Positions returns where the nodes are, by number. Advance changes the slice.
func (l *Layout) Positions() []Point { return l.at }

// Connect replaces the links, and sets the layout moving. Give the oldest links
// first: they form the branches, which then keep their shape as links come and go.
func (l *Layout) Connect(edges []Edge) {
	l.springs.connect(edges)
	l.restLengths.setForest(l.springs.parent)
	l.heat = 1
}

// Settled reports whether the layout is at rest.
func (l *Layout) Settled() bool { return l.heat < restHeat }

// Advance computes the forces on about budget nodes, and takes a step each time
// that it has them all. It reports whether the positions changed.
func (l *Layout) Advance(budget int) (moved bool) {
	for budget > 0 && !l.Settled() {
		if !l.stepping {
			l.field.build(l.at)
		}
		spent, done := l.field.push(l.force, budget)
		budget, l.stepping = budget-spent, !done
		if done {
			l.step()
			moved = true
		}
	}
	return moved
}

func (l *Layout) step() {
	for i, p := range l.at {
		l.force[i] = l.force[i].Scale(charge).Sub(p.Scale(gravity))
	}
	if l.restLengths.shrink(l.at) {
		l.heat = 1
	}
	l.springs.solve(l.at, l.force, l.restLengths.length)
	limit := maxStep * math.Sqrt(float64(len(l.at))) * l.heat
	for i, move := range l.force {
		move = move.Add(l.momentum[i].Scale(inertia))
		if length := move.Length(); length > limit {
			move = move.Scale(limit / length)
		}
		l.momentum[i], l.at[i] = move, l.at[i].Add(move)
	}
	l.heat *= cooling
}
