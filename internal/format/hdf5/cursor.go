package hdf5

import (
	"bytes"
	"math"
	"math/bits"
)

const (
	// undefined is the address of what was never written.
	undefined = -1
	// maxCount is more than any file holds of anything, yet times a 2-byte field it cannot overflow.
	maxCount = min(1<<46, math.MaxInt)
)

// widths are how many bytes a file gives to an address and to a length.
type widths struct{ offsetSize, lengthSize int }

// A cursor takes little-endian fields from a structure, and fails if they run out.
type cursor struct {
	widths
	data []byte
	at   int
}

func (c *cursor) left() int { return len(c.data) - c.at }

func (c *cursor) bytes(n int) []byte {
	if n < 0 || n > c.left() {
		damaged("a structure ends before its last field")
	}
	c.at += n
	return c.data[c.at-n : c.at : c.at]
}

func (c *cursor) skip(n int) *cursor {
	c.bytes(n)
	return c
}

// part takes n bytes as a structure of their own.
func (c *cursor) part(n int) *cursor { return &cursor{widths: c.widths, data: c.bytes(n)} }

func (c *cursor) uint(width int) (value uint64) {
	for i, b := range c.bytes(width) {
		value |= uint64(b) << (8 * i)
	}
	return value
}

func (c *cursor) int(width int) int {
	value := c.uint(width)
	if value > maxCount {
		damaged("it claims a size of %d", value)
	}
	return int(value)
}

func (c *cursor) length() int { return c.int(c.lengthSize) }

// optional takes a number, which is undefined if all its bits are set.
func (c *cursor) optional(width int) int64 {
	value := c.uint(width)
	if bits.OnesCount64(value) == 8*width {
		return undefined
	}
	return int64(min(value, maxCount))
}

func (c *cursor) address() int64 { return c.optional(c.offsetSize) }

// name takes a string that ends in a zero byte, and is padded to a multiple of align.
func (c *cursor) name(align int) string {
	name, _, _ := bytes.Cut(c.data[c.at:], []byte{0})
	c.skip(roundUp(len(name)+1, align))
	return string(name)
}

// accept takes a signature if it comes next.
func (c *cursor) accept(signature string) bool {
	found := bytes.HasPrefix(c.data[c.at:], []byte(signature))
	if found {
		c.skip(len(signature))
	}
	return found
}

// expect takes a signature, which may go on to include a version and a type.
func (c *cursor) expect(signature string) *cursor {
	if !c.accept(signature) {
		damaged("a structure lacks its signature %.4q", signature)
	}
	return c
}

// version takes the version of a message, which must be one that is known.
func (c *cursor) version(newest int) int {
	version := c.int(1)
	if version < 1 || version > newest {
		damaged("a message has the unknown version %d", version)
	}
	return version
}

// ifSet returns the width of a field that is present only if a flag is set.
func ifSet(flags, flag, width int) int {
	if flags&flag == 0 {
		return 0
	}
	return width
}

// widthFor returns the width of a field that is just wide enough for a limit.
func widthFor(limit int) int { return log2(limit)/8 + 1 }

func log2(n int) int          { return bits.Len(uint(n|1)) - 1 }
func divideUp(n, by int) int  { return (n + by - 1) / by }
func roundUp(n, unit int) int { return divideUp(n, unit) * unit }
