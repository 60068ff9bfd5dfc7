package kernel

import (
	"slices"

	"brink/sim/internal/wiring"
)

// A seating assigns each node a bit in a row of words.
type seating struct {
	nodes []int32 // by seat
	seats []int32 // by node
}

// seatBy seats the nodes in order of the length of their lists, so that those
// in one word need about the same number of turns of a loop over the lists. A
// stale order costs time, not correctness.
func (s *seating) seatBy(lists [][]wiring.End) {
	for node := len(s.nodes); node < len(lists); node++ {
		s.nodes, s.seats = append(s.nodes, int32(node)), append(s.seats, 0)
	}
	slices.SortFunc(s.nodes, func(a, b int32) int { return len(lists[a]) - len(lists[b]) })
	for seat, node := range s.nodes {
		s.seats[node] = int32(seat)
	}
}

// words returns the length of a row.
func (s *seating) words() int { return (len(s.nodes) + 63) / 64 }

// state returns node's bit in a row.
func (s *seating) state(row []uint64, node int32) uint64 {
	seat := uint32(s.seats[node])
	return row[seat/64] >> (seat % 64) & 1
}
