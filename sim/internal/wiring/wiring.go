// Package wiring stores the links and thresholds of a network in the form that
// the model and its kernels share. It checks nothing: package sim does.
package wiring

import "slices"

// MaxNodes is the size of the largest graph.
const MaxNodes = 1 << 20

// An End is a link as seen from one of its nodes: the other node and the
// weight, +1 or -1.
type End struct{ Node, Weight int32 }

// A Graph is a signed directed graph with a threshold for each node.
type Graph struct {
	// Inputs holds each node's incoming links, sorted by source. Only the
	// methods change it.
	Inputs     [][]End
	Thresholds []int32
	// Links counts all links, and Activating those of weight +1.
	Links, Activating int
	// Fine is nil unless the weights are real numbers, of which Inputs has the signs.
	Fine *Fine

	silent   []bool // nil until a node is silenced
	silenced int
}

// New returns a graph of isolated nodes with threshold 0.
func New(nodes int) *Graph {
	return &Graph{Inputs: make([][]End, nodes), Thresholds: make([]int32, nodes)}
}

// Nodes returns the number of nodes.
func (g *Graph) Nodes() int { return len(g.Inputs) }

// MarkSilent notes that a node, which was not silenced, now is.
func (g *Graph) MarkSilent(node int) {
	if g.silent == nil {
		g.silent = make([]bool, g.Nodes())
	}
	g.silent[node] = true
	g.silenced++
}

// IsSilent reports whether a node has been silenced.
func (g *Graph) IsSilent(node int) bool { return g.silent != nil && g.silent[node] }

// Living returns the number of nodes that have not been silenced.
func (g *Graph) Living() int { return g.Nodes() - g.silenced }

// Find returns the place that source has, or would have, among target's inputs.
func (g *Graph) Find(source, target int32) (place int, linked bool) {
	inputs := g.Inputs[target]
	for end := len(inputs); place < end; { // slices.BinarySearchFunc, without a call for each step
		if middle := (place + end) / 2; inputs[middle].Node < source {
			place = middle + 1
		} else {
			end = middle
		}
	}
	return place, place < len(inputs) && inputs[place].Node == source
}

// Set gives the link from source to target a weight, adding the link if need
// be. Weight 0 removes it. Set returns the old weight.
func (g *Graph) Set(source, target, weight int32) (old int32) {
	place, linked := g.Find(source, target)
	inputs := g.Inputs[target]
	if linked {
		old = inputs[place].Weight
		inputs = slices.Delete(inputs, place, place+1)
		g.Links--
		g.Activating -= int(max(old, 0))
	}
	if weight != 0 {
		inputs = slices.Insert(inputs, place, End{source, weight})
		g.Links++
		g.Activating += int(max(weight, 0))
	}
	g.Inputs[target] = inputs
	return old
}

// Clone returns a copy that shares no memory with g.
func (g *Graph) Clone() *Graph {
	clone := *g
	clone.Thresholds = slices.Clone(g.Thresholds)
	clone.silent = slices.Clone(g.silent)
	clone.Fine = g.Fine.clone()
	clone.Inputs = make([][]End, g.Nodes())
	store := make([]End, 0, g.Links)
	for node, inputs := range g.Inputs {
		store = append(store, inputs...)
		clone.Inputs[node] = slices.Clip(store[len(store)-len(inputs):])
	}
	return &clone
}

// Outputs returns a fresh list of each node's outgoing links, sorted by target.
func (g *Graph) Outputs() [][]End {
	counts := make([]int32, g.Nodes())
	for _, inputs := range g.Inputs {
		for _, input := range inputs {
			counts[input.Node]++
		}
	}
	outputs, store := make([][]End, g.Nodes()), make([]End, g.Links)
	for node, count := range counts {
		outputs[node], store = store[:0:count], store[count:]
	}
	for target, inputs := range g.Inputs {
		for _, input := range inputs {
			outputs[input.Node] = append(outputs[input.Node], End{int32(target), input.Weight})
		}
	}
	return outputs
}

// Input returns f, the weighted sum of node's inputs less its threshold
// (equation 2), for states of 0 or 1.
func (g *Graph) Input(node int, states []uint8) int32 {
	f := -g.Thresholds[node]
	for _, input := range g.Inputs[node] {
		f += input.Weight * int32(states[input.Node])
	}
	return f
}
