package layout

import (
	"cmp"
	"math"
	"slices"
)

// A new link between two trees docks the smaller at the larger: the whole tree is
// put in its place at once, and the viewer shows the flight. Pulled in by a
// spring, it would plough through all that lies between.
//
// A tree that is large for the occasion stays where it is, and its link is left
// long, so that a stray link cannot upend a network at rest. The more dockings
// there have lately been, the larger the trees that dock. In a dense network none
// does, since there a link means too little.
const (
	nearEnough = 2.5 // the length of a link that needs no docking
	maxTurn    = 1.3 // of a docking tree, in radians; in flight, a greater turn looks like a collapse

	calmShare   = 0.03  // of the nodes: the largest tree that docks in a network at rest
	unrestGain  = 0.4   // the nodes that each docking adds to that
	unrestDecay = 0.998 // the share of them that outlasts a step
)

// docking sorts the links into those of the forest, the chords, and those that wait.
type docking struct {
	unrest  float64 // in nodes
	backlog float64 // the travel of the links that wait

	forest, chords []Edge
	trees          Groups // of the forest
	trips          []trip // scratch
}

// A trip is a link at whose end B the tree of A would dock.
type trip struct {
	Edge
	travel float64 // the tree's nodes times the distance
}

// Follow replaces the links, and moves little but the trees that new links join.
// Those with the least travel, in nodes times distance, dock first, until the
// allowance is spent. The rest wait for a later call.
func (l *Layout) Follow(edges []Edge, allowance float64) {
	if l.unfolding && l.Settled() {
		l.stick()
	}
	d, dense := &l.docking, float64(len(edges)) > denseFrom*float64(len(l.at))
	d.keepForest(edges, &l.springs, l.at)
	largest := max(calmShare*float64(len(l.at))+d.unrest, smallNetwork)
	for _, t := range d.trips {
		t = d.tripFor(t.Edge, l.at) // afresh, since earlier trips have moved and merged trees
		switch {
		case t.travel == 0 || dense:
			d.join(t.Edge)
		case float64(d.trees.Size(t.A)) > largest:
			d.chords = append(d.chords, t.Edge)
		case allowance <= 0:
			d.backlog += t.travel
		default:
			l.dock(t.Edge)
			d.join(t.Edge)
			allowance, d.unrest = allowance-t.travel, d.unrest+unrestGain
		}
	}
	l.springs.connect(d.forest, d.chords)
	if !l.unfolding { // or else it keeps to its schedule
		l.heat = 1
	}
}

// Backlog returns the travel that the last Follow left undone.
func (l *Layout) Backlog() float64 { return l.docking.backlog }

// keepForest starts from what remains of the last forest, and lists the links
// between its trees as trips, the shortest first.
func (d *docking) keepForest(edges []Edge, last *springs, at []Point) {
	d.reset(len(at))
	for _, e := range edges {
		if last.inForest(e) {
			d.join(e)
		}
	}
	for _, e := range edges {
		switch {
		case last.inForest(e):
		case d.trees.Root(e.A) == d.trees.Root(e.B):
			d.chords = append(d.chords, e)
		default:
			d.trips = append(d.trips, d.tripFor(e, at))
		}
	}
	slices.SortFunc(d.trips, func(a, b trip) int { return cmp.Compare(a.travel, b.travel) })
}

func (d *docking) reset(nodes int) {
	d.trees.Reset(nodes)
	d.forest, d.chords, d.trips, d.backlog = d.forest[:0], d.chords[:0], d.trips[:0], 0
}

// join adds a link to the forest, or to the chords if it closes a loop.
func (d *docking) join(e Edge) {
	if d.trees.Merge(e.A, e.B) {
		d.forest = append(d.forest, e)
	} else {
		d.chords = append(d.chords, e)
	}
}

func (d *docking) tripFor(e Edge, at []Point) trip {
	if d.trees.Root(e.A) == d.trees.Root(e.B) {
		return trip{Edge: e}
	}
	if d.trees.Size(e.A) > d.trees.Size(e.B) {
		e.A, e.B = e.B, e.A
	}
	return trip{e, float64(d.trees.Size(e.A)) * max(at[e.A].Sub(at[e.B]).Length()-nearEnough, 0)}
}

// dock puts A beside B, on the side to which B is pushed, where there is most
// room. It turns the tree of A to point that way.
func (l *Layout) dock(e Edge) {
	push := l.stirring.push[e.B].Add(Point{X: 1e-9})
	from, out := l.at[e.A], push.Scale(1/push.Length())
	var bulk Point
	for node := range l.docking.trees.Members(e.A) {
		bulk = bulk.Add(l.at[node].Sub(from))
	}
	turn := math.Atan2(bulk.X*out.Y-bulk.Y*out.X, bulk.dot(out))
	sin, cos := math.Sincos(min(max(turn, -maxTurn), maxTurn))
	to := l.at[e.B].Add(out)
	for node := range l.docking.trees.Members(e.A) {
		p := l.at[node].Sub(from)
		l.at[node], l.momentum[node] = to.Add(Point{p.X*cos - p.Y*sin, p.X*sin + p.Y*cos}), Point{}
		l.stirring.free(node)
	}
}
