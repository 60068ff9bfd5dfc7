package hdf5

import (
	"slices"

	"brink/internal/format/array"
)

// A chunk is one stored tile of a dataset.
type chunk struct {
	address int64
	size    int    // as stored
	mask    uint32 // has a bit set for each filter that was skipped
	start   int    // the index of its first element in the dataset
}

// A chunkList gathers the chunks of a dataset from any kind of index.
type chunkList struct {
	src    *source
	grid   grid
	chunks []chunk

	position []int // of the chunk in hand, counted in chunks along each dimension
	maxGrid  []int // how many chunks each dimension may grow to
	slowest  int   // the dimension that varies slowest where chunks are numbered
}

// listChunks returns the chunks that have been written and lie within a dataset.
func listChunks(d *dataset, g grid) []chunk {
	l := &chunkList{src: d.src, grid: g, position: make([]int, len(g.shape))}
	for i, limit := range d.maxShape {
		l.maxGrid = append(l.maxGrid, max(1, divideUp(limit, g.chunkShape[i])))
	}
	switch address := d.layout.address; {
	case address == undefined:
	case d.layout.index == btree1Index:
		walkBTree1(l.src, address, 8+8*len(d.layout.chunkShape), l.addKey)
	case d.layout.index == singleChunkIndex && d.layout.size != undefined:
		l.add(chunk{address: address, size: int(d.layout.size), mask: d.layout.mask})
	case d.layout.index == singleChunkIndex:
		l.add(chunk{address: address, size: g.chunkBytes})
	case d.layout.index == implicitIndex:
		l.addAdjacent(address)
	case d.layout.index == fixedArrayIndex:
		walkFixedArray(l.src, address, l.addEntry)
	case d.layout.index == extensibleArrayIndex:
		l.slowest = max(0, slices.Index(d.maxShape, undefined))
		walkExtensibleArray(l.src, address, l.addEntry)
	default:
		walkBTree2(l.src, address, l.addRecord)
	}
	return l.chunks
}

// add adds the chunk at the position in hand, unless the dataset has shrunk and left it outside.
func (l *chunkList) add(c chunk) {
	if c.address == undefined {
		return
	}
	for i, length := range l.grid.shape {
		if l.position[i] >= divideUp(length, l.grid.chunkShape[i]) {
			return
		}
		c.start = c.start*length + l.position[i]*l.grid.chunkShape[i]
	}
	l.src.spend(entryBytes)
	l.chunks = append(l.chunks, c)
}

// moveTo sets the position from a chunk's number.
func (l *chunkList) moveTo(number int) {
	for i, count := range slices.Backward(l.maxGrid) {
		if i != l.slowest {
			l.position[i], number = number%count, number/count
		}
	}
	l.position[l.slowest] = number
}

// addKey reads a key of a version 1 B-tree: size 4, mask 4, offsets in elements 8 each.
func (l *chunkList) addKey(key *cursor, address int64) {
	c := chunk{address: address, size: key.int(4), mask: uint32(key.uint(4))}
	for i, length := range l.grid.chunkShape {
		offset := key.int(8)
		if offset%length != 0 {
			damaged("a chunk is out of line with the others")
		}
		l.position[i] = offset / length
	}
	l.add(c)
}

// addAdjacent adds every chunk, as they lie one after another with no index.
func (l *chunkList) addAdjacent(address int64) {
	size := l.grid.chunkBytes
	total := array.Bytes(l.maxGrid, size)
	l.src.mustHold(address, total)
	for offset := int64(0); offset < total; offset += int64(size) {
		l.src.spend(1) // since those outside the dataset cost nothing else
		l.moveTo(int(offset / int64(size)))
		l.add(chunk{address: address + offset, size: size})
	}
}

func (l *chunkList) addEntry(number int, entry *cursor) {
	l.moveTo(number)
	l.add(l.parseEntry(entry))
}

// addRecord reads a record of a version 2 B-tree: an entry, then its position in 8 bytes a dimension.
func (l *chunkList) addRecord(record *cursor) {
	c := l.parseEntry(record.part(record.left() - 8*len(l.position)))
	for i := range l.position {
		l.position[i] = record.int(8)
	}
	l.add(c)
}

// parseEntry reads: address O, and if there are filters, size in what bytes are spare, mask 4.
func (l *chunkList) parseEntry(entry *cursor) chunk {
	c := chunk{address: entry.address(), size: l.grid.chunkBytes}
	if entry.left() > 0 {
		c.size, c.mask = entry.int(entry.left()-4), uint32(entry.uint(4))
	}
	return c
}
