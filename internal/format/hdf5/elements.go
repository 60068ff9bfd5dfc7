package hdf5

import (
	"slices"
	"strings"

	"brink/internal/format/array"
)

// elements are those of a dataset, an attribute or a field of either, not yet read.
type elements struct {
	src    *source
	heap   *globalHeap
	object func(address int64) *array.Node // follows a reference

	datatype
	shape []int
	read  func() []byte
}

// footprint returns the memory that an element of some kind takes besides its own bytes.
func footprint(kind array.Kind) int {
	switch kind {
	case array.Text:
		return 16
	case array.List:
		return nodeBytes
	}
	return 0
}

// noAttributes serves the nodes that can have none, so that callers need not ask which they are.
func noAttributes(string) (*array.Node, error) { return nil, nil }

func (e elements) node() *array.Node {
	node := &array.Node{Kind: e.kind, Shape: slices.Clone(e.shape), Feature: e.feature, Attribute: noAttributes}
	switch e.kind {
	case array.Numbers:
		node.Values = guard(func() array.Values { return array.Values{Type: e.number, Data: e.read()} })
	case array.Text:
		node.Strings = guard(e.strings)
	case array.List:
		node.Members = guard(e.list)
	case array.Group:
		e.read = once(e.read) // for all the fields
		node.Shape, node.Members = nil, guard(e.columns)
	}
	return node
}

// once keeps what has been read. Unlike sync.OnceValue it tries again after a failure,
// which may have been a cancellation.
func once(read func() []byte) func() []byte {
	var data []byte
	return func() []byte {
		if data == nil {
			data = read()
		}
		return data
	}
}

// open reads the elements, and spends what they will take when decoded.
func (e elements) open() (c *cursor, count int) {
	c = e.src.over(e.read())
	count = c.left() / e.size
	e.src.spend(count * footprint(e.kind))
	return c, count
}

func (e elements) strings() []string {
	c, count := e.open()
	all, total := make([]string, count), 0
	for i := range all {
		stored := c.bytes(e.size)
		if e.variable {
			stored = e.heap.contents(parseSequence(e.src.over(stored)), 1)
			e.tally(&total, len(stored))
		}
		e.src.spend(len(stored))
		all[i] = unpad(string(stored), e.padding)
	}
	return all
}

// tally adds to the bytes of the sequences so far. Only a fill value is shared among
// elements, so the rest must fit in the file.
func (e elements) tally(total *int, bytes int) {
	*total += bytes
	if int64(*total) > e.src.size()+maxFill {
		damaged("its variable-length data are longer than it is")
	}
}

func unpad(s string, padding int) string {
	const nullPadded, spacePadded = 1, 2
	switch padding {
	case nullPadded:
		return strings.TrimRight(s, "\x00")
	case spacePadded:
		return strings.TrimRight(s, " \x00")
	}
	s, _, _ = strings.Cut(s, "\x00")
	return s
}

func (e elements) list() []*array.Node {
	c, count := e.open()
	nodes, total := make([]*array.Node, count), 0
	for i := range nodes {
		if element := c.part(e.size); e.variable {
			s := parseSequence(element)
			e.tally(&total, s.length*e.number.Size)
			nodes[i] = sequenceNode(e.heap, s, e.number)
		} else if address := element.address(); address > 0 {
			nodes[i] = e.object(address)
		} else {
			nodes[i] = unread("a null reference")
		}
	}
	return nodes
}

func sequenceNode(heap *globalHeap, s sequence, item array.Type) *array.Node {
	read := func() array.Values { return array.Values{Type: item, Data: heap.contents(s, item.Size)} }
	return &array.Node{Kind: array.Numbers, Shape: []int{s.length}, Values: guard(read), Attribute: noAttributes}
}

// columns returns a node for each field of a compound.
func (e elements) columns() []*array.Node {
	e.src.spend(2 * nodeBytes * len(e.fields))
	nodes := make([]*array.Node, len(e.fields))
	for i, f := range e.fields {
		column := e
		column.datatype, column.read = f.datatype, func() []byte { return e.gather(f) }
		nodes[i] = column.node()
		nodes[i].Name = f.name
	}
	return nodes
}

// gather copies one field out of every record.
func (e elements) gather(f field) []byte {
	records, count := e.open()
	column := e.src.allocate(int64(count * f.size))
	for i := range count {
		copy(column[i*f.size:], records.bytes(e.size)[f.offset:][:f.size])
	}
	return column
}
