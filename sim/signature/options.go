// Package signature measures the signatures of criticality in a set of
// avalanches, and charts them as the four panels of the paper's Figure 3.
//
// [Measure] turns tallies into a [Report]. A [View] draws any number of tallies,
// each with its report, on the same panels.
package signature

import (
	"cmp"
	"math"

	"brink/sim/stats"
)

// The exponents that Rybarsch and Bornholdt (2014) report, and their error.
const (
	PaperSize     = 1.5 // τ, of the density of sizes
	PaperDuration = 1.9 // α, of the density of durations
	PaperScaling  = 1.8 // 1/σνz, of mean size against duration
	PaperError    = 0.05
)

// Options say what Measure fits. The zero value of each field suits networks of
// 1,024 nodes or more.
type Options struct {
	Unit stats.Unit // what a size counts

	// SizeRange is the range of the size exponent: 4 to 256 if zero. The
	// cumulative slope is fitted on it too, but on 3 to 300 if it is 4 to 256.
	SizeRange stats.Range

	// DurationRange is the range of the duration exponent, of its cumulative
	// slope and of mean size against duration: 5 to 50 if zero.
	DurationRange stats.Range

	// ShapeDurations are the durations whose mean profiles are collapsed, none
	// above stats.LongestProfile: 13, 26, 39 and 52 if empty.
	ShapeDurations []int
}

// OptionsFor returns the default options, with every field filled in, for a
// network of the given number of nodes. Below 1,024 nodes the ranges shrink as a
// critical network's largest avalanches do: sizes in proportion to the nodes,
// and durations to their square root.
func OptionsFor(nodes int) Options {
	share := math.Min(float64(nodes)/1024, 1)
	shortest := max(int(13*math.Sqrt(share)), 3)
	return Options{
		SizeRange:      stats.Range{Min: 4, Max: max(int(256*share), 16)},
		DurationRange:  stats.Range{Min: 5, Max: max(int(50*math.Sqrt(share)), 12)},
		ShapeDurations: []int{shortest, 2 * shortest, 3 * shortest, 4 * shortest},
	}
}

func (o Options) withDefaults() Options {
	defaults := OptionsFor(1024)
	o.SizeRange = cmp.Or(o.SizeRange, defaults.SizeRange)
	o.DurationRange = cmp.Or(o.DurationRange, defaults.DurationRange)
	if len(o.ShapeDurations) == 0 {
		o.ShapeDurations = defaults.ShapeDurations
	}
	return o
}

func (o Options) cumulativeSizeRange() stats.Range {
	if o.SizeRange == (stats.Range{Min: 4, Max: 256}) {
		return stats.Range{Min: 3, Max: 300}
	}
	return o.SizeRange
}
