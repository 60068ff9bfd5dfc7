package figure

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brink/sim/chart"
)

// A panel is a chart with its scales and text worked out.
type panel struct {
	chart.Chart
	pens           pens
	x, y           scale
	xTicks, yTicks []tick
	title, note    []string // lines
}

func newPanel(description chart.Chart, pens pens, size vg.Point) panel {
	p := panel{Chart: description, pens: pens}
	xs, ys := extent(description)
	p.x, p.y = newScale(p.X, xs), newScale(p.Y, ys)
	if len(xs) > 0 {
		p.xTicks, p.yTicks = p.fitTicks(size.X-90), p.y.ticks(max(5, int(size.Y/44)))
		if description.Y.Hidden {
			p.yTicks = nil
		}
	}
	p.title, p.note = pens.title.wrap(p.Title, size.X), pens.note.wrap(p.Note, size.X)
	return p
}

// fitTicks returns ticks for the x axis whose labels stay apart at that length.
func (p panel) fitTicks(length vg.Length) []tick {
	for most := int(length / 50); ; most-- {
		ticks, end, apart := p.x.ticks(most), vg.Length(math.Inf(-1)), true
		for _, t := range ticks {
			if t.label != "" {
				middle, half := length*vg.Length(p.x.share(t.value)), p.pens.tick.width(t.label)/2+4
				apart, end = apart && middle-half >= end, middle+half
			}
		}
		if apart || most <= 2 {
			return ticks
		}
	}
}

// extent returns the values that axes without a range of their own must span.
func extent(c chart.Chart) (xs, ys []float64) {
	x, y := scale{log: c.X.Log}, scale{log: c.Y.Log}
	for _, series := range c.Series {
		for i := range min(len(series.X), len(series.Y)) {
			if x.shows(series.X[i]) && y.shows(series.Y[i]) {
				xs, ys = append(xs, series.X[i]), append(ys, series.Y[i])
			}
		}
		if series.Style == chart.Bars {
			ys = append(ys, 0)
		}
	}
	for _, mark := range c.Marks {
		switch mark.Kind {
		case chart.Vertical:
			xs = append(xs, mark.At)
		case chart.Horizontal:
			ys = append(ys, mark.At)
		}
	}
	return xs, ys
}

func (p panel) headerHeight() vg.Length {
	return p.pens.title.height(len(p.title)) + p.pens.note.height(len(p.note)) + 10
}

func (p panel) leftMargin() vg.Length {
	var widest vg.Length
	for _, t := range p.yTicks {
		widest = max(widest, p.pens.tick.width(t.label))
	}
	return p.pens.label.height(1) + widest + 16
}

// paint fills the cell, leaving the given room above and left of the axes.
func (p panel) paint(cell draw.Canvas, header, left vg.Length) {
	corner := vg.Point{X: cell.Min.X, Y: cell.Max.Y}
	p.pens.title.writeLines(cell, corner, p.title)
	p.pens.note.writeLines(cell, corner.Sub(vg.Point{Y: p.pens.title.height(len(p.title))}), p.note)

	area := draw.Crop(cell, left, -12, 46, -header)
	legend := p.placeLegend(&area)
	p.paintAxes(area, cell)
	for _, mark := range p.Marks {
		p.paintMark(area, mark)
	}
	for _, series := range p.Series {
		paintSeries(area, series, p.project(area, series))
	}
	p.labelMarks(area, legend.box)
	legend.paint(area)
}

func (p panel) paintAxes(area, cell draw.Canvas) {
	grid := hairline()
	rule := draw.LineStyle{Color: chart.Grey.OnLight(), Width: 1}
	for _, t := range p.xTicks {
		x, length := area.X(p.x.share(t.value)), vg.Length(3)
		if t.label != "" {
			length = 6
			area.StrokeLine2(grid, x, area.Min.Y, x, area.Max.Y)
			p.pens.tick.write(area, vg.Point{X: x, Y: area.Min.Y - 17}, centred, t.label)
		}
		area.StrokeLine2(rule, x, area.Min.Y, x, area.Min.Y-length)
	}
	for _, t := range p.yTicks {
		y, length := area.Y(p.y.share(t.value)), vg.Length(3)
		if t.label != "" {
			length = 6
			area.StrokeLine2(grid, area.Min.X, y, area.Max.X, y)
			p.pens.tick.write(area, vg.Point{X: area.Min.X - 10, Y: y}, flushRight, t.label)
		}
		area.StrokeLine2(rule, area.Min.X, y, area.Min.X-length, y)
	}
	area.StrokeLines(rule, []vg.Point{{X: area.Min.X, Y: area.Max.Y}, area.Min, {X: area.Max.X, Y: area.Min.Y}})

	label := p.pens.label
	label.write(area, vg.Point{X: area.Center().X, Y: cell.Min.Y + 8}, centred, label.shorten(p.X.Label, area.Size().X))
	area.Push()
	area.Translate(vg.Point{X: cell.Min.X + 7, Y: area.Center().Y})
	area.Rotate(math.Pi / 2)
	label.write(area, vg.Point{}, centred, label.shorten(p.Y.Label, area.Size().Y+50))
	area.Pop()
}

// project returns the places of a series' points, in stretches that are broken
// wherever a point cannot be shown.
func (p panel) project(area draw.Canvas, series chart.Series) (stretches [][]vg.Point) {
	broken := true
	for i := range min(len(series.X), len(series.Y)) {
		x, y := series.X[i], series.Y[i]
		if !p.x.shows(x) || !p.y.shows(y) {
			broken = true
			continue
		}
		if broken {
			stretches, broken = append(stretches, nil), false
		}
		last := &stretches[len(stretches)-1]
		*last = append(*last, vg.Point{X: area.X(p.x.share(x)), Y: area.Y(p.y.share(y))})
	}
	return stretches
}

func hairline() draw.LineStyle {
	return draw.LineStyle{Color: color.RGBA{R: 0xe0, G: 0xe4, B: 0xea, A: 0xff}, Width: 0.8}
}
