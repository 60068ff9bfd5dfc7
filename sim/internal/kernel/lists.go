package kernel

import "brink/sim/internal/wiring"

// lists holds lists of links back to back, in the order of their use, where a
// graph has them all over memory. The zero value is empty.
type lists struct {
	ends  []wiring.End
	spans []span // of each list in ends
}

func (l *lists) len() int { return len(l.spans) }

func (l *lists) at(list int32) []wiring.End { return l.in(l.spans[list]) }

func (l *lists) in(s span) []wiring.End { return l.ends[s.from:s.to] }

// add appends a copy of a list, in which each node gives way to its entry in
// numbers. It returns the number of the copy.
func (l *lists) add(list []wiring.End, numbers []int32) int32 {
	from := int32(len(l.ends))
	for _, end := range list {
		l.ends = append(l.ends, wiring.End{Node: numbers[end.Node], Weight: end.Weight})
	}
	l.spans = append(l.spans, span{from, int32(len(l.ends))})
	return int32(len(l.spans) - 1)
}

// truncate keeps only the first n lists.
func (l *lists) truncate(n int) {
	if n < len(l.spans) {
		l.ends, l.spans = l.ends[:l.spans[n].from], l.spans[:n]
	}
}
