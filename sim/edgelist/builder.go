package edgelist

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"brink/internal/table"
	"brink/sim"
	"brink/sim/input"
	"brink/sim/words"
)

// A builder collects the nodes and weighted links of any file and reduces them
// to a network.
type builder struct {
	options Options
	index   map[string]int32
	names   []string // in order of first mention
	lines   []int    // of each node's first mention
	links   []weighted
	account input.Account

	selfLinks, zeros int
}

type weighted struct {
	source, target int32
	weight         float64
}

func newBuilder(options Options) *builder {
	return &builder{options: options, index: map[string]int32{}}
}

// node returns the index of the named node, adding it if it is new.
func (b *builder) node(name string, line int) (int32, error) {
	if i, ok := b.index[name]; ok {
		return i, nil
	}
	if len(b.names) == b.options.MaxNodes {
		return 0, input.Errorf(line, "node %s takes the network past the limit of %d nodes", table.Quote(name), b.options.MaxNodes)
	}
	name = strings.Clone(name)
	b.index[name] = int32(len(b.names))
	b.names, b.lines = append(b.names, name), append(b.lines, line)
	return b.index[name], nil
}

// link records one row of the file, which links both ways if it is mutual.
func (b *builder) link(source, target string, weight float64, mutual bool, line int) error {
	from, err := b.node(source, line)
	if err != nil {
		return err
	}
	to, err := b.node(target, line)
	if err != nil {
		return err
	}
	switch {
	case from == to:
		b.selfLinks++
	case weight == 0:
		b.zeros++
	default:
		b.account.Used++
		b.links = append(b.links, weighted{from, to, weight})
		if mutual {
			b.links = append(b.links, weighted{to, from, weight})
		}
	}
	return nil
}

// finish builds the network. number gives each node's place among the given
// count of nodes; if it is nil the nodes keep their order and their names.
func (b *builder) finish(number []int32, nodes int) (*File, error) {
	if b.options.Nodes > 0 && b.options.Nodes < nodes {
		return nil, input.Errorf(0, "the file has %d nodes, but nodes is %d; it must be at least %d", nodes, b.options.Nodes, nodes)
	}
	nodes = max(nodes, b.options.Nodes)
	file := &File{}
	if number == nil {
		file.Names = b.paddedNames(nodes)
	} else {
		for i, link := range b.links {
			b.links[i].source, b.links[i].target = number[link.source], number[link.target]
		}
	}
	b.drop(b.selfLinks, "self-link", "")
	b.drop(b.zeros, "link", " of weight 0")
	if slices.ContainsFunc(b.links, func(link weighted) bool { return math.Abs(link.weight) != 1 }) {
		b.account.Note("Kept only the signs of the weights.")
	}
	network, err := sim.NewNetwork(nodes, b.merged())
	if err != nil {
		return nil, input.Errorf(0, "%v", err)
	}
	file.Network, file.Account = network, b.account
	return file, nil
}

// paddedNames returns the names, and invents some for the nodes that the Nodes
// option adds.
func (b *builder) paddedNames(nodes int) []string {
	names := b.names
	for i := 1; len(names) < nodes; i++ {
		name := "isolated " + strconv.Itoa(i)
		if _, taken := b.index[name]; !taken {
			names = append(names, name)
		}
	}
	return names
}

func (b *builder) drop(rows int, noun, which string) {
	if rows > 0 {
		b.account.Skipped += rows
		b.account.Note("Dropped %s%s.", words.Counted(rows, noun), which)
	}
}

// merged returns one link for each ordered pair, with the sign of its total
// weight.
func (b *builder) merged() []sim.Link {
	slices.SortFunc(b.links, func(x, y weighted) int {
		return cmp.Or(cmp.Compare(x.target, y.target), cmp.Compare(x.source, y.source), cmp.Compare(x.weight, y.weight))
	})
	var links []sim.Link
	var duplicates, mixed, cancelled int
	for rest := b.links; len(rest) > 0; {
		first, rows, total := rest[0], 0, 0.0
		for ; rows < len(rest) && rest[rows].source == first.source && rest[rows].target == first.target; rows++ {
			total += rest[rows].weight
		}
		if first.weight < 0 && rest[rows-1].weight > 0 {
			mixed++
		}
		if total == 0 {
			cancelled++
		} else {
			links = append(links, sim.Link{Source: first.source, Target: first.target, Weight: int8(cmp.Compare(total, 0))})
		}
		duplicates, rest = duplicates+rows-1, rest[rows:]
	}
	if duplicates > 0 {
		b.account.Note("Merged %s.", words.Counted(duplicates, "duplicate link"))
	}
	if mixed > 0 {
		b.account.Note("%s had links of both signs and took the sign of their sum; %d summed to 0 and went unlinked.",
			words.Counted(mixed, "pair"), cancelled)
	}
	return links
}
