package hdf5

import (
	"slices"
	"strings"
)

// A link gives a name in a group to an object.
type link struct {
	name    string
	address int64  // of a hard link's object
	path    string // of a soft link's object
	feature string // why it cannot be followed, if it cannot
}

// readLinks returns the links of a group, sorted by name.
func readLinks(src *source, h header) (links []link) {
	add := func(parse func(*link)) {
		var l link
		l.feature = contain(func() { parse(&l) })
		src.spend(entryBytes + len(l.name) + len(l.path))
		links = append(links, l)
	}
	if h.has(symbolTableMessage) {
		walkSymbolTable(src, h.first(symbolTableMessage).open(src), add)
	}
	addMessage := func(c *cursor) { add(func(l *link) { l.parseMessage(c) }) }
	for _, m := range h {
		switch m.kind {
		case linkMessage:
			addMessage(m.open(src))
		case linkInfoMessage: // a record is: hash of the name 4, heap ID
			walkDenseStorage(src, m.open(src), 8, func(heap *fractalHeap, record *cursor) {
				addMessage(src.over(heap.object(record.skip(4))))
			})
		}
	}
	slices.SortFunc(links, func(a, b link) int { return strings.Compare(a.name, b.name) })
	return links
}

// parseMessage reads a link message:
//
//	version 1, flags 1, [type 1], [creation order 8], [character set 1], size of the
//	name 1 to 8, name, then address O if it is hard, or size 2 and path if it is soft
func (l *link) parseMessage(c *cursor) {
	const hard, soft = 0, 1
	c.version(1)
	flags := c.int(1)
	kind := c.int(ifSet(flags, 8, 1))
	c.skip(ifSet(flags, 4, 8) + ifSet(flags, 16, 1))
	l.name = string(c.bytes(c.int(1 << (flags & 3))))
	switch kind {
	case hard:
		l.address = c.address()
	case soft:
		l.path = string(c.bytes(c.int(2)))
	default:
		unsupported("external links")
	}
}

// walkSymbolTable adds the links of an old group, whose names are in a local heap.
//
//	message:    B-tree O, local heap O
//	local heap: "HEAP", version 1, reserved 3, size L, free list L, data O
//	node:       "SNOD", version 1, reserved 1, number of entries 2, entries
func walkSymbolTable(src *source, c *cursor, add func(func(*link))) {
	tree, heapAddress := c.address(), c.address()
	c = src.read(heapAddress, 8+2*c.lengthSize+c.offsetSize).expect("HEAP\x00").skip(3)
	size := c.length()
	names := src.read(c.skip(c.lengthSize).address(), size).data
	entrySize, seen := c.lengthSize+c.offsetSize+24, visited{}
	walkBTree1(src, tree, src.lengthSize, func(_ *cursor, node int64) {
		seen.add(node)
		count := src.read(node, 8).expect("SNOD\x01").skip(1).int(2)
		entries := src.read(node+8, count*entrySize)
		for range count {
			entry := entries.part(entrySize)
			add(func(l *link) { l.parseEntry(entry, names) })
		}
	})
}

// parseEntry reads a symbol table entry, whose strings are offsets among the names:
//
//	name L, address O, type of cache 4, reserved 4, cache 16 (a soft link's starts with its path 4)
func (l *link) parseEntry(c *cursor, names []byte) {
	const soft = 2
	nameAt := func(offset int) string { return (&cursor{data: names}).skip(offset).name(1) }
	l.name = nameAt(c.length())
	l.address = c.address()
	if c.int(4) == soft {
		l.path = nameAt(c.skip(4).int(4))
	}
}

// walkDenseStorage visits the records that index links or attributes by name, if there
// are too many to keep in the header. The link info and attribute info messages are
//
//	version 1, flags 1, [highest creation order], fractal heap O, B-tree of names O, ...
func walkDenseStorage(src *source, info *cursor, orderSize int, visit func(*fractalHeap, *cursor)) {
	flags := info.skip(1).int(1)
	if address := info.skip(ifSet(flags, 1, orderSize)).address(); address != undefined {
		heap := readFractalHeap(src, address)
		walkBTree2(src, info.address(), func(record *cursor) { visit(heap, record) })
	}
}
