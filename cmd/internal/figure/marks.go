package figure

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brink/internal/axis"
	"brink/sim/chart"
)

// reach returns what a mark covers of the area, and whether it covers any.
func (p panel) reach(area draw.Canvas, mark chart.Mark) (vg.Rectangle, bool) {
	box := area.Rectangle
	switch mark.Kind {
	case chart.Horizontal:
		box.Min.Y = area.Y(p.side(mark.OnY2).Share(mark.At))
		box.Max.Y = box.Min.Y
		return box, p.side(mark.OnY2).Covers(mark.At)
	case chart.Vertical:
		box.Min.X = area.X(p.x.Share(mark.At))
		box.Max.X = box.Min.X
		return box, p.x.Covers(mark.At)
	}
	from, to := max(0, p.x.Share(mark.At)), min(1, p.x.Share(mark.To))
	box.Min.X, box.Max.X = area.X(from), area.X(to)
	return box, from <= to
}

func (p panel) paintMark(area draw.Canvas, mark chart.Mark) {
	box, visible := p.reach(area, mark)
	ink := mark.Ink.OnLight()
	switch {
	case !visible:
	case mark.Kind == chart.Band:
		box.Max.X = max(box.Max.X, box.Min.X+0.5)
		fill(area, color.NRGBA{R: ink.R, G: ink.G, B: ink.B, A: 0x1c}, box)
	default:
		area.StrokeLines(draw.LineStyle{Color: ink, Width: 1.3, Dashes: []vg.Length{3, 3}}, []vg.Point{box.Min, box.Max})
	}
}

// labelMarks writes each mark's label beside it, where it hides the least. One
// that would meet another, or leave the area, is dropped.
func (p panel) labelMarks(area draw.Canvas, legend vg.Rectangle) {
	taken := p.crowdOf(area)
	taken.boxes = append(taken.boxes, legend)
	for _, mark := range axis.ByPrecedence(p.Marks) {
		reach, visible := p.reach(area, mark)
		if !visible || mark.Label == "" {
			continue
		}
		pen := pen{p.pens.note.face, mark.Ink.OnLight()}
		label := pen.shorten(mark.Label, area.Size().X/2)
		size := vg.Point{X: pen.width(label) + 10, Y: pen.height(1) + 2}
		box, hidden := taken.emptiest(size, labelCorners(mark.Kind, reach, size))
		if hidden >= worseThanData {
			continue
		}
		if hidden > 0 || p.crossesAMark(area, box) {
			fill(area, veil(), draw.Crop(within(area, box), 3, -3, 2, -2).Rectangle)
		}
		if mark.Kind == chart.Vertical {
			area.DrawGlyphNoClip(draw.GlyphStyle{Color: pen.colour, Radius: 2.5, Shape: draw.CircleGlyph{}}, vg.Point{X: reach.Min.X, Y: box.Min.Y + size.Y/2})
		}
		pen.write(area, box.Min.Add(size.Scale(0.5)), centred, label)
		taken.boxes = append(taken.boxes, box)
	}
}

// crossesAMark reports whether a vertical mark's line runs through the box.
func (p panel) crossesAMark(area draw.Canvas, box vg.Rectangle) bool {
	return slices.ContainsFunc(p.Marks, func(mark chart.Mark) bool {
		reach, _ := p.reach(area, mark)
		return mark.Kind == chart.Vertical && box.Min.X+1 < reach.Min.X && reach.Min.X < box.Max.X-1
	})
}

// labelCorners lists places for the lower left corner of a label, best first.
func labelCorners(kind chart.MarkKind, reach vg.Rectangle, size vg.Point) (corners []vg.Point) {
	for _, share := range []vg.Length{1, 0, 0.88, 0.12, 0.75, 0.25, 0.5} {
		along := reach.Min.Add(reach.Size().Sub(size).Scale(share))
		switch kind {
		case chart.Horizontal:
			corners = append(corners, vg.Point{X: along.X, Y: reach.Min.Y}, vg.Point{X: along.X, Y: reach.Min.Y - size.Y})
		case chart.Vertical:
			corners = append(corners, vg.Point{X: reach.Min.X, Y: along.Y}, vg.Point{X: reach.Min.X - size.X, Y: along.Y})
		default:
			corners = append(corners, vg.Point{X: (reach.Min.X + reach.Max.X - size.X) / 2, Y: along.Y})
		}
	}
	return corners
}

// veil is the colour behind text that has to lie over something else.
func veil() color.Color { return color.NRGBA{R: 0xff, G: 0xff, B: 0xff, A: 0xd8} }
