package hdf5

import (
	"encoding/binary"
	"io"
	"slices"

	"brink/internal/format/array"
)

const (
	// pauseBytes is how much is read between two chances to pause.
	pauseBytes = 1 << 20
	// entryBytes is about what a message, link, chunk or string takes to keep in a slice or map.
	entryBytes = 64
)

// A source reads from a file, within its bounds and its budget.
type source struct {
	widths
	file   *io.SectionReader
	budget *array.Budget
	base   int64 // where the superblock is, from which addresses count

	ignoreChecksums bool // lets a fuzzer reach what they protect
}

func (s *source) size() int64 { return s.file.Size() - s.base }

func (s *source) spend(bytes int) { abort(s.budget.Spend(int64(bytes))) }

func (s *source) allocate(bytes int64) []byte {
	abort(s.budget.Spend(bytes))
	return make([]byte, bytes)
}

func (s *source) over(data []byte) *cursor { return &cursor{widths: s.widths, data: data} }

// mustHold fails unless the file has n bytes at an address.
func (s *source) mustHold(address, n int64) {
	if address < 0 || n < 0 || n > s.size()-address {
		damaged("%d bytes at address %d lie outside it", n, address)
	}
}

func (s *source) readInto(data []byte, address int64) {
	for piece := range slices.Chunk(data, pauseBytes) {
		s.spend(0)
		n, err := s.file.ReadAt(piece, s.base+address)
		if err != io.EOF {
			abort(err)
		}
		address += int64(n)
		if n < len(piece) {
			damaged("it ends at byte %d", s.base+address)
		}
	}
}

func (s *source) read(address int64, n int) *cursor {
	s.mustHold(address, int64(n))
	data := s.allocate(int64(n))
	s.readInto(data, address)
	return s.over(data)
}

// readUpTo reads the start of a structure whose size is not yet known.
func (s *source) readUpTo(address int64, n int) *cursor {
	return s.read(address, int(max(1, min(int64(n), s.size()-address))))
}

// readChecked reads n bytes that a checksum follows, and takes their signature.
func (s *source) readChecked(address int64, n int, signature string) *cursor {
	whole := s.read(address, n+4)
	c := whole.part(n).expect(signature)
	s.verify(address, lookup3(c.data), whole.bytes(4))
	return c
}

func (s *source) verify(address int64, checksum uint32, stored []byte) {
	if checksum != binary.LittleEndian.Uint32(stored) && !s.ignoreChecksums {
		damaged("the checksum of what is at address %d is wrong", address)
	}
}

// visited holds the addresses of the blocks of one structure, none of which may come twice.
type visited map[int64]bool

func (v visited) add(address int64) {
	if v[address] {
		damaged("a loop leads back to address %d", address)
	}
	v[address] = true
}
