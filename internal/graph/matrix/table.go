package matrix

import (
	"brink/internal/graph"
	"brink/internal/table"
	"brink/sim/input"
	"brink/sim/words"
)

// A grid reads the rows of a table as those of a matrix.
type grid struct {
	*Entries
	*Shape
	table   *table.Table
	columns []int32 // the node of each
	read    map[int32]bool
	blanks  int // cells with a word such as NaN
}

// Read gives b the matrix in t, which has the shape s.
func (s *Shape) Read(t *table.Table, b *graph.Builder) error {
	g := &grid{Entries: Begin(b), Shape: s, table: t, read: map[int32]bool{}}
	if err := g.addColumns(); err != nil {
		return err
	}
	if err := t.Each(g.addRow); err != nil {
		return err
	}
	if !s.labelled && len(g.read) != s.nodes {
		return notSquare(0, len(g.read), s.nodes)
	}
	t.Describe(&b.Account, "an adjacency matrix")
	b.Account.Used = len(g.read)
	if missing := g.columnsWithoutRows(); missing > 0 {
		b.Account.Note("Found no row for %s; check that the file is whole.", words.Counted(missing, "column"))
	}
	if g.blanks > 0 {
		b.Account.Note("Took %s without a number as no link.", words.Counted(g.blanks, "cell"))
	}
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
		node, err := g.builder.Node(label, g.start-1)
		if err != nil {
			return err
		}
		if label == "" || int(node) != i {
			return input.Errorf(g.start-1, "a column of the matrix is labelled %s, but each needs a label of its own", table.Quote(label))
		}
		g.columns = append(g.columns, node)
	}
	return nil
}

func (g *grid) addRow(row table.Row) error {
	if row.Line < g.start { // a title or the labels
		return nil
	}
	node, cells, err := g.nodeOf(row)
	switch {
	case err != nil:
		return err
	case len(cells) > len(g.columns), row.Loose && len(cells) < len(g.columns):
		return input.Errorf(row.Line, "the row has %d entries, but the matrix has %d columns", len(cells), len(g.columns))
	}
	g.read[node] = true
	for i, cell := range cells {
		if isBlank(cell) {
			g.blanks += count(cell != "")
		} else if err := g.Add(node, g.columns[i], cell, row.Line); err != nil {
			return err
		}
	}
	return nil
}

// nodeOf returns a row's node and its entries. A row without a label must be full.
func (g *grid) nodeOf(row table.Row) (node int32, cells []string, err error) {
	switch {
	case g.labelled:
		node, err = g.builder.Node(row.Cells[0], row.Line)
		if err == nil && (row.Cells[0] == "" || g.read[node]) {
			err = input.Errorf(row.Line, "a row of the matrix is labelled %s, but each needs a label of its own", table.Quote(row.Cells[0]))
		}
		return node, row.Cells[1:], err
	case len(g.read) == len(g.columns):
		err = input.Errorf(row.Line, "the matrix has more rows than its %d columns", len(g.columns))
	case g.table.Width(row) < len(g.columns):
		err = input.Errorf(row.Line, "the row has %d entries, but the matrix has %d columns", len(row.Cells), len(g.columns))
	}
	return int32(len(g.read)), row.Cells, err
}

func (g *grid) columnsWithoutRows() (missing int) {
	for _, node := range g.columns {
		missing += count(!g.read[node])
	}
	return missing
}
