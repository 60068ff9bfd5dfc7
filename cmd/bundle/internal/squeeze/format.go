package squeeze

import (
	"iter"
	"math/bits"
	"slices"
)

// Deflate's two alphabets (RFC 1951, 3.2.5) are numbered here as one:
// the literals, the end of a block, the lengths, and then the distances.
const (
	endOfBlock    = 256
	firstLength   = 257
	firstDistance = 286
	symbols       = firstDistance + 30
	maxWord       = 15 // bits
)

// A symbol is a letter of an alphabet, with the plain bits that follow its code word.
type symbol struct{ index, extra, extraBits int }

// ranged finds n in ranges that start at symbol first and double every 2^k symbols.
func ranged(first, n, k int) symbol {
	extraBits := max(bits.Len(uint(n))-k-1, 0)
	return symbol{first + extraBits<<k + n>>extraBits, n & (1<<extraBits - 1), extraBits}
}

func distanceSymbol(distance int) symbol { return ranged(firstDistance, distance-1, 1) }

func lengthSymbol(length int) symbol {
	if length == maxMatch {
		return symbol{index: firstDistance - 1}
	}
	return ranged(firstLength, length-minMatch, 2)
}

// spell yields the symbols of tokens that begin at data[0].
func spell(data []byte, tokens []token) iter.Seq[symbol] {
	return func(yield func(symbol) bool) {
		for _, t := range tokens {
			if t.distance == 0 {
				if !yield(symbol{index: int(data[0])}) {
					return
				}
			} else if !yield(lengthSymbol(int(t.length))) || !yield(distanceSymbol(int(t.distance))) {
				return
			}
			data = data[t.length:]
		}
	}
}

// A histogram says how often each symbol occurs in a block.
type histogram [symbols]int

// count also gives the number of bytes that the tokens stand for.
func count(data []byte, tokens []token) (counts *histogram, length int) {
	counts = &histogram{endOfBlock: 1}
	for s := range spell(data, tokens) {
		counts[s.index]++
	}
	for _, t := range tokens {
		length += int(t.length)
	}
	return counts, length
}

func (h *histogram) codeLengths() []int {
	return append(limitedLengths(h[:firstDistance], maxWord), limitedLengths(h[firstDistance:], maxWord)...)
}

// bits is the size of the block, less the extra bits, which no choice of code changes.
func (h *histogram) bits() int {
	var w bitWriter
	lengths := h.codeLengths()
	w.header(lengths)
	total := 8*len(w.bytes) + w.held
	for symbol, n := range h {
		total += n * lengths[symbol]
	}
	return total
}

// A bitWriter fills bytes from their lowest bit (RFC 1951, 3.1.1).
type bitWriter struct {
	bytes         []byte
	pending, held int // the bits short of a byte, and their number
}

func (w *bitWriter) write(value, width int) {
	w.pending |= value << w.held
	for w.held += width; w.held >= 8; w.held -= 8 {
		w.bytes = append(w.bytes, byte(w.pending))
		w.pending >>= 8
	}
}

// align reaches the end of a byte by way of an empty stored block (RFC 1951, 3.2.4).
func (w *bitWriter) align() {
	w.write(0, 3)
	w.write(0, -w.held&7)
	w.bytes = append(w.bytes, 0, 0, 0xff, 0xff)
}

func (w *bitWriter) block(data []byte, tokens []token) {
	counts, _ := count(data, tokens)
	lengths := counts.codeLengths()
	words := append(codeWords(lengths[:firstDistance]), codeWords(lengths[firstDistance:])...)
	w.header(lengths)
	for s := range spell(data, tokens) {
		w.write(words[s.index], lengths[s.index])
		w.write(s.extra, s.extraBits)
	}
	w.write(words[endOfBlock], lengths[endOfBlock])
}

// header opens a block with the lengths of its codes, themselves in a Huffman code (RFC 1951, 3.2.7).
func (w *bitWriter) header(lengths []int) {
	literals, distances := trimZeros(lengths[:firstDistance]), trimZeros(lengths[firstDistance:])
	runs := runLengths(slices.Concat(literals, distances))
	order := []int{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15}
	counts := make([]int, len(order))
	for _, s := range runs {
		counts[s.index]++
	}
	widths := limitedLengths(counts, 7)
	for widths[order[len(order)-1]] == 0 {
		order = order[:len(order)-1]
	}
	w.write(0b100, 3) // dynamic codes, not the final block
	w.write(len(literals)-firstLength, 5)
	w.write(len(distances)-1, 5)
	w.write(len(order)-4, 4)
	for _, index := range order {
		w.write(widths[index], 3)
	}
	words := codeWords(widths)
	for _, s := range runs {
		w.write(words[s.index], widths[s.index])
		w.write(s.extra, s.extraBits)
	}
}

func trimZeros(lengths []int) []int {
	for lengths[len(lengths)-1] == 0 {
		lengths = lengths[:len(lengths)-1]
	}
	return lengths
}

// runLengths spells code lengths: 0 to 15 are themselves, 16 repeats the last, and 17 and 18 are zeros.
func runLengths(lengths []int) (runs []symbol) {
	for at := 0; at < len(lengths); {
		n := 1
		for n < 138 && at+n < len(lengths) && lengths[at+n] == lengths[at] {
			n++
		}
		switch {
		case lengths[at] == 0 && n >= 11:
			runs = append(runs, symbol{18, n - 11, 7})
		case lengths[at] == 0 && n >= 3:
			runs = append(runs, symbol{17, n - 3, 3})
		case at > 0 && lengths[at] == lengths[at-1] && n >= 3:
			n = min(n, 6)
			runs = append(runs, symbol{16, n - 3, 2})
		default:
			n = 1
			runs = append(runs, symbol{index: lengths[at]})
		}
		at += n
	}
	return runs
}
