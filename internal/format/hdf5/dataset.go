package hdf5

import (
	"brink/internal/format/array"
	"brink/sim/input"
)

// maxFill is the most memory that may go to elements which were never written. Nothing
// in the file backs them, so a few bytes could otherwise claim the whole budget.
const maxFill = 64e6

// maxRank is the most dimensions that HDF5 allows.
const maxRank = 32

// A dataspace is the shape of a dataset or attribute.
type dataspace struct {
	shape    []int
	maxShape []int // what it may grow to, with undefined for no limit
}

// readDataspace reads a dataspace message:
//
//	version 1, rank 1, flags 1, type 1, [reserved 4, in version 1], lengths L each, [maxima L each]
func readDataspace(src *source, m message) (s dataspace) {
	const null = 2
	c := m.open(src)
	version, rank, flags, kind := c.version(2), c.int(1), c.int(1), c.int(1)
	if version == 1 {
		c.skip(4)
	} else if kind == null {
		return dataspace{[]int{0}, []int{0}}
	}
	if rank > maxRank {
		damaged("a dataspace has %d dimensions", rank)
	}
	src.spend(32 * rank)
	for range rank {
		s.shape = append(s.shape, c.length())
	}
	if flags&1 == 0 {
		return dataspace{s.shape, s.shape}
	}
	for _, length := range s.shape {
		limit := int(c.optional(c.lengthSize))
		if limit != undefined && limit < length {
			damaged("a dimension of %d is past its limit of %d", length, limit)
		}
		s.maxShape = append(s.maxShape, limit)
	}
	return s
}

// A dataset is an object that holds an array of elements.
type dataset struct {
	src    *source
	header header
	dataspace
	element datatype
	layout  layout
}

func readDataset(src *source, h header) *dataset {
	if h.has(externalFilesMessage) {
		unsupported("external storage")
	}
	return &dataset{
		src:       src,
		header:    h,
		dataspace: readDataspace(src, h.first(dataspaceMessage)),
		element:   readDatatype(src, h.first(datatypeMessage)),
		layout:    parseLayout(h.first(layoutMessage).open(src)),
	}
}

func (d *dataset) bytes() int64 { return array.Bytes(d.shape, d.element.size) }

// read returns all the elements, in row-major order.
func (d *dataset) read(s *scratch) []byte {
	switch l := d.layout; {
	case d.bytes() == 0:
		return nil
	case l.class == compact:
		return d.src.over(l.data).bytes(int(d.bytes()))
	case l.class == chunked:
		return readChunked(d, s)
	case l.address == undefined:
		return d.blank(0)
	case l.size != undefined && l.size < d.bytes():
		damaged("a dataset of %d bytes is stored in %d", d.bytes(), l.size)
	}
	return d.src.read(d.layout.address, int(d.bytes())).data
}

// blank returns room for the elements, which has the fill value unless all its bytes will be written.
func (d *dataset) blank(written int64) []byte {
	unwritten := (d.bytes() - written) / int64(d.element.size)
	if unwritten > maxFill/int64(max(d.element.size, footprint(d.element.kind))) {
		abort(input.Errorf(0, "%d values of a dataset were never written, and would need over %d MB of its fill value; "+
			"save a copy that is cut to the part in use", unwritten, int(maxFill/1e6)))
	}
	data := d.src.allocate(d.bytes())
	if unwritten > 0 {
		for n := copy(data, d.fillValue()); n > 0 && n < len(data); {
			n += copy(data[n:], data[:n])
		}
	}
	return data
}

// fillValue returns one element, or nothing for zeros.
//
//	old:  size 4, value
//	1, 2: version 1, when to allocate and to fill 2, whether it is defined 1, [size 4, value]
//	3:    version 1, flags 1, [size 4, value]
func (d *dataset) fillValue() []byte {
	var c *cursor
	switch {
	case d.header.has(fillMessage):
		c = d.header.first(fillMessage).open(d.src)
		if version := c.version(3); version < 3 && c.skip(2).int(1) == 0 || version == 3 && c.int(1)&32 == 0 {
			return nil
		}
	case d.header.has(oldFillMessage):
		c = d.header.first(oldFillMessage).open(d.src)
	default:
		return nil
	}
	size := c.optional(4)
	if size <= 0 {
		return nil
	}
	return c.part(int(size)).bytes(d.element.size)
}
