package analysis

import (
	"fmt"
	"math"
	"strings"

	"brink/internal/scorecard"
	"brink/internal/text"
	"brink/sim/signature"
	"brink/sim/stats"
)

// tolerance is the difference within which two exponents count as alike,
// however small their errors. Finite systems miss the ideal by about this much.
const tolerance = 0.2

// A draft is a section that is being written.
type draft struct {
	Section
	language *text.Language
}

func (r *Report) draft(title string) *draft {
	return &draft{Section{Title: r.binned.say(title)}, text.For(r.binned.options.Language)}
}

// say adds a sentence, and returns the section so far.
func (d *draft) say(key string, facts ...any) Section {
	d.Sentences = append(d.Sentences, d.language.Say(key, facts...))
	return d.Section
}

func estimate(e signature.Estimate) *text.Phrase { return text.Estimate(e.Exponent, e.Error) }

func span(r stats.Range) *text.Phrase { return text.Range(r.Min, r.Max) }

func (r *Report) sections() []Section {
	sections := []Section{r.sizeSection()}
	if r.hasDurations() {
		durations := r.draft("report.durations")
		durations.describe("α", r.Duration, r.binned.Tally.Durations())
		sections = append(sections, durations.Section, r.scalingSection())
	}
	if r.binned.Data.Recording != nil {
		sections = append(sections, r.multistepSection(), r.binWidthSection(), r.shuffleSection())
	}
	if r.Model != nil {
		sections = append(sections, r.modelSection())
	}
	return sections
}

func (r *Report) sizeSection() Section {
	s := r.draft("report.sizes")
	if r.SizeIn != "" {
		s = r.draft("report.sizes." + string(r.SizeIn))
	}
	sizes := r.binned.Tally.Sizes(r.Unit)
	s.describe("τ", r.Size, sizes)
	if top := r.Size.Max; r.Size.Known() && top != nil && sizes.Largest() > *top {
		beyond := sizes.Within(stats.Range{Min: *top + 1})
		s.say("report.left-out", "avalanches", beyond.Total(), "percent", 100*beyond.Mean()*float64(beyond.Total())/(sizes.Mean()*float64(sizes.Total())))
	}
	if r.SizeIn == Channels && r.Channels != nil {
		s.say("report.channel-limit", "channels", *r.Channels)
	}
	if r.Threshold > 0 {
		s.say("report.threshold", "spikes", r.Threshold)
	}
	if judged := r.Scorecard.BinSeconds; judged != nil && r.Threshold == 0 && math.Abs(math.Log2(*judged / *r.BinSeconds)) > 0.1 {
		s.say("report.other-bin", "bin", r.binned.Width, "milliseconds", math.Round(*judged*1e9)/1e6)
	}
	return s.Section
}

// describe adds a distribution's exponent and its tests.
func (d *draft) describe(symbol string, fit signature.Distribution, sample stats.Sample) {
	allEqual := len(sample.Values) == 1 && sample.Total() > 1
	switch {
	case fit.Known():
		key := "report.exponent"
		if fit.Failing() {
			key += ".failing"
		}
		d.say(key, "symbol", symbol, "exponent", estimate(fit.Estimate), "range", span(fit.Range()), "tail", fit.Tail, "values", sample.Total())
	case sample.Total() < fewestToShow && !allEqual:
		d.say("report.too-few", "values", sample.Total(), "needed", fewestToShow)
	default:
		d.say("report.verdict", "verdict", fit.Verdict)
	}
	if fit.Test != nil {
		d.Sentences = append(d.Sentences, fit.Test.Sentences...)
	}
	if !fit.Known() && fit.BestFit != nil {
		d.say("report.best-fit", "range", span(fit.Range()), "symbol", symbol, "exponent", *fit.BestFit)
	}
}

func (r *Report) scalingSection() Section {
	s, scaling := r.draft("report.scaling"), r.Scaling
	if scaling.Known() {
		s.say("report.scaling.power", "exponent", estimate(scaling.Estimate))
	}
	switch {
	case !scaling.Known():
		s.say("report.scaling.too-few")
	case !scaling.Predicted.Known():
		s.say("report.scaling.unchecked")
	default:
		key := "report.scaling.disagrees"
		if *scaling.Deviation.Error > tolerance {
			key = "report.scaling.unsure"
		} else if *r.DCC <= max(tolerance, 2**scaling.Deviation.Error) {
			key = "report.scaling.agrees"
		}
		s.say(key, "predicted", estimate(scaling.Predicted), "dcc", text.Estimate(r.DCC, scaling.Deviation.Error))
	}
	switch c := r.Collapse; {
	case r.binned.Data.Recording == nil:
		return s.say("report.shapes.absent")
	case c.Exponent == nil:
		return s.say("report.verdict", "verdict", c.Verdict)
	default:
		return s.say("report.shapes", "durations", listed(c.Durations), "exponent", text.Estimate(c.Exponent, c.Error), "percent", 100**c.Spread)
	}
}

func (r *Report) binWidthSection() Section {
	s := r.draft("report.bins")
	s.followBins("τ", r.BinWidths, func(w BinWidth) signature.Estimate { return w.Size })
	return s.followBins("α", r.BinWidths, func(w BinWidth) signature.Estimate { return w.Duration })
}

// followBins adds how far an exponent moves with the bin width.
func (d *draft) followBins(symbol string, widths []BinWidth, exponent func(BinWidth) signature.Estimate) Section {
	var milliseconds []text.Numeral
	low, high := math.Inf(1), math.Inf(-1)
	for _, w := range widths {
		if e := exponent(w); e.Known() {
			milliseconds = append(milliseconds, text.Numeral(fmt.Sprintf("%.4g", 1000*w.BinSeconds)))
			low, high = math.Min(low, *e.Exponent), math.Max(high, *e.Exponent)
		}
	}
	if len(milliseconds) < 2 {
		return d.say("report.bins.too-few", "symbol", symbol)
	}
	key := "report.bins.steady"
	if high-low > tolerance {
		key = "report.bins.dependent"
	}
	return d.say(key, "from", milliseconds[0], "to", milliseconds[len(milliseconds)-1], "symbol", symbol, "low", low, "high", high)
}

func (r *Report) shuffleSection() Section {
	s, shuffle := r.draft("report.shuffle"), r.Shuffle
	if shuffle == nil {
		return s.say("report.shuffle.one-channel")
	}
	if shuffle.Avalanches == 0 || r.Avalanches == 0 {
		return s.say("report.shuffle.too-few")
	}
	s.say("report.shuffle.result", "avalanches", shuffle.found, "bin", r.binned.Width,
		"shuffled", scorecard.WeightedSize(shuffle.tally), "recorded", scorecard.WeightedSize(r.binned.Tally))
	if size := shuffle.Size; size.Known() && !size.Failing() {
		return s.say("report.shuffle.power-law", "exponent", *size.Exponent, "range", span(size.Range()))
	}
	if shuffle.Avalanches < stats.LeastTail {
		return s.Section
	}
	return s.say("report.shuffle.no-power-law")
}

func (r *Report) modelSection() Section {
	s := r.draft("report.model")
	compare := func(key string, data, model signature.Estimate, paper float64) {
		s.say(key, "data", estimate(data), "model", estimate(model), "paper", paper)
	}
	compare("report.model.size", r.Size.Estimate, r.Model.Size.Estimate, signature.PaperSize)
	if r.hasDurations() {
		compare("report.model.duration", r.Duration.Estimate, r.Model.Duration.Estimate, signature.PaperDuration)
		compare("report.model.scaling", r.Scaling.Estimate, r.Model.Scaling.Estimate, signature.PaperScaling)
	}
	s.say("report.model.in-"+string(r.binned.Size), "range", span(r.Model.Size.Range()))
	if r.SizeIn == "" {
		s.say("report.model.unknown-unit")
	}
	return s.Section
}

// listed returns two or more numbers as "4, 8 and 12".
func listed(numbers []int) *text.Phrase {
	last := len(numbers) - 1
	others := strings.ReplaceAll(strings.Trim(fmt.Sprint(numbers[:last]), "[]"), " ", ", ")
	return text.New("number.list", "others", others, "last", numbers[last])
}
