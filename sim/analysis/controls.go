package analysis

import (
	"math"

	"brink/internal/meter"
	"brink/internal/scorecard"
	"brink/internal/text"
	"brink/sim/chart"
	"brink/sim/recording"
	"brink/sim/signature"
	"brink/sim/stats"
)

const (
	binOctaves   = 2  // the bin is halved and doubled this many times
	fewestToShow = 50 // avalanches in a range, for an exponent at another bin width
)

// A BinWidth holds the exponents that fit best at one width, on the report's
// ranges. They are not tested.
type BinWidth struct {
	BinSeconds float64            `json:"bin_seconds"`
	Avalanches int                `json:"avalanches"`
	Size       signature.Estimate `json:"size"`
	Duration   signature.Estimate `json:"duration"`
}

// varyBin fits the exponents from a quarter to four times the bin width.
func (r *Report) varyBin(progress meter.Func) error {
	const widths = 2*binOctaves + 1
	b := r.binned
	for i := range widths {
		width, ok := b.Width.Doubled(i - binOctaves)
		if !ok || splitsSteps(b.Data.Recording, width) {
			continue
		}
		at := b.cutting
		at.width, at.threshold = width, int(math.Ldexp(float64(at.threshold), i-binOctaves))
		byBlock, found, err := at.cut(b.Data.Recording, progress.Nth(i, widths))
		if err != nil {
			return err
		}
		tally := stats.Pool(byBlock...)
		r.BinWidths = append(r.BinWidths, BinWidth{
			BinSeconds: width.Seconds(), Avalanches: found,
			Size: bestFit(tally.Sizes(r.Unit), r.Size.Range()), Duration: bestFit(tally.Durations(), r.Duration.Range()),
		})
	}
	return nil
}

func bestFit(sample stats.Sample, on stats.Range) signature.Estimate {
	law, err := stats.Fit(sample, on)
	if err != nil || law.Tail < fewestToShow {
		return signature.Estimate{}
	}
	return signature.Estimate{Exponent: &law.Exponent, Error: &law.Error}
}

// A Shuffle is the analysis of a recording whose channels were shifted in time,
// each by its own random amount, in the same bins.
type Shuffle struct {
	signature.Report
	Largest int `json:"largest"` // size

	tally *stats.Tally
	found int // avalanches, before any were left out
}

// judgeSpikes fills in the scorecard and the shuffle, which share one shuffled copy.
func (r *Report) judgeSpikes(progress meter.Func) (err error) {
	b := r.binned
	var shuffled *recording.Recording
	if len(b.Data.Recording.Channels) > 1 {
		if shuffled, err = b.Data.Recording.Shuffled(b.options.Seed, progress.Part(0, 0.15)); err != nil {
			return err
		}
	}
	r.Scorecard, err = scorecard.OfSpikes(b.Data.Recording, shuffled, r.Unit, b.options.Seed, text.For(b.options.Language), progress.Part(0.15, 0.5))
	if err != nil || shuffled == nil {
		return err
	}
	byBlock, found, err := b.cutting.cut(shuffled, progress.Part(0.5, 0.6))
	if err != nil {
		return err
	}
	tally := stats.Pool(byBlock...)
	report, err := b.examine(tally, func(int, meter.Func) ([]*stats.Tally, error) { return byBlock, nil }, progress.Part(0.6, 1))
	r.Shuffle = &Shuffle{report, tally.Sizes(r.Unit).Largest(), tally, found}
	return err
}

// BinWidthChart returns the exponents against the bin width.
func (r *Report) BinWidthChart() chart.Chart {
	say := r.binned.say
	c := chart.Chart{
		Title: say("chart.bins"), Note: say("chart.bins.note"),
		X: chart.Axis{Label: say("chart.bins.x"), Log: true}, Y: chart.Axis{Label: say("chart.bins.y")},
	}
	if len(r.BinWidths) == 0 {
		c.Note = say("recording.no-spikes")
		return c
	}
	size := chart.Series{Label: say("chart.bins.size"), Style: chart.Points, Ink: chart.Blue}
	duration := chart.Series{Label: say("chart.bins.duration"), Style: chart.Rings, Ink: chart.Green}
	c.Y.Min, c.Y.Max = 1, signature.PaperDuration
	add := func(s *chart.Series, milliseconds float64, e signature.Estimate) {
		if e.Known() {
			s.X, s.Y = append(s.X, milliseconds), append(s.Y, *e.Exponent)
			c.Y.Min, c.Y.Max = math.Min(c.Y.Min, *e.Exponent-0.1), math.Max(c.Y.Max, *e.Exponent)
		}
	}
	for _, w := range r.BinWidths {
		add(&size, 1000*w.BinSeconds, w.Size)
		add(&duration, 1000*w.BinSeconds, w.Duration)
	}
	if len(size.X)+len(duration.X) == 0 {
		c.Note = say("chart.bins.too-few")
	}
	c.Y.Max += 0.3 * (c.Y.Max - c.Y.Min) // room for the legend
	c.X.Min, c.X.Max = 1000*r.BinWidths[0].BinSeconds/1.4, 1000*r.BinWidths[len(r.BinWidths)-1].BinSeconds*1.4
	c.Series = []chart.Series{
		{Style: chart.Line, Ink: size.Ink, X: size.X, Y: size.Y}, {Style: chart.Dashed, Ink: duration.Ink, X: duration.X, Y: duration.Y},
		size, duration,
	}
	c.Marks = []chart.Mark{
		{Label: say("chart.bins.in-use"), Kind: chart.Vertical, Ink: chart.Grey, At: 1000 * *r.BinSeconds},
		{Label: say("chart.bins.paper", "symbol", "τ", "exponent", signature.PaperSize), Kind: chart.Horizontal, Ink: chart.Grey, At: signature.PaperSize},
		{Label: say("chart.bins.paper", "symbol", "α", "exponent", signature.PaperDuration), Kind: chart.Horizontal, Ink: chart.Grey, At: signature.PaperDuration},
	}
	return c
}
