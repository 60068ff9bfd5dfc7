package experiment

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"brink/internal/scorecard"
	"brink/internal/spreadsheet"
	"brink/internal/text"
	"brink/sim/analysis"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/signature"
)

func (c *Comparison) Version(message.View) any { return [2]any{c, len(c.Recordings)} }

// Charted reports whether there is anything to draw yet.
func (c *Comparison) Charted() bool { return len(c.Recordings) > 0 }

// Summary says what the recordings share.
func (c *Comparison) Summary(view message.View) []string {
	l, o := text.For(view.Language), c.options
	lines := []string{l.Say("comparison.count", "recordings", len(c.Recordings))}
	if slices.ContainsFunc(c.Recordings, func(r Compared) bool { return r.BinSeconds != nil }) {
		lines = append(lines, l.Say("comparison.bin", "bin", o.Bin))
	}
	if o.Threshold != (analysis.Threshold{}) {
		lines = append(lines, c.thresholds(l))
	}
	if r, fixed := o.SizeRange.Fixed(); fixed {
		lines = append(lines, l.Say("comparison.sizes", "range", text.Range(r.Min, r.Max)))
	}
	if r, fixed := o.DurationRange.Fixed(); fixed {
		lines = append(lines, l.Say("comparison.durations", "range", text.Range(r.Min, r.Max)))
	}
	if o.MostAvalanches > 0 {
		lines = append(lines, l.Say("comparison.matched", "avalanches", o.MostAvalanches))
	}
	if slices.ContainsFunc(c.Recordings, func(r Compared) bool { return r.Avalanches != c.Recordings[0].Avalanches }) {
		lines = append(lines, l.Say("comparison.unmatched"))
	}
	lines = []string{strings.Join(append(lines, l.Say("comparison.class")), " ")}
	if len(c.empty) > 0 {
		lines = append(lines, l.Say("comparison.empty", "names", strings.Join(c.empty, "; ")))
	}
	return lines
}

func (c *Comparison) thresholds(l *text.Language) string {
	low, high := math.MaxInt, 0
	for _, r := range c.Recordings {
		low, high = min(low, r.Threshold), max(high, r.Threshold)
	}
	if low == high {
		return l.Say("comparison.threshold", "spikes", low)
	}
	return l.Say("comparison.thresholds", "low", low, "high", high)
}

// Describe gives each recording a section, under its class.
func (c *Comparison) Describe(r *message.Report, view message.View) {
	l := text.For(view.Language)
	r.Lines = c.Summary(view)
	for i, each := range c.Recordings {
		sentences := []string{each.Verdict, l.Say("comparison.exponents", "size", each.Size.Text(), "duration", each.Duration.Text(),
			"dcc", text.Estimate(each.DCC, each.Scaling.Deviation.Error)), each.Binned.Summary()}
		for _, test := range each.Scorecard.Tests {
			if test.Outcome != scorecard.Pass {
				sentences = append(sentences, l.Say("comparison.test", "title", test.Title, "outcome", l.Say("score.outcome."+string(test.Outcome)), "finding", test.Finding))
			}
		}
		r.Sections = append(r.Sections, message.Section{
			Title: fmt.Sprintf("%d. %s", i+1, each.Name), Tag: l.Say("score.class." + string(each.Class)),
			Sentences: append(sentences, each.Scorecard.CannotRuleOut),
		})
	}
}

// Chart puts the figure in the places of the four panels.
func (c *Comparison) Chart(name string, view message.View, _ *message.Status) func() chart.Chart {
	panel := slices.Index([]string{message.Sizes, message.Durations, message.Scaling, message.Shapes}, name)
	if panel < 0 || !c.Charted() {
		return nil
	}
	return func() chart.Chart { return c.Panels(view.Language)[panel] }
}

// Panels returns the sizes and the durations of all recordings, and their exponents and DCC by number.
func (c *Comparison) Panels(language string) []chart.Chart {
	l := text.For(language)
	layers := make([]signature.Layer, len(c.Recordings))
	for i, r := range c.Recordings {
		layers[i] = signature.Layer{Ink: inkOf(i), Tally: r.Binned.Tally}
		if len(layers) <= int(chart.Grey) { // more would repeat the inks
			layers[i].Label = fmt.Sprintf("%d. %s", i+1, shortened(r.Name))
		}
	}
	view := c.Recordings[0].Binned.View()
	view.HidePaper, view.DurationLabel = true, l.Say("chart.compared.durations")
	exponents, dcc := c.byNumber(l, "chart.compared", 1.2, 2.2, 1.5, 2), c.byNumber(l, "chart.dcc", -0.5, 0.5, 0)
	exponents.Series = slices.Concat(
		c.points(l.Say("chart.bins.size"), chart.Blue, func(r Compared) (signature.Estimate, bool) { return r.Size.Estimate, r.Size.Failing() }),
		c.points(l.Say("chart.bins.duration"), chart.Green, func(r Compared) (signature.Estimate, bool) { return r.Duration.Estimate, r.Duration.Failing() }),
	)
	dcc.Series = c.points("", chart.Orange, func(r Compared) (signature.Estimate, bool) {
		return r.Scaling.Deviation, r.Size.Failing() || r.Duration.Failing()
	})
	for _, each := range []*chart.Chart{&exponents, &dcc} {
		each.Y.Min, each.Y.Max = span(each.Series, each.Y.Min, each.Y.Max)
		if !slices.ContainsFunc(each.Series, func(s chart.Series) bool { return len(s.X) > 0 }) {
			each.Note = l.Say("chart.compared.none")
		}
	}
	exponents.Y.Max += 0.3 * (exponents.Y.Max - exponents.Y.Min) // room for the legend
	return []chart.Chart{asCurves(view.Sizes(layers...), len(layers)), asCurves(view.Durations(layers...), len(layers)), exponents, dcc}
}

// asCurves draws a histogram's layers alike and in order, where a view sets the first apart.
func asCurves(c chart.Chart, layers int) chart.Chart {
	c.Series = slices.Concat(c.Series[layers-1:layers], c.Series[:layers-1], c.Series[layers:])
	for i := range layers {
		c.Series[i].Style = [...]chart.Style{chart.Line, chart.Dashed}[i%2]
	}
	return c
}

// shortened keeps the end of a name, where wells and windows differ.
func shortened(name string) string {
	const room = 20
	if letters := []rune(name); len(letters) > room {
		return "…" + string(letters[len(letters)-room+1:])
	}
	return name
}

// byNumber returns an empty chart over the recordings' numbers, with level lines.
func (c *Comparison) byNumber(l *text.Language, key string, low, high float64, levels ...float64) chart.Chart {
	empty := chart.Chart{
		Title: l.Say(key), Note: l.Say(key + ".note"),
		X: chart.Axis{Label: l.Say("chart.compared.x"), Min: 0.5, Max: float64(len(c.Recordings)) + 0.5, Whole: true},
		Y: chart.Axis{Label: l.Say(key + ".y"), Min: low, Max: high},
	}
	for _, level := range levels {
		empty.Marks = append(empty.Marks, chart.Mark{Kind: chart.Horizontal, Ink: chart.Grey, At: level})
	}
	return empty
}

// points returns an estimate of each recording that has it, with its error. A failing one is hollow.
func (c *Comparison) points(label string, ink chart.Ink, of func(Compared) (e signature.Estimate, failing bool)) []chart.Series {
	strokes, hollow, filled := chart.Series{Ink: ink}, chart.Series{Ink: ink, Style: chart.Rings}, chart.Series{Label: label, Ink: ink, Style: chart.Points}
	for i, r := range c.Recordings {
		e, failing := of(r)
		if !e.Known() {
			continue
		}
		x, y, dots := float64(i+1), *e.Exponent, &filled
		if failing {
			dots = &hollow
		}
		dots.X, dots.Y = append(dots.X, x), append(dots.Y, y)
		addErrorBar(&strokes, x, y, *e.Error)
	}
	return []chart.Series{strokes, hollow, filled}
}

// WriteTable gives one row for each recording. What is not known is empty.
func (c *Comparison) WriteTable(w io.Writer) error {
	var table strings.Builder
	table.WriteString("number,name,class,decades,spikes,channels,bin_seconds,threshold,avalanches_found,avalanches,size_in," +
		"size_min,size_max,size_exponent,size_error,size_departure,duration_min,duration_max,duration_exponent,duration_error,duration_departure," +
		"scaling_exponent,scaling_error,dcc,dcc_error,branching_ratio,branching_error\n")
	for i, r := range c.Recordings {
		name := `"` + strings.ReplaceAll(spreadsheet.Text(r.Name), `"`, `""`) + `"`
		row := []any{i + 1, name, r.Class, &r.Scorecard.Decades, r.Spikes, r.Channels, r.BinSeconds, r.Threshold, r.Found, r.Avalanches, r.SizeIn}
		for _, d := range []signature.Distribution{r.Size, r.Duration} {
			row = append(row, d.Min, d.Max, d.Exponent, d.Error, d.Departure)
		}
		row = append(row, r.Scaling.Exponent, r.Scaling.Error, r.DCC, r.Scaling.Deviation.Error, "", "")
		if m := r.Multistep; m != nil && m.FitsWell() { // a table cannot carry the warning of a poor fit
			row = append(row[:len(row)-2], &m.Ratio, &m.Error)
		}
		cells := make([]string, len(row))
		for j, value := range row {
			cells[j] = cell(value)
		}
		table.WriteString(strings.Join(cells, ",") + "\n")
	}
	_, err := io.WriteString(w, table.String())
	return err
}

func cell(value any) string {
	switch number := value.(type) {
	case *float64:
		if number == nil {
			return ""
		}
		return strconv.FormatFloat(*number, 'g', 6, 64)
	case *int:
		if number == nil {
			return ""
		}
		value = *number
	}
	return fmt.Sprint(value)
}
