// Package matrix reads adjacency matrices, as tables and in the Matrix Market format.
package matrix

import (
	"slices"
	"strconv"

	"brink/internal/graph"
	"brink/internal/phrasebook"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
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
	note := text.New("read.network.rows-sources")
	if e.transposed {
		note = text.New("read.network.columns-sources")
	}
	if english := phrasebook.Put(&b.Account, note); !slices.Contains(b.Account.Notes, english) {
		b.Account.Notes = append(b.Account.Notes, english)
	}
	return e
}

// Add records an entry, of which 0 is no link.
func (e *Entries) Add(row, column int32, text string, line int) error {
	weight, ok := graph.Number(text)
	switch {
	case !ok:
		return said.Fault(line, "read.graph.entry", "value", table.Quote(text))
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
		return 0, said.Fault(line, "read.graph.number-range", "value", table.Quote(cell), "nodes", float64(nodes))
	}
	return int32(n - 1), nil
}
