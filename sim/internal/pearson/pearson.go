// Package pearson correlates two series of states of 0 or 1 (equation 4).
package pearson

import (
	"math"
	"math/bits"
)

// Counts holds the number of steps in which a node was on, its input was, and both were.
type Counts struct{ post, pre, both int64 }

// Add counts up to 64 more steps, one to a bit.
func (c *Counts) Add(node, input uint64) {
	c.post += int64(bits.OnesCount64(node))
	c.pre += int64(bits.OnesCount64(input))
	c.both += int64(bits.OnesCount64(node & input))
}

// Correlation returns Pearson's coefficient over so many steps, or 0 if either
// series is frozen. The counts are exact, and a square root and a division round
// alike on every platform.
func (c *Counts) Correlation(steps int) float64 {
	n := int64(steps)
	spread := c.post * (n - c.post) * c.pre * (n - c.pre)
	if spread == 0 {
		return 0
	}
	return float64(n*c.both-c.post*c.pre) / math.Sqrt(float64(spread))
}
