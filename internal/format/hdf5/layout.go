package hdf5

// The classes of layout.
const (
	compact = iota
	contiguous
	chunked
	virtual
)

// The ways of indexing chunks. The first is the only one before version 4 of the message.
const (
	btree1Index = iota
	singleChunkIndex
	implicitIndex
	fixedArrayIndex
	extensibleArrayIndex
	btree2Index
)

// A layout says where the elements of a dataset are.
type layout struct {
	class   int
	data    []byte // if compact
	address int64  // of contiguous data, or of the index of chunks
	size    int64  // of contiguous data or a filtered single chunk; otherwise undefined

	chunkShape []int // with the size of an element as a last dimension
	index      int
	mask       uint32 // of a filtered single chunk
	plainEdges bool   // chunks that stick out of the dataset are not filtered
}

// parseLayout reads a data layout message, which from version 3 is: version 1, class 1, and
//
//	compact:    size 2, data
//	contiguous: address O, size L
//	chunked:    dimensions 1, B-tree O, lengths 4 each; but see parseIndexed for version 4
func parseLayout(c *cursor) layout {
	l := layout{size: undefined}
	version := c.version(5)
	if version < 3 {
		l.parseOld(c)
		return l
	}
	l.class = c.int(1)
	switch {
	case l.class == compact:
		l.data = c.bytes(c.int(2))
	case l.class == contiguous:
		l.address, l.size = c.address(), int64(c.length())
	case l.class == chunked && version == 3:
		dimensions := c.int(1)
		l.address, l.chunkShape = c.address(), parseLengths(c, dimensions, 4)
	case l.class == chunked:
		l.parseIndexed(c)
	case l.class == virtual:
		unsupported("virtual datasets")
	default:
		damaged("a dataset has the unknown layout %d", l.class)
	}
	return l
}

// parseOld reads versions 1 and 2:
//
//	dimensions 1, class 1, reserved 5, [address O], lengths 4 each, [size 4, compact data]
func (l *layout) parseOld(c *cursor) {
	dimensions := c.int(1)
	l.class = c.part(6).int(1)
	if l.class == compact {
		l.data = c.bytes(c.skip(4 * dimensions).int(4))
	} else {
		l.address, l.chunkShape = c.address(), parseLengths(c, dimensions, 4)
	}
}

// parseIndexed reads a chunked layout of version 4 or 5:
//
//	flags 1, dimensions 1, width of a length 1, lengths, index 1, its parameters, address O
func (l *layout) parseIndexed(c *cursor) {
	const plainEdges, filteredSingleChunk = 1, 2
	flags, dimensions, width := c.int(1), c.int(1), c.int(1)
	l.plainEdges = flags&plainEdges != 0
	l.chunkShape = parseLengths(c, dimensions, width)
	l.index = c.int(1)
	switch l.index {
	case singleChunkIndex:
		if flags&filteredSingleChunk != 0 {
			l.size, l.mask = int64(c.length()), uint32(c.uint(4))
		}
	case implicitIndex:
	case fixedArrayIndex: // this and the next two repeat their parameters in their own headers
		c.skip(1)
	case extensibleArrayIndex:
		c.skip(5)
	case btree2Index:
		c.skip(6)
	default:
		unsupported("an unknown index of chunks")
	}
	l.address = c.address()
}

func parseLengths(c *cursor, count, width int) (lengths []int) {
	for range count {
		lengths = append(lengths, c.int(width))
	}
	return lengths
}
