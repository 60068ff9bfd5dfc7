package analysis

import (
	"math"

	"brink/sim/chart"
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
func (r *Report) varyBin(progress meter) error {
	const widths = 2*binOctaves + 1
	b := r.binned
	for i := range widths {
		width, ok := b.Width.Doubled(i - binOctaves)
		if !ok {
			continue
		}
		tally, err := b.Data.Recording.Tally(width, progress.part(float64(i)/widths, float64(i+1)/widths))
		if err != nil {
			return err
		}
		r.BinWidths = append(r.BinWidths, BinWidth{
			BinSeconds: width.Seconds(), Avalanches: tally.Avalanches(),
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
}

func (r *Report) shuffle(progress meter) error {
	b := r.binned
	if len(b.Data.Recording.Channels) < 2 {
		return nil
	}
	shuffled, err := b.Data.Recording.Shuffled(b.options.Seed, progress.part(0, 0.2))
	if err != nil {
		return err
	}
	tally, err := shuffled.Tally(b.Width, progress.part(0.2, 0.3))
	if err != nil {
		return err
	}
	report, err := b.examine(tally, progress.part(0.3, 1))
	r.Shuffle = &Shuffle{report, tally.Sizes(r.Unit).Largest(), tally}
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
