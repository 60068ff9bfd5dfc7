package figure

import (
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
	pens                    pens
	x, y, y2                axis.Scale
	xTicks, yTicks, y2Ticks []axis.Tick
	title, note             []string // lines
}

func newPanel(description chart.Chart, pens pens, size vg.Point) panel {
	p := panel{Chart: description, pens: pens}
	xs, ys := extent(description, false)
	x2s, y2s := extent(description, true)
	xs = append(xs, x2s...)
	p.x, p.y, p.y2 = axis.NewScale(p.X, slices.Values(xs)), axis.NewScale(p.Y, slices.Values(ys)), axis.NewScale(p.Y2, slices.Values(y2s))
	if len(xs) > 0 || p.slotWidth() > 0 {
		p.yTicks = p.verticalTicks(p.Y, p.y, size.Y)
	}
	if _, used := axis.RightInk(&description); used {
		p.y2Ticks = p.verticalTicks(p.Y2, p.y2, size.Y)
	}
	if len(xs) > 0 {
		width := float64(size.X - 90 - p.slotWidth() - p.rightAxisWidth())
		p.xTicks = p.x.Ticks(width, math.Floor(width/50), func(t axis.Tick) float64 { return float64(pens.tick.width(tickLabel(t))) + 8 })
	}
	p.title, p.note = pens.title.wrap(p.Title, size.X), pens.note.wrap(p.Note, size.X)
	return p
}

func (p panel) verticalTicks(of chart.Axis, scale axis.Scale, height vg.Length) []axis.Tick {
	if of.Hidden {
		return nil
	}
	return scale.Ticks(float64(height), max(5, math.Floor(float64(height)/44)), func(axis.Tick) float64 { return float64(p.pens.tick.height(1)) })
}

// side returns the right-hand or the left-hand y scale.
func (p panel) side(onY2 bool) axis.Scale {
	if onY2 {
		return p.y2
	}
	return p.y
}

// tickLabel writes a tick's value, with its exponent in superscripts.
func tickLabel(t axis.Tick) string {
	label, exponent := t.Label()
	for _, r := range exponent {
		label += string([]rune(superscripts)[slices.Index([]rune(ordinary), r)])
	}
	return label
}

// extent returns the values, on the right-hand or the left-hand y axis, that
// axes without a range of their own must span.
func extent(c chart.Chart, onY2 bool) (xs, ys []float64) {
	x, y := axis.Scale{Log: c.X.Log}, axis.Scale{Log: c.Y.Log}
	if onY2 {
		y.Log = c.Y2.Log
	}
	for _, series := range c.Series {
		if series.OnY2 != onY2 {
			continue
		}
		for i, value := range series.Y {
			if series.Aside {
				ys = append(ys, value)
			} else if i < len(series.X) && x.Shows(series.X[i]) && y.Shows(value) {
				xs, ys = append(xs, series.X[i]), append(ys, value)
			}
		}
		if series.Style == chart.Bars {
			ys = append(ys, 0)
		}
	}
	for _, mark := range c.Marks {
		switch {
		case mark.OnY2 != onY2:
		case mark.Kind == chart.Vertical:
			xs = append(xs, mark.At)
		case mark.Kind == chart.Horizontal:
			ys = append(ys, mark.At)
		}
	}
	return xs, ys
}

func (p panel) headerHeight() vg.Length {
	return p.pens.title.height(len(p.title)) + p.pens.note.height(len(p.note)) + 10
}

// paint fills the cell, leaving the given room above, left and right of the axes.
func (p panel) paint(cell draw.Canvas, header, left, right vg.Length) {
	corner := vg.Point{X: cell.Min.X, Y: cell.Max.Y}
	p.pens.title.writeLines(cell, corner, p.title)
	p.pens.note.writeLines(cell, corner.Sub(vg.Point{Y: p.pens.title.height(len(p.title))}), p.note)

	area := draw.Crop(cell, left, -max(right, rightMargin)-p.slotWidth(), 46, -header)
	legend := p.placeLegend(&area)
	p.paintAxes(area, cell)
	p.paintAside(area)
	p.paintRightAxis(area, cell)
	for _, mark := range p.Marks {
		p.paintMark(area, mark)
	}
	for _, series := range p.Series {
		paintSeries(area, series, p.project(area, series))
	}
	p.labelMarks(area, legend.box)
	legend.paint(area)
}

// project returns the places of a series' points, in stretches that are broken
// wherever a point cannot be shown.
func (p panel) project(area draw.Canvas, series chart.Series) (stretches [][]vg.Point) {
	if series.Aside {
		return nil
	}
	broken, scale := true, p.side(series.OnY2)
	for i := range min(len(series.X), len(series.Y)) {
		x, y := series.X[i], series.Y[i]
		if !p.x.Shows(x) || !scale.Shows(y) {
			broken = true
			continue
		}
		if broken {
			stretches, broken = append(stretches, nil), false
		}
		last := &stretches[len(stretches)-1]
		*last = append(*last, vg.Point{X: area.X(p.x.Share(x)), Y: area.Y(scale.Share(y))})
	}
	return stretches
}
