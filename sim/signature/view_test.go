package signature

import (
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"brink/sim/chart"
	"brink/sim/stats"
)

func layerOf(label string, tally *stats.Tally) Layer {
	return Layer{Label: label, Tally: tally, Report: new(measureOne(tally))}
}

func find(t *testing.T, c chart.Chart, label string) chart.Series {
	t.Helper()
	i := slices.IndexFunc(c.Series, func(s chart.Series) bool { return s.Label == label })
	if i < 0 {
		t.Fatalf("%s has no series %q", c.Title, label)
	}
	return c.Series[i]
}

func slopeOf(s chart.Series) *float64 { return new(math.Log(s.Y[1]/s.Y[0]) / math.Log(s.X[1]/s.X[0])) }

func TestFittedLinesRunThroughTheirPoints(t *testing.T) {
	layer := layerOf("Data", branchingProcess(1, 1, 100_000))
	for _, view := range []View{{}, {Cumulative: true}} {
		for _, c := range []chart.Chart{view.Sizes(layer), view.Durations(layer), view.MeanSizes(layer)} {
			data, fit := find(t, c, "Data"), find(t, c, "Fit")
			for i, x := range data.X {
				if x >= fit.X[0] && x <= fit.X[1] {
					near(t, c.Title, new(data.Y[i]/(fit.Y[0]*math.Pow(x/fit.X[0], *slopeOf(fit)))), 1, 0.25)
				}
			}
		}
	}
	near(t, "the paper's slope", slopeOf(find(t, View{}.Sizes(layer), "Paper 1.5")), -1.5, 1e-9)
	near(t, "its cumulative slope", slopeOf(find(t, View{Cumulative: true}.Durations(layer), "Paper 0.9")), -0.9, 1e-9)
}

func TestRunawaysHaveTheirOwnBar(t *testing.T) {
	tally := branchingProcess(1, 1.5, 2000)
	c := View{}.Sizes(layerOf("Data", tally))
	bar := find(t, c, "Runaways")
	near(t, "height", &bar.Y[0], float64(tally.Runaways())/2000, 1e-12)
	if bar.Style != chart.Bars || !bar.Aside || !strings.Contains(c.Note, "run away") {
		t.Errorf("bar %+v under the note %q", bar, c.Note)
	}
}

func TestTheSliderMovesTheShapes(t *testing.T) {
	layer := layerOf("", branchingProcess(1, 1, 100_000))
	heightRatio := func(exponent float64) *float64 {
		c := View{ShapeExponent: exponent}.Shapes(layer)
		return new(slices.Max(find(t, c, "T = 52").Y) / slices.Max(find(t, c, "T = 13").Y))
	}
	near(t, "at the best exponent", heightRatio(0), 1, 0.15)
	near(t, "from 1 to 2", heightRatio(1), 4**heightRatio(2), 1e-9)
	if note := (View{ShapeExponent: 1}).Shapes(layer).Note; !strings.HasPrefix(note, "Exponent 1.00: collapse error") {
		t.Errorf("note %q", note)
	}
}

// A report may belong to an earlier state of its tally, even one since emptied.
func TestEveryPointLiesOnItsAxes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pool := anyPool(t)
		report := Measure(pool[len(pool)/2:], anyOptions(t))
		var layers []Layer
		for _, tally := range pool {
			layers = append(layers, Layer{Tally: tally, Report: rapid.SampledFrom([]*Report{&report, nil}).Draw(t, "report")})
		}
		view := View{Cumulative: rapid.Bool().Draw(t, "cumulative"), ShapeExponent: float64(rapid.IntRange(0, 3).Draw(t, "slider"))}
		for _, c := range view.Panels(layers...) {
			if utf8.RuneCountInString(c.Note) > 56 {
				t.Fatalf("the note %q is too long for the app", c.Note)
			}
			for _, s := range c.Series {
				for i, x := range s.X {
					if y := s.Y[i]; !(x >= c.X.Min && x <= c.X.Max && y >= c.Y.Min && y <= c.Y.Max) {
						t.Fatalf("%s, %q: (%v, %v) is outside %+v, %+v", c.Title, s.Label, x, y, c.X, c.Y)
					}
				}
			}
		}
	})
}

// networkSized returns a tally with every size and duration that a network of
// 1,024 nodes reaches.
func networkSized() *stats.Tally {
	tally := new(stats.Tally)
	for size := 1; size <= 1024; size++ {
		profile := slices.Repeat([]int32{1}, size)
		for range 1 + int(30_000*math.Pow(float64(size), -1.5)) {
			tally.Add(size, size, 3*size, false, profile)
		}
	}
	return tally
}

func BenchmarkHistograms(b *testing.B) {
	layer := layerOf("", networkSized())
	for b.Loop() {
		View{}.Sizes(layer)
		View{}.Durations(layer)
	}
}
