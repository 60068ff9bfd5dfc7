package matrix

import (
	"cmp"
	"strings"

	"brink/internal/graph"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
)

// A grid reads the rows of a table as those of a matrix.
type grid struct {
	*Entries
	*Shape
	table    *table.Table
	columns  []int32           // the node of each, or -1 for one of totals
	spelling map[string]string // of each column's label, by its lower case
	read     map[int32]bool    // the nodes that have had a row
	blanks   int               // cells with a word such as NaN
	totals   int               // rows and columns of them
}

// Read gives b the matrix in t, which has the shape s.
func (s *Shape) Read(t *table.Table, b *graph.Builder) error {
	g := &grid{Entries: Begin(b), Shape: s, table: t, spelling: map[string]string{}, read: map[int32]bool{}}
	if err := g.addColumns(); err != nil {
		return err
	}
	if err := t.Each(g.addRow); err != nil {
		return err
	}
	if !s.labelled && len(g.read) != s.nodes {
		return notSquare(0, len(g.read), s.nodes)
	}
	t.Describe(&b.Account, text.New("read.kind.adjacency"))
	g.note(&b.Account)
	return nil
}

func (g *grid) addColumns() error {
	if len(g.labels) == 0 {
		for i := range g.nodes {
			g.columns = append(g.columns, int32(i))
		}
		return g.builder.SetNodes(g.nodes, g.start)
	}
	for i, label := range g.labels {
		if g.isTotal(label) {
			g.columns = append(g.columns, -1)
			continue
		}
		node, err := g.builder.Node(label, g.start-1)
		if err != nil {
			return err
		}
		if label == "" || int(node) != i-g.totals {
			return said.Fault(g.start-1, "read.graph.column-label", "label", table.Quote(label))
		}
		g.columns = append(g.columns, node)
		g.spelling[label] = label
		g.spelling[strings.ToLower(label)] = cmp.Or(g.spelling[strings.ToLower(label)], label)
	}
	return nil
}

// isTotal reports whether a label is that of a spreadsheet's sums, and counts it if so.
func (g *grid) isTotal(label string) bool {
	is := g.labelled && table.Among(strings.Join(table.Words(label), ""), "total totals sum grandtotal")
	g.totals += count(is)
	return is
}

func (g *grid) addRow(row table.Row) error {
	if row.Line < g.start || g.isTotal(row.Cells[0]) {
		return nil
	}
	node, cells, err := g.nodeOf(row)
	if err != nil {
		return err
	}
	if width := len(g.columns); len(cells) > width || row.Loose || !g.labelled && g.table.Width(row) < width {
		return said.Fault(row.Line, "read.graph.row-length", "entries", float64(len(cells)), "columns", float64(width))
	}
	g.read[node] = true
	for i, cell := range cells {
		if isBlank(cell) || g.columns[i] < 0 {
			g.blanks += count(cell != "" && isBlank(cell))
		} else if err := g.Add(node, g.columns[i], cell, row.Line); err != nil {
			return err
		}
	}
	return nil
}

// nodeOf returns a row's node and its entries.
func (g *grid) nodeOf(row table.Row) (node int32, cells []string, err error) {
	if !g.labelled {
		if len(g.read) == len(g.columns) {
			err = said.Fault(row.Line, "read.graph.more-rows", "columns", float64(len(g.columns)))
		}
		return int32(len(g.read)), row.Cells, err
	}
	label := row.Cells[0]
	node, err = g.builder.Node(cmp.Or(g.spelling[label], g.spelling[strings.ToLower(label)], label), row.Line)
	if err == nil && (label == "" || g.read[node]) {
		err = said.Fault(row.Line, "read.graph.row-label", "label", table.Quote(label))
	}
	return node, row.Cells[1:], err
}

func (g *grid) note(account *input.Account) {
	account.Used = len(g.read)
	rowless, paired := 0, 0
	for _, node := range g.columns {
		rowless, paired = rowless+count(node >= 0 && !g.read[node]), paired+count(g.read[node])
	}
	if rowless > 0 || paired < len(g.read) {
		said.Note(account, "read.network.labels", "columns", rowless, "rows", len(g.read)-paired)
	}
	if g.totals > 0 {
		said.Note(account, "read.network.totals")
	}
	if g.blanks > 0 {
		said.Note(account, "read.network.blanks", "cells", g.blanks)
	}
}
