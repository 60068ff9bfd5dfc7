package wiring

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
)

// Unit is a real weight of 1. Real numbers are held in millionths, so that their
// sums are exact, and the same in any order and on any platform.
const Unit = 1_000_000

// Fine holds the real numbers of a graph, in millionths.
type Fine struct {
	Offsets []int32 // added to each node's input
	weights map[[2]int32]int32
}

// NewFine returns room for the real numbers of a graph without links.
func NewFine(nodes int) *Fine {
	return &Fine{Offsets: make([]int32, nodes), weights: map[[2]int32]int32{}}
}

func (f *Fine) clone() *Fine {
	if f == nil {
		return nil
	}
	return &Fine{slices.Clone(f.Offsets), maps.Clone(f.weights)}
}

// SetFine is [Graph.Set] for a weight in millionths. A graph without real
// numbers keeps only its sign.
func (g *Graph) SetFine(source, target, weight int32) {
	g.Set(source, target, int32(cmp.Compare(weight, 0)))
	switch {
	case g.Fine == nil:
	case weight == 0:
		delete(g.Fine.weights, [2]int32{source, target})
	default:
		g.Fine.weights[[2]int32{source, target}] = weight
	}
}

// Weight returns the weight of one of target's inputs: in millionths if the graph
// has real numbers, and otherwise +1 or -1.
func (g *Graph) Weight(target int32, input End) int32 {
	if g.Fine == nil {
		return input.Weight
	}
	return g.Fine.weights[[2]int32{input.Node, target}]
}

// WeightText writes the weight of a link, of the given sign, as a decimal number.
func (g *Graph) WeightText(source, target int32, sign int8) string {
	if g.Fine == nil {
		return strconv.Itoa(int(sign))
	}
	return Decimal(g.Fine.weights[[2]int32{source, target}])
}

// Decimal writes a number of millionths.
func Decimal(millionths int32) string {
	return strconv.FormatFloat(float64(millionths)/Unit, 'f', -1, 64)
}
