package analysis

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	"brink/sim/chart"
	"brink/sim/recording"
)

const (
	mostTicks = 4000
	mostBands = 120
)

// Stretch returns a stretch of a recording, in seconds on its own clock, that is
// worth showing first: some 30 avalanches, with as near 1,000 spikes as can be
// found. It does not depend on the bin width. Without spike times it is empty.
func (b *Binned) Stretch() (from, to float64) {
	r := b.Data.Recording
	if r == nil {
		return 0, 0
	}
	const tries, wanted = 64, 1000 // spikes
	var best []recording.Spike
	miss := func(spikes []recording.Spike) int { return max(len(spikes)-wanted, wanted-len(spikes)) }
	for i := range tries {
		if spikes := someAvalanches(r, r.Spikes[len(r.Spikes)*i/tries:]); best == nil || miss(spikes) < miss(best) {
			best = spikes
		}
	}
	from, to = best[0].Time.Seconds(), best[len(best)-1].Time.Seconds()
	margin := max((to-from)/50, r.MeanInterval().Seconds())
	return from - margin, to + margin
}

// someAvalanches returns the start of spikes, for 30 avalanches at the mean
// interval or as many spikes as a raster shows.
func someAvalanches(r *recording.Recording, spikes []recording.Spike) []recording.Spike {
	spikes = spikes[:min(len(spikes), mostTicks)]
	width, left := r.MeanInterval(), 30
	for i := 1; i < len(spikes); i++ {
		if r.BinAt(width, spikes[i].Time) > r.BinAt(width, spikes[i-1].Time)+1 {
			if left--; left == 0 {
				return spikes[:i]
			}
		}
	}
	return spikes
}

// between returns the spikes from one time to another, in seconds, both included.
func between(spikes []recording.Spike, from, to float64) []recording.Spike {
	spikes = spikes[sort.Search(len(spikes), func(i int) bool { return spikes[i].Time.Seconds() >= from }):]
	return spikes[:sort.Search(len(spikes), func(i int) bool { return spikes[i].Time.Seconds() > to })]
}

// Raster returns the spikes from one time to another, in seconds, with a tint
// behind each avalanche. A crowded stretch is thinned to 4,000 spikes and its 120
// longest avalanches, and the note says so.
func (b *Binned) Raster(from, to float64) chart.Chart {
	c := chart.Chart{Title: "Spikes and avalanches", X: chart.Axis{Label: "Time (s)"}, Y: chart.Axis{Label: "Channel"}}
	r := b.Data.Recording
	if r == nil {
		c.Note = "The file has no spike times"
		return c
	}
	if b.Data.Simulated {
		c.Title = "Simulated spikes and avalanches"
	}
	if !(from < to) {
		from, to = b.Stretch()
	}
	c.X.Min, c.X.Max = from, to
	c.Y.Min, c.Y.Max = 0, float64(len(r.Channels)+1)

	spikes := between(r.Spikes, from, to)
	ticks := chart.Series{Style: chart.Ticks, Ink: chart.Strong}
	step := len(spikes)/(mostTicks+1) + 1
	for i := 0; i < len(spikes); i += step {
		ticks.X, ticks.Y = append(ticks.X, spikes[i].Time.Seconds()), append(ticks.Y, float64(spikes[i].Channel+1))
	}
	c.Series = []chart.Series{ticks}

	runs := b.runs(spikes)
	c.Note = fmt.Sprintf("%s, tinted, in bins of %v", counted(len(runs), "avalanche"), b.Width)
	if len(runs) > mostBands {
		c.Note = fmt.Sprintf("The %d longest of %s, tinted, in bins of %v", mostBands, counted(len(runs), "avalanche"), b.Width)
		runs = longest(runs, mostBands)
	}
	if step > 1 {
		c.Note += fmt.Sprintf("; 1 spike in %d shown", step)
	}
	edge := func(bin int) float64 { return min(max(r.Start().Seconds()+float64(bin)*b.Width.Seconds(), from), to) }
	for i, run := range runs {
		ink := [...]chart.Ink{chart.Blue, chart.Orange}[i%2]
		c.Marks = append(c.Marks, chart.Mark{Kind: chart.Band, Ink: ink, At: edge(run.first), To: edge(run.last + 1)})
	}
	return c
}

// A run is the bins of an avalanche, or of the part of it that is in view.
type run struct{ first, last int }

func (b *Binned) runs(spikes []recording.Spike) []run {
	var runs []run
	for _, spike := range spikes {
		bin := b.Data.Recording.BinAt(b.Width, spike.Time)
		if latest := len(runs) - 1; latest >= 0 && bin <= runs[latest].last+1 {
			runs[latest].last = bin
		} else {
			runs = append(runs, run{bin, bin})
		}
	}
	return runs
}

// longest returns the n longest runs, in order of time.
func longest(runs []run, n int) []run {
	longerFirst := func(a, b run) int { return cmp.Compare(b.last-b.first, a.last-a.first) }
	kept := make([]run, 0, n+1)
	for _, candidate := range runs {
		if len(kept) < n || longerFirst(candidate, kept[n-1]) < 0 {
			at, _ := slices.BinarySearchFunc(kept, candidate, longerFirst)
			kept = slices.Insert(kept, at, candidate)
			kept = kept[:min(len(kept), n)]
		}
	}
	slices.SortFunc(kept, func(a, b run) int { return cmp.Compare(a.first, b.first) })
	return kept
}
