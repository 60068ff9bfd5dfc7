package render

import (
	"brink/internal/axis"
	"brink/sim/chart"
)

// Heights on a chart's card.
const (
	axisRoom  = 33 // for the x axis and its labels
	leastPlot = 50 // that the heading must leave
)

// A plot is the part of a chart that its axes enclose.
type plot struct {
	Rect
	x, y screenAxis
}

// Chart paints a chart on a card, unless the same one is there already. A nil
// chart leaves the card empty.
func (c *Canvas) Chart(r Rect, description *chart.Chart) {
	if !c.stale(r, description) {
		return
	}
	c.box(r.Inset(3), 8, filled, c.theme.panel)
	if description == nil {
		return
	}
	inner := r.Inset(11)
	top := c.chartHeading(Rect{inner.X, inner.Y, inner.W, inner.H - axisRoom - leastPlot}, description)
	p := newPlot(Rect{inner.X + 44, top + 6, inner.W - 52, inner.Y + inner.H - top - axisRoom}, description)
	if p.W < 20 || p.H < 20 {
		return
	}
	c.axes(p, description)
	for _, mark := range description.Marks {
		c.mark(p, mark)
	}
	for _, series := range description.Series {
		c.series(p, series)
	}
}

func newPlot(r Rect, description *chart.Chart) plot {
	values := func(of func(chart.Series) []float64) func(func(float64) bool) {
		return func(yield func(float64) bool) {
			for _, series := range description.Series {
				for _, v := range of(series) {
					yield(v)
				}
			}
		}
	}
	if description.Y.Hidden {
		r.X, r.W = r.X-38, r.W+38
	}
	x := axis.NewScale(description.X, values(func(s chart.Series) []float64 { return s.X }))
	y := axis.NewScale(description.Y, values(func(s chart.Series) []float64 { return s.Y }))
	return plot{r, screenAxis{x, r.X, r.X + r.W}, screenAxis{y, r.Y + r.H, r.Y}}
}

func (c *Canvas) axes(p plot, description *chart.Chart) {
	grid := c.theme.border.faded(0.55)
	for _, t := range p.x.ticks(44, func(t axis.Tick) float64 { return c.tickWidth(t) + 10 }) {
		x := p.x.at(t.Value)
		c.rule(x, p.Y, 0, p.H, grid)
		c.tickLabel(t, x, p.Y+p.H+10, centre)
	}
	c.rule(p.X, p.Y+p.H, p.W, 0, c.theme.muted.faded(0.6))
	c.text(c.shorten(description.X.Label, small, p.W), p.X+p.W/2, p.Y+p.H+24, centre, small, c.theme.muted)
	if description.Y.Hidden {
		return
	}
	for _, t := range p.y.ticks(20, func(axis.Tick) float64 { return 16 }) {
		y := p.y.at(t.Value)
		c.rule(p.X, y, p.W, 0, grid)
		c.tickLabel(t, p.X-5, y, right)
	}
	c.rule(p.X, p.Y, 0, p.H, c.theme.muted.faded(0.6))
	label, s := description.Y.Label, small
	if c.width(label, s) > p.H+30 {
		s = tiny
	}
	c.upright(c.shorten(label, s, p.H+30), p.X-40, p.Y+p.H/2+max(c.width(label, s)-p.H, 0)/3, s, c.theme.muted)
}

func (c *Canvas) tickWidth(t axis.Tick) float64 {
	text, exponent := t.ShortLabel()
	return c.width(text, small) + c.width(exponent, tiny)
}

func (c *Canvas) tickLabel(t axis.Tick, x, y, align float64) {
	text, exponent := t.ShortLabel()
	x -= align * c.tickWidth(t)
	c.text(text, x, y, left, small, c.theme.muted)
	c.text(exponent, x+c.width(text, small), y-4, left, tiny, c.theme.muted)
}

func (c *Canvas) mark(p plot, mark chart.Mark) {
	tint := c.theme.ink(mark.Ink)
	if mark.Kind == chart.Horizontal {
		if y := p.y.at(mark.At); y >= p.Y && y <= p.Y+p.H {
			c.rule(p.X, y, p.W, 0, tint.faded(0.5))
			c.text(c.shorten(mark.Label, small, p.W), p.X+4, y-11, left, small, tint)
		}
		return
	}
	x, end := p.x.at(mark.At), p.x.at(mark.At)
	if mark.Kind == chart.Band {
		end = p.x.at(mark.To)
	}
	if !(end >= p.X-0.5 && x <= p.X+p.W+0.5) {
		return
	}
	x, end = max(x, p.X), min(end, p.X+p.W)
	if mark.Kind == chart.Band {
		c.block(Rect{x, p.Y, end - x, p.H}, tint.faded(0.16))
	} else {
		c.line(x, p.Y, x, p.Y+p.H, 1.3, tint.faded(0.8))
	}
	if x+6+c.width(mark.Label, small) < p.X+p.W {
		c.text(mark.Label, x+5, p.Y+7, left, small, tint)
	} else {
		c.text(mark.Label, x-5, p.Y+7, right, small, tint)
	}
}
