package signature

import (
	"errors"
	"strings"
	"testing"

	"brink/sim/stats"
)

func examineSizes(t *testing.T, counts map[int]int, choice stats.Choice) Distribution {
	t.Helper()
	var tally stats.Tally
	tally.AddSizes(stats.NewSample(counts))
	r, err := Examine(&tally, Inquiry{SizeRange: choice, Bootstrap: stats.Bootstrap{Replicates: 200}})
	if err != nil || r.Duration.Verdict != "Not in the data" {
		t.Fatal(err, r.Duration)
	}
	return r.Size
}

func mustSay(t *testing.T, d Distribution, phrases ...string) {
	t.Helper()
	said := d.Summary()
	if d.Test != nil {
		said += " " + strings.Join(d.Test.Sentences, " ")
	}
	for _, phrase := range phrases {
		if !strings.Contains(said, phrase) {
			t.Errorf("%q lacks %q", said, phrase)
		}
	}
}

func TestExamineTellsTheRegimesApart(t *testing.T) {
	inquiry := Inquiry{Bootstrap: stats.Bootstrap{Replicates: 200}}
	critical, _ := Examine(branchingProcess(1, 1, 50_000), inquiry)
	near(t, "τ", critical.Size.Exponent, 1.5, 0.03)
	mustSay(t, critical.Size, "The widest straight range", "fits better than an exponential")
	if len(critical.Collapse.Durations) != 4 || critical.Collapse.Exponent == nil {
		t.Errorf("collapse: %+v", critical.Collapse)
	}
	subcritical, _ := Examine(branchingProcess(1, 0.5, 50_000), inquiry)
	mustSay(t, subcritical.Size, "No power law: no decade is straight", "is rejected", "fits worse than a lognormal")
}

func TestExamineSmallCases(t *testing.T) {
	fromOne, toFour := stats.Exactly(stats.Range{Min: 1}), stats.Exactly(stats.Range{Min: 1, Max: 4})
	near(t, "steep", examineSizes(t, map[int]int{1: 300, 2: 40, 3: 15, 4: 7, 5: 4, 7: 2, 10: 1, 19: 1}, fromOne).Exponent, 2.87704, 5e-6)
	near(t, "flat", examineSizes(t, map[int]int{1: 50, 2: 50, 3: 50, 4: 50}, toFour).Exponent, 0, 0)
	mustSay(t, examineSizes(t, map[int]int{1: 500, 2: 100, 3: 150, 4: 50}, toFour), "fails the test", "is rejected")
	for _, choice := range []stats.Choice{{}, fromOne} {
		mustSay(t, examineSizes(t, map[int]int{3: 40}, choice), "all values are equal")
		mustSay(t, examineSizes(t, map[int]int{0: 5, 2: 1, 6: 2}, choice), "Too few")
		mustSay(t, examineSizes(t, map[int]int{1: 8, 2: 2, 3: 1, 5: 1}, choice), "Too few", "The sample is small")
	}
}

func TestExamineStopsWhenAsked(t *testing.T) {
	stop := errors.New("stop")
	progress := func(done float64) error {
		if done > 0.7 {
			return stop
		}
		return nil
	}
	if _, err := Examine(branchingProcess(1, 1, 2000), Inquiry{Bootstrap: stats.Bootstrap{Replicates: 50, Progress: progress}}); err != stop {
		t.Errorf("got %v", err)
	}
}
