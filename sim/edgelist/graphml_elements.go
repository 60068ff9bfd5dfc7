package edgelist

import (
	"cmp"
	"encoding/xml"
	"math"
	"strconv"

	"brink/internal/table"
	"brink/sim"
	"brink/sim/input"
	"brink/sim/words"
)

// A declaration is what a node element says.
type declaration struct {
	label     string
	threshold int
}

func (g *graphML) readNode(start xml.StartElement) error {
	line, id := g.line(), attribute(start, "id")
	if id == "" {
		return input.Errorf(line, "a node has no id")
	}
	node, err := g.node(id, line)
	if err != nil {
		return err
	}
	if _, twice := g.declared[node]; twice {
		return input.Errorf(line, "node %s is declared twice", table.Quote(id))
	}
	values, err := g.contents()
	if err != nil {
		return err
	}
	var threshold int64
	if text, ok := g.lookup(values, "node", "threshold"); ok {
		n, isNumber := table.Parse(text, '.')
		threshold, ok = n.Whole()
		if !isNumber || !ok || threshold < 0 || threshold > sim.MaxNodes {
			return input.Errorf(line, "the threshold of node %s is %s; it must be a whole number from 0 to %d", table.Quote(id), table.Quote(text), sim.MaxNodes)
		}
	}
	g.declared[node] = declaration{cmp.Or(values["name"], values["label"]), int(threshold)}
	return nil
}

func (g *graphML) readEdge(start xml.StartElement) error {
	line, source, target := g.line(), attribute(start, "source"), attribute(start, "target")
	if source == "" || target == "" {
		return input.Errorf(line, "an edge needs a source and a target")
	}
	mutual, err := g.isMutual(start)
	if err != nil {
		return err
	}
	values, err := g.contents()
	if err != nil {
		return err
	}
	weight := 1.0
	for _, name := range [...]string{"weight", "sign"} {
		text, ok := g.lookup(values, "edge", name)
		if !ok {
			continue
		}
		value := signOf(text)
		if n, ok := table.Parse(text, '.'); ok {
			value = n.Float()
		} else if value == 0 {
			return input.Errorf(line, "the %s of an edge is %s; it must be a number, or a sign such as + or inhibitory", name, table.Quote(text))
		}
		g.signed = true
		if name == "sign" && value != 0 {
			value = math.Copysign(weight, value)
		}
		weight = value
	}
	if mutual {
		g.mutual++
	}
	return g.link(source, target, weight, mutual, line)
}

// isMutual reports whether an edge is undirected.
func (g *graphML) isMutual(edge xml.StartElement) (bool, error) {
	directed, err := g.choice(edge, "directed", "true false 1 0")
	if err != nil || directed != "" {
		return directed == "false" || directed == "0", err
	}
	if g.edgeDefault == "" {
		g.unstated++
	}
	return g.edgeDefault == "undirected", nil
}

// noteAssumptions tells the user what the reading added or left out.
func (g *graphML) noteAssumptions() {
	if g.mutual > 0 {
		g.account.Note("Linked both ways for %s.", words.Counted(g.mutual, "undirected edge"))
	}
	if g.unstated > 0 {
		g.account.Note("The graph has no edgedefault; took %s as directed.", words.Counted(g.unstated, "edge"))
	}
	if g.unknownKeys > 0 {
		g.account.Note("Ignored %s whose key is not declared.", words.Counted(g.unknownKeys, "data element"))
	}
	if !g.signed && len(g.links) > 0 {
		g.account.Note("The file gives no signs, so every link is activating.")
	}
}

// network builds the network from the elements read.
func (g *graphML) network() (*File, error) {
	if len(g.names) == 0 {
		return nil, input.Errorf(0, "the file has no GraphML nodes")
	}
	for node, id := range g.names {
		if _, ok := g.declared[int32(node)]; !ok {
			return nil, input.Errorf(g.lines[node], "an edge ends at node %s, which is missing", table.Quote(id))
		}
	}
	g.noteAssumptions()
	g.useLabels()
	number := g.permutation()
	file, err := g.finish(number, len(g.names))
	if err != nil {
		return nil, err
	}
	for node, declared := range g.declared {
		if number != nil {
			node = number[node]
		}
		file.Network.SetThreshold(int(node), declared.threshold)
	}
	return file, nil
}

// useLabels names the nodes by their labels, if each has its own.
func (g *graphML) useLabels() {
	index := map[string]int32{}
	for node, declared := range g.declared {
		index[declared.label] = node
	}
	if _, unlabelled := index[""]; unlabelled || len(index) < len(g.names) {
		return
	}
	g.index = index
	for label, node := range index {
		g.names[node] = label
	}
}

// permutation returns the nodes' names as numbers if they are 0 to N-1 in some
// order, and otherwise nil.
func (g *graphML) permutation() []int32 {
	number := make([]int32, len(g.names))
	for node, name := range g.names {
		n, err := strconv.Atoi(name)
		if err != nil || n < 0 || n >= len(number) || name != strconv.Itoa(n) {
			return nil
		}
		number[node] = int32(n)
	}
	return number
}
