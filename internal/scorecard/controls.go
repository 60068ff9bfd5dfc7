package scorecard

import (
	"math"
	"math/rand/v2"
	"time"

	"brink/internal/meter"
	"brink/sim/recording"
	"brink/sim/stats"
)

// fewestSpikes is how many a control needs.
const fewestSpikes = 1000

// unbroken is the share of avalanches lost on doubling the bin, above which they are
// only the gaps in unbroken activity or in a grid of times.
const unbroken = 0.6

// testSeparation asks whether avalanches end before others begin. In a busy recording
// they may not, even if doubling the bin joins few: it takes a true plateau to show it.
func testSeparation(width recording.Width, joined, busy float64) result {
	const plateau, mostJoined, mostBusy = 0.04, 0.15, 0.2
	facts := []any{"bin", width, "joined", 100 * joined, "busy", 100 * busy}
	if joined > mostJoined || joined > plateau && busy > mostBusy {
		return found(CannotTell, "separation.overlap", facts...)
	}
	return found(Pass, "separation.apart", facts...)
}

// WeightedSize returns the mean size of the avalanche that a spike is in.
func WeightedSize(tally *stats.Tally) float64 {
	sizes := tally.Sizes(stats.Spikes)
	var spikes, squares float64
	for i, size := range sizes.Values {
		held := float64(size) * float64(sizes.Counts[i])
		spikes, squares = spikes+held, squares+held*float64(size)
	}
	return squares / spikes
}

// testShuffle asks whether avalanches shrink when the channels are shifted apart. It
// uses no bin above the mean interval, in which shuffled spikes would never pause.
func testShuffle(r, shuffled *recording.Recording, width recording.Width, progress meter.Func) (result, error) {
	const alike, smaller = 1.2, 1.5 // factors
	if shuffled == nil {
		return found(CannotTell, "shuffle.one-channel"), nil
	}
	if mean := r.MeanInterval(); mean.Seconds() < width.Seconds() {
		width = mean
	}
	// On a clock that is coarser than the bin, spikes coincide by force, and the shifts
	// undo that. Each tick is then an avalanche, and both are counted tick by tick.
	tick := recording.WidthOf(shortestGap(r))
	byTick := tick.Seconds() > width.Seconds()
	var sizes [2]float64
	for i, each := range [...]*recording.Recording{r, shuffled} {
		if byTick {
			width, sizes[i] = tick, weightedCount(each, tick)
			continue
		}
		tally, err := each.Tally(width, progress.Nth(i, 2))
		if err != nil {
			return result{}, err
		}
		sizes[i] = WeightedSize(tally)
	}
	facts := []any{"recorded", sizes[0], "shuffled", sizes[1], "bin", width}
	switch enough, factor := len(r.Spikes) >= fewestSpikes, sizes[0]/sizes[1]; {
	case enough && factor >= smaller:
		return found(Pass, "shuffle.shrinks", facts...), nil
	case enough && factor < alike:
		return found(Fail, "shuffle.survives", facts...), nil
	}
	return found(CannotTell, "shuffle.unsure", facts...), nil
}

// shortestGap returns the least time between two spikes that do not coincide.
func shortestGap(r *recording.Recording) time.Duration {
	shortest := r.Span()
	for i, spike := range r.Spikes[1:] {
		if gap := spike.Time - r.Spikes[i].Time; gap > 0 {
			shortest = min(shortest, gap)
		}
	}
	return shortest
}

// weightedCount returns the mean number of spikes in the bin that a spike is in.
func weightedCount(r *recording.Recording, width recording.Width) (mean float64) {
	for _, spikes := range r.Activity(width) {
		mean += float64(len(spikes)) * float64(len(spikes)) / float64(len(r.Spikes))
	}
	return mean
}

// jitterBins is how far a spike is moved, at most.
const jitterBins = 2

// testJitter asks whether moving each spike by a bin or two breaks spikes off their
// avalanches. It does if spikes cause one another. If they only share a rate that
// is slower than the jitter, it gives another draw from the same source.
func testJitter(r *recording.Recording, width recording.Width, tally *stats.Tally, seed uint64, progress meter.Func) (result, error) {
	const unchanged, broken = 0.08, 0.12 // new lone spikes for each avalanche
	after, err := loneAfterJitter(r, width, seed, progress)
	before, avalanches := tally.Sizes(stats.Spikes).Within(stats.Range{Min: 1, Max: 1}).Total(), float64(tally.Avalanches())
	gain, noise := float64(after-before)/avalanches, math.Sqrt(float64(after+before))/avalanches
	facts := []any{"before", before, "after", after, "bins", jitterBins}
	switch {
	case gain >= broken && gain >= 2*noise:
		return found(Pass, "jitter.breaks", facts...), err
	case gain < unchanged && gain+2*noise < broken+unchanged:
		return found(Fail, "jitter.keeps", facts...), err
	}
	return found(CannotTell, "jitter.unsure", facts...), err
}

// loneAfterJitter returns the number of avalanches of one spike, once each spike has
// been moved to one of the bins within jitterBins of its own.
func loneAfterJitter(r *recording.Recording, width recording.Width, seed uint64, progress meter.Func) (lone int, err error) {
	const spread = 2*jitterBins + 1
	var (
		random      = rand.New(rand.NewPCG(seed, 0))
		open        [spread]int // the bins that spikes can still be moved to, from the one called first
		first, size int         // size is that of the avalanche under way
		done, due   int
	)
	closeBins := func(count int) {
		for range min(count, spread+1) {
			size += open[0]
			if open[0] == 0 {
				if size == 1 {
					lone++
				}
				size = 0
			}
			copy(open[:], open[1:])
			open[spread-1] = 0
		}
	}
	for bin, spikes := range r.Activity(width) {
		closeBins(bin - first)
		first = bin
		for range spikes {
			open[random.IntN(spread)]++
		}
		done += len(spikes)
		if done >= due {
			due = done + stride
			if err := progress.Report(float64(done) / float64(len(r.Spikes))); err != nil {
				return 0, err
			}
		}
	}
	closeBins(spread + 1)
	return lone, nil
}
