package figure

import (
	"image/color"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brink/internal/axis"
	"brink/sim/chart"
)

// The widths in the slot for bars that stand aside.
const (
	breakWidth    vg.Length = 14 // of the gap in the x axis
	barPitch      vg.Length = 10
	maxAsideLabel vg.Length = 100
)

// slotWidth returns the room for the bars that stand aside, with the break before them.
func (p panel) slotWidth() vg.Length {
	bars, _ := axis.Aside(&p.Chart)
	if len(bars) == 0 {
		return 0
	}
	return breakWidth + vg.Length(len(bars)+2)*barPitch
}

// paintAside paints the slot right of the area: a break in the x axis, the bars,
// and their label below the ticks'.
func (p panel) paintAside(area draw.Canvas) {
	bars, label := axis.Aside(&p.Chart)
	if len(bars) == 0 {
		return
	}
	slot := draw.Crop(area, area.Size().X+breakWidth, p.slotWidth(), 0, 0)
	fill(slot, color.RGBA{R: 0xf1, G: 0xf3, B: 0xf7, A: 0xff}, slot.Rectangle)
	slot.StrokeLine2(axisRule(), slot.Min.X, slot.Min.Y, slot.Max.X, slot.Min.Y)
	for _, x := range []vg.Length{area.Max.X + 3, slot.Min.X - 3} {
		slot.StrokeLine2(axisRule(), x-3, slot.Min.Y-6, x+3, slot.Min.Y+6)
	}
	for i, bar := range bars {
		if y := p.side(bar.OnY2); y.Shows(bar.Y[0]) {
			top := vg.Point{X: slot.Min.X + (vg.Length(i)+1.5)*barPitch, Y: slot.Y(y.Share(bar.Y[0]))}
			paintSeries(slot, chart.Series{Style: chart.Bars, Ink: bar.Ink}, [][]vg.Point{{top}})
		}
	}
	pen := p.pens.tick
	label = pen.shorten(label, maxAsideLabel)
	end := min(slot.Center().X+pen.width(label)/2, slot.Max.X+rightMargin)
	pen.write(slot, vg.Point{X: end, Y: slot.Min.Y - 35}, flushRight, label)
}
