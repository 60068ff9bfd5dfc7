package squeeze

import (
	"cmp"
	"math/bits"
	"slices"
)

// limitedLengths gives the lengths of the best prefix code that has no word above limit
// bits. A symbol that never occurs gets 0, unless the code needs it to have two words.
//
// The method is package-merge (Larmore and Hirschberg, 1990). Each of limit rows holds
// the n symbols and the pairs of the row before, by weight. Take the 2n-2 lightest
// items of the last row and unpack the pairs: a symbol's length is how often it appears.
func limitedLengths(counts []int, limit int) []int {
	var used []int
	for symbol, n := range counts {
		if n > 0 {
			used = append(used, symbol)
		}
	}
	for symbol := 0; len(used) < 2; symbol++ {
		if counts[symbol] == 0 {
			used = append(used, symbol)
		}
	}
	slices.SortFunc(used, func(a, b int) int { return cmp.Or(counts[a]-counts[b], a-b) })

	type item struct{ weight, singles int } // singles counts the unpaired symbols in the row so far
	rows := make([][]item, limit+1)
	for r := range limit {
		row, before := make([]item, 0, 2*len(used)), rows[r]
		for next := 0; next < len(used) || len(before) >= 2; {
			if len(before) < 2 || next < len(used) && counts[used[next]] <= before[0].weight+before[1].weight {
				row = append(row, item{counts[used[next]], next + 1})
				next++
			} else {
				row = append(row, item{before[0].weight + before[1].weight, next})
				before = before[2:]
			}
		}
		rows[r+1] = row
	}

	lengths := make([]int, len(counts))
	for r, take := limit, 2*len(used)-2; take > 0; r-- {
		singles := rows[r][take-1].singles
		for _, symbol := range used[:singles] {
			lengths[symbol]++
		}
		take = 2 * (take - singles)
	}
	return lengths
}

// codeWords numbers the words by length, then by symbol (RFC 1951, 3.2.2),
// and reverses them, since they are written from their highest bit.
func codeWords(lengths []int) []int {
	words, next := make([]int, len(lengths)), uint16(0)
	for length := 1; length <= maxWord; length++ {
		for symbol, n := range lengths {
			if n == length {
				words[symbol] = int(bits.Reverse16(next) >> (16 - length))
				next++
			}
		}
		next <<= 1
	}
	return words
}
