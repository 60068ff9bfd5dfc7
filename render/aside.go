package render

import (
	"brink/internal/axis"
	"brink/sim/chart"
)

// The widths in the slot for bars that stand aside.
const (
	breakWidth     = 9 // of the gap in the x axis
	barPitch       = barWidth + 3
	slotLabelWidth = 15
)

// slotWidth returns the room for a chart's bars that stand aside, with the break before them.
func slotWidth(description *chart.Chart) float64 {
	bars, _ := axis.Aside(description)
	if len(bars) == 0 {
		return 0
	}
	return breakWidth + float64(len(bars))*barPitch + slotLabelWidth
}

// aside paints the slot: a break in the x axis, the bars, and their label on end.
func (c *Canvas) aside(p plot, description *chart.Chart) {
	bars, label := axis.Aside(description)
	if len(bars) == 0 {
		return
	}
	slot, floor := Rect{p.X + p.W + breakWidth, p.Y, p.slot - breakWidth, p.H}, p.Y+p.H
	c.block(slot, c.theme.border.faded(0.3))
	c.rule(slot.X, floor, slot.W, 0, c.theme.muted.faded(0.6))
	for _, x := range []float64{slot.X - breakWidth + 2, slot.X - 2} {
		c.line(x-2, floor+4, x+2, floor-4, 1.1, c.theme.muted)
	}
	for i, bar := range bars {
		if y := p.side(bar.OnY2).at(bar.Y[0]); y >= p.Y-1 && y <= floor {
			c.bar(slot.X+(float64(i)+0.5)*barPitch+1, y, floor, c.theme.ink(bar.Ink))
		}
	}
	c.axisTitle(label, slot.X+slot.W-slotLabelWidth/2, p, c.theme.muted)
}
