package edgelist

import (
	"slices"
	"strings"

	"brink/internal/graph"
	"brink/internal/said"
	"brink/internal/table"
)

// A layout gives the column for each role that one has: those of [graph.Roles],
// "transmitter", "type" for WormAtlas's codes, and "attributes" for networkx's dictionaries.
type layout map[string]*table.Column

// findLayout goes by the user's word, or the header's names, or else by position.
func findLayout(t *table.Table, b *graph.Builder) (layout, error) {
	columns := t.Columns
	if t.Header.Line == 0 { // a longer row than the first is a fault, to be reported at its line
		columns = columns[:min(len(columns), max(len(t.Sample[0].Cells), 2))]
	} else if columns[0].Name == "" {
		columns = columns[1:] // row numbers
	}
	l := layout{}
	if IsHeader(t.Header.Cells) {
		l = layoutByName(t)
	} else if len(columns) >= 2 {
		l["source"], l["target"] = columns[0], columns[1]
	}
	l.take("attributes", t.Columns, holdsDictionaries)
	switch {
	case len(columns) < 2:
		return nil, said.Fault(firstLine(t), "read.graph.one-column")
	case givesRoles(b):
		return l.asGiven(t, b)
	case IsHeader(t.Header.Cells):
		return l, nil
	}
	return l, l.byPosition(t, columns[2:], b.Option("layout") == "edges" || graph.Declared(t.Comment()).FromOne)
}

// take gives a role that is free to the first spare column that suits it.
func (l layout) take(role string, columns []*table.Column, suits func(*table.Column) bool) {
	for _, column := range columns {
		if l[role] == nil && l.roleOf(column) == "" && suits(column) {
			l[role] = column
		}
	}
}

func (l layout) roleOf(column *table.Column) string {
	for role, taken := range l {
		if taken == column {
			return role
		}
	}
	return ""
}

func layoutByName(t *table.Table) layout {
	l := layout{}
	named := func(role string) func(*table.Column) bool {
		return func(c *table.Column) bool { return graph.RoleOf(c.Name) == role }
	}
	l.take("source", t.Columns, named("source"))
	l.take("target", t.Columns, named("target"))
	l.take("attributes", t.Columns, holdsDictionaries)
	l.take("weight", t.Columns, func(c *table.Column) bool { return strings.EqualFold(c.Name, "weight") })
	l.take("weight", t.Columns, named("weight"))
	l.take("sign", t.Columns, func(c *table.Column) bool { return named("sign")(c) || named("")(c) && holdsSigns(c) })
	if l["sign"] != nil {
		return l
	}
	l.take("weight", t.Columns, holdsNegatives) // whatever its name
	if l["weight"] == nil || !holdsNegatives(l["weight"]) {
		l.take("transmitter", t.Columns, func(c *table.Column) bool { return named("transmitter")(c) && !c.Numeric || holdsTransmitters(c) })
	}
	return l
}

// byPosition finds the weight or the sign among the columns after the ends. If the
// table is surely an edge list, any further columns are spare.
func (l layout) byPosition(t *table.Table, rest []*table.Column, sure bool) error {
	if len(rest) > 1 && !l["source"].Numeric && !l["target"].Numeric { // named ends, and remarks beside the weight
		rest = slices.DeleteFunc(slices.Clone(rest), func(c *table.Column) bool { return !c.Numeric && !holdsSigns(c) })
	}
	switch {
	case len(rest) > 1 && !sure:
		return l.ask(t, rest, said.Fault(firstLine(t), "read.ask.no-ends", "columns", len(t.Columns)))
	case len(rest) == 0, rest[0] == l["attributes"]:
	case holdsSigns(rest[0]):
		l["sign"] = rest[0]
	case holdsTransmitters(rest[0]):
		l["transmitter"] = rest[0]
	case rest[0].Numeric || len(rest[0].Sample) == 0:
		l["weight"] = rest[0]
	default:
		return l.ask(t, rest, said.Fault(firstLine(t), "read.ask.neither", "column", rest[0].Phrase(), "value", table.Quote(rest[0].Sample[0])))
	}
	return nil
}
