package squeeze

import (
	"cmp"
	"encoding/binary"
	"math/bits"
	"slices"
)

// The limits of a match, in bytes (RFC 1951, 3.2.5).
const minMatch, maxMatch, window = 3, 258, 1 << 15

// A token repeats length bytes from distance bytes back. A literal is {1, 0}.
type token struct{ length, distance uint16 }

// findMatches lists, for each position, ever longer and farther matches.
//
// Positions whose first three bytes hash alike form a binary search tree, ordered by
// the text that follows, with newer positions above older ones. A position goes in
// as the root: the search for its text parts the old tree into its two subtrees,
// and on the way, up to maxDepth steps, meets the nearest match of every length.
func findMatches(data []byte) [][]token {
	const hashBits, maxDepth, none = 16, 48, -window - 1
	type children struct{ less, more int32 }
	roots := slices.Repeat([]int32{none}, 1<<hashBits)
	tree := make([]children, len(data))
	matches := make([][]token, len(data))
	found := make([]token, 0, 3*len(data))
	for at := range len(data) - minMatch + 1 {
		text := data[at:min(at+maxMatch, len(data))]
		hash := (uint32(text[0])<<16 | uint32(text[1])<<8 | uint32(text[2])) * 0x9e3779b1 >> (32 - hashBits)
		node := roots[hash]
		roots[hash] = int32(at)
		less, more := &tree[at].less, &tree[at].more // where the next smaller and larger nodes will hang
		rest := children{none, none}
		first, longest := len(found), minMatch-1
		for depth := 0; depth < maxDepth && at-int(node) <= window; depth++ {
			n := commonPrefix(text, data[node:])
			if n > longest {
				found, longest = append(found, token{uint16(n), uint16(at - int(node))}), n
			}
			if n == len(text) { // the new position replaces its twin
				rest = tree[node]
				break
			}
			if data[int(node)+n] < text[n] {
				*less = node
				less, node = &tree[node].more, tree[node].more
			} else {
				*more = node
				more, node = &tree[node].less, tree[node].less
			}
		}
		*less, *more = rest.less, rest.more
		matches[at] = found[first:]
	}
	return matches
}

// commonPrefix counts the bytes with which both begin; b is at least as long as a.
func commonPrefix(a, b []byte) (n int) {
	for ; n+8 <= len(a); n += 8 {
		if differ := binary.LittleEndian.Uint64(a[n:]) ^ binary.LittleEndian.Uint64(b[n:]); differ != 0 {
			return n + bits.TrailingZeros64(differ)/8
		}
	}
	for n < len(a) && a[n] == b[n] {
		n++
	}
	return n
}

// roughPrices guess the bits of each symbol before there are any to count.
func roughPrices() []int {
	return slices.Concat(slices.Repeat([]int{7}, firstDistance), slices.Repeat([]int{5}, symbols-firstDistance))
}

// refine parses a block at the prices of its Huffman codes, which changes the codes, and so repeats.
func refine(data []byte, matches [][]token, counts *histogram) (tokens []token) {
	const rounds = 2
	for range rounds {
		tokens = parse(data, matches, counts.codeLengths())
		counts, _ = count(data, tokens)
	}
	return tokens
}

// parse finds the cheapest tokens for data, given the bits of each symbol. This is a
// shortest path: positions are nodes, and literals and matches, whole or cut short,
// are edges. All edges lead forward, so one sweep from the end finds it.
func parse(data []byte, matches [][]token, prices []int) (tokens []token) {
	const unseenPrice = 12 // for a symbol that has no code yet
	price := func(s symbol) int { return cmp.Or(prices[s.index], unseenPrice) + s.extraBits }
	var lengthPrice [maxMatch + 1]int
	for n := minMatch; n <= maxMatch; n++ {
		lengthPrice[n] = price(lengthSymbol(n))
	}
	cost := make([]int, len(data)+1) // bits from a position to the end
	step := make([]token, len(data)) // the first token on that path
	for at := len(data) - 1; at >= 0; at-- {
		ahead := cost[at:]
		least, best := price(symbol{index: int(data[at])})+ahead[1], token{length: 1}
		n := minMatch
		for _, match := range matches[at] {
			distancePrice := price(distanceSymbol(int(match.distance)))
			end := min(int(match.length), len(ahead)-1)
			if end == maxMatch { // cutting these short gains little, and makes long repeats slow
				n = end
			}
			for ; n <= end; n++ {
				if total := distancePrice + lengthPrice[n] + ahead[n]; total <= least {
					least, best = total, token{uint16(n), match.distance}
				}
			}
		}
		cost[at], step[at] = least, best
	}
	for at := 0; at < len(data); at += int(step[at].length) {
		tokens = append(tokens, step[at])
	}
	return tokens
}
