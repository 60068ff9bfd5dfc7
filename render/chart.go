package render

import (
	"slices"

	"brink/internal/axis"
	"brink/sim/chart"
)

// Lengths on a chart's card.
const (
	axisRoom      = 33 // for the x axis and its labels
	leastPlot     = 50 // that the heading must leave
	rightAxisRoom = 34
)

// A plot is the part of a chart that its axes enclose.
type plot struct {
	Rect
	x, y, y2 screenAxis
	slot     float64 // the width, right of the plot, of what stands aside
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
	c.aside(p, description)
	c.rightAxis(p, description)
	for _, mark := range description.Marks {
		c.mark(p, mark)
	}
	c.labelMarks(p, description.Marks)
	for _, series := range description.Series {
		if !series.Aside {
			c.series(p, series)
		}
	}
}

// newPlot takes the room for a right-hand axis and a slot out of r.
func newPlot(r Rect, description *chart.Chart) plot {
	var xs, ys, y2s []float64
	for _, series := range description.Series {
		if !series.Aside {
			xs = append(xs, series.X...)
		}
		if series.OnY2 {
			y2s = append(y2s, series.Y...)
		} else {
			ys = append(ys, series.Y...)
		}
	}
	if description.Y.Hidden {
		r.X, r.W = r.X-38, r.W+38
	}
	if _, used := axis.RightInk(description); used && !description.Y2.Hidden {
		r.W -= rightAxisRoom
	}
	slot := slotWidth(description)
	r.W -= slot
	return plot{
		Rect: r, slot: slot,
		x:  screenAxis{axis.NewScale(description.X, slices.Values(xs)), r.X, r.X + r.W},
		y:  screenAxis{axis.NewScale(description.Y, slices.Values(ys)), r.Y + r.H, r.Y},
		y2: screenAxis{axis.NewScale(description.Y2, slices.Values(y2s)), r.Y + r.H, r.Y},
	}
}

// side returns the right-hand or the left-hand y axis.
func (p plot) side(onY2 bool) screenAxis {
	if onY2 {
		return p.y2
	}
	return p.y
}

func (c *Canvas) axes(p plot, description *chart.Chart) {
	grid := c.theme.border.faded(0.55)
	for _, t := range p.x.ticks(44, func(t axis.Tick) float64 { return c.tickWidth(t) + 10 }) {
		x := p.x.at(t.Value)
		c.rule(x, p.Y, 0, p.H, grid)
		c.tickLabel(t, x, p.Y+p.H+10, centre, c.theme.muted)
	}
	c.rule(p.X, p.Y+p.H, p.W, 0, c.theme.muted.faded(0.6))
	c.text(c.shorten(description.X.Label, small, p.W+p.slot), p.X+p.W/2, p.Y+p.H+24, centre, small, c.theme.muted)
	if description.Y.Hidden {
		return
	}
	for _, t := range p.y.ticks(20, labelHeight) {
		y := p.y.at(t.Value)
		c.rule(p.X, y, p.W, 0, grid)
		c.tickLabel(t, p.X-5, y, right, c.theme.muted)
	}
	c.rule(p.X, p.Y, 0, p.H, c.theme.muted.faded(0.6))
	c.axisTitle(description.Y.Label, p.X-40, p, c.theme.muted)
}

// rightAxis has ticks in place of a grid, which would muddle the left one's.
func (c *Canvas) rightAxis(p plot, description *chart.Chart) {
	ink, used := axis.RightInk(description)
	if !used || description.Y2.Hidden {
		return
	}
	x, tint := p.X+p.W+p.slot, c.theme.ink(ink)
	for _, t := range p.y2.ticks(20, labelHeight) {
		y := p.y2.at(t.Value)
		c.rule(x, y, 3, 0, tint)
		c.tickLabel(t, x+5, y, left, tint)
	}
	c.rule(x, p.Y, 0, p.H, tint)
	c.axisTitle(description.Y2.Label, x+rightAxisRoom+4, p, tint)
}

// axisTitle writes a label on end, at x beside the plot.
func (c *Canvas) axisTitle(label string, x float64, p plot, tint colour) {
	s := small
	if c.width(label, s) > p.H+30 {
		s = tiny
	}
	label = c.shorten(label, s, p.H+30)
	c.upright(label, x, p.Y+p.H/2+max(c.width(label, s)-p.H, 0)/3, s, tint)
}

func labelHeight(axis.Tick) float64 { return 16 }

func (c *Canvas) tickWidth(t axis.Tick) float64 {
	text, exponent := t.ShortLabel()
	return c.width(text, small) + c.width(exponent, tiny)
}

func (c *Canvas) tickLabel(t axis.Tick, x, y, align float64, tint colour) {
	text, exponent := t.ShortLabel()
	x -= align * c.tickWidth(t)
	c.text(text, x, y, left, small, tint)
	c.text(exponent, x+c.width(text, small), y-4, left, tiny, tint)
}
