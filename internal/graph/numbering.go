package graph

import (
	"slices"
	"strconv"

	"brink/internal/table"
	"brink/sim"
	"brink/sim/input"
	"brink/sim/words"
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
			b.Account.Note("Numbers are taken as names, because line %d has the node %s.", s.lines[named], table.Quote(s.names[named]))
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
		b.Account.Note("The numbers are taken as names, so the gaps between them are not nodes.")
	} else if err := b.useNumbers(); err != nil {
		return false, err
	}
	if hints.Nodes <= s.count || b.settings.Nodes > 0 {
		return false, nil
	}
	b.Account.Note("Added %s to make up the number that the comments declare.", words.Counted(hints.Nodes-s.count, "isolated node"))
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
	question := input.Errorf(0, "the links join only %s, whose numbers run up to %d", words.Counted(used, "node"), highest)
	question.Readings = []string{words.Counted(used, "node"), words.Counted(int(highest)+1, "node") + ", most of them isolated"}
	return "", question.SettledBy("ids", "names", "numbers")
}

// useNumbers puts each node at its number.
func (b *Builder) useNumbers() error {
	s, given := &b.nodes, b.settings.Nodes
	s.number = make([]int32, len(s.names))
	for i, name := range s.names {
		n, err := strconv.ParseUint(name, 10, 64)
		switch {
		case err != nil:
			return input.Errorf(s.lines[i], "%s is not a node's number; it must be a whole number from 0", table.Quote(name))
		case given > 0 && n >= uint64(given):
			return input.Errorf(s.lines[i], "node %d is missing: with %d nodes the numbers run from 0 to %d", n, given, given-1)
		case n >= uint64(b.settings.MaxNodes):
			fault := input.Errorf(s.lines[i], "node %d is past the limit of %d nodes, numbered from 0", n, b.settings.MaxNodes)
			fault.Readings = []string{"the numbers only name " + words.Counted(len(s.names), "node")}
			return fault.SettledBy("ids", "names")
		}
		s.number[i], s.count = int32(n), max(s.count, int(n)+1)
	}
	if isolated := s.count - len(s.names); isolated > 0 && given == 0 {
		b.Account.Note("Nodes are numbered from 0 to %d, which leaves %s with no link. Set the option ids to names to leave out the gaps.",
			s.count-1, words.Counted(isolated, "node"))
	}
	return nil
}

func isName(node string) bool { return !table.IsNumber(node) && !table.IsMissing(node) }
