package signature

import (
	"fmt"
	"math"
	"slices"

	"brink/sim/stats"
)

// An Inquiry says how Examine treats a set of avalanches. In the zero value,
// sizes count nodes and both ranges are the widest that pass the test.
type Inquiry struct {
	Unit                     stats.Unit
	SizeRange, DurationRange stats.Choice
	stats.Bootstrap
}

// A Test says how a fitted power law stands up to the bootstrap and to its rivals.
type Test struct {
	stats.Goodness
	Exponential stats.Comparison `json:"exponential"`
	Lognormal   stats.Comparison `json:"lognormal"`

	// NoRange says that the widest passing range was asked for and none passed.
	// The test is then that of all the data.
	NoRange bool `json:"no_range"`

	// Sentences put the above in plain words, with any warning.
	Sentences []string `json:"sentences"`
}

// Examine is Measure for avalanches of unknown origin. It chooses the ranges from
// the data, unless they are fixed, and the durations of the shapes; and it adds a
// Test to each distribution that can be fitted. An exponent on a range that the
// caller chose is reported even if its test fails, and is marked as failing.
//
// It takes up to a few seconds. The only error is one from q.Progress.
func Examine(tally *stats.Tally, q Inquiry) (Report, error) {
	size, err := stats.Examine(tally.Sizes(q.Unit), q.SizeRange, q.Part(0, 0.7))
	if err != nil {
		return Report{}, err
	}
	duration, err := stats.Examine(tally.Durations(), q.DurationRange, q.Part(0.7, 1))
	if err != nil {
		return Report{}, err
	}
	report := fitAll(tally, Options{q.Unit, size.Law.Range, duration.Law.Range, shapeDurations(tally)})
	report.Sources = min(tally.Avalanches(), 1)
	report.Size.Test, report.Duration.Test = newTest(size, q.SizeRange), newTest(duration, q.DurationRange)
	report.judge(tally)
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

func newTest(f stats.Finding, choice stats.Choice) *Test {
	if f.Failure != nil {
		return nil
	}
	t := &Test{Goodness: f.Goodness, Exponential: f.Exponential, Lognormal: f.Lognormal, NoRange: f.NoRange}
	switch {
	case f.NoRange:
		t.say("No range passes the test that spans a factor of %d, holds %d values and has an exponent above 1.", stats.LeastSpan, stats.LeastTail)
	case choice == stats.Choice{}:
		t.say("The widest range that passes the test is %v, a factor of %.0f.", f.Law.Range, float64(f.Law.Range.Max)/float64(f.Law.Range.Min))
	}
	if t.Passes() {
		t.say("On %v, a power law is plausible: true power laws often fit no better (%s).", f.Law.Range, pText(t.P))
	} else {
		t.say("On %v, a power law is rejected: true power laws seldom fit this badly (%s).", f.Law.Range, pText(t.P))
	}
	t.compare("an exponential", t.Exponential)
	t.compare("a lognormal", t.Lognormal)
	if f.Law.Tail < stats.LeastTail {
		t.say("The sample is small: with %d values in the range, these tests can detect little.", f.Law.Tail)
	}
	return t
}

func (t *Test) say(format string, values ...any) {
	t.Sentences = append(t.Sentences, fmt.Sprintf(format, values...))
}

func (t *Test) compare(rival string, c stats.Comparison) {
	format := "The data cannot tell the power law from %s"
	if c.Decisive() && c.LogRatio > 0 {
		format = "The power law fits better than %s"
	} else if c.Decisive() {
		format = "The power law fits worse than %s"
	}
	rounded := math.Round(10*c.LogRatio)/10 + 0 // adding 0 turns -0 into 0
	t.say(format+" (log-likelihood ratio %.1f, %s).", rival, rounded, pText(c.P))
}

func pText(p float64) string {
	switch {
	case p < 0.001:
		return "p < 0.001"
	case p < stats.PassingP:
		return fmt.Sprintf("p = %.3f", math.Floor(1000*p)/1000) // never rounded up to a pass
	}
	return fmt.Sprintf("p = %.2f", p)
}
