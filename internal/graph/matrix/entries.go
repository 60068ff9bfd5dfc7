// Package matrix reads adjacency matrices, as tables and in the Matrix Market format.
package matrix

import (
	"slices"
	"strconv"

	"brink/internal/graph"
	"brink/internal/table"
	"brink/sim/input"
)

// Entries turns the entries of a matrix into links.
type Entries struct {
	builder    *graph.Builder
	transposed bool
	symmetry   string // as Matrix Market names it, if only one triangle is stored
}

// Begin starts a matrix, and says which way round it is read.
func Begin(b *graph.Builder) *Entries {
	e := &Entries{builder: b, transposed: b.Option("sources") == "columns"}
	note := "Each row is a source and each column a target. Set the option sources to columns if it is the other way round."
	if e.transposed {
		note = "Each column is a source and each row a target."
	}
	if !slices.Contains(b.Account.Notes, note) {
		b.Account.Note("%s", note)
	}
	return e
}

// Add records an entry, of which 0 is no link.
func (e *Entries) Add(row, column int32, text string, line int) error {
	weight, ok := graph.Number(text)
	switch {
	case !ok:
		return input.Errorf(line, "the entry %s is not a number", table.Quote(text))
	case weight == 0:
		return nil
	case e.transposed:
		row, column = column, row
	}
	if e.symmetry == "skew-symmetric" && row != column {
		if err := e.builder.Link(column, row, -weight, false, line); err != nil {
			return err
		}
	}
	return e.builder.Link(row, column, weight, e.symmetry == "symmetric" || e.symmetry == "hermitian", line)
}

// Index returns the index of a node that a file numbers from 1.
func Index(cell string, nodes, line int) (int32, error) {
	n, err := strconv.Atoi(cell)
	if err != nil || n < 1 || n > nodes {
		return 0, input.Errorf(line, "%s is not a node's number; it must be a whole number from 1 to %d", table.Quote(cell), nodes)
	}
	return int32(n - 1), nil
}
