package hdf5

import (
	"slices"
	"sort"
)

// A fractalHeap holds the links or the attributes of an object that has many. Its
// space is a doubling table: rows of so many blocks, which double in size with each
// row after the second. A block too large to be direct is indirect: a table itself.
type fractalHeap struct {
	src *source

	tableWidth, startSize, maxDirectSize int
	offsetSize, lengthSize               int  // of a place in the heap, and of an object's length
	checked                              bool // direct blocks have checksums

	blocks []directBlock      // in order of offset
	huge   map[uint64]*extent // by identifier
}

type directBlock struct {
	offset int
	data   []byte
}

type extent struct {
	address int64
	size    int
}

// readFractalHeap reads a whole heap but for its huge objects. The header is
//
//	"FRHP", version 1, size of an ID 2, size of the filters 2, flags 1, largest managed
//	object 4, next huge ID L, B-tree of huge objects O, statistics O + 9×L, table width 2,
//	starting block size L, largest direct block L, bits in an offset 2, starting rows 2,
//	root O, rows in the root 2, checksum 4
func readFractalHeap(src *source, address int64) *fractalHeap {
	if src.read(address, 9).expect("FRHP\x00").skip(2).int(2) != 0 {
		unsupported("compressed groups")
	}
	c := src.readChecked(address, 22+3*src.offsetSize+12*src.lengthSize, "").skip(9)
	h := &fractalHeap{src: src, checked: c.int(1)&2 != 0}
	maxManaged, hugeTree := c.int(4), c.skip(c.lengthSize).address()
	c.skip(c.offsetSize + 9*c.lengthSize)
	h.tableWidth, h.startSize, h.maxDirectSize = c.int(2), c.length(), c.length()
	h.offsetSize = divideUp(c.int(2), 8)
	h.lengthSize = min(divideUp(log2(h.maxDirectSize), 8), widthFor(maxManaged))
	if root, rows := c.skip(2).address(), c.int(2); root != undefined {
		h.readBlock(root, 0, h.startSize, rows, visited{})
	}
	if hugeTree != undefined {
		h.indexHugeObjects(hugeTree)
	}
	return h
}

// readBlock reads a block, which is direct if it has no rows.
//
//	direct:   "FHDB", version 1, heap O, offset, [checksum 4], objects
//	indirect: "FHIB", version 1, heap O, offset, child O for each cell, checksum 4
func (h *fractalHeap) readBlock(address int64, offset, size, rows int, seen visited) {
	seen.add(address)
	prefixSize := h.src.offsetSize + h.offsetSize
	if rows == 0 {
		h.addDirectBlock(h.src.read(address, size).expect("FHDB\x00").skip(prefixSize), address, offset)
		return
	}
	if h.startSize == 0 || rows+log2(h.startSize)+log2(h.tableWidth) > log2(maxCount) {
		damaged("a heap has %d rows that start at %d bytes", rows, h.startSize)
	}
	c := h.src.readChecked(address, 5+prefixSize+rows*h.tableWidth*h.src.offsetSize, "FHIB\x00").skip(prefixSize)
	for cell := range rows * h.tableWidth {
		childSize := h.startSize << max(cell/h.tableWidth-1, 0)
		if child := c.address(); child != undefined {
			h.readBlock(child, offset, childSize, h.rowsIn(childSize), seen)
		}
		offset += childSize
	}
}

// rowsIn returns how many rows a block of some size has.
func (h *fractalHeap) rowsIn(size int) int {
	if size <= h.maxDirectSize {
		return 0
	}
	rows := log2(size) - log2(h.startSize*h.tableWidth) + 1
	if rows < 1 || h.tableWidth < 2 { // else the tables would not shrink as they nest
		damaged("a heap's rows do not fit in its blocks")
	}
	return rows
}

func (h *fractalHeap) addDirectBlock(c *cursor, address int64, offset int) {
	if h.checked { // over the whole block, with zeros in the checksum's place
		field := c.bytes(4)
		stored := slices.Clone(field)
		clear(field)
		h.src.verify(address, lookup3(c.data), stored)
	}
	h.src.spend(entryBytes)
	h.blocks = append(h.blocks, directBlock{offset, c.data})
}

// indexHugeObjects reads a B-tree whose records are: address O, size L, identifier L.
func (h *fractalHeap) indexHugeObjects(tree int64) {
	h.huge = map[uint64]*extent{}
	walkBTree2(h.src, tree, func(c *cursor) {
		h.src.spend(entryBytes)
		place := &extent{c.address(), c.length()}
		h.huge[c.uint(c.lengthSize)] = place
	})
}

// object returns what a heap ID stands for. Its first byte says how to read the rest.
func (h *fractalHeap) object(id *cursor) []byte {
	const managed, huge, tiny = 0, 1, 2
	switch first := id.int(1); first >> 4 {
	case managed:
		offset, size := id.int(h.offsetSize), id.int(h.lengthSize)
		if i := sort.Search(len(h.blocks), func(i int) bool { return h.blocks[i].offset > offset }) - 1; i >= 0 {
			return h.src.over(h.blocks[i].data).skip(offset - h.blocks[i].offset).bytes(size)
		}
	case huge:
		if place := h.huge[id.uint(id.left())]; place != nil {
			return h.src.read(place.address, place.size).data
		}
	case tiny:
		return id.bytes(first&15 + 1)
	}
	damaged("an object is missing from its heap")
	return nil
}
