package analysis

import (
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
// worth showing first: one with many avalanches, and enough spikes to see their
// shapes. It does not depend on the bin width. Without spike times it is empty.
func (b *Binned) Stretch() (from, to float64) {
	r := b.Data.Recording
	if r == nil {
		return 0, 0
	}
	const tries, wanted = 256, 300 // stretches, spikes
	best, bestScore := r.Spikes[:min(len(r.Spikes), mostTicks)], 0
	for i := range tries {
		spikes, avalanches := someAvalanches(r, len(r.Spikes)*i/tries)
		if score := avalanches * min(len(spikes), wanted); score > bestScore {
			best, bestScore = spikes, score
		}
	}
	from, to = best[0].Time.Seconds(), best[len(best)-1].Time.Seconds()
	margin := max((to-from)/50, r.MeanInterval().Seconds())
	return from - margin, to + margin
}

// someAvalanches returns the spikes of up to 30 whole avalanches at the usual
// bin, and their number. They start at or soon after the spike with a given
// index, and fit into 1,000 bins and half a raster's ticks.
func someAvalanches(r *recording.Recording, index int) (spikes []recording.Spike, count int) {
	width := usualBin(r)
	bin := func(i int) int { return r.BinAt(width, r.Spikes[i].Time) }
	first := -1
	for i := index; i <= min(index+mostTicks/2, len(r.Spikes)) && count < 30; i++ {
		last := i == len(r.Spikes)
		if i > 0 && !last && bin(i) <= bin(i-1)+1 {
			continue // no avalanche starts here
		}
		if first < 0 {
			first = i
		} else {
			spikes, count = r.Spikes[first:i], count+1
		}
		if last || bin(i) > bin(first)+1000 {
			break
		}
	}
	return spikes, count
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
	c := chart.Chart{Title: b.say("chart.raster"), X: chart.Axis{Label: b.say("chart.raster.x")}, Y: chart.Axis{Label: b.say("chart.raster.y")}}
	r := b.Data.Recording
	if r == nil {
		c.Note = b.say("recording.no-spikes")
		return c
	}
	if b.Data.Simulated {
		c.Title = b.say("chart.raster.simulated")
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
	note, all := "chart.raster.all", len(runs)
	if len(runs) > mostBands {
		note, runs = "chart.raster.longest", longest(runs, mostBands)
	}
	if step > 1 {
		note += ".thinned"
	}
	c.Note = b.say(note, "avalanches", all, "shown", len(runs), "bin", b.Width, "step", step)
	edge := func(bin int) float64 { return min(max(r.BinStart(b.Width, bin), from), to) }
	for i, run := range runs {
		ink := [...]chart.Ink{chart.Blue, chart.Orange}[i%2]
		at, end := edge(run.first), edge(run.last+1)
		pad := max((to-from)/300-(end-at), 0) / 2 // or a short one would not be seen
		c.Marks = append(c.Marks, chart.Mark{Kind: chart.Band, Ink: ink, At: max(at-pad, from), To: min(end+pad, to)})
	}
	return c
}

// A run is the bins of an avalanche, or of the part of it that is in view.
type run struct{ first, last int }

func (b *Binned) runs(spikes []recording.Spike) []run {
	var runs []run
	for len(spikes) > 0 {
		bin := b.Data.Recording.BinAt(b.Width, spikes[0].Time)
		count := sort.Search(len(spikes), func(i int) bool { return b.Data.Recording.BinAt(b.Width, spikes[i].Time) > bin })
		spikes = spikes[count:]
		if count <= b.cutting.threshold {
			continue
		}
		if latest := len(runs) - 1; latest >= 0 && bin <= runs[latest].last+1 {
			runs[latest].last = bin
		} else {
			runs = append(runs, run{bin, bin})
		}
	}
	return runs
}

// longest returns the n longest of more than n runs, in order of time.
func longest(runs []run, n int) []run {
	lengths := make([]int, len(runs))
	for i, r := range runs {
		lengths[i] = r.last - r.first
	}
	slices.Sort(lengths)
	cut := lengths[len(runs)-n]
	ties := sort.SearchInts(lengths[len(runs)-n:], cut+1) // of that length, to be kept
	return slices.DeleteFunc(runs, func(r run) bool {
		if r.last-r.first == cut {
			ties--
			return ties < 0
		}
		return r.last-r.first < cut
	})
}
