package sim

import (
	"brink/sim/internal/kernel"
	"brink/sim/internal/pearson"
)

// tie is the least rise in mean correlation that counts. Rounding can set two
// equal means apart, but by far less than this.
const tie = 1e-12

// A window holds what a node and each of its inputs did over some steps, in
// neighbouring rows of a recording.
type window struct {
	*kernel.Recording
	row, inputs int // the node's row, and how many follow it
}

// watch runs one window of steps. The result is valid until the next run.
func (e *Evolution) watch(node int) window {
	e.watched = e.appendWithInputs(e.watched[:0], node)
	return window{e.dynamics.Run(e.rule.Window, e.watched), 0, len(e.watched) - 1}
}

func (e *Evolution) appendWithInputs(nodes []int32, node int) []int32 {
	nodes = append(nodes, int32(node))
	for _, input := range e.net.graph.Inputs[node] {
		nodes = append(nodes, input.Node)
	}
	return nodes
}

// meanCorrelation returns the node's average input correlation (equation 5),
// or 0 if it has no inputs.
func (w window) meanCorrelation() float64 {
	sum := 0.0
	for input := range w.inputs {
		sum += w.correlation(input)
	}
	return sum / float64(max(w.inputs, 1))
}

// correlation returns Pearson's coefficient between the node at t+1 and one
// input at t (equation 4), or 0 if either is frozen.
func (w window) correlation(input int) float64 {
	var counts pearson.Counts
	for word := range w.Words() {
		counts.Add(w.After(w.row, word), w.Before(w.row+1+input, word))
	}
	return counts.Correlation(w.Steps())
}
