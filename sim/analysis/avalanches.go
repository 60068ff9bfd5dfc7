package analysis

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"sort"
	"strconv"
	"strings"
	"time"

	"brink/internal/meter"
	"brink/internal/table"
	"brink/sim/recording"
	"brink/sim/stats"
)

// A Threshold is the number of spikes that a bin must exceed to be part of an avalanche.
// It is set by [Options.Set], as a number or as a percentile of the bins. The zero value is 0.
type Threshold struct {
	spikes  int
	percent float64
}

func (t *Threshold) set(word string) error {
	if word == "median" {
		word = "50%"
	}
	number, isShare := strings.CutSuffix(word, "%")
	spikes, notWhole := strconv.Atoi(word)
	percent, notReal := strconv.ParseFloat(strings.TrimSpace(number), 64)
	switch {
	case notWhole == nil && spikes >= 0:
		*t = Threshold{spikes: spikes}
	case isShare && notReal == nil && percent >= 0 && percent < 100:
		*t = Threshold{percent: percent}
	default:
		return fmt.Errorf("the threshold is %s, but must be a number of spikes in a bin, a percentile below 100 such as 35%%, or median", table.Quote(word))
	}
	return nil
}

// in returns the threshold in spikes. A percentile is the least count that so many bins do not exceed.
func (t Threshold) in(r *recording.Recording, width recording.Width) int {
	if t.percent == 0 {
		return t.spikes
	}
	bins := map[int]int{0: r.Bins(width)} // by their number of spikes
	for _, spikes := range r.Activity(width) {
		bins[0]--
		bins[len(spikes)]++
	}
	left, threshold := t.percent/100*float64(r.Bins(width)), 0
	for _, threshold = range slices.Sorted(maps.Keys(bins)) {
		left -= float64(bins[threshold])
		if left <= 0 {
			break
		}
	}
	return threshold
}

// blocks is the number of equal stretches of time that a recording is resampled in.
const blocks = 32

// A cutting says how avalanches are cut from spike times.
type cutting struct {
	width     recording.Width
	threshold int
	most      int // avalanches; 0 for all
	seed      uint64
}

// cut returns the avalanches by block of time, and how many there were before any were left out.
func (c cutting) cut(r *recording.Recording, progress meter.Func) (byBlock []*stats.Tally, found int, err error) {
	for range blocks {
		byBlock = append(byBlock, new(stats.Tally))
	}
	wanted, unseen := c.most, 0
	if wanted > 0 {
		for range r.Excursions(c.width, c.threshold) {
			unseen++
		}
	}
	const stride = 1 << 16 // spikes between reports
	random, bins, done, due := rand.New(rand.NewPCG(c.seed, 0)), r.Bins(c.width), 0, 0
	for a := range r.Excursions(c.width, c.threshold) {
		// Selection sampling: every set of c.most avalanches is equally likely.
		if c.most == 0 || random.IntN(unseen-found) < wanted {
			wanted--
			byBlock[a.Bin/(bins/blocks+1)].Add(a.Channels, len(a.Profile), a.Spikes, false, a.Profile)
		}
		found, done = found+1, done+a.Spikes
		if done >= due {
			due = done + stride
			if err := progress.Report(float64(a.Bin) / float64(bins)); err != nil {
				return nil, 0, err
			}
		}
	}
	return byBlock, found, nil
}

// recut returns the blocks as another take of the recording might give them. Near the
// true step, where the bins begin moves an exponent more than its noise does, so they
// begin at another of the first spikes. And a bin that is the mean interval is set to
// that of resampled blocks.
func (b *Binned) recut(variant int, progress meter.Func) ([]*stats.Tally, error) {
	r, c := b.Data.Recording, b.cutting
	random := rand.New(rand.NewPCG(c.seed, uint64(variant)+1))
	if b.options.Bin == (recording.Width{}) && r.Step == 0 {
		spikesBefore := func(block int) int {
			return sort.Search(len(r.Spikes), func(i int) bool { return r.Spikes[i].Time-r.Start() >= (r.Span()/blocks+1)*time.Duration(block) })
		}
		drawn := 0
		for range blocks {
			block := random.IntN(blocks)
			drawn += spikesBefore(block+1) - spikesBefore(block)
		}
		c.width = recording.WidthOf(r.Span() / time.Duration(max(drawn-1, 1)))
	}
	later := *r
	later.Spikes = r.Spikes[random.IntN(len(r.Spikes)/1000+1):]
	byBlock, _, err := c.cut(&later, progress)
	return byBlock, err
}
