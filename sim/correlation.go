package sim

import (
	"math"
	"math/bits"

	"brink/sim/internal/kernel"
)

// tie is the least rise in mean correlation that counts. Rounding can set two
// equal means apart, but by far less than this.
const tie = 1e-12

// A window holds what a node (row 0) and each of its inputs (rows 1 onward) did
// over some steps.
type window struct{ *kernel.Recording }

// watch runs one window of steps. The result is valid until the next run.
func (e *Evolution) watch(node int) window {
	e.watched = append(e.watched[:0], int32(node))
	for _, input := range e.net.graph.Inputs[node] {
		e.watched = append(e.watched, input.Node)
	}
	return window{e.dynamics.Run(e.rule.Window, e.watched)}
}

// meanCorrelation returns the node's average input correlation (equation 5),
// or 0 if it has no inputs.
func (w window) meanCorrelation() float64 {
	inputs, sum := w.Rows()-1, 0.0
	for input := range inputs {
		sum += w.correlation(input)
	}
	return sum / float64(max(inputs, 1))
}

// correlation returns Pearson's coefficient between the node at t+1 and one
// input at t (equation 4), or 0 if either is frozen. The counts are exact, and
// a square root and a division round alike on every platform.
func (w window) correlation(input int) float64 {
	var post, pre, both int64
	for word := range w.Words() {
		node, source := w.After(0, word), w.Before(1+input, word)
		post += int64(bits.OnesCount64(node))
		pre += int64(bits.OnesCount64(source))
		both += int64(bits.OnesCount64(node & source))
	}
	steps := int64(w.Steps())
	spread := post * (steps - post) * pre * (steps - pre)
	if spread == 0 {
		return 0
	}
	return float64(steps*both-post*pre) / math.Sqrt(float64(spread))
}
