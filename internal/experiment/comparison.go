package experiment

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"brink/internal/meter"
	"brink/internal/text"
	"brink/sim/analysis"
	"brink/sim/recording"
	"brink/sim/scenario"
	"brink/sim/stats"
)

// A Comparison analyses several recordings alike: in one bin, on the same ranges, and
// from equal numbers of avalanches. An exponent depends on all three.
type Comparison struct {
	Shared    *Analysis // the options and the model; its data is not used
	Files     []recording.Part
	Window    time.Duration // into which each is cut; 0 for none
	Unmatched bool          // fit all the avalanches of each

	// The results, which are empty until all is done.
	Recordings []Compared
	empty      []string // the parts with too few spikes
	options    analysis.Options
}

// Several reports whether files hold more than one recording, as they are or in windows.
func Several(files []recording.Part, window time.Duration) bool {
	return len(files) > 1 || files[0].Data.ByWell() || window > 0
}

// Compared is one recording of a comparison. As JSON it is its report, with its name.
type Compared struct {
	Name string `json:"name"`
	*analysis.Report
	Binned *analysis.Binned `json:"-"`
}

// Parts has a single part.
func (c *Comparison) Parts() []Part { return []Part{{Measure: c.measure}} }

func (c *Comparison) measure(_ *scenario.Run, progress Progress) error {
	if err := c.Shared.sampleModel(progress); err != nil {
		return err
	}
	binning, fitting := meter.Func(progress.During("stage.binning")), meter.Func(progress.During("stage.fitting"))
	parts, empty, err := c.divide(binning.Part(0, 0.25))
	if err != nil {
		return err
	}
	o := c.Shared.Options
	o.Bin, o.Size = cmp.Or(o.Bin, sharedBin(parts)), cmp.Or(o.Size, sharedMeasure(parts))
	all, err := binEach(parts, o, binning.Part(0.25, 0.6))
	if err == nil && !c.Unmatched {
		o.MostAvalanches = matchedCount(all)
		all, err = binEach(parts, o, binning.Part(0.6, 0.8))
	}
	if err != nil {
		return err
	}
	o.SizeRange = sharedRange(o.SizeRange, all, (*analysis.Binned).Sizes)
	o.DurationRange = sharedRange(o.DurationRange, all, func(b *analysis.Binned) stats.Sample { return b.Tally.Durations() })
	if all, err = binEach(parts, o, binning.Part(0.8, 1)); err != nil {
		return err
	}
	for i := range all {
		if all[i].Report, err = all[i].Binned.Examine(fitting.Nth(i, len(all))); err != nil {
			return err
		}
	}
	c.Recordings, c.empty, c.options = all, empty, o
	return nil
}

// divide returns the wells and windows of all the files, and the names of those without spikes.
func (c *Comparison) divide(progress meter.Func) (parts []recording.Part, empty []string, err error) {
	for i, file := range c.Files {
		divided, err := file.Data.Parts(file.Name, c.Window, progress.Nth(i, len(c.Files)))
		if err != nil {
			return nil, nil, fmt.Errorf("%s: %w", file.Name, err)
		}
		for _, part := range divided {
			if part.Data == nil {
				empty = append(empty, part.Name)
			} else {
				parts = append(parts, part)
			}
		}
	}
	if len(parts) == 0 {
		return nil, nil, text.New("comparison.all-empty")
	}
	return parts, empty, nil
}

// binEach gives the bin and the threshold only to spike times, unless there are none.
func binEach(parts []recording.Part, options analysis.Options, progress meter.Func) ([]Compared, error) {
	hasSpikes := slices.ContainsFunc(parts, func(p recording.Part) bool { return p.Data.Recording != nil })
	all := make([]Compared, len(parts))
	for i, part := range parts {
		own := options
		if part.Data.Recording == nil && hasSpikes {
			own.Bin, own.Threshold = recording.Width{}, analysis.Threshold{}
		}
		binned, err := analysis.Bin(part.Data, own, progress.Nth(i, len(parts)))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", part.Name, err)
		}
		all[i] = Compared{Name: part.Name, Binned: binned}
	}
	return all, nil
}

// sharedBin returns the median of the mean intervals between spikes, to three digits.
// If files were counted in bins, it is the widest of those.
func sharedBin(parts []recording.Part) recording.Width {
	var intervals []float64
	var step time.Duration
	for _, part := range parts {
		if r := part.Data.Recording; r != nil {
			intervals, step = append(intervals, 1e9*r.MeanInterval().Seconds()), max(step, r.Step)
		}
	}
	if step > 0 {
		return recording.WidthOf(step)
	} else if len(intervals) == 0 {
		return recording.Width{}
	}
	nanoseconds := median(intervals)
	last := math.Pow10(int(math.Log10(max(nanoseconds, 100))) - 2)
	return recording.WidthOf(time.Duration(math.Round(nanoseconds/last) * last))
}

// sharedMeasure is spikes, unless all the files agree on what their sizes usually count.
func sharedMeasure(parts []recording.Part) analysis.Measure {
	var usual []stats.Unit
	for _, part := range parts {
		usual = append(usual, part.Data.Units[:min(len(part.Data.Units), 1)]...)
	}
	if len(slices.Compact(usual)) > 1 {
		return analysis.Spikes
	}
	return ""
}

// matchedCount returns the fewest avalanches among the spike recordings. A dead well or
// a sliver of a window is passed over, so as not to spoil the rest: one with under a
// tenth of the median or, if that leaves too few for exponents, under half of it.
func matchedCount(all []Compared) int {
	var counts []int
	for _, c := range all {
		if c.Binned.Data.Recording != nil {
			counts = append(counts, c.Binned.Tally.Avalanches())
		}
	}
	if len(counts) == 0 {
		return 0
	}
	typical := median(counts)
	const plenty = 1000
	return slices.Min(slices.DeleteFunc(counts, func(count int) bool { return count < max(typical/10, min(typical/2, plenty)) }))
}

// sharedRange fixes a choice at the median ends of the ranges that it finds. Where it
// finds none, it stays as it is.
func sharedRange(choice stats.Choice, all []Compared, sample func(*analysis.Binned) stats.Sample) stats.Choice {
	var lows, highs []int
	for _, c := range all {
		if law, err := choice.Fit(sample(c.Binned)); err == nil {
			lows, highs = append(lows, law.Range.Min), append(highs, law.Range.Max)
		}
	}
	if len(lows) == 0 {
		return choice
	}
	return stats.Exactly(stats.Range{Min: median(lows), Max: median(highs)})
}

// median returns the lower of two middle values.
func median[T cmp.Ordered](values []T) T {
	slices.Sort(values)
	return values[(len(values)-1)/2]
}
