package layout

import "math"

// An Edge joins two nodes. Its direction plays no part in the layout.
type Edge struct{ A, B int32 }

// springs are the links, as a spanning forest and the chords that close loops.
// Chords are slack: pulled as hard as the rest, the few dozen loops of an
// evolved network fold it into a ball in which no branch can be followed.
//
// A plain force-directed step carries news one link further, and so takes
// thousands of steps to unfold a long branch. On a forest the springs' linear
// system can be solved exactly, in one sweep to the roots and one back, so that
// a whole branch swings at once. Chords enter by their diagonal, which keeps
// the step stable however dense the network is.
type springs struct {
	order          []int32   // every node, children before their parents
	parent         []int32   // -1 at a root
	stiffness      []float64 // of the link to the parent
	pivot          []float64 // the reciprocal of the eliminated system's diagonal
	chords         []Edge
	chordStiffness float64

	degree          []int32   // scratch for connect
	stiffnessByLoad []float64 // the results of stiffnessFor so far
}

func newSprings(nodes int) springs {
	chord := loopStiffness
	if nodes <= smallNetwork {
		chord = smallLoopStiffness
	}
	return springs{
		chordStiffness: chord,
		parent:         make([]int32, nodes), stiffness: make([]float64, nodes), pivot: make([]float64, nodes),
		degree: make([]int32, nodes), stiffnessByLoad: make([]float64, nodes),
	}
}

// connect takes the links, and keeps the slice of chords. Until the nodes are
// ordered, each one's parent holds the exclusive or of its neighbours.
func (s *springs) connect(forest, chords []Edge) {
	clear(s.degree)
	clear(s.parent)
	s.chords = chords
	for _, e := range forest {
		s.degree[e.A]++
		s.degree[e.B]++
		s.parent[e.A] ^= e.B
		s.parent[e.B] ^= e.A
	}
	s.orderFromLeaves()
}

func (s *springs) inForest(e Edge) bool { return s.parent[e.A] == e.B || s.parent[e.B] == e.A }

// orderFromLeaves orders the nodes from the leaves inwards: a leaf's one remaining
// neighbour is its parent. A link is the stiffer the more nodes hang from it,
// so that trunks do not overstretch.
func (s *springs) orderFromLeaves() {
	load := s.stiffness
	s.order = s.order[:0]
	for node, degree := range s.degree {
		load[node] = 1
		if degree <= 1 {
			s.order = append(s.order, int32(node))
		}
	}
	for i := 0; i < len(s.order); i++ {
		node := s.order[i]
		if s.degree[node] == 0 {
			s.parent[node] = -1
			continue
		}
		parent := s.parent[node]
		s.parent[parent] ^= node
		load[parent] += load[node]
		s.stiffness[node] = s.stiffnessFor(int(load[node]))
		s.degree[parent]--
		if s.degree[parent] == 1 {
			s.order = append(s.order, parent)
		}
	}
}

// stiffnessFor returns the stiffness of a link from which so many nodes hang.
func (s *springs) stiffnessFor(load int) float64 {
	if s.stiffnessByLoad[load] == 0 {
		s.stiffnessByLoad[load] = math.Pow(float64(load), loadExponent)
	}
	return s.stiffnessByLoad[load]
}

// factor eliminates the forest's nodes, children first. Their mobility divides the drag.
func (s *springs) factor(mobility []float64) {
	for node := range s.pivot {
		s.pivot[node] = drag / mobility[node]
	}
	for _, e := range s.chords {
		s.pivot[e.A] += s.chordStiffness
		s.pivot[e.B] += s.chordStiffness
	}
	for _, node := range s.order {
		diagonal := s.pivot[node]
		if parent, k := s.parent[node], s.stiffness[node]; parent >= 0 {
			s.pivot[parent] += k * diagonal / (k + diagonal)
			diagonal += k
		}
		s.pivot[node] = 1 / diagonal
	}
}

// solve adds the springs' pull to force, and then turns force into the
// displacement that balances it.
func (s *springs) solve(at, force []Point) {
	pull := func(a, b int32, k float64) {
		d := at[b].Sub(at[a])
		f := d.Scale(k * (1 - 1/(d.Length()+1e-9)))
		force[a], force[b] = force[a].Add(f), force[b].Sub(f)
	}
	for _, e := range s.chords {
		pull(e.A, e.B, s.chordStiffness)
	}
	for _, node := range s.order {
		if parent, k := s.parent[node], s.stiffness[node]; parent >= 0 {
			pull(node, parent, k)
			force[parent] = force[parent].Add(force[node].Scale(k * s.pivot[node]))
		}
	}
	for i := len(s.order) - 1; i >= 0; i-- {
		node := s.order[i]
		if parent := s.parent[node]; parent >= 0 {
			force[node] = force[node].Add(force[parent].Scale(s.stiffness[node]))
		}
		force[node] = force[node].Scale(s.pivot[node])
	}
}
