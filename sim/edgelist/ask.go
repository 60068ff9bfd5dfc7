package edgelist

import (
	"fmt"

	"brink/internal/graph"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
)

// ask offers the readings in which the table starts with the source.
func (l layout) ask(t *table.Table, rest []*table.Column, question *input.Error) error {
	const mostOffered = 4
	question.Option, question.Preview = "columns", t.Preview(graph.Roles())
	source := l["source"]
	offer := func(target *table.Column, more string, reading *text.Phrase) {
		said.Offer(question, fmt.Sprintf("source=%d,target=%d%s", source.Index+1, target.Index+1, more), reading)
	}
	signedBy := func(target, c *table.Column) {
		if c.Numeric && len(c.Numbers()) == len(t.Sample) {
			offer(target, fmt.Sprint(",weight=", c.Index+1), text.New("read.reading.links-weights", "source", source.Phrase(), "target", target.Phrase(), "column", c.Phrase()))
		} else if holdsSigns(c) || holdsTransmitters(c) {
			offer(target, fmt.Sprint(",sign=", c.Index+1), text.New("read.reading.links-signs", "source", source.Phrase(), "target", target.Phrase(), "column", c.Phrase()))
		}
	}
	if l["target"].Numeric != source.Numeric || holdsSigns(l["target"]) { // as in "a inhibits b"
		signedBy(rest[0], l["target"])
	}
	for _, c := range rest[:min(len(rest), mostOffered)] {
		signedBy(l["target"], c)
	}
	offer(l["target"], "", text.New("read.reading.links", "source", source.Phrase(), "target", l["target"].Phrase()))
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
			return nil, said.Fault(0, "read.option.no-column", "role", role, "name", table.Quote(key))
		case column == nil, other == "attributes" && !isEnd:
		case other != "":
			return nil, said.Fault(0, "read.option.two-roles", "column", column.Phrase(), "role", other, "other", role)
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
