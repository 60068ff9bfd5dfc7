package figure

import (
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brink/sim/chart"
)

// The parts of a legend's entry, in points.
const (
	sampleWidth  vg.Length = 24
	entryPadding vg.Length = 7
)

// A legend names the labelled series, in rows of equal columns.
type legend struct {
	pen     pen
	entries []chart.Series
	entry   vg.Point // the size of one
	columns int
	box     vg.Rectangle
}

// placeLegend finds room for the legend where it hides no data. If the area
// has none, the legend takes a strip off its top.
func (p panel) placeLegend(area *draw.Canvas) legend {
	l := legend{pen: pen{p.pens.note.face, p.pens.label.colour}, columns: 1}
	for _, series := range p.Series {
		if series.Label != "" && !series.Aside {
			series.Label = l.pen.shorten(series.Label, area.Size().X-sampleWidth-5*entryPadding)
			l.entries = append(l.entries, series)
			l.entry.X = max(l.entry.X, sampleWidth+l.pen.width(series.Label)+3*entryPadding)
		}
	}
	if len(l.entries) == 0 {
		return l
	}
	l.entry.Y = l.pen.height(1) + 1

	taken := p.crowdOf(*area)
	for _, mark := range p.Marks {
		if reach, visible := p.reach(*area, mark); visible && mark.Kind != chart.Band {
			taken.addLines([]vg.Point{reach.Min, reach.Max})
		}
	}
	var hidden int
	l.box, hidden = taken.emptiest(l.size(), legendCorners(*area, l.size()))
	if hidden == 0 {
		return l
	}

	l.columns = max(1, min(len(l.entries), int(area.Size().X/l.entry.X)))
	l.entries = l.entries[:min(len(l.entries), l.columns*max(1, int(area.Size().Y/2/l.entry.Y)))]
	area.Max.Y -= l.size().Y + 4
	corner := vg.Point{X: area.Min.X, Y: area.Max.Y + 6}
	l.box = vg.Rectangle{Min: corner, Max: corner.Add(l.size())}
	return l
}

func (l legend) size() vg.Point {
	rows := (len(l.entries) + l.columns - 1) / l.columns
	return vg.Point{X: vg.Length(l.columns) * l.entry.X, Y: vg.Length(rows)*l.entry.Y + entryPadding}
}

// legendCorners lists places for the lower left corner of a legend, best first.
func legendCorners(area draw.Canvas, size vg.Point) (corners []vg.Point) {
	room := draw.Crop(area, 5, -size.X, 6, -size.Y)
	for _, share := range [][2]float64{
		{1, 1}, {0, 1}, {0, 0}, {1, 0}, {1, 0.5}, {0, 0.5}, {0.5, 1}, {0.5, 0},
		{1, 0.75}, {1, 0.25}, {0, 0.75}, {0, 0.25}, {0.25, 0}, {0.75, 0}, {0.25, 1}, {0.75, 1},
	} {
		corners = append(corners, vg.Point{X: room.X(share[0]), Y: room.Y(share[1])})
	}
	return corners
}

func (l legend) paint(c draw.Canvas) {
	if len(l.entries) > 0 {
		fill(c, veil(), l.box)
		c.SetLineStyle(hairline())
		c.Stroke(l.box.Path())
	}
	for i, series := range l.entries {
		left := vg.Point{
			X: l.box.Min.X + vg.Length(i%l.columns)*l.entry.X + entryPadding,
			Y: l.box.Max.Y - entryPadding/2 - (vg.Length(i/l.columns)+0.5)*l.entry.Y,
		}
		right := left.Add(vg.Point{X: sampleWidth})
		sample := []vg.Point{left.Add(vg.Point{X: sampleWidth / 2})}
		switch series.Style {
		case chart.Line, chart.Dashed:
			sample = []vg.Point{left, right}
		case chart.Bars:
			sample[0].Y += 6
		}
		swatch := vg.Rectangle{Min: left.Sub(vg.Point{Y: 6}), Max: right.Add(vg.Point{Y: 6})}
		paintSeries(within(c, swatch), chart.Series{Style: series.Style, Ink: series.Ink}, [][]vg.Point{sample})
		l.pen.write(c, right.Add(vg.Point{X: entryPadding}), flushLeft, series.Label)
	}
}
