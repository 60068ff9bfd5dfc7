package render

import (
	"cmp"
	"math"

	"brink/sim/chart"
)

// A Caption heads the network.
type Caption struct{ Title, Text string }

// Caption writes the title and as much of the text as r has room for.
func (c *Canvas) Caption(r Rect, caption Caption) {
	if !c.stale(r, caption) {
		return
	}
	c.text(c.shorten(caption.Title, heading, r.W-28), r.X+14, r.Y+20, left, heading, c.theme.text)
	if r.H >= 34+body.leading() {
		c.paragraph(caption.Text, Rect{r.X + 14, r.Y + 34, r.W - 28, r.H - 34}, body, c.theme.muted)
	}
}

// A Gauge says in plain words how near the network is to criticality.
type Gauge struct {
	Branching float64 // where the needle stands
	Band      float64 // how far from 1 still counts as critical
	Verdict   string
	Low, High string // name the ends of the scale; English if empty
}

// Gauge paints the verdict over a scale of branching from 0 to 2.
func (c *Canvas) Gauge(r Rect, g Gauge) {
	if !c.stale(r, g) {
		return
	}
	s := strong
	if c.width(g.Verdict, s) > r.W-16 {
		s = small
	}
	c.text(c.shorten(g.Verdict, s, r.W-8), r.X+r.W/2, r.Y+9, centre, s, c.theme.text)
	width := min(r.W-170, 340)
	x, y := r.X+(r.W-width)/2, r.Y+28
	at := func(branching float64) float64 { return x + width*clamp(branching, 0, 2)/2 }
	c.line(x, y, at(1-g.Band)-5, y, 4, c.theme.ink(chart.Blue).faded(0.55))
	c.line(at(1+g.Band)+5, y, x+width, y, 4, c.theme.ink(chart.Red).faded(0.55))
	c.line(at(1-g.Band), y, at(1+g.Band), y, 4, c.theme.ink(chart.Green))
	c.text(cmp.Or(g.Low, "subcritical"), x-10, y, right, small, c.theme.muted)
	c.text(cmp.Or(g.High, "supercritical"), x+width+10, y, left, small, c.theme.muted)
	if !math.IsNaN(g.Branching) {
		c.line(at(g.Branching), y-6, at(g.Branching), y+6, 7, c.theme.background)
		c.line(at(g.Branching), y-6, at(g.Branching), y+6, 3, c.theme.text)
	}
}

// A Ticker is the line under the network: what is happening, and a key.
type Ticker struct {
	Text string
	Lit  bool // it tells of an avalanche, and takes the footprint's colour
	Dot  Hue  // colours a ● in the text, which is otherwise that of a kept trial

	Activates, Inhibits string // the words of the key; English if empty
}

// Ticker writes the text and, if there is room, the key to the links.
func (c *Canvas) Ticker(r Rect, t Ticker) {
	if !c.stale(r, t) {
		return
	}
	tint, y := c.theme.muted, r.Y+r.H/2
	if t.Lit {
		tint = c.theme.accent
	}
	const keyWidth = 175
	if r.W < 520 {
		dot := c.theme.fresh
		if t.Dot != Mainland {
			dot = c.theme.nodes[t.Dot]
		}
		c.centredKey(c.shorten(t.Text, body, r.W-16), r.X+r.W/2, y, tint, dot)
		return
	}
	c.text(c.shorten(t.Text, body, r.W-keyWidth-24), r.X+14, y, left, body, tint)
	x := r.X + r.W - keyWidth
	c.line(x, y, x+18, y, 1.5, c.theme.links[Mainland])
	c.text(cmp.Or(t.Activates, "activates"), x+24, y, left, small, c.theme.muted)
	c.line(x+88, y, x+106, y, 1.5, c.theme.inhibiting)
	c.line(x+106, y-4, x+106, y+4, 1.8, c.theme.inhibiting)
	c.text(cmp.Or(t.Inhibits, "inhibits"), x+113, y, left, small, c.theme.muted)
}
