package signature

import (
	"math"
	"slices"

	"brink/internal/text"
	"brink/sim/stats"
)

// An Inquiry says how Examine treats a set of avalanches. In the zero value,
// sizes count nodes and both ranges are the widest that are straight.
type Inquiry struct {
	Unit                     stats.Unit
	SizeRange, DurationRange stats.Choice
	stats.Bootstrap

	// Blocks, unless nil, returns the avalanches of a recording by stretch of time, so
	// that the errors allow for avalanches that depend on those before them. It is called
	// for variants from 0 up, which should differ as the binning of another take might.
	Blocks func(variant int) ([]*stats.Tally, error)
}

// A Test says how a fitted power law stands up to the bootstrap and to its rivals.
type Test struct {
	stats.Goodness
	Exponential stats.Comparison `json:"exponential"`
	Lognormal   stats.Comparison `json:"lognormal"`
	CutOff      stats.Comparison `json:"cut_off"` // a power law with an exponential cut-off

	// NoRange says that the widest straight range was asked for and there is none.
	// The test is then that of all the data.
	NoRange bool `json:"no_range"`

	// Sentences put the above in plain words, with any warning.
	Sentences []string `json:"sentences"`
}

// Examine is Measure for avalanches of unknown origin. It chooses the ranges from
// the data, unless they are fixed, and the durations of the shapes; and it adds a
// Test to each distribution that can be fitted. An exponent on a range that the
// caller chose is reported even if it is not straight, and is marked as failing.
// The errors come from resampling, with the ranges chosen again each time.
//
// It takes up to a few seconds. The only error is one from q.Progress or q.Blocks.
func Examine(tally *stats.Tally, q Inquiry) (Report, error) { return ExamineIn("en", tally, q) }

// ExamineIn is [Examine] with the sentences in a language, as in [MeasureIn].
func ExamineIn(language string, tally *stats.Tally, q Inquiry) (Report, error) {
	size, err := stats.Examine(tally.Sizes(q.Unit), q.SizeRange, q.Part(0, 0.5))
	if err != nil {
		return Report{}, err
	}
	duration, err := stats.Examine(tally.Durations(), q.DurationRange, q.Part(0.5, 0.7))
	if err != nil {
		return Report{}, err
	}
	options := Options{q.Unit, size.Law.Range, duration.Law.Range, shapeDurations(tally)}
	report := fitAll(tally, options)
	if err := q.widenErrors(&report, tally, options, q.Part(0.7, 1).Progress); err != nil {
		return Report{}, err
	}
	l := text.For(language)
	report.Sources = min(tally.Avalanches(), 1)
	report.Size.addTest(size, tally.Sizes(q.Unit), q.SizeRange, l)
	report.Duration.addTest(duration, tally.Durations(), q.DurationRange, l)
	if size.Failure == nil && q.SizeRange == (stats.Choice{}) {
		if share, telling := size.Law.LeftOut(tally.Sizes(q.Unit)); telling {
			report.Size.leftOut = share
		}
	}
	report.judge(tally, l)
	return report, nil
}

// shapeDurations returns up to four evenly spaced durations, from 4 on, that end
// just before the first with too few avalanches for a mean profile.
func shapeDurations(tally *stats.Tally) []int {
	const shortest, shapes = 4, 4
	longest := shortest
	for {
		if _, count := tally.Profile(longest + 1); count < fewestPerShape {
			break
		}
		longest++
	}
	first := max(longest/shapes, shortest)
	durations := make([]int, shapes)
	for i := range durations {
		durations[i] = first + (longest-first)*i/(shapes-1)
	}
	return slices.Compact(durations)
}

func (d *Distribution) addTest(f stats.Finding, sample stats.Sample, choice stats.Choice, l *text.Language) {
	if f.Failure != nil {
		return
	}
	t := &Test{Goodness: f.Goodness, Exponential: f.Exponential, Lognormal: f.Lognormal, CutOff: f.CutOff, NoRange: f.NoRange}
	d.Test, d.bent = t, !f.Law.Straight(sample)
	say := func(key string, facts ...any) { t.Sentences = append(t.Sentences, l.Say(key, facts...)) }
	r := f.Law.Range
	switch {
	case f.NoRange:
		say("test.no-range", "span", int(stats.LeastSpan), "values", int(stats.LeastTail))
	case choice == stats.Choice{}:
		say("test.widest", "range", text.Range(r.Min, r.Max), "span", float64(r.Max)/float64(r.Min))
	}
	key := "test.rejected"
	if t.Passes() {
		key = "test.plausible"
	} else if !d.Failing() {
		key = "test.slight"
	}
	say(key, "range", text.Range(r.Min, r.Max), "p", pValue(t.P))
	for _, rival := range [...]*text.Phrase{comparison("exponential", t.Exponential), comparison("lognormal", t.Lognormal), comparison("cut-off", t.CutOff)} {
		t.Sentences = append(t.Sentences, rival.In(l))
	}
	if f.Law.Tail < stats.LeastTail {
		say("test.small", "values", f.Law.Tail)
	}
}

func comparison(rival string, c stats.Comparison) *text.Phrase {
	key := "test.alike."
	if c.Decisive() && c.LogRatio > 0 {
		key = "test.better."
	} else if c.Decisive() {
		key = "test.worse."
	}
	rounded := math.Round(10*c.LogRatio)/10 + 0 // adding 0 turns -0 into 0
	return text.New(key+rival, "ratio", rounded, "p", pValue(c.P))
}

func pValue(p float64) *text.Phrase {
	switch {
	case p < 0.001:
		return text.New("test.p.tiny")
	case p < stats.PassingP:
		return text.New("test.p.small", "p", math.Floor(1000*p)/1000) // never rounded up to a pass
	}
	return text.New("test.p", "p", p)
}
