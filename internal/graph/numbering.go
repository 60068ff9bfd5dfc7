package graph

import (
	"slices"
	"strconv"

	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim"
)

// Numbers are sparse if they run past sparseFrom and under one in sparseRatio is used.
// A random network leaves so many gaps only below a connectivity of 0.03.
const sparseFrom, sparseRatio = 100, 20

// Hints are what an edge list says about the whole numbers at the ends of its links.
type Hints struct {
	Declaration
	Identifiers bool // the header calls them ids or names
	OwnHeader   bool // the header is the one that Brink writes
}

// Number settles whether the ends of an edge list's links are the numbers of nodes,
// whose gaps are isolated nodes, or only names. It reports whether they are words.
func (b *Builder) Number(hints Hints) (worded bool, err error) {
	s := &b.nodes
	if named := slices.IndexFunc(s.names, isName); named >= 0 {
		if slices.ContainsFunc(s.names, table.IsNumber) {
			said.Note(&b.Account, "read.network.names-because", "line", float64(s.lines[named]), "name", table.Quote(s.names[named]))
		}
		if b.settings.Reading["ids"] == "names" {
			b.Option("ids")
		}
		return true, nil
	}
	ids := b.Option("ids")
	if ids == "" {
		if ids, err = b.judgeIDs(hints); err != nil {
			return false, err
		}
	}
	if ids == "names" {
		said.Note(&b.Account, "read.network.names")
	} else if err := b.useNumbers(); err != nil {
		return false, err
	}
	if hints.Nodes <= s.count || b.settings.Nodes > 0 {
		return false, nil
	}
	said.Note(&b.Account, "read.network.added", "nodes", hints.Nodes-s.count)
	return false, b.SetNodes(hints.Nodes, 0)
}

// judgeIDs returns the value of the option ids that the file bears out, or asks for it.
func (b *Builder) judgeIDs(hints Hints) (string, error) {
	var numbers []uint64
	for _, name := range b.nodes.names {
		n, err := strconv.ParseUint(name, 10, 64)
		if err != nil {
			return "numbers", nil // which will refuse it
		}
		numbers = append(numbers, n)
	}
	if numbers == nil {
		return "numbers", nil
	}
	used, highest := len(numbers), slices.Max(numbers)
	sparse := highest >= sparseFrom && highest/sparseRatio >= uint64(used)
	switch {
	case slices.Min(numbers) >= sim.MaxNodes:
		return "names", nil
	case highest < uint64(b.settings.Nodes):
		return "numbers", nil
	case hints.FromOne && slices.Min(numbers) > 0, used <= hints.Nodes && highest >= uint64(hints.Nodes):
		return "names", nil
	case !sparse, highest < uint64(hints.Nodes), hints.OwnHeader && !b.links.graded:
		return "numbers", nil
	case hints.Identifiers:
		return "names", nil
	case b.settings.Nodes > 0, highest >= uint64(b.settings.MaxNodes):
		return "numbers", nil // likewise
	}
	question := said.Fault(0, "read.ask.sparse", "nodes", used, "highest", highest).SettledBy("ids")
	said.Offer(question, "names", text.New("read.reading.nodes", "nodes", used))
	said.Offer(question, "numbers", text.New("read.reading.nodes-isolated", "nodes", int(highest)+1))
	return "", question
}

// useNumbers puts each node at its number.
func (b *Builder) useNumbers() error {
	s, given := &b.nodes, b.settings.Nodes
	s.number = make([]int32, len(s.names))
	for i, name := range s.names {
		n, err := strconv.ParseUint(name, 10, 64)
		switch {
		case err != nil:
			return said.Fault(s.lines[i], "read.graph.number", "value", table.Quote(name))
		case given > 0 && n >= uint64(given):
			return said.Fault(s.lines[i], "read.graph.missing", "number", n, "nodes", float64(given), "highest", float64(given-1))
		case n >= uint64(b.settings.MaxNodes):
			fault := said.Fault(s.lines[i], "read.ask.past-limit", "number", n, "limit", float64(b.settings.MaxNodes))
			said.Offer(fault.SettledBy("ids"), "names", text.New("read.reading.names", "nodes", len(s.names)))
			return fault
		}
		s.number[i], s.count = int32(n), max(s.count, int(n)+1)
	}
	if isolated := s.count - len(s.names); isolated > 0 && given == 0 {
		said.Note(&b.Account, "read.network.gaps", "highest", float64(s.count-1), "nodes", isolated)
	}
	return nil
}

func isName(node string) bool { return !table.IsNumber(node) && !table.IsMissing(node) }
