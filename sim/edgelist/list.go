package edgelist

import (
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"brink/internal/table"
	"brink/sim"
	"brink/sim/input"
	"brink/sim/words"
)

func readList(r io.Reader, options Options) (*File, error) {
	t, err := table.Open(r, table.Options{Known: knownNames})
	if err != nil {
		return nil, err
	}
	l, err := findLayout(t)
	if err != nil {
		return nil, err
	}
	b := newBuilder(options)
	if err := t.Each(func(row table.Row) error { return b.addRow(t, l, row) }); err != nil {
		return nil, err
	}
	if len(b.names) == 0 && options.Nodes == 0 {
		return nil, input.Errorf(t.Header.Line, "the header has no links under it, so the number of nodes is unknown").SettledBy("nodes")
	}
	t.Describe(&b.account, "an edge list")
	b.account.Columns = l.describe(t)
	if l.weight == nil && l.sign == nil {
		b.account.Note("The file gives no signs, so every link is activating.")
	}
	number, nodes, err := b.numbering()
	if err != nil {
		return nil, err
	}
	if number == nil && t.Header.Line == 0 {
		b.account.Note("Line %d was read as a link from %s. If it is a header, name its columns source and target.",
			t.Sample[0].Line, table.Quote(b.names[0]))
	}
	return b.finish(number, nodes)
}

func (b *builder) addRow(t *table.Table, l layout, row table.Row) error {
	if err := t.CheckWidth(row); err != nil {
		return err
	}
	var ends [2]string
	for i, column := range [...]*table.Column{l.source, l.target} {
		ends[i] = row.Cell(column.Index)
		if ends[i] == "" {
			return input.Errorf(row.Line, "%s is empty, and a link needs a node at each end", column)
		}
		if column.Numeric {
			ends[i] = canonical(column, row)
		}
	}
	weight, err := l.weightOf(row)
	if err != nil {
		return err
	}
	return b.link(ends[0], ends[1], weight, false, row.Line)
}

// canonical returns a row's node with a whole number in plain digits, so that
// 3.0e+00 and 3 are one node.
func canonical(column *table.Column, row table.Row) string {
	cell := row.Cell(column.Index)
	if _, err := strconv.ParseUint(cell, 10, 64); err == nil && cell[0] != '0' {
		return cell
	}
	if n, err := column.Number(row); err == nil {
		if whole, ok := n.Whole(); ok {
			return strconv.FormatInt(whole, 10)
		}
	}
	return cell
}

// weightOf returns a row's weight. A column of signs overrules the weight's own.
func (l layout) weightOf(row table.Row) (float64, error) {
	weight := 1.0
	var err error
	if l.weight != nil {
		if weight, err = value(l.weight, row); err != nil {
			return 0, err
		}
	}
	if l.sign == nil {
		return weight, nil
	}
	sign, err := value(l.sign, row)
	if sign == 0 {
		return 0, err
	}
	return math.Copysign(weight, sign), nil
}

// value reads a number, a word for a sign, or the attributes that networkx
// writes, such as {'weight': -1}.
func value(column *table.Column, row table.Row) (float64, error) {
	cell := row.Cell(column.Index)
	if strings.HasPrefix(cell, "{") && strings.HasSuffix(cell, "}") {
		_, rest, found := strings.Cut(cell, "'weight':")
		if !found {
			return 1, nil
		}
		cell = strings.TrimSpace(rest[:strings.IndexAny(rest, ",}")])
	}
	if !column.Numeric && signOf(cell) != 0 {
		return signOf(cell), nil
	}
	if column.DecimalComma() {
		if n, ok := table.Parse(cell, ','); ok {
			return n.Float(), nil
		}
	}
	for _, mark := range []byte(".,") {
		if n, ok := table.Parse(cell, mark); ok {
			return n.Float(), nil
		}
	}
	return 0, input.Errorf(row.Line, "%s in %s is not a weight; it must be a number, or a sign such as + or inhibitory", table.Quote(cell), column)
}

// numbering returns the number of each node and the count of nodes. The numbers
// are nil if the nodes are named, or if every number is past any network's size,
// as the identifiers in a connectome are.
func (b *builder) numbering() (number []int32, nodes int, err error) {
	named := slices.IndexFunc(b.names, isName)
	if named >= 0 && slices.ContainsFunc(b.names, table.IsNumber) {
		b.account.Note("Numbers are taken as names, because line %d has the node %s.", b.lines[named], table.Quote(b.names[named]))
	}
	if named >= 0 || len(b.names) > 0 && !slices.ContainsFunc(b.names, isSmall) {
		return nil, len(b.names), nil
	}
	number = make([]int32, len(b.names))
	for i, name := range b.names {
		n, err := strconv.ParseUint(name, 10, 64)
		switch {
		case err != nil:
			return nil, 0, input.Errorf(b.lines[i], "%s is not a node's number; it must be a whole number from 0", table.Quote(name))
		case b.options.Nodes > 0 && n >= uint64(b.options.Nodes):
			return nil, 0, input.Errorf(b.lines[i], "node %d is missing: with %d nodes the numbers run from 0 to %d", n, b.options.Nodes, b.options.Nodes-1)
		case n >= uint64(b.options.MaxNodes):
			return nil, 0, input.Errorf(b.lines[i], "node %d is past the limit of %d nodes, numbered from 0", n, b.options.MaxNodes)
		}
		number[i], nodes = int32(n), max(nodes, int(n)+1)
	}
	if isolated := nodes - len(b.names); isolated > 0 && b.options.Nodes == 0 {
		b.account.Note("Nodes are numbered from 0 to %d, which leaves %s with no link.", nodes-1, words.Counted(isolated, "node"))
	}
	return number, nodes, nil
}

func isName(node string) bool { return !table.IsNumber(node) && !table.IsMissing(node) }

func isSmall(node string) bool {
	n, err := strconv.ParseUint(node, 10, 64)
	return err != nil || n < sim.MaxNodes
}
