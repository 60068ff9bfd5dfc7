package edgelist

import (
	"fmt"

	"brink/internal/graph"
	"brink/internal/table"
	"brink/sim/input"
)

// ask offers the readings in which the table starts with the source.
func (l layout) ask(t *table.Table, rest []*table.Column, format string, values ...any) error {
	const mostOffered = 4
	question := input.Errorf(firstLine(t), format, values...).SettledBy("columns")
	question.Preview = t.Preview(graph.Roles())
	source := l["source"]
	offer := func(target *table.Column, more, reading string) {
		question.Choices = append(question.Choices, fmt.Sprintf("source=%d,target=%d%s", source.Index+1, target.Index+1, more))
		question.Readings = append(question.Readings, fmt.Sprintf("links from %s to %s, %s", source, target, reading))
	}
	signedBy := func(target, c *table.Column) {
		if c.Numeric && len(c.Numbers()) == len(t.Sample) {
			offer(target, fmt.Sprint(",weight=", c.Index+1), "with the weights in "+c.String())
		} else if holdsSigns(c) || holdsTransmitters(c) {
			offer(target, fmt.Sprint(",sign=", c.Index+1), "with the signs in "+c.String())
		}
	}
	if l["target"].Numeric != source.Numeric || holdsSigns(l["target"]) { // as in "a inhibits b"
		signedBy(rest[0], l["target"])
	}
	for _, c := range rest[:min(len(rest), mostOffered)] {
		signedBy(l["target"], c)
	}
	offer(l["target"], "", "all activating")
	return question
}

// asGiven returns the layout in the option columns. The ends stay where they are unless
// it moves them. A weight or a sign that is no column may yet be an attribute.
func (l layout) asGiven(t *table.Table, b *graph.Builder) (layout, error) {
	given := layout{"attributes": l["attributes"]}
	for i, role := range graph.Roles() {
		key, isEnd := b.Given(role), i < 2
		column := t.Find(key)
		if key == "" {
			column = nil
		}
		if key == "" && isEnd {
			column = l[role]
		}
		switch other := given.roleOf(column); {
		case column == nil && (isEnd || key != "" && key != "none" && l["attributes"] == nil):
			return nil, input.Errorf(0, "columns gives the %s as %s, but the table has no such column", role, table.Quote(key))
		case column == nil, other == "attributes" && !isEnd:
		case other != "":
			return nil, input.Errorf(0, "columns would make %s both the %s and the %s", column, other, role)
		default:
			given[role] = column
		}
	}
	return given, nil
}

func firstLine(t *table.Table) int {
	if len(t.Sample) == 0 {
		return t.Header.Line
	}
	return t.Sample[0].Line
}
