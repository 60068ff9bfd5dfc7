package signature

import (
	"cmp"
	"math"
	"strings"

	"brink/internal/text"
	"brink/sim/chart"
	"brink/sim/stats"
)

// A Layer is one set of avalanches on a panel.
type Layer struct {
	Label  string // its name in the legend, if it is to have one
	Ink    chart.Ink
	Tally  *stats.Tally // for a pool, stats.Pool of its tallies
	Report *Report      // nil for no fit; it may lag behind a tally that is still filling
}

// A View draws the four panels. Each takes any number of layers. The first is
// the subject: it has filled dots, its fitted line and the note, and is painted
// last. The others are for comparison.
type View struct {
	Unit       stats.Unit // what a size counts; a report in another unit draws no fit
	Cumulative bool       // show the share at or above each value, not the density
	HidePaper  bool       // leave out the paper's slopes

	// ShapeExponent rescales the subject's shapes in place of its best exponent,
	// unless it is 0. At 1 their heights are as measured.
	ShapeExponent float64

	// SizeLabel and DurationLabel replace the axis labels, which speak of nodes,
	// spikes and steps, unless they are empty.
	SizeLabel, DurationLabel string

	// Language is that of the titles, labels and notes, such as "en". It is English if empty.
	Language string
}

// Panels returns the four panels in the order of the paper's Figure 3.
func (v View) Panels(layers ...Layer) [4]chart.Chart {
	return [4]chart.Chart{v.Sizes(layers...), v.Durations(layers...), v.MeanSizes(layers...), v.Shapes(layers...)}
}

func (v View) say(key string, facts ...any) string { return v.language().Say(key, facts...) }

func (v View) language() *text.Language { return text.For(v.Language) }

func (v View) unitName() string {
	return [...]string{stats.Nodes: "nodes", stats.Spikes: "spikes"}[v.Unit]
}

func (v View) sizeLabel() string { return cmp.Or(v.SizeLabel, v.say("axis.size."+v.unitName())) }

// meanSizeLabel follows a SizeLabel of the usual English form, such as "Size S".
func (v View) meanSizeLabel() string {
	if rest, ok := strings.CutPrefix(v.SizeLabel, "Size"); ok {
		return "Mean size" + rest
	}
	return cmp.Or(v.SizeLabel, v.say("axis.mean-size."+v.unitName()))
}

func (v View) durationLabel() string { return cmp.Or(v.DurationLabel, v.say("axis.duration")) }

// sizeReport returns the subject's report if its sizes are in the view's unit.
func (v View) sizeReport(layers []Layer) *Report {
	if r := subjectReport(layers); r != nil && r.Unit == v.Unit {
		return r
	}
	return nil
}

func subjectReport(layers []Layer) *Report {
	if len(layers) == 0 {
		return nil
	}
	return layers[0].Report
}

// dots returns one series for each layer, the subject's last.
func dots(layers []Layer, points func(layer int) (x, y []float64)) []chart.Series {
	series := make([]chart.Series, len(layers))
	for i, layer := range layers {
		s := chart.Series{Label: layer.Label, Style: chart.Rings, Ink: layer.Ink}
		if i == 0 {
			s.Style = chart.Points
		}
		s.X, s.Y = points(i)
		series[(i+len(layers)-1)%len(layers)] = s
	}
	return series
}

// fitted returns a line over its range, which ends at largest if it has no upper
// bound.
func (v View) fitted(line stats.Line, r stats.Range, largest int) chart.Series {
	from, to := float64(r.Min), float64(r.Max)
	if !r.Bounded() {
		to = math.Max(float64(largest), from)
	}
	return chart.Series{Label: v.say("series.fit"), Ink: chart.Strong, X: []float64{from, to}, Y: []float64{line.At(from), line.At(to)}}
}

// guide returns a line with the paper's slope that runs beside another, and is
// lift times as high in the middle.
func (v View) guide(slope float64, beside chart.Series, lift float64) chart.Series {
	middle, height := math.Sqrt(beside.X[0]*beside.X[1]), lift*math.Sqrt(beside.Y[0]*beside.Y[1])
	line := stats.Line{Slope: slope, Factor: height / math.Pow(middle, slope)}
	return chart.Series{
		Label: v.say("series.paper", "slope", math.Abs(slope)), Style: chart.Dashed, Ink: chart.Grey,
		X: beside.X, Y: []float64{line.At(beside.X[0]), line.At(beside.X[1])},
	}
}

// extent returns the smallest box that holds every point and the point (1, 1).
func extent(series []chart.Series) (right, bottom, top float64) {
	right, bottom, top = 1, 1, 1
	for _, s := range series {
		for i, x := range s.X {
			if y := s.Y[i]; y > 0 {
				right, bottom, top = math.Max(right, x), math.Min(bottom, y), math.Max(top, y)
			}
		}
	}
	return right, bottom, top
}

// roundUp returns the first of 10, 20, 50, 100 and so on that is at least x, so
// that an axis stays still while a histogram fills.
func roundUp(x float64) float64 {
	for decade := 10.0; ; decade *= 10 {
		for _, step := range [...]float64{1, 2, 5} {
			if step*decade >= x {
				return step * decade
			}
		}
	}
}
