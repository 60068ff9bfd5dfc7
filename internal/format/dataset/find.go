package dataset

import (
	"cmp"
	"errors"
	"slices"

	"brink/internal/format/array"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
)

const (
	mostDepth  = 24
	mostNodes  = 1 << 20
	mostOthers = 6
)

// A layout recognises a place. If it explains all that is below the place, the search goes no deeper.
type layout func(*place) (d *Dataset, explains bool, err error)

func layouts() []layout {
	return []layout{indexedTimes, countedTimes, asdf2, asdf, cellsOfTimes, nestedCells, timesByUnit, savedSparse, vectorsOfTimes, columns, segment, vector, matrix}
}

type search struct {
	Contents
	seen  map[uint64]bool
	nodes int
}

// Find lists the datasets of a tree, and reads no arrays but a few tiny ones.
func Find(root *array.Node, budget *array.Budget) (Contents, error) {
	s := search{seen: map[uint64]bool{}}
	top := &place{Node: root, budget: budget}
	err := s.visit(top, 0)
	if top.member("sessionstarttime") != nil && !slices.ContainsFunc(s.Datasets, func(d Dataset) bool { return d.Layout.Error() == unitsTable().Error() }) {
		s.Doubt = text.New("read.ask.nwb")
	}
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

func (s *search) look(p *place, depth int) error {
	s.nodes++
	for above := p.parent; above != nil && p.Address != 0; above = above.parent {
		if above.Address == p.Address {
			return array.Damaged("%s is a loop of references", table.Quote(p.path))
		}
	}
	switch {
	case s.nodes > mostNodes || depth > mostDepth:
		return said.Fault(0, "read.file.parts-limit", "parts", float64(mostNodes), "depth", float64(mostDepth))
	case p.Address != 0 && s.seen[p.Address]:
		return nil
	}
	if err := cmp.Or(p.budget.Spend(0), p.open()); err != nil {
		return err
	}
	s.seen[p.Address] = true
	if explained, err := s.recognise(p); explained || err != nil {
		return err
	}
	for _, member := range p.members {
		if err := s.visit(member, depth+1); err != nil {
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
	if p.Kind == array.Unread && p.isTimes() {
		return false, unread(p)
	}
	if p.members == nil && p.Kind != array.Group && len(s.Others) < mostOthers {
		s.Others = append(s.Others, text.New("read.part.named", "name", table.Quote(cmp.Or(p.path, p.Name)), "what", p.describe()))
	}
	return false, nil
}

func unread(p *place) error {
	return said.Fault(0, "read.file.unread", "name", table.Quote(cmp.Or(p.path, p.Name)), "what", p.describe())
}
