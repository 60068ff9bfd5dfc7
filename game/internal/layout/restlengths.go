package layout

import (
	"math"
	"slices"
)

// shrinkRate is how much a new link shortens in a step, over the square root of the
// number of nodes. The longest takes about sixty steps.
const shrinkRate = 0.05

// restLengths are the lengths at which the forest's links are at rest. A link that
// joins the forest starts as long as it is, and shrinks to 1. Pulled at once,
// it would drag two islands through all that lies between, and a growing
// network would never be seen in order.
type restLengths struct {
	length []float64 // of each node's link to its parent
	parent []int32   // in the forest that the lengths are of
	spare  []float64
}

// setForest takes on a new forest. Links of the first one start at 1.
func (r *restLengths) setForest(parents []int32) {
	if r.length == nil {
		r.length, r.parent = slices.Repeat([]float64{1}, len(parents)), slices.Clone(parents)
	}
	next := r.spare[:0]
	for node, parent := range parents {
		switch {
		case parent < 0:
			next = append(next, 1)
		case r.parent[node] == parent:
			next = append(next, r.length[node])
		case r.parent[parent] == int32(node):
			next = append(next, r.length[parent])
		default:
			next = append(next, math.Inf(1))
		}
	}
	r.length, r.spare = next, r.length
	copy(r.parent, parents)
}

// shrink shortens the long links, and reports whether there were any.
func (r *restLengths) shrink(at []Point) (shortened bool) {
	step := shrinkRate * math.Sqrt(float64(len(at)))
	for node, length := range r.length {
		if length > 1 {
			r.length[node], shortened = max(1, min(length-step, at[node].Sub(at[r.parent[node]]).Length())), true
		}
	}
	return shortened
}
