package figure

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brink/sim/chart"
)

// paintSeries paints the stretches of a series, as far as they lie in the area.
func paintSeries(area draw.Canvas, series chart.Series, stretches [][]vg.Point) {
	line := draw.LineStyle{Color: series.Ink.OnLight(), Width: 2}
	if len(series.X) > 400 {
		line.Width = 1.3
	}
	switch series.Style {
	case chart.Dashed:
		line.Dashes = []vg.Length{7, 4}
		fallthrough
	case chart.Line:
		area.StrokeLines(line, area.ClipLinesXY(stretches...)...)
	case chart.Bars:
		line.Width = 6
		area.StrokeLines(line, area.ClipLinesXY(bars(area, stretches)...)...)
	case chart.Ticks:
		paintTicks(area, line.Color, distinct(area, stretches))
	default:
		paintDots(area, series, distinct(area, stretches))
	}
}

func bars(area draw.Canvas, stretches [][]vg.Point) (lines [][]vg.Point) {
	for _, top := range slices.Concat(stretches...) {
		lines = append(lines, []vg.Point{{X: top.X, Y: area.Min.Y}, top})
	}
	return lines
}

// distinct returns the points in the area, without those that another hides.
// It bounds the size of a file however many points there are.
func distinct(area draw.Canvas, stretches [][]vg.Point) (points []vg.Point) {
	seen := map[[2]int]bool{}
	area = draw.Crop(area, -0.01, 0.01, -0.01, 0.01)
	for _, stretch := range stretches {
		for _, point := range stretch {
			if pixel := [2]int{int(2 * point.X), int(2 * point.Y)}; area.Contains(point) && !seen[pixel] {
				seen[pixel] = true
				points = append(points, point)
			}
		}
	}
	return points
}

func paintTicks(area draw.Canvas, ink color.Color, points []vg.Point) {
	var strokes vg.Path
	for _, point := range points {
		strokes.Move(point.Sub(vg.Point{Y: 2.5}))
		strokes.Line(point.Add(vg.Point{Y: 2.5}))
	}
	area.SetLineStyle(draw.LineStyle{Color: ink, Width: 1})
	area.Stroke(strokes)
}

func paintDots(area draw.Canvas, series chart.Series, points []vg.Point) {
	dot := draw.GlyphStyle{Color: series.Ink.OnLight(), Radius: 3.4, Shape: draw.CircleGlyph{}}
	if len(series.X) > 100 {
		dot.Radius = 2.2
	}
	if series.Style == chart.Rings {
		dot.Shape = ring{}
	}
	for _, point := range points {
		area.DrawGlyphNoClip(dot, point)
	}
}

// A ring is a draw.RingGlyph that is bold enough to project.
type ring struct{}

func (ring) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, centre vg.Point) {
	var circle vg.Path
	circle.Move(centre.Add(vg.Point{X: style.Radius}))
	circle.Arc(centre, style.Radius, 0, 2*math.Pi)
	circle.Close()
	c.SetLineStyle(draw.LineStyle{Color: style.Color, Width: 1.3})
	c.Stroke(circle)
}
