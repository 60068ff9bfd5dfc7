package sweep

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"brink/cmd/internal/figure"
	"brink/sim/chart"
	"brink/sim/scenario"
	"brink/sim/signature"
	"brink/sim/words"
)

// Figure plots a table that is not empty against the first varied parameter
// that is a number. Each combination of the others has a line.
func (t Table) Figure() figure.Figure {
	rows := t.sorted()
	p := newPlot(rows)
	critical := chart.Mark{Label: "critical", Kind: chart.Horizontal, Ink: chart.Grey, At: 1}
	panels := []chart.Chart{
		p.panel("final_connectivity", "Connectivity", chart.Axis{Label: "Final links per node K"}),
		p.panel("branching", "Branching", chart.Axis{Label: "Branching λ"}, critical),
		p.panel("final_activating", "Activating links", chart.Axis{Label: "Final activating share p", Min: -0.04, Max: 1.04}),
	}
	if rows[0]["avalanches"] != "0" {
		paper := chart.Mark{Label: "paper", Kind: chart.Horizontal, Ink: chart.Grey, At: signature.PaperSize}
		panels = append(panels,
			p.panel("mean_size", "Avalanche size", chart.Axis{Label: "Mean size in " + rows[0]["size_unit"], Log: true}),
			p.panel("runaway_share", "Runaways", chart.Axis{Label: "Share of avalanches", Min: -0.04, Max: 1.04}),
			p.panel("size_exponent", "Size exponent, where a power law fits", chart.Axis{Label: "Size exponent τ"}, paper))
	}
	for _, panel := range panels[1:] { // one legend serves all
		for i := range panel.Series {
			panel.Series[i].Label = ""
		}
	}
	return figure.Figure{
		Title:   "Sweep of " + strings.Join(strings.Fields(rows[0]["sweep_varies"]), " and "),
		Caption: p.caption(rows),
		Panels:  panels,
	}
}

// A plot sorts rows into places along the x axis, and into groups.
type plot struct {
	axis   chart.Axis
	name   string             // of the parameter along the axis
	places map[string]float64 // by its value
	key    string             // what the places stand for, if the values are names
	labels []string           // of the groups, in order
	groups map[string][]row   // by label
}

func newPlot(rows []row) plot {
	varied := strings.Fields(rows[0]["sweep_varies"])
	along := max(0, slices.IndexFunc(varied, func(name string) bool { return !math.IsNaN(rows[0].number(name)) }))
	p := plot{name: varied[along], places: map[string]float64{}, groups: map[string][]row{}}
	parameter, _ := scenario.Lookup(p.name)
	p.axis.Label = parameter.Label
	for _, r := range rows {
		p.place(r)
		var others []string
		for _, name := range slices.Concat(varied[:along], varied[along+1:]) {
			others = append(others, name+" "+r[name])
		}
		label := strings.Join(others, ", ")
		if p.groups[label] == nil {
			p.labels = append(p.labels, label)
		}
		p.groups[label] = append(p.groups[label], r)
	}
	p.span(slices.Sorted(maps.Values(p.places)))
	return p
}

// place gives a row's value a place on the axis. Names are numbered from 1.
func (p *plot) place(r row) {
	if _, placed := p.places[r[p.name]]; placed {
		return
	}
	x := r.number(p.name)
	if math.IsNaN(x) {
		x = float64(len(p.places) + 1)
		p.key += fmt.Sprintf("%v is %s. ", x, r[p.name])
	}
	p.places[r[p.name]] = x
}

// span fixes the axis around sorted values, so that it is the same in panels
// where some are missing. It is logarithmic if they grow by factors.
func (p *plot) span(x []float64) {
	n := len(x)
	low, high := x[0], x[n-1]
	air := 0.04 * (high - low)
	p.axis.Min, p.axis.Max = low-air, high+air
	if n > 2 && low > 0 && high >= 8*low && high-x[n-2] > 3*(x[1]-low) {
		air = math.Pow(high/low, 0.04)
		p.axis.Min, p.axis.Max, p.axis.Log = low/air, high*air, true
	}
}

// panel shows one column: a ring for each run, and a line through their means.
func (p plot) panel(column, title string, y chart.Axis, marks ...chart.Mark) chart.Chart {
	const inks = int(chart.Grey) // those before it are hues
	c := chart.Chart{Title: title, X: p.axis, Y: y, Marks: marks}
	for i, label := range p.labels {
		runs := chart.Series{Style: chart.Rings, Ink: chart.Ink(i % inks)}
		means := chart.Series{Label: label, Style: []chart.Style{chart.Line, chart.Dashed}[i/inks%2], Ink: runs.Ink}
		sums, counts := map[float64]float64{}, map[float64]float64{}
		for _, r := range p.groups[label] {
			if x, value := p.places[r[p.name]], r.number(column); !math.IsNaN(value) {
				runs.X, runs.Y = append(runs.X, x), append(runs.Y, value)
				sums[x] += value
				counts[x]++
			}
		}
		for _, x := range slices.Sorted(maps.Values(p.places)) {
			means.X, means.Y = append(means.X, x), append(means.Y, sums[x]/counts[x]) // NaN breaks the line
		}
		c.Series = append(c.Series, runs, means)
	}
	return c
}

func (p plot) caption(rows []row) string {
	caption := p.key + "Rings are runs, and lines join their means. " + words.Counted(len(rows), "run")
	for _, name := range []string{"scenario", "nodes", "rewirings", "avalanches"} {
		if !slices.ContainsFunc(rows, func(r row) bool { return r[name] != rows[0][name] }) {
			caption += ", " + name + " " + rows[0][name]
		}
	}
	return caption + ", seed " + rows[0]["sweep_seed"] + "."
}
