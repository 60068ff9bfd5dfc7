// Package scorecard says on which side of criticality a set of avalanches lies. It
// runs a few tests that each pass, fail or cannot tell, and names a class from them.
//
// Each test is one function, with its thresholds beside it. They are Brink's own
// conventions, and cmd/confusion measures them on recordings of known state.
package scorecard

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"brink/internal/meter"
	"brink/internal/text"
	"brink/sim/recording"
	"brink/sim/stats"
)

// An Outcome is that of one test.
type Outcome string

// The outcomes.
const (
	Pass       Outcome = "pass"
	Fail       Outcome = "fail"
	CannotTell Outcome = "cannot-tell"
)

// A Card is the whole judgement. Its class, names and outcomes are English in any language.
type Card struct {
	Class         Class    `json:"class"`
	Verdict       string   `json:"verdict"`
	CannotRuleOut string   `json:"cannot_rule_out"`
	Decades       float64  `json:"decades"`     // of sizes that follow a power law
	BinSeconds    *float64 `json:"bin_seconds"` // of the tests; nil without spike times, or if no bin parts avalanches
	Tests         []Test   `json:"tests"`
}

// A Test is one row of a card.
type Test struct {
	Name    string  `json:"name"`
	Title   string  `json:"title"`
	Outcome Outcome `json:"outcome"`
	Finding string  `json:"finding"`
}

// Separated reports whether the avalanches were found to be apart in time.
func (c Card) Separated() bool {
	return slices.ContainsFunc(c.Tests, func(t Test) bool { return t.Name == "separation" && t.Outcome == Pass })
}

// A result is a test's outcome and its reason. It is zero if the test has no place on the card.
type result struct {
	Outcome
	finding *text.Phrase
}

func found(outcome Outcome, key string, facts ...any) result {
	return result{outcome, text.New("score."+key, facts...)}
}

// evidence is all that a class rests on.
type evidence struct {
	shuffle, jitter, separation, law, balance, bursts, scaling result

	source       source
	few          bool // spikes
	hasDurations bool
	decades      float64
	ratio        branching
	excess       float64
}

// A source is what the avalanches came from, as the ending of a sentence's key.
type source string

const (
	spikeTimes source = ".spikes"
	table      source = ".table"
	model      source = ".model"
)

// OfModel judges the avalanches of a model. They are set off one at a time, so they need no controls.
func OfModel(tally *stats.Tally, unit stats.Unit, l *text.Language) Card {
	e := evidence{source: model}
	e.weigh(tally, unit)
	return e.card(l)
}

// OfTable judges avalanches that come without their spikes.
func OfTable(tally *stats.Tally, unit stats.Unit, l *text.Language) Card {
	none := found(CannotTell, "no-spikes")
	e := evidence{source: table, shuffle: none, jitter: none}
	e.weigh(tally, unit)
	return e.card(l)
}

// OfSpikes judges a recording, in a bin of its own choosing. shuffled is its
// [recording.Recording.Shuffled], or nil if it has one channel. One seed gives one
// card. The only error is one from progress.
func OfSpikes(r, shuffled *recording.Recording, unit stats.Unit, seed uint64, l *text.Language, progress meter.Func) (Card, error) {
	steadiest, joined, err := steadiestBin(r, progress.Part(0, 0.4))
	if err != nil {
		return Card{}, err
	}
	e, width := evidence{source: spikeTimes}, cmp.Or(steadiest, r.MeanInterval())
	if e.shuffle, err = testShuffle(r, shuffled, width, progress.Part(0.4, 0.7)); err != nil {
		return Card{}, err
	}
	if steadiest == (recording.Width{}) || joined > unbroken {
		none := found(CannotTell, "no-avalanches")
		e.jitter, e.law, e.balance, e.bursts, e.scaling = none, none, none, none, none
		e.few, e.separation = len(r.Spikes) < fewestSpikes, found(CannotTell, "separation.never", "needed", fewestAvalanches)
		return e.card(l), nil
	}
	tally, err := r.Tally(width, progress.Part(0.7, 0.85))
	if err != nil {
		return Card{}, err
	}
	if e.jitter, err = testJitter(r, width, tally, seed, progress.Part(0.85, 1)); err != nil {
		return Card{}, err
	}
	e.separation = testSeparation(width, joined, tally.Durations().Mean()*float64(tally.Avalanches())/float64(r.Bins(width)))
	e.weigh(tally, unit)
	card := e.card(l)
	card.BinSeconds = new(width.Seconds())
	return card, nil
}

// weigh runs the tests that need only the avalanches.
func (e *evidence) weigh(tally *stats.Tally, unit stats.Unit) {
	sizes := tally.Sizes(unit)
	law, err := stats.FitWidest(sizes, looksStraight)
	if err != nil {
		law = stats.PowerLaw{}
	}
	e.hasDurations = tally.Durations().Total() > 0
	reaching := survival{sizes, tally.Runaways(), !e.hasDurations}
	e.decades, e.ratio, e.excess = decades(law), reaching.branching(), reaching.excess()
	e.law, e.balance = testLaw(sizes, law), testBalance(reaching, e.ratio, law)
	if _, telling := law.LeftOut(sizes); telling {
		e.decades = 0
	}
	e.bursts, e.scaling = testBursts(reaching, e.excess, law), testScaling(tally, unit, law)
}

func (e *evidence) card(l *text.Language) Card {
	class := e.class()
	c := Card{Class: class, Verdict: strings.TrimSpace(e.verdict(class).In(l)), CannotRuleOut: e.doubt(class).In(l), Decades: math.Round(10*e.decades) / 10}
	names := [...]string{"law", "balance", "bursts", "scaling", "shuffle", "jitter", "separation"}
	for i, r := range [...]result{e.law, e.balance, e.bursts, e.scaling, e.shuffle, e.jitter, e.separation} {
		if r.Outcome != "" {
			c.Tests = append(c.Tests, Test{names[i], l.Say("score." + names[i]), r.Outcome, r.finding.In(l)})
		}
	}
	return c
}

// least and most bound the mean of a Poisson count, at two standard deviations.
// The root of such a count has a standard deviation of one half.
func least(count float64) float64 { return math.Pow(max(math.Sqrt(count)-1, 0), 2) }
func most(count float64) float64  { return math.Pow(math.Sqrt(count+1)+1, 2) }
