package edgelist

import (
	"slices"

	"brink/internal/graph"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
)

// A list reads the rows of a table as edges.
type list struct {
	*graph.Builder
	table    *table.Table
	declared graph.Declaration
	fields   []*graph.Field // by column
	values   []graph.Value  // of the present row

	source, target          *table.Column
	attributes, wormTypes   *table.Column // which may be nil
	received, neuromuscular int           // rows of the worm's types R or Rp, and NMJ
}

func readList(t *table.Table, b *graph.Builder) error {
	if t.Header.Line == 0 && len(t.Sample) > 1 && t.Sample[0].Cell(0) == "" && t.Sample[0].Cell(1) == "0" && t.Sample[0].Cell(2) == "1" {
		t.PromoteHeader() // as pandas writes columns that have no names
	}
	layout, err := findLayout(t, b)
	if err != nil {
		return err
	}
	layout.take("type", t.Columns, holdsWormTypes)
	roles := map[*table.Column]string{}
	for role, column := range layout {
		roles[column] = role
	}
	l := &list{
		Builder: b, table: t, declared: graph.Declared(t.Comment()), fields: b.Columns(t, roles),
		source: layout["source"], target: layout["target"], attributes: layout["attributes"], wormTypes: layout["type"],
	}
	if err := t.Each(l.addRow); err != nil {
		return err
	}
	t.Describe(&b.Account, text.New("read.kind.edges"))
	l.noteRows()
	return l.number()
}

func (l *list) addRow(row table.Row) error {
	if err := l.table.CheckWidth(row); err != nil {
		return err
	}
	for _, column := range [...]*table.Column{l.source, l.target} {
		if row.Cell(column.Index) == "" {
			return said.Fault(row.Line, "read.graph.empty-end", "column", column.Phrase())
		}
	}
	source, target := nodeIn(l.source, row), nodeIn(l.target, row)
	switch {
	case l.declared.Bipartite:
		source, target = "A"+source, "B"+target
	case l.wormTypes == nil:
	case target == "NMJ":
		l.neuromuscular++
		_, err := l.Node(source, row.Line)
		return err
	case table.Among(row.Cell(l.wormTypes.Index), "R Rp"):
		l.received++
		source, target = target, source
	}
	from, to, err := l.Ends(source, target, row.Line)
	if err != nil {
		return err
	}
	if err := l.readValues(row); err != nil {
		return err
	}
	return l.Edge(from, to, l.values, l.declared.Undirected, row.Line)
}

// readValues gathers what a row holds besides its ends.
func (l *list) readValues(row table.Row) (err error) {
	l.values = l.values[:0]
	for i, field := range l.fields {
		if field != nil && i != l.source.Index && i != l.target.Index {
			l.values = append(l.values, graph.Value{Field: field, Text: row.Cell(i)})
		}
	}
	if l.attributes == nil {
		return nil
	}
	cell := row.Cell(l.attributes.Index)
	attributes, ok := parseDictionary(cell)
	if !ok {
		return said.Fault(row.Line, "read.graph.dictionary", "value", table.Quote(cell), "column", l.attributes.Phrase(), "example", "{'weight': -1}")
	}
	l.values, err = l.Values(l.values, attributes, row.Line)
	return err
}

func (l *list) noteRows() {
	if l.declared.Undirected && l.Option("direction") == "" {
		said.Note(&l.Account, "read.network.undirected")
	}
	if l.declared.Bipartite {
		said.Note(&l.Account, "read.network.bipartite")
	}
	if l.received > 0 {
		said.Note(&l.Account, "read.network.turned", "rows", l.received)
	}
	said.Skip(&l.Account, l.neuromuscular, "read.network.nmj")
}

func (l *list) number() error {
	header := l.table.Header
	worded, err := l.Number(graph.Hints{
		Declaration: l.declared,
		Identifiers: graph.Mentions(l.source.Name, "id body bodyid root name label"),
		OwnHeader:   slices.Equal(header.Cells, []string{"source", "target", "weight"}),
	})
	if worded && header.Line == 0 && !l.declared.IsEdgeList {
		first := l.table.Sample[0]
		said.Note(&l.Account, "read.network.first-line", "line", float64(first.Line), "name", table.Quote(first.Cell(l.source.Index)))
	}
	return err
}
