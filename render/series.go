package render

import (
	"math"

	"brink/sim/chart"
)

const (
	lineWidth   = 1.7
	pointRadius = 2.7
	barWidth    = 8
)

func (c *Canvas) series(p plot, series chart.Series) {
	tint := c.theme.ink(series.Ink)
	p.y = p.side(series.OnY2)
	if series.Style == chart.Line || series.Style == chart.Dashed {
		c.curve(p, series, tint)
		return
	}
	reach, tickHeight := p.Inset(-1), clamp(0.35*p.H/(p.y.High-p.y.Low), 0.5, 3.5)
	for i := range series.X {
		x, y := p.x.at(series.X[i]), p.y.at(series.Y[i])
		switch {
		case !reach.Contains(x, y):
		case series.Style == chart.Bars:
			c.bar(x, y, p.Y+p.H, tint)
		case series.Style == chart.Ticks:
			c.line(x, y-tickHeight, x, y+tickHeight, 1.2, tint)
		default:
			c.marker(series.Style, x, y, tint)
		}
	}
}

func (c *Canvas) bar(x, top, floor float64, tint colour) {
	c.box(Rect{x - barWidth/2, top, barWidth, floor - top}, 1.5, filled, tint.faded(0.85))
}

func (c *Canvas) marker(s chart.Style, x, y float64, tint colour) {
	if s == chart.Rings {
		c.ring(x, y, pointRadius+0.3, 1.2, tint)
	} else {
		c.disc(x, y, pointRadius, tint)
	}
}

// curve joins the points. It skips those within a pixel or two of the last one.
func (c *Canvas) curve(p plot, series chart.Series, tint colour) {
	x0, y0, phase := math.NaN(), math.NaN(), 0.0
	for i := range series.X {
		x1, y1 := p.x.at(series.X[i]), p.y.at(series.Y[i])
		if math.Abs(x1-x0)+math.Abs(y1-y0) < 2 && i < len(series.X)-1 {
			continue
		}
		if from, to := p.visible(x0, y0, x1, y1); from < to {
			ax, ay, bx, by := x0+(x1-x0)*from, y0+(y1-y0)*from, x0+(x1-x0)*to, y0+(y1-y0)*to
			if series.Style == chart.Dashed {
				phase = c.dashes(ax, ay, bx, by, lineWidth-0.3, phase, tint)
			} else {
				c.line(ax, ay, bx, by, lineWidth, tint)
			}
		}
		x0, y0 = x1, y1
	}
}

// visible returns the part of a segment inside r, as shares of its length, by
// Liang and Barsky's method. If none is, from < to is false.
func (r Rect) visible(x0, y0, x1, y1 float64) (from, to float64) {
	r = r.Inset(-0.01)
	if r.Contains(x0, y0) && r.Contains(x1, y1) {
		return 0, 1
	}
	ax, bx := (r.X-x0)/(x1-x0), (r.X+r.W-x0)/(x1-x0)
	ay, by := (r.Y-y0)/(y1-y0), (r.Y+r.H-y0)/(y1-y0)
	return max(0, min(ax, bx), min(ay, by)), min(1, max(ax, bx), max(ay, by))
}

// swatch is a series' sign in the legend.
func (c *Canvas) swatch(series chart.Series, x, y float64) {
	tint := c.theme.ink(series.Ink)
	switch series.Style {
	case chart.Line:
		c.line(x-7, y, x+7, y, lineWidth, tint)
	case chart.Dashed:
		c.dashes(x-7, y, x+7, y, lineWidth-0.3, 0, tint)
	case chart.Bars:
		c.bar(x+3, y-5, y+5, tint)
	case chart.Ticks:
		c.line(x+4, y-4, x+4, y+4, 1.2, tint)
	default:
		c.marker(series.Style, x+4, y, tint)
	}
}
