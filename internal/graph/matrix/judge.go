package matrix

import (
	"brink/internal/graph"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
)

// IsMatrix reports whether the table is a matrix rather than an edge list, or asks.
func (s *Shape) IsMatrix() (bool, error) {
	const tooWideForEdges = 64 // and so wide that the sample may not hold every row
	switch {
	case s.labelled && (s.nodes > 3 || len(s.sample) != s.nodes || !table.IsNumber(s.labels[0])):
		return true, nil
	case !s.labelled && (len(s.labels) > 0 && s.labels[0] == "" || !s.startsWithEntries()):
		return false, nil
	case len(s.sample) != s.nodes || s.nodes < 2:
		return s.nodes > tooWideForEdges, nil
	}
	strangers, sound := s.asEdges()
	switch isNarrow := s.filled <= 3 && !s.labelled; {
	case isNarrow && (sound || !s.isTypical() && strangers < 2):
		return false, nil
	case strangers > 0, !isNarrow && (!sound || s.isTypical()):
		return true, nil
	}
	question := said.Fault(s.start, "read.ask.square", "size", float64(s.nodes)).SettledBy("layout")
	said.Offer(question, "matrix", text.New("read.reading.matrix"))
	said.Offer(question, "edges", text.New("read.reading.edges"))
	return false, question
}

// startsWithEntries reports whether the first three columns are free of words, but for a
// slip in a wide table, which is best reported as a bad entry.
func (s *Shape) startsWithEntries() bool {
	words := 0
	for _, row := range s.sample {
		for _, cell := range row[:min(len(row), 3)] {
			words += count(!isEntry(cell))
		}
	}
	return words <= count(s.filled > 3)
}

// asEdges counts the cells that could not be the ends of links, and reports whether the
// rows would be a sound edge list: one with no self-link, duplicate or weight of 0.
func (s *Shape) asEdges() (strangers int, sound bool) {
	pairs := map[[2]float64]bool{}
	for _, row := range s.sample {
		var ends [2]float64
		for i := range ends {
			n, ok := entry(row, i)
			ends[i], strangers = n, strangers+count(!ok || n < 0 || n != float64(int64(n)))
		}
		if weight, ok := entry(row, 2); ends[0] != ends[1] && (!ok || weight != 0) {
			pairs[ends] = true
		}
	}
	return strangers, strangers == 0 && len(pairs) == len(s.sample)
}

// isTypical reports whether the diagonal is empty, or every entry is -1, 0 or 1.
func (s *Shape) isTypical() bool {
	hollow, signs := true, true
	for i, row := range s.sample {
		for j := range row {
			n, _ := entry(row, j)
			hollow, signs = hollow && (i != j || n == 0), signs && (n == 0 || n == 1 || n == -1)
		}
	}
	return hollow || signs
}

func entry(row []string, column int) (float64, bool) {
	if column >= len(row) {
		return 0, false
	}
	return graph.Number(row[column])
}
