package figure

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brink/internal/axis"
	"brink/sim/chart"
)

// axisWidth returns the room for a y axis with these ticks, and its label.
func (p panel) axisWidth(ticks []axis.Tick) vg.Length {
	var widest vg.Length
	for _, t := range ticks {
		if !t.Minor {
			widest = max(widest, p.pens.tick.width(tickLabel(t)))
		}
	}
	return p.pens.label.height(1) + widest + 16
}

func (p panel) rightAxisWidth() vg.Length {
	if p.y2Ticks == nil {
		return 0
	}
	return p.axisWidth(p.y2Ticks)
}

func (p panel) paintAxes(area, cell draw.Canvas) {
	grid, rule := hairline(), axisRule()
	for _, t := range p.xTicks {
		x := area.X(p.x.Share(t.Value))
		if !t.Minor {
			area.StrokeLine2(grid, x, area.Min.Y, x, area.Max.Y)
			p.pens.tick.write(area, vg.Point{X: x, Y: area.Min.Y - 17}, centred, tickLabel(t))
		}
		area.StrokeLine2(rule, x, area.Min.Y, x, area.Min.Y-tickLength(t))
	}
	for _, t := range p.yTicks {
		y := area.Y(p.y.Share(t.Value))
		if !t.Minor {
			area.StrokeLine2(grid, area.Min.X, y, area.Max.X, y)
			p.pens.tick.write(area, vg.Point{X: area.Min.X - 10, Y: y}, flushRight, tickLabel(t))
		}
		area.StrokeLine2(rule, area.Min.X, y, area.Min.X-tickLength(t), y)
	}
	area.StrokeLines(rule, []vg.Point{{X: area.Min.X, Y: area.Max.Y}, area.Min, {X: area.Max.X, Y: area.Min.Y}})

	label := p.pens.label
	label.write(area, vg.Point{X: area.Center().X, Y: cell.Min.Y + 8}, centred, label.shorten(p.X.Label, area.Size().X))
	writeOnEnd(area, label, cell.Min.X+7, p.Y.Label)
}

// paintRightAxis has no grid, which would muddle the left one's.
func (p panel) paintRightAxis(area, cell draw.Canvas) {
	if p.y2Ticks == nil {
		return
	}
	ink, _ := axis.RightInk(&p.Chart)
	x, rule := area.Max.X+p.slotWidth(), draw.LineStyle{Color: ink.OnLight(), Width: 1}
	for _, t := range p.y2Ticks {
		y := area.Y(p.y2.Share(t.Value))
		if !t.Minor {
			pen{p.pens.tick.face, rule.Color}.write(area, vg.Point{X: x + 10, Y: y}, flushLeft, tickLabel(t))
		}
		area.StrokeLine2(rule, x, y, x+tickLength(t), y)
	}
	area.StrokeLine2(rule, x, area.Min.Y, x, area.Max.Y)
	writeOnEnd(area, pen{p.pens.label.face, rule.Color}, cell.Max.X-7, p.Y2.Label)
}

// writeOnEnd writes the label of a y axis, at x beside the area.
func writeOnEnd(area draw.Canvas, pen pen, x vg.Length, label string) {
	area.Push()
	area.Translate(vg.Point{X: x, Y: area.Center().Y})
	area.Rotate(math.Pi / 2)
	pen.write(area, vg.Point{}, centred, pen.shorten(label, area.Size().Y+50))
	area.Pop()
}

func tickLength(t axis.Tick) vg.Length {
	if t.Minor {
		return 3
	}
	return 6
}

func axisRule() draw.LineStyle { return draw.LineStyle{Color: chart.Grey.OnLight(), Width: 1} }

func hairline() draw.LineStyle {
	return draw.LineStyle{Color: color.RGBA{R: 0xe0, G: 0xe4, B: 0xea, A: 0xff}, Width: 0.8}
}
