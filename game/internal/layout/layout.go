// Package layout places a network's nodes so that its branches can be followed.
//
// Nodes repel each other, links are springs, and a weak pull to the centre
// keeps islands in view. The work comes in slices of a size that the caller
// chooses, so a frame's cost does not grow with the network.
//
// A layout first unfolds, with every node free. From then on it follows changes
// to the links, and disturbs as little as it can: see docking.go and stirring.go.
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
	inertia        = 0.75 // the share of one step that carries into the next
	stirredInertia = 0.5  // the same once the layout has unfolded
	maxStep        = 0.08 // the longest step, times the square root of the number of nodes
	cooling        = 0.99 // shortens the longest step each time
	restHeat       = 0.02 // the heat below which the layout is at rest
)

// A Layout moves nodes towards a balance of forces, and comes to rest.
type Layout struct {
	at, force, momentum []Point
	field               field
	springs             springs
	docking             docking
	stirring            stirring
	unfolding           bool
	stepping            bool    // the field is part-way through a step
	heat                float64 // scales each step; at rest below restHeat
}

// New returns a layout at rest that starts from, and takes over, the positions.
// Give it its first links with Connect or Adopt.
func New(at []Point) *Layout {
	n := len(at)
	return &Layout{
		at: at, force: make([]Point, n), momentum: make([]Point, n), springs: newSprings(n),
		stirring: stirring{mobility: make([]float64, n), push: make([]Point, n)},
	}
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

// Connect replaces the links, and unfolds the whole layout. The earlier links
// form the branches.
func (l *Layout) Connect(edges []Edge) {
	l.connect(edges)
	l.stirring.setAll(1)
	l.heat, l.unfolding = 1, true
}

// Adopt takes the links for which the positions were found, and stays at rest.
func (l *Layout) Adopt(edges []Edge) {
	l.connect(edges)
	l.stick()
}

// connect builds the forest from the edges in order, by Kruskal's method.
func (l *Layout) connect(edges []Edge) {
	l.docking.reset(len(l.at))
	for _, e := range edges {
		l.docking.join(e)
	}
	l.springs.connect(l.docking.forest, l.docking.chords)
}

// stick ends the unfolding, and notes the push from which a change will stir.
func (l *Layout) stick() {
	l.field.build(l.at)
	l.field.push(l.force, math.MaxInt)
	l.addGravity()
	copy(l.stirring.push, l.force)
	clear(l.momentum)
	l.stirring.setAll(stuck)
	l.unfolding = false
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

// addGravity turns the field's sums into the push of all but the springs.
func (l *Layout) addGravity() {
	for i, p := range l.at {
		l.force[i] = l.force[i].Scale(charge).Sub(p.Scale(gravity))
	}
}

func (l *Layout) step() {
	l.addGravity()
	carried := inertia
	if !l.unfolding {
		carried = stirredInertia
		if !l.stirring.stir(l.force, leastMobility(len(l.at), len(l.docking.forest)+len(l.docking.chords))) {
			l.heat = 0
		}
	}
	copy(l.stirring.push, l.force)
	l.springs.factor(l.stirring.mobility)
	l.springs.solve(l.at, l.force)
	limit := maxStep * math.Sqrt(float64(len(l.at))) * l.heat
	for i, move := range l.force {
		move = move.Add(l.momentum[i].Scale(carried))
		if length := move.Length(); length > limit {
			move = move.Scale(limit / length)
		}
		l.momentum[i], l.at[i] = move, l.at[i].Add(move)
	}
	l.heat *= cooling
	l.docking.unrest *= unrestDecay
}
