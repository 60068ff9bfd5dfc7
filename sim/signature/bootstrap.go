package signature

import (
	"math"
	"math/rand/v2"

	"brink/internal/meter"
	"brink/sim/stats"
)

const (
	resamples  = 100 // enough to give an error to about 7%
	perVariant = 5   // of the blocks
)

// widenErrors raises the report's errors to the scatter of its estimates over resampled
// data. A range that was chosen from the data is chosen again each time, since where
// it ends often moves an exponent more than the noise within it does.
func (q Inquiry) widenErrors(report *Report, tally *stats.Tally, options Options, progress meter.Func) error {
	_, fixedSizes := q.SizeRange.Fixed()
	_, fixedDurations := q.DurationRange.Fixed()
	if q.Blocks == nil && fixedSizes && (fixedDurations || !report.Duration.Known()) {
		return nil
	}
	replicates := make([][]*Estimate, resamples)
	var blocks []*stats.Tally
	for i := range replicates {
		err := progress.Report(float64(i) / resamples)
		if err == nil && q.Blocks != nil && i%perVariant == 0 {
			blocks, err = q.Blocks(i / perVariant)
		}
		if err != nil {
			return err
		}
		drawn, sizes, durations := q.resample(tally, blocks, uint64(i))
		chosen := options
		chosen.SizeRange, chosen.DurationRange = chooseRange(q.SizeRange, sizes, options.SizeRange), chooseRange(q.DurationRange, durations, options.DurationRange)
		replicate := fitSamples(drawn, sizes, durations, chosen)
		replicates[i] = replicate.estimates()
	}
	report.widen(replicates, standardDeviation)
	return nil
}

// resample draws as many blocks as there are, with replacement. Without blocks it draws
// the sizes and the durations, and leaves the mean sizes as they are.
func (q Inquiry) resample(tally *stats.Tally, blocks []*stats.Tally, replicate uint64) (drawn *stats.Tally, sizes, durations stats.Sample) {
	stream := 1<<32 + 2*replicate // clear of the test's
	if len(blocks) == 0 {
		return tally, tally.Sizes(q.Unit).Resampled(q.Seed, stream), tally.Durations().Resampled(q.Seed, stream+1)
	}
	random := rand.New(rand.NewPCG(q.Seed, stream))
	drawn = new(stats.Tally)
	for range blocks {
		drawn.Merge(blocks[random.IntN(len(blocks))])
	}
	return drawn, drawn.Sizes(q.Unit), drawn.Durations()
}

// chooseRange returns the fallback if the choice finds no range.
func chooseRange(choice stats.Choice, sample stats.Sample, fallback stats.Range) stats.Range {
	if law, err := choice.Fit(sample); err == nil {
		return law.Range
	}
	return fallback
}

func standardDeviation(values []float64) float64 {
	count := float64(max(len(values), 2))
	return stats.JackknifeError(values) * math.Sqrt(count) / (count - 1)
}
