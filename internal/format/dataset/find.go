package dataset

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"brink/internal/format/array"
	"brink/internal/table"
	"brink/sim/input"
)

const (
	mostDepth  = 24
	mostNodes  = 1 << 20
	mostOthers = 6
)

// A place is a node with its surroundings, which may give the unit of its times.
type place struct {
	*array.Node
	path    string
	parent  *place
	members []*array.Node // of a group or a list
}

// child returns the place of a member. Those of a list are counted from 1.
func (p *place) child(member *array.Node, index int) *place {
	name := cmp.Or(member.Name, strconv.Itoa(index+1))
	return &place{Node: member, path: strings.TrimPrefix(p.path+"/"+name, "/"), parent: p}
}

// member returns the member with the first of some keys that any has, or nil.
func (p *place) member(keys string) *place {
	for key := range strings.FieldsSeq(keys) {
		if i := slices.IndexFunc(p.members, func(n *array.Node) bool { return keyOf(n.Name) == key }); i >= 0 {
			return p.child(p.members[i], i)
		}
	}
	return nil
}

// keyOf makes spike_times and SpikeTimes alike.
func keyOf(name string) string { return strings.Join(table.Words(name), "") }

// A layout recognises a place. If it explains all that is below the place, the search goes no deeper.
type layout func(*place) (d *Dataset, explains bool, err error)

func layouts() []layout {
	return []layout{indexedTimes, countedTimes, asdf2, asdf, cellsOfTimes, timesByUnit, compressedMatrix, vectorsOfTimes, columns, vector, matrix}
}

type search struct {
	Contents
	seen  map[uint64]bool
	nodes int
}

// Find lists the datasets of a tree, and reads no arrays but a few tiny ones.
func Find(root *array.Node) (Contents, error) {
	s := search{seen: map[uint64]bool{}}
	err := s.visit(&place{Node: root}, 0)
	return s.Contents, err
}

// visit notes a fault in the file and goes on, since the data may lie elsewhere.
func (s *search) visit(p *place, depth int) error {
	err := s.look(p, depth)
	if fault, ok := errors.AsType[*input.Error](err); ok && s.nodes <= mostNodes {
		s.Problem = cmp.Or[error](s.Problem, fault)
		return nil
	}
	return err
}

func (s *search) look(p *place, depth int) (err error) {
	s.nodes++
	for above := p.parent; above != nil && p.Address != 0; above = above.parent {
		if above.Address == p.Address {
			return array.Damaged("%s is a loop of references", table.Quote(p.path))
		}
	}
	switch {
	case s.nodes > mostNodes || depth > mostDepth:
		return input.Errorf(0, "the file has more than %d parts, or is nested more than %d deep", mostNodes, mostDepth)
	case p.Address != 0 && s.seen[p.Address]:
		return nil
	case p.Kind == array.Group || p.Kind == array.List:
		if p.members, err = p.Members(); err != nil {
			return err
		}
	}
	s.seen[p.Address] = true
	if explained, err := s.recognise(p); explained || err != nil {
		return err
	}
	for i, member := range p.members {
		if err := s.visit(p.child(member, i), depth+1); err != nil {
			return err
		}
	}
	return nil
}

func (s *search) recognise(p *place) (explained bool, err error) {
	for _, layout := range layouts() {
		d, explains, err := layout(p)
		if err != nil {
			return false, err
		}
		if d != nil {
			d.Path = cmp.Or(p.path, "/")
			s.Datasets = append(s.Datasets, *d)
			return explains, nil
		}
	}
	if p.Kind == array.Unread && isTimes(p.Name) {
		return false, unread(p)
	}
	if p.members == nil && p.Kind != array.Group && len(s.Others) < mostOthers {
		s.Others = append(s.Others, table.Quote(cmp.Or(p.path, p.Name))+" ("+describe(p.Node)+")")
	}
	return false, nil
}

func unread(p *place) error {
	return input.Errorf(0, "%s cannot be read: %s", table.Quote(cmp.Or(p.path, p.Name)), describe(p.Node))
}

func describe(n *array.Node) string {
	switch n.Kind {
	case array.Unread:
		return n.Feature
	case array.Numbers, array.Sparse:
		return "numbers, " + shapeOf(n)
	case array.Text:
		return "text"
	}
	return "not numbers"
}

func shapeOf(n *array.Node) string {
	var lengths []string
	for _, length := range n.Shape {
		lengths = append(lengths, strconv.Itoa(length))
	}
	return cmp.Or(strings.Join(lengths, " by "), "1")
}

// length returns how many values a row or a column has. It is -1 for any other shape.
func length(n *array.Node) int {
	if slices.Contains(n.Shape, 0) {
		return 0
	}
	long := slices.DeleteFunc(slices.Clone(n.Shape), func(length int) bool { return length == 1 })
	if len(long) > 1 {
		return -1
	}
	return append(long, 1)[0]
}

func isVector(n *array.Node) bool { return n.Kind == array.Numbers && length(n) >= 0 }
