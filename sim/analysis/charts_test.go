package analysis

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"brink/sim/chart"
	"brink/sim/stats"
)

func TestRasterMarksTheAvalanches(t *testing.T) {
	c := bin(t, "1,a\n1.125,b\n1.5,a\n9,a\n", "bin=125ms").Raster(0, 2)
	got := fmt.Sprint(c.Series[0].X, c.Series[0].Y)
	for _, mark := range c.Marks {
		got += fmt.Sprint(" ", mark.At, "-", mark.To)
	}
	if want := "[1 1.125 1.5] [1 2 1] 1-1.25 1.5-1.625"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestCrowdedRasterIsThinned(t *testing.T) {
	c := bin(t, branching(0.9, 0.1, 1, 30_000), "").Raster(0, 30)
	if ticks := len(c.Series[0].X); ticks > mostTicks || ticks < mostTicks/2 || len(c.Marks) != mostBands || !strings.Contains(c.Note, "1 spike in") {
		t.Errorf("%d ticks and %d bands under the note %q", ticks, len(c.Marks), c.Note)
	}
}

func TestPanelsLayTheDataOverTheModel(t *testing.T) {
	b := bin(t, branching(0.9, 0, 1, 20_000), "size=channels")
	b.options.Model = new(stats.Tally)
	b.options.Model.Add(1, 1, 1000, false, nil)
	r, _ := b.Examine(nil)
	var labels []string
	sizes := r.Panels()[0].Series[:3]
	for _, series := range sizes {
		labels = append(labels, series.Label)
	}
	if got := fmt.Sprint(labels, sizes[0].X); got != "[Model Shuffled Recording] [1]" {
		t.Errorf("got %s; the model's size must be in nodes too", got)
	}
}

func TestAnyRecordingGivesSoundCharts(t *testing.T) {
	rapid.Check(t, func(draw *rapid.T) {
		text := "time_ms,channel\n0,0\n1,0\n"
		for _, at := range rapid.SliceOfN(rapid.IntRange(-1e4, 1e9), 0, 80).Draw(draw, "times") {
			text += fmt.Sprintf("%d,%d\n", at, at&3)
		}
		r := examine(t, text, "bin="+rapid.SampledFrom([]string{"mean", "1us", "4ms", "24hr"}).Draw(draw, "bin"))
		panels := r.Panels()
		for _, c := range append(panels[:], r.BinWidthChart(), r.MultistepChart(), r.binned.Raster(r.binned.Stretch())) {
			for _, axis := range []chart.Axis{c.X, c.Y} {
				if !(axis.Min <= axis.Max) || math.IsInf(axis.Max-axis.Min, 0) {
					draw.Fatalf("%s: axis %+v", c.Title, axis)
				}
			}
			if slices.ContainsFunc(c.Series, func(s chart.Series) bool { return len(s.X) != len(s.Y) }) {
				draw.Fatalf("%s: a series has unequal lengths", c.Title)
			}
		}
	})
}
