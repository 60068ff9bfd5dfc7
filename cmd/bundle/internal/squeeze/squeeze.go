// Package squeeze writes gzip that is smaller than compress/gzip's, and takes longer
// over it. The page's wasm is most of the site's size budget, and must be gzip for
// the browser's DecompressionStream. On a build of 21,771,570 bytes, compress/gzip
// at level 9 gives 4,670,791 and this package 4,426,422, in 10 s of one core.
//
// The gain comes from optimal parsing: where compress/gzip takes the longest match
// in sight, squeeze seeks the sequence of literals and matches with the fewest bits.
// The format is deflate (RFC 1951) in a gzip member (RFC 1952).
package squeeze

import (
	"encoding/binary"
	"hash/crc32"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"
)

// pieceSize is the number of bytes that one goroutine compresses.
const pieceSize = 1 << 19

// Gzip compresses data. The result depends on data alone, not on the number of cores.
// Every block has its own Huffman codes, so tiny or random data grows a little.
func Gzip(data []byte) []byte { return gzipInPieces(data, pieceSize) }

func gzipInPieces(data []byte, size int) []byte {
	pieces := make([][]byte, (len(data)+size-1)/size)
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range pieces {
		group.Go(func() error {
			start, end := i*size, min((i+1)*size, len(data))
			history := min(start, window)
			pieces[i] = deflate(data[start-history:end], history)
			return nil
		})
	}
	group.Wait() // no piece can fail

	const header = "\x1f\x8b\x08\x00\x00\x00\x00\x00\x02\xff" // deflate, no name, no time, slowest method, any system
	const finalBlock = "\x03\x00"                             // empty, in the fixed codes
	out := slices.Concat([]byte(header), slices.Concat(pieces...), []byte(finalBlock))
	out = binary.LittleEndian.AppendUint32(out, crc32.ChecksumIEEE(data))
	return binary.LittleEndian.AppendUint32(out, uint32(len(data)))
}

// deflate encodes data[start:], whose matches may reach into the bytes before it.
// A rough parse decides where the blocks end, and each block then refines its own.
// The result is whole bytes with no final block, so that pieces can be joined.
func deflate(data []byte, start int) []byte {
	matches := findMatches(data)[start:]
	data = data[start:]
	var w bitWriter
	for _, b := range split(data, parse(data, matches, roughPrices())) {
		w.block(data[b.start:b.end], refine(data[b.start:b.end], matches[b.start:b.end], b.counts))
	}
	w.align()
	return w.bytes
}

// A block is a range of bytes, with the symbols that encode it and their size in bits.
type block struct {
	start, end, bits int
	counts           *histogram
}

func join(a, b block) block {
	counts := *a.counts
	for symbol, n := range b.counts {
		counts[symbol] += n
	}
	return block{a.start, b.end, counts.bits(), &counts}
}

// split cuts a parse into short blocks, then joins the two neighbours that save
// most by sharing their codes, again and again until no two save anything.
func split(data []byte, tokens []token) (blocks []block) {
	const shortBlock = 512 // tokens
	start := 0
	for chunk := range slices.Chunk(tokens, shortBlock) {
		counts, length := count(data[start:], chunk)
		blocks = append(blocks, block{start, start + length, counts.bits(), counts})
		start += length
	}
	joined := make([]block, len(blocks)-1) // blocks i and i+1 as one; zero until worked out
	for {
		best, most := -1, 0
		for i := range joined {
			if joined[i].counts == nil {
				joined[i] = join(blocks[i], blocks[i+1])
			}
			if saving := blocks[i].bits + blocks[i+1].bits - joined[i].bits; saving > most {
				best, most = i, saving
			}
		}
		if best < 0 {
			return blocks
		}
		blocks = slices.Replace(blocks, best, best+2, joined[best])
		joined = slices.Delete(joined, best, best+1)
		clear(joined[max(best-1, 0):min(best+1, len(joined))])
	}
}
