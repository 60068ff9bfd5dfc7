package game

import (
	"cmp"
	"math"
	"strconv"

	"brink/game/internal/screen"
	"brink/game/internal/session"
	"brink/internal/text"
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

func regionsOf(s *session.Session, layout *screen.Layout) []Region {
	l, k, regions := s.Language(), layout.Scale, []Region{}
	add := func(name, title string, r render.Rect) {
		if r.W > 0 {
			regions = append(regions, Region{name, title, l.Say("help." + name), render.Rect{X: r.X * k, Y: r.Y * k, W: r.W * k, H: r.H * k}})
		}
	}
	add("network", l.Say("region.network"), layout.Network)
	for i, name := range layout.Names {
		if c := s.Run.Charts[name]; c != nil {
			add(name, c.Title, layout.Charts[i])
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

func tablesOf(s *session.Session, layout *screen.Layout) []Table {
	l, tables := s.Language(), []Table{}
	for _, name := range layout.Names {
		if c := s.Run.Charts[name]; c != nil {
			columns := [3]string{l.Say("table.series"), c.X.Label, cmp.Or(c.Y.Label, l.Say("table.row"))}
			if c.Y2.Label != "" {
				columns[2] = l.Say("table.value")
			}
			tables = append(tables, Table{c.Title, c.Note, l.Say("help." + name), columns, rows(c, l)})
		}
	}
	return tables
}

func rows(c *chart.Chart, l *text.Language) [][3]string {
	all, unlabelled := [][3]string{}, l.Say("table.measured")
	number := func(x float64) string {
		if x == math.Trunc(x) {
			return strconv.FormatFloat(x, 'f', 0, 64)
		}
		return l.Numeral(strconv.FormatFloat(x, 'g', 5, 64))
	}
	for _, series := range c.Series {
		for i, x := range series.X {
			row := [3]string{cmp.Or(series.Label, unlabelled), number(x), number(series.Y[i])}
			if series.Aside {
				row[1] = "" // it has no place on the axis
			}
			if !math.IsNaN(x + series.Y[i]) {
				all = append(all, row)
			}
		}
	}
	return all
}
