// Package animation writes an animated GIF as its frames come. Package image/gif
// needs them all at once, which for a clip is hundreds of megabytes.
//
// A frame holds only the pixels that have visibly changed, in a palette made for
// those. There is no dithering, which would shimmer and compress badly.
package animation

import (
	"bytes"
	"compress/lzw"
	"encoding/binary"
	"image"
	"math/bits"
	"slices"
	"time"
)

// unchanged is the transparent index, which lets the last frame show.
const unchanged = 0

// A GIF is a looping animation in the making. Its zero value has no frames.
type GIF struct {
	file  []byte
	shown []colour // by a player, after the last frame
}

// Add appends a frame that lasts for some hundredths of a second. It must be the
// size of the first and no part of a larger image. Its alpha is ignored.
func (g *GIF) Add(frame *image.RGBA, lasts time.Duration) {
	size := frame.Rect.Size()
	if g.file == nil {
		g.begin(size)
	}
	indices, palette := g.update(frame)
	depth := max(bits.Len(uint(len(palette)-1)), 2)

	const leaveInPlace, hasTransparency, hasPalette = 1 << 2, 1, 1 << 7
	g.put(0x21, 0xf9, 4, leaveInPlace|hasTransparency) // a graphic control extension
	g.putWords(int(lasts / (10 * time.Millisecond)))
	g.put(unchanged, 0, 0x2c) // its end, and an image descriptor
	g.putWords(0, 0, size.X, size.Y)
	g.put(hasPalette | byte(depth-1))
	for _, c := range append(palette, make([]colour, 1<<depth-len(palette))...) {
		g.put(c[:]...)
	}
	g.putPixels(indices, depth)
}

// Size returns the bytes written so far.
func (g *GIF) Size() int { return len(g.file) }

// Finish returns the file, or nil if it has no frames.
func (g *GIF) Finish() []byte {
	if g.file != nil {
		g.put(0x3b)
	}
	return g.file
}

func (g *GIF) begin(size image.Point) {
	g.file = []byte("GIF89a")
	g.putWords(size.X, size.Y)
	g.put(0x70, 0, 0)                                               // eight bits to a primary, and no palette for the whole file
	g.put([]byte("\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00")...) // loop for ever
}

func (g *GIF) put(data ...byte) { g.file = append(g.file, data...) }

func (g *GIF) putWords(words ...int) {
	for _, word := range words {
		g.file = binary.LittleEndian.AppendUint16(g.file, uint16(word))
	}
}

func (g *GIF) putPixels(indices []byte, depth int) {
	var packed bytes.Buffer
	packer := lzw.NewWriter(&packed, lzw.LSB, depth)
	packer.Write(indices) // a buffer takes all, and the indices fit the depth
	packer.Close()
	g.put(byte(depth))
	for block := range slices.Chunk(packed.Bytes(), 255) {
		g.put(byte(len(block)))
		g.put(block...)
	}
	g.put(0)
}
