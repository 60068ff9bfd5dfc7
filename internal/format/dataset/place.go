package dataset

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"brink/internal/format/array"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
)

// placeBytes is about what a place takes, besides its path.
const placeBytes = 128

// A place is a node with its surroundings, which may give the unit of its times.
type place struct {
	*array.Node
	path    string
	key     string // of its name; see keyOf
	parent  *place
	members []*place // of a group or a list that has been opened
	budget  *array.Budget
}

// open reads the members of a group or a list, once. Those of a list are counted from 1.
func (p *place) open() error {
	if p.members != nil || p.Kind != array.Group && p.Kind != array.List {
		return nil
	}
	nodes, err := p.Members()
	members := make([]*place, len(nodes))
	for i := 0; i < len(nodes) && err == nil; i++ {
		path := strings.TrimPrefix(p.path+"/"+cmp.Or(nodes[i].Name, strconv.Itoa(i+1)), "/")
		members[i] = &place{Node: nodes[i], path: path, key: keyOf(nodes[i].Name), parent: p, budget: p.budget}
		err = p.budget.Spend(placeBytes + int64(len(path)))
	}
	if err == nil {
		p.members = members
	}
	return err
}

// member returns the member with the first of some keys that any has, or nil.
func (p *place) member(keys string) *place {
	for key := range strings.FieldsSeq(keys) {
		for _, member := range p.members {
			if member.key == key {
				return member
			}
		}
	}
	return nil
}

// keyOf makes spike_times and SpikeTimes alike.
func keyOf(name string) string { return strings.Join(table.Words(name), "") }

func (p *place) describe() *text.Phrase {
	switch p.Kind {
	case array.Unread:
		return text.New("read.as-is", "text", p.Feature)
	case array.Numbers, array.Sparse:
		return text.New("read.part.numbers", "size", p.size())
	case array.Text:
		return text.New("read.part.text")
	}
	return text.New("read.part.other")
}

// size returns the shape in words.
func (p *place) size() *text.Phrase {
	var lengths []*text.Phrase
	for _, length := range p.Shape {
		lengths = append(lengths, text.New("read.as-is", "text", float64(length)))
	}
	if lengths == nil {
		return text.New("read.as-is", "text", 1)
	}
	return said.List("read.list.by", lengths)
}

// length returns how many values a row or a column has. It is -1 for any other shape.
func (p *place) length() int {
	if slices.Contains(p.Shape, 0) {
		return 0
	}
	long := squeezed(p.Shape)
	if len(long) > 1 {
		return -1
	}
	return append(long, 1)[0]
}

// squeezed returns a shape without its lengths of 1.
func squeezed(shape []int) []int {
	return slices.DeleteFunc(slices.Clone(shape), func(length int) bool { return length == 1 })
}

func (p *place) isVector() bool { return p.Kind == array.Numbers && p.length() >= 0 }

// isDetail reports whether a place is a note or a setting, and so no data.
func (p *place) isDetail() bool { return p.Kind == array.Text || p.isVector() && p.length() <= 1 }
