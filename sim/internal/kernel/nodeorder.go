package kernel

import (
	"slices"

	"brink/sim/internal/wiring"
)

// A nodeOrder gives each node its position, which is its bit in a row of words.
type nodeOrder struct {
	nodes     []int32 // by position
	positions []int32 // by node
}

// sortBy sorts the nodes by the length of their lists, so that those
// in one word need about the same number of turns of a loop over the lists. A
// stale order costs time, not correctness.
func (o *nodeOrder) sortBy(lists [][]wiring.End) {
	for node := len(o.nodes); node < len(lists); node++ {
		o.nodes, o.positions = append(o.nodes, int32(node)), append(o.positions, 0)
	}
	slices.SortFunc(o.nodes, func(a, b int32) int { return len(lists[a]) - len(lists[b]) })
	for position, node := range o.nodes {
		o.positions[node] = int32(position)
	}
}

// words returns the length of a row.
func (o *nodeOrder) words() int { return (len(o.nodes) + 63) / 64 }

// inWord returns the nodes of one word of a row.
func (o *nodeOrder) inWord(word int) []int32 { return o.nodes[64*word : min(64*word+64, len(o.nodes))] }

// state returns node's bit in a row.
func (o *nodeOrder) state(row []uint64, node int32) uint64 {
	position := uint32(o.positions[node])
	return row[position/64] >> (position % 64) & 1
}
