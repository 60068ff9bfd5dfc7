package graph

import (
	"cmp"
	"strconv"
	"strings"

	"brink/internal/said"
	"brink/internal/table"
	"brink/sim"
	"brink/sim/input"
)

// A nodeSet holds the nodes, which the readers know by the order of their first mention.
type nodeSet struct {
	count      int
	index      map[string]int32
	names      []string // nil if the file gives only a count
	lines      []int    // of each name's first mention
	labels     map[int32]string
	thresholds map[int32]int // of every node that has been declared
	number     []int32       // each node's place in the network; nil if it keeps its own
}

// Node returns the index of the named node, adding it if it is new.
func (b *Builder) Node(name string, line int) (int32, error) {
	s := &b.nodes
	if i, ok := s.index[name]; ok {
		return i, nil
	}
	if s.count == b.settings.MaxNodes {
		return 0, said.Fault(line, "read.graph.nodes-limit", "name", table.Quote(name), "limit", float64(s.count))
	}
	name = strings.Clone(name)
	s.index[name] = int32(s.count)
	s.names, s.lines, s.count = append(s.names, name), append(s.lines, line), s.count+1
	return s.index[name], nil
}

// SetNodes sets the number of nodes, for a file that knows them by their indexes.
func (b *Builder) SetNodes(count, line int) error {
	if count < 1 || count > b.settings.MaxNodes {
		return said.Fault(line, "read.graph.declared", "nodes", float64(count), "limit", float64(b.settings.MaxNodes))
	}
	b.nodes.count = count
	return nil
}

// Label offers a name for a node. The labels are used if each node has its own.
func (b *Builder) Label(node int32, label string) { b.nodes.labels[node] = strings.Clone(label) }

// Declare adds a node whose attributes may give it a name or a label, and a threshold.
func (b *Builder) Declare(id string, attributes Attributes, line int) error {
	if id == "" {
		return input.Errorf(line, "a node has no id")
	}
	node, err := b.Node(id, line)
	if err != nil {
		return err
	}
	if _, twice := b.nodes.thresholds[node]; twice {
		return said.Fault(line, "read.graph.twice", "name", table.Quote(id))
	}
	text := cmp.Or(attributes.Get("threshold"), "0")
	n, isNumber := table.Parse(text, '.')
	threshold, isWhole := n.Whole()
	if !isNumber || !isWhole || threshold < 0 || threshold > sim.MaxNodes {
		return said.Fault(line, "read.graph.threshold", "name", table.Quote(id), "value", table.Quote(text), "limit", float64(sim.MaxNodes))
	}
	b.nodes.thresholds[node] = int(threshold)
	b.Label(node, cmp.Or(attributes.Get("name"), attributes.Get("label")))
	return nil
}

// CheckDeclared returns an error unless there are nodes, and all have been declared.
func (b *Builder) CheckDeclared(format string) error {
	if b.nodes.count == 0 {
		return said.Fault(0, "read.graph.no-nodes", "format", format)
	}
	for node, id := range b.nodes.names {
		if _, ok := b.nodes.thresholds[int32(node)]; !ok {
			return said.Fault(b.nodes.lines[node], "read.graph.missing-end", "name", table.Quote(id))
		}
	}
	return nil
}

func (s *nodeSet) place(node int32) int32 {
	if s.number == nil {
		return node
	}
	return s.number[node]
}

// settleNames returns the names, with some invented for the nodes that the file does
// not mention, or nil if the names are no more than numbers.
func (s *nodeSet) settleNames() []string {
	if s.number == nil {
		s.number = permutation(s.names)
	}
	if s.number != nil || s.names == nil {
		return nil
	}
	for i := 1; len(s.names) < s.count; i++ {
		name := "isolated " + strconv.Itoa(i)
		if _, taken := s.index[name]; !taken {
			s.names = append(s.names, name)
		}
	}
	return s.names
}

// useLabels names the nodes by their labels, if each has its own.
func (s *nodeSet) useLabels() {
	index := map[string]int32{}
	for node, label := range s.labels {
		index[label] = node
	}
	if _, unlabelled := index[""]; unlabelled || len(index) < max(s.count, 1) {
		return
	}
	s.index, s.names = index, make([]string, s.count)
	for label, node := range index {
		s.names[node] = label
	}
}

// permutation returns names as numbers if they are 0 to N-1 in some order, and otherwise nil.
func permutation(names []string) (number []int32) {
	for _, name := range names {
		n, err := strconv.Atoi(name)
		if err != nil || n < 0 || n >= len(names) || name != strconv.Itoa(n) {
			return nil
		}
		number = append(number, int32(n))
	}
	return number
}
