package finitesize

import (
	"slices"

	"brink/sim/stats"
)

// avalanches holds what the fits read of a tally.
type avalanches struct {
	sizes, durations stats.Sample
	meanSizes        []stats.MeanSize
}

// A jackknife holds the avalanches of all networks, and of all but each in turn.
type jackknife struct {
	whole   avalanches
	without []avalanches // none for a single network
}

func newJackknife(tallies []*stats.Tally, unit stats.Unit) jackknife {
	pooled := func(tallies []*stats.Tally) avalanches {
		pool := stats.Pool(tallies...)
		return avalanches{pool.Sizes(unit), pool.Durations(), pool.MeanSizes(unit)}
	}
	j := jackknife{whole: pooled(tallies)}
	for i := 0; i < len(tallies) && len(tallies) > 1; i++ {
		j.without = append(j.without, pooled(slices.Concat(tallies[:i], tallies[i+1:])))
	}
	return j
}

// estimate returns a statistic of all the networks, with the larger of its own
// error and the jackknife's. It fails if it would without any one network.
func (j jackknife) estimate(statistic func(*avalanches) (Mean, bool)) (Mean, bool) {
	whole, ok := statistic(&j.whole)
	var replicates []float64
	for i := range j.without {
		replicate, known := statistic(&j.without[i])
		replicates, ok = append(replicates, replicate.Mean), ok && known
	}
	whole.Error = max(whole.Error, stats.JackknifeError(replicates))
	return whole, ok
}
