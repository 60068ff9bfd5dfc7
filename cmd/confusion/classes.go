package main

import (
	"fmt"
	"strings"

	"brink/internal/scorecard"
	"brink/internal/synthetic"
	"brink/internal/text"
	"brink/sim/stats"
	"brink/sim/words"
)

// A batch is recordings of one length: for each kind, so many seeds on the grid and as many others off it.
type batch struct {
	spikes, seeds int
	trials        []trial
}

type trial struct {
	kind   synthetic.Kind
	onGrid bool
	class  scorecard.Class
}

func classify(batches []batch) error {
	kinds := synthetic.Kinds()
	for i := range batches {
		b := &batches[i]
		b.trials = make([]trial, 2*b.seeds*len(kinds))
		if err := each(words.Counted(b.spikes, "spike"), len(b.trials), func(i int) error {
			kind, seed := kinds[i%len(kinds)], firstSeed+uint64(i/len(kinds))
			draw := synthetic.Draw{Spikes: b.spikes, OnGrid: seed%2 == 0, Seed: seed}
			r := kind.Record(draw)
			shuffled, err := r.Shuffled(1, nil)
			if err != nil {
				return err
			}
			card, err := scorecard.OfSpikes(r, shuffled, stats.Spikes, 1, text.English(), nil)
			b.trials[i] = trial{kind, draw.OnGrid, card.Class}
			return err
		}); err != nil {
			return err
		}
	}
	return nil
}

// percent returns how many of the trials that match got a class.
func (b batch) percent(class scorecard.Class, matches func(trial) bool) float64 {
	var called, all float64
	for _, t := range b.trials {
		if matches(t) {
			all++
			if t.class == class {
				called++
			}
		}
	}
	return 100 * called / all
}

func ofKind(kind synthetic.Kind) func(trial) bool {
	return func(t trial) bool { return t.kind.Name == kind.Name }
}

func whoseTruth(critical bool) func(trial) bool {
	return func(t trial) bool { return t.kind.Critical == critical }
}

func row(cells ...string) string { return "| " + strings.Join(cells, " | ") + " |\n" }

func header(cells ...string) string {
	return row(cells...) + strings.Repeat("|---", len(cells)) + "|\n"
}

func criticalTable(batches []batch) string {
	cells := []string{"Called `critical`, %: all (on the grid, off it)"}
	for _, b := range batches {
		cells = append(cells, fmt.Sprintf("%s, %d seeds", words.Counted(b.spikes, "spike"), 2*b.seeds))
	}
	table := header(cells...)
	add := func(name, format string, matches func(trial) bool) {
		cells := []string{name}
		for _, b := range batches {
			part := func(onGrid bool) float64 {
				return b.percent(scorecard.Critical, func(t trial) bool { return matches(t) && t.onGrid == onGrid })
			}
			cell := "0"
			if all := b.percent(scorecard.Critical, matches); all > 0 {
				cell = fmt.Sprintf(format, all, part(true), part(false))
			}
			cells = append(cells, cell)
		}
		table += row(cells...)
	}
	for _, kind := range synthetic.Kinds() {
		add(kind.Name, "%.0f (%.0f, %.0f)", ofKind(kind))
	}
	add("**All critical**", "**%.0f** (%.0f, %.0f)", whoseTruth(true))
	add("**All others**", "**%.1f** (%.1f, %.1f)", whoseTruth(false))
	return table
}

func classTable(b batch) string {
	cells := []string{"Class at " + words.Counted(b.spikes, "spike") + ", %"}
	for _, class := range scorecard.Classes() {
		cells = append(cells, "`"+string(class)+"`")
	}
	table := header(cells...)
	for _, kind := range synthetic.Kinds() {
		cells := []string{kind.Name}
		for _, class := range scorecard.Classes() {
			cell := ""
			if percent := b.percent(class, ofKind(kind)); percent > 0 {
				cell = fmt.Sprintf("%.0f", percent)
			}
			cells = append(cells, cell)
		}
		table += row(cells...)
	}
	return table
}
