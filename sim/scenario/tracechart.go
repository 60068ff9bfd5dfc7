package scenario

import (
	"math"
	"strconv"
	"strings"

	"brink/internal/text"
	"brink/sim/chart"
	"brink/sim/internal/action"
)

// sharedAxisTop is the highest K that shares the axis of λ. Above it, λ's swings
// around 1 would be too flat to read.
const sharedAxisTop = 2.5

// TraceChart describes K, lambda and p over time, in the paper's colours, with
// the stimulant and the actions marked. The time axis spans at least the planned
// rewirings. Where there are thresholds to lower, it shows the activity too.
func TraceChart(trace []Sample, p Params) chart.Chart { return TraceChartIn("en", trace, p) }

// TraceChartIn is [TraceChart] in a language, or in English if Brink lacks that.
func TraceChartIn(language string, trace []Sample, p Params) chart.Chart {
	l := text.For(language)
	series := func(key string, style chart.Style, ink chart.Ink, value func(Sample) float64) chart.Series {
		s := chart.Series{Label: l.Say(key), Style: style, Ink: ink}
		for _, sample := range trace {
			s.X, s.Y = append(s.X, float64(sample.Rewiring)), append(s.Y, value(sample))
		}
		return s
	}
	topK, topBranching, end := 0.0, 1.2, max(p.Rewirings, 1)
	for _, s := range trace {
		topK, topBranching, end = max(topK, s.Connectivity), max(topBranching, s.Branching), max(end, s.Rewiring)
	}
	headroom := 1.05
	if p.Actions != "" {
		headroom = 1.2 // for the labels of their marks
	}
	c := chart.Chart{
		Title: l.Say("chart.time"),
		X:     chart.Axis{Label: l.Say("chart.time.x"), Max: float64(end)},
		Y:     chart.Axis{Label: l.Say("chart.time.y"), Max: headroom * max(topK, topBranching)},
		Marks: append([]chart.Mark{{Kind: chart.Horizontal, Ink: chart.Grey, At: 1}}, marks(p, l)...),
	}
	c.Series = append(c.Series, series("chart.time.activating", chart.Dashed, chart.Green, activatingShare))
	shares := "chart.time.y.alone"
	if p.StimulantAt > 0 || p.Threshold > 0 {
		c.Series = append(c.Series, series("chart.time.activity", chart.Line, chart.Orange, func(s Sample) float64 { return s.Activity }))
		shares = "chart.time.y.activity"
	}
	connectivity := series("chart.time.connectivity", chart.Line, chart.Red, func(s Sample) float64 { return s.Connectivity })
	if topK > sharedAxisTop {
		c.Y = chart.Axis{Label: l.Say(shares), Max: headroom * topBranching}
		c.Y2, connectivity.OnY2 = chart.Axis{Label: l.Say("chart.time.connectivity"), Max: headroom * topK}, true
	}
	c.Series = append(c.Series, series("chart.time.branching", chart.Line, chart.Blue, func(s Sample) float64 { return s.Branching }), connectivity)
	return c
}

func activatingShare(s Sample) float64 {
	if s.Connectivity == 0 {
		return math.NaN() // there are no links to take a share of
	}
	return s.Activating
}

func marks(p Params, l *text.Language) (marks []chart.Mark) {
	if p.StimulantAt > 0 {
		mark := chart.Mark{Label: l.Say("chart.time.stimulant"), Ink: chart.Pink, At: float64(p.StimulantAt)}
		if p.StimulantSpan > 0 {
			mark.Kind, mark.To = chart.Band, float64(p.StimulantAt+p.StimulantSpan)
		}
		marks = append(marks, mark)
	}
	for _, a := range p.actions() {
		if a.Verb != "stimulant-at" || a.Value != strconv.Itoa(p.StimulantAt) { // which has its mark
			marks = append(marks, chart.Mark{Label: markLabel(a, l), Ink: chart.Strong, At: float64(a.At)})
		}
	}
	return marks
}

func markLabel(a action.Action, l *text.Language) string {
	key := "action." + a.Verb
	if !l.Has(key) {
		key = "action.parameter"
	}
	number, _ := strconv.ParseFloat(a.Value, 64)
	return l.Say(key, "name", a.Verb, "value", text.Numeral(a.Value), "number", number, "percent", math.Round(1000*number)/10, "count", 1+strings.Count(a.Value, ","))
}
