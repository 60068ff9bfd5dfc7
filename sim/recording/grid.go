package recording

import (
	"math"
	"time"
)

// A grid finds the length of a bin from the times of a table's rows.
type grid struct {
	rows             int
	origin, previous time.Duration
	divisor          time.Duration // the greatest common one of all times since the origin
	least, most, sum time.Duration // of the advances from row to row
	advances         int
}

func (g *grid) add(at time.Duration) {
	if g.rows == 0 {
		g.origin, g.previous, g.least = at, at, math.MaxInt64
	}
	for rest := (at - g.origin).Abs(); rest != 0; {
		g.divisor, rest = rest, g.divisor%rest
	}
	if advance := at - g.previous; advance > 0 && g.sum < 1<<62 {
		g.least, g.most, g.sum, g.advances = min(g.least, advance), max(g.most, advance), g.sum+advance, g.advances+1
	}
	g.rows, g.previous = g.rows+1, at
}

// step returns the length of a bin in nanoseconds, or 0 if the rows keep to none. Times
// that were written with few digits, as 0.033 and 0.067 are, keep to their mean advance.
func (g *grid) step() float64 {
	switch {
	case g.advances > 0 && g.divisor == g.least:
		return float64(g.divisor)
	case g.advances > 0 && g.most-g.least <= g.least/3:
		return float64(g.sum) / float64(g.advances)
	}
	return 0
}

// snap returns a time moved to the start of its bin, where bins are then to have another length.
func (g *grid) snap(at, length time.Duration) time.Duration {
	return g.origin + time.Duration(math.Round(float64(at-g.origin)/g.step()))*length
}
