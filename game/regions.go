package game

import (
	"cmp"
	"math"
	"strconv"

	"brink/render"
	"brink/sim/chart"
)

// A Region is the network's panel or a chart, for a host to label.
type Region struct {
	Name  string      `json:"name"` // "network", or the chart's
	Title string      `json:"title"`
	Help  string      `json:"help"`
	Area  render.Rect `json:"area"` // in pixels
}

// Regions returns what is on the screen.
func (a *App) Regions() []Region {
	s, regions := &a.screen, []Region{}
	add := func(name, title, help string, r render.Rect) {
		if r.W > 0 {
			regions = append(regions, Region{name, title, help, render.Rect{X: r.X * s.scale, Y: r.Y * s.scale, W: r.W * s.scale, H: r.H * s.scale}})
		}
	}
	add("network", "Network", networkHelp, s.network)
	for i, name := range s.names {
		if c := a.charts[name]; c != nil {
			add(name, c.Title, chartHelp(name), s.charts[i])
		}
	}
	return regions
}

// A Table is the data behind a chart.
type Table struct {
	Title   string      `json:"title"`
	Note    string      `json:"note"`
	Help    string      `json:"help"`
	Columns [3]string   `json:"columns"`
	Rows    [][3]string `json:"rows"`
}

// Tables returns the data of each chart on the screen.
func (a *App) Tables() []Table {
	tables := []Table{}
	for _, name := range a.screen.names {
		if c := a.charts[name]; c != nil {
			tables = append(tables, Table{c.Title, c.Note, chartHelp(name), [3]string{"Series", c.X.Label, cmp.Or(c.Y.Label, "Row")}, rows(c)})
		}
	}
	return tables
}

func rows(c *chart.Chart) [][3]string {
	all := [][3]string{}
	number := func(x float64) string {
		if x == math.Trunc(x) {
			return strconv.FormatFloat(x, 'f', 0, 64)
		}
		return strconv.FormatFloat(x, 'g', 5, 64)
	}
	for _, series := range c.Series {
		for i := range series.X {
			if !math.IsNaN(series.X[i] + series.Y[i]) {
				all = append(all, [3]string{cmp.Or(series.Label, "Measured"), number(series.X[i]), number(series.Y[i])})
			}
		}
	}
	return all
}

// Scale returns the screen's pixels per point.
func (a *App) Scale() float64 { return a.screen.scale }
