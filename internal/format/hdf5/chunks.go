package hdf5

import (
	"cmp"
	"slices"

	"brink/internal/format/array"
)

const (
	// maxExpansion is the most that deflate, and so any filter that is read, can expand its input.
	maxExpansion = 1032
	// maxScratch is the largest chunk whose buffers are kept for the next dataset.
	maxScratch = 1 << 20
)

// readChunked assembles a dataset from its chunks. It lists them first, so as to
// allocate nothing that they cannot account for.
func readChunked(d *dataset, s *scratch) []byte {
	g := newGrid(d)
	large := g.chunkBytes > maxScratch
	if large {
		s = new(scratch)
	}
	p := pipeline{src: d.src, filters: readFilters(d.src, d.header), chunkBytes: g.chunkBytes, scratch: s}
	if d.bytes() > maxCount {
		return d.blank(0) // which refuses it, before the index of an element can overflow
	}
	chunks := listChunks(d, g)
	written := account(d.src, g, chunks)
	if large && len(chunks) == 1 && slices.Equal(g.shape, g.chunkShape) {
		return p.decode(chunks[0]) // which spares a copy
	}
	data := d.blank(written)
	for _, c := range chunks {
		inside := g.inside(c)
		if d.layout.plainEdges && !slices.Equal(inside, g.chunkShape) {
			c.mask = skipAllFilters
		}
		g.place(data[c.start*g.elementSize:], p.decode(c), inside)
	}
	return data
}

// account checks that the file has room for the chunks and that they can be what
// they claim. It returns how many bytes of the dataset they cover.
func account(src *source, g grid, chunks []chunk) (written int64) {
	slices.SortFunc(chunks, func(a, b chunk) int { return cmp.Compare(a.start, b.start) })
	var stored int64
	for i, c := range chunks {
		src.mustHold(c.address, int64(c.size))
		stored += int64(c.size)
		if stored > src.size() || i > 0 && c.start == chunks[i-1].start {
			damaged("the chunks of a dataset overlap")
		}
		if g.chunkBytes/maxExpansion > c.size {
			damaged("a chunk of %d bytes cannot unpack to %d", c.size, g.chunkBytes)
		}
		written += array.Bytes(g.inside(c), g.elementSize)
	}
	return written
}

// A grid is how chunks tile a dataset. Those at the far edges are stored whole, though they stick out.
type grid struct {
	shape, chunkShape       []int
	elementSize, chunkBytes int
	part                    []int // for inside to return
}

func newGrid(d *dataset) grid {
	rank, lengths := len(d.shape), d.layout.chunkShape
	size := array.Bytes(lengths, 1)
	if rank == 0 || len(lengths) != rank+1 || lengths[rank] != d.element.size || size == 0 || size > maxCount {
		damaged("the chunks of a dataset do not suit its shape or its datatype")
	}
	return grid{d.shape, lengths[:rank], d.element.size, int(size), make([]int, rank)}
}

// inside returns the shape of the part of a chunk that is in the dataset. The next call overwrites it.
func (g grid) inside(c chunk) []int {
	for i, length := range slices.Backward(g.shape) {
		g.part[i] = min(g.chunkShape[i], length-c.start%length)
		c.start /= length
	}
	return g.part
}

// place copies a part of a chunk, row by row, to where it starts in the dataset.
// The part may lack the leading dimensions.
func (g grid) place(to, from []byte, part []int) {
	if len(part) == 1 {
		copy(to, from[:part[0]*g.elementSize])
		return
	}
	toStride, fromStride := g.elementSize, g.elementSize
	for i := len(g.shape) - len(part) + 1; i < len(g.shape); i++ {
		toStride, fromStride = toStride*g.shape[i], fromStride*g.chunkShape[i]
	}
	for i := range part[0] {
		g.place(to[i*toStride:], from[i*fromStride:], part[1:])
	}
}
