package figure

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brink/internal/axis"
	"brink/sim/chart"
)

// A panel is a chart with its scales and text worked out.
type panel struct {
	chart.Chart
	pens           pens
	x, y           axis.Scale
	xTicks, yTicks []axis.Tick
	title, note    []string // lines
}

func newPanel(description chart.Chart, pens pens, size vg.Point) panel {
	p := panel{Chart: description, pens: pens}
	xs, ys := extent(description)
	p.x, p.y = axis.NewScale(p.X, slices.Values(xs)), axis.NewScale(p.Y, slices.Values(ys))
	if len(xs) > 0 {
		width, height := float64(size.X-90), float64(size.Y)
		p.xTicks = p.x.Ticks(width, math.Floor(width/50), func(t axis.Tick) float64 { return float64(pens.tick.width(tickLabel(t))) + 8 })
		if !description.Y.Hidden {
			p.yTicks = p.y.Ticks(height, max(5, math.Floor(height/44)), func(axis.Tick) float64 { return float64(pens.tick.height(1)) })
		}
	}
	p.title, p.note = pens.title.wrap(p.Title, size.X), pens.note.wrap(p.Note, size.X)
	return p
}

// tickLabel writes a tick's value, with its exponent in superscripts.
func tickLabel(t axis.Tick) string {
	label, exponent := t.Label()
	for _, r := range exponent {
		label += string([]rune(superscripts)[slices.Index([]rune(ordinary), r)])
	}
	return label
}

// extent returns the values that axes without a range of their own must span.
func extent(c chart.Chart) (xs, ys []float64) {
	x, y := axis.Scale{Log: c.X.Log}, axis.Scale{Log: c.Y.Log}
	for _, series := range c.Series {
		for i := range min(len(series.X), len(series.Y)) {
			if x.Shows(series.X[i]) && y.Shows(series.Y[i]) {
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
		if !t.Minor {
			widest = max(widest, p.pens.tick.width(tickLabel(t)))
		}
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
		x, length := area.X(p.x.Share(t.Value)), vg.Length(3)
		if !t.Minor {
			length = 6
			area.StrokeLine2(grid, x, area.Min.Y, x, area.Max.Y)
			p.pens.tick.write(area, vg.Point{X: x, Y: area.Min.Y - 17}, centred, tickLabel(t))
		}
		area.StrokeLine2(rule, x, area.Min.Y, x, area.Min.Y-length)
	}
	for _, t := range p.yTicks {
		y, length := area.Y(p.y.Share(t.Value)), vg.Length(3)
		if !t.Minor {
			length = 6
			area.StrokeLine2(grid, area.Min.X, y, area.Max.X, y)
			p.pens.tick.write(area, vg.Point{X: area.Min.X - 10, Y: y}, flushRight, tickLabel(t))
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
		if !p.x.Shows(x) || !p.y.Shows(y) {
			broken = true
			continue
		}
		if broken {
			stretches, broken = append(stretches, nil), false
		}
		last := &stretches[len(stretches)-1]
		*last = append(*last, vg.Point{X: area.X(p.x.Share(x)), Y: area.Y(p.y.Share(y))})
	}
	return stretches
}

func hairline() draw.LineStyle {
	return draw.LineStyle{Color: color.RGBA{R: 0xe0, G: 0xe4, B: 0xea, A: 0xff}, Width: 0.8}
}
