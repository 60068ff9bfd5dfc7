package main

import (
	"math"
	"strings"
	"testing"

	"brink/internal/scorecard"
	"brink/internal/synthetic"
)

// The limits are those that the whole table is held to, with two standard errors for the small share.
func TestASmallTable(t *testing.T) {
	batches := []batch{{spikes: 10_000, seeds: 4}, {spikes: 100_000, seeds: 4}}
	if err := classify(batches); err != nil {
		t.Fatal(err)
	}
	if found := batches[1].percent(scorecard.Critical, whoseTruth(true)); found < 75 {
		t.Errorf("only %.0f%% of critical recordings are called so", found)
	}
	for _, b := range batches {
		others := float64(len(b.trials)) * 14 / 17
		if wrong := b.percent(scorecard.Critical, whoseTruth(false)); wrong > 3+2*math.Sqrt(3*97/others) {
			t.Errorf("%.1f%% of the others are called critical at %d spikes", wrong, b.spikes)
		}
	}
	for _, kind := range synthetic.Kinds() {
		for name, class := range map[string]scorecard.Class{
			"Subcritical, 0.8": scorecard.Subcritical, "Supercritical": scorecard.Bursting, "Slow lognormal": scorecard.SharedRate, "Poisson": scorecard.Independent,
		} {
			if got := batches[1].percent(class, ofKind(kind)); strings.HasPrefix(kind.Name, name) && got < 75 {
				t.Errorf("%s is %s only %.0f%% of the time", kind.Name, class, got)
			}
		}
	}
	if tables := criticalTable(batches) + classTable(batches[1]); strings.Contains(tables, "NaN") || strings.Count(tables, "| Poisson |") != 2 {
		t.Error(tables)
	}
}
