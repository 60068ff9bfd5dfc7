// Package finitesize measures how the exponents of avalanches depend on the size
// of the network, and on the range that is fitted. Every error is over networks.
package finitesize

import (
	"math"

	"brink/sim/signature"
	"brink/sim/stats"
)

// A Network is what was measured on one network.
type Network struct {
	Tally                   *stats.Tally
	Connectivity, Branching float64
}

// A Size is the results at one number of nodes.
type Size struct {
	Nodes        int  `json:"nodes"`
	Networks     int  `json:"networks"`
	Avalanches   int  `json:"avalanches"` // runaways included
	Runaways     int  `json:"runaways"`
	Connectivity Mean `json:"connectivity"`
	Branching    Mean `json:"branching"`

	Size     signature.Distribution `json:"size"`
	Duration signature.Distribution `json:"duration"`
	Scaling  signature.Scaling      `json:"scaling"`
	// Cutoff is ⟨s²⟩/⟨s⟩, which is in proportion to the size at which a power law
	// with an exponent between 1 and 2 ends, whatever that exponent.
	Cutoff   Mean     `json:"cutoff"`
	BestFits BestFits `json:"best_fits"`
	Ranges   Ranges   `json:"ranges"`

	Sizes stats.Sample `json:"-"` // of all its avalanches that ended
}

// A Mean has a standard error, which is 0 for a single network.
type Mean struct {
	Mean  float64 `json:"mean"`
	Error float64 `json:"error"`
}

// Options returns the ranges to fit on N nodes, for avalanches that are cut off
// after maxDuration steps. Up to 1,024 nodes they are [signature.OptionsFor]'s. From
// there, with n = N/1024, sizes run from 4 to 256 n and durations from 5 n^¼ to
// 50 n^½. The upper ends thus follow the largest avalanches of a critical network,
// and the lower end leaves ever more of the short, atypical ones behind.
func Options(nodes, maxDuration int, unit stats.Unit) signature.Options {
	o, n := signature.OptionsFor(nodes), max(float64(nodes)/1024, 1)
	o.Unit = unit
	o.SizeRange.Max = int(float64(o.SizeRange.Max) * n)
	o.DurationRange.Min = int(math.Round(float64(o.DurationRange.Min) * math.Sqrt(math.Sqrt(n))))
	longest := int(math.Round(float64(o.DurationRange.Max) * math.Sqrt(n)))
	o.DurationRange.Max = max(min(longest, maxDuration/2), 2*o.DurationRange.Min)
	return o
}

// Measure fits the avalanches of one or more networks of a size. Verdicts are in a language.
func Measure(language string, nodes int, networks []Network, options signature.Options) Size {
	var tallies []*stats.Tally
	var connectivities, branchings []float64
	for _, network := range networks {
		tallies = append(tallies, network.Tally)
		connectivities, branchings = append(connectivities, network.Connectivity), append(branchings, network.Branching)
	}
	report, pool := signature.MeasureIn(language, tallies, options), newJackknife(tallies, options.Unit)
	size := Size{
		Nodes: nodes, Networks: len(networks), Avalanches: report.Avalanches, Runaways: report.Runaways,
		Connectivity: meanOf(connectivities), Branching: meanOf(branchings),
		Size: report.Size, Duration: report.Duration, Scaling: report.Scaling,
		BestFits: pool.bestFits(options), Ranges: pool.ranges(options), Sizes: pool.whole.sizes,
	}
	size.Cutoff, _ = pool.estimate(momentRatio)
	return size
}

func meanOf(values []float64) (m Mean) {
	n := float64(len(values))
	for _, value := range values {
		m.Mean += value / n
	}
	for _, value := range values {
		m.Error += (value - m.Mean) * (value - m.Mean) / n / max(n-1, 1)
	}
	m.Error = math.Sqrt(m.Error)
	return m
}

func momentRatio(a *avalanches) (Mean, bool) {
	var first, second float64
	for i, size := range a.sizes.Values {
		first += float64(a.sizes.Counts[i]) * float64(size)
		second += float64(a.sizes.Counts[i]) * float64(size) * float64(size)
	}
	return Mean{Mean: second / max(first, 1)}, first > 0
}
