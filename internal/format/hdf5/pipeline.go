package hdf5

import (
	"strconv"

	"brink/internal/said"
)

// The filters that are read.
const (
	deflateFilter  = 1
	shuffleFilter  = 2
	fletcherFilter = 3
	lzfFilter      = 32000
)

const (
	maxFilters     = 32 // as a chunk's mask has a bit for each
	skipAllFilters = 1<<maxFilters - 1
)

type filter struct {
	id        int
	parameter int // the first; for shuffle, the size of an element
}

// scratch is the memory that serves for one chunk after another.
type scratch struct {
	buffers  [2][]byte
	turn     int
	inflater inflater
}

// A pipeline undoes the filters of a dataset's chunks. Each reads from one buffer
// and writes to the other.
type pipeline struct {
	src        *source
	filters    []filter // in the order of writing
	chunkBytes int
	*scratch
}

// readFilters reads a filter pipeline message, if there is one:
//
//	version 1, number of filters 1, [reserved 6, in version 1], filters
func readFilters(src *source, h header) (filters []filter) {
	if !h.has(pipelineMessage) {
		return nil
	}
	c := h.first(pipelineMessage).open(src)
	version, count := c.version(2), c.int(1)
	if count > maxFilters {
		damaged("a dataset has %d filters", count)
	}
	if version == 1 {
		c.skip(6)
	}
	for range count {
		filters = append(filters, parseFilter(c, version))
	}
	return filters
}

// parseFilter reads a filter. Version 1 pads the parameters to 8 bytes, and version 2
// has names only for filters from outside the library.
//
//	identifier 2, [size of the name 2], flags 2, number of parameters 2, [name], parameters 4 each
func parseFilter(c *cursor, version int) filter {
	f, nameSize := filter{id: c.int(2)}, 0
	if f.id != deflateFilter && f.id != shuffleFilter && f.id != fletcherFilter && f.id != lzfFilter {
		abort(said.Fault(0, "read.file.filter", "filter", filterName(f.id)))
	}
	if version == 1 || f.id >= 256 {
		nameSize = c.int(2)
	}
	count := c.skip(2).int(2)
	if version == 1 {
		count = roundUp(count, 2)
	}
	f.parameter = c.skip(nameSize).part(4 * count).int(min(4*count, 4))
	return f
}

func filterName(id int) string {
	names := map[int]string{
		4: "szip", 5: "n-bit", 6: "scale-offset", 307: "bzip2", 32001: "blosc", 32004: "lz4",
		32008: "bitshuffle", 32013: "zfp", 32015: "zstd", 32026: "blosc2",
	}
	if name, known := names[id]; known {
		return name
	}
	return "number " + strconv.Itoa(id)
}

// room is the most that a sound chunk takes at any stage: incompressible data grow a little.
func (p *pipeline) room() int { return p.chunkBytes + p.chunkBytes/512 + 4*maxFilters }

// next returns n bytes of the buffer whose turn it is.
func (p *pipeline) next(n int) []byte {
	buffer := &p.buffers[p.turn%2]
	p.turn++
	if len(*buffer) < n {
		*buffer = p.src.allocate(int64(max(n, min(n+n/4, p.room())))) // so that it seldom grows again
	}
	return (*buffer)[:n]
}

// decode returns the elements of a chunk, which the next call overwrites.
func (p *pipeline) decode(c chunk) []byte {
	p.turn = 0
	data := p.next(c.size)
	p.src.readInto(data, c.address)
	for i := len(p.filters) - 1; i >= 0; i-- {
		if c.mask&(1<<i) == 0 {
			data = p.undo(p.filters[i], data, c.address)
		}
	}
	if len(data) != p.chunkBytes {
		damaged("a chunk has %d bytes and not %d", len(data), p.chunkBytes)
	}
	return data
}

func (p *pipeline) undo(f filter, data []byte, address int64) []byte {
	switch f.id {
	case deflateFilter:
		return p.inflater.inflate(p.src, p.next(p.room()), data)
	case lzfFilter:
		return expandLZF(p.next(p.room()), data)
	case shuffleFilter:
		return unshuffle(p.next(len(data)), data, max(f.parameter, 1))
	}
	c := p.src.over(data)
	data = c.bytes(len(data) - 4)
	p.src.verify(address, fletcher32(data), c.bytes(4))
	return data
}
