package spread

import "brink/sim/internal/wiring"

// An output is a link as its source sees it. From the lowest bit up it holds the
// weight as a byte, the flag sole, and the target.
type output uint32

const (
	// sole marks an activating link that is the only input of a node with
	// threshold 0, which it therefore exceeds by exactly 1.
	sole        output = 1 << 8
	targetShift        = 9

	_ output = (wiring.MaxNodes - 1) << targetShift // every target fits
)

func (o output) target() uint  { return uint(o) >> targetShift }
func (o output) weight() int32 { return int32(int8(o)) }

// layOut sorts the links by source, and notes in each node's cell where its own
// begin. A batch of padding follows the last.
func layOut(graph *wiring.Graph) ([]cell, []output) {
	cells, outputs := make([]cell, graph.Nodes()+1), make([]output, graph.Links+batch)
	next := make([]uint32, len(cells)) // each node's number of outputs, and then the place for its next
	for _, inputs := range graph.Inputs {
		for _, input := range inputs {
			next[input.Node]++
		}
	}
	first := uint32(0)
	for node, count := range next {
		cells[node].first, next[node] = first, first
		first += count
	}
	for node, inputs := range graph.Inputs {
		to := output(node) << targetShift
		if len(inputs) == 1 && inputs[0].Weight == 1 && graph.Thresholds[node] == 0 {
			to |= sole
		}
		for _, input := range inputs {
			outputs[next[input.Node]] = to | output(uint8(input.Weight))
			next[input.Node]++
		}
	}
	return cells, outputs
}
