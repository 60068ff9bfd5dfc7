package figure

import (
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brink/sim/chart"
)

// worseThanData is what a box counts as hiding if it leaves the area or meets another.
const worseThanData = 1 << 24

// A crowd is what has been painted in an area, and so what text should avoid.
type crowd struct {
	area   draw.Canvas
	points []vg.Point
	boxes  []vg.Rectangle
}

// crowdOf returns the panel's data, with points strung along lines and bars.
func (p panel) crowdOf(area draw.Canvas) crowd {
	c := crowd{area: area}
	for _, series := range p.Series {
		stretches := p.project(area, series)
		switch series.Style {
		case chart.Bars:
			c.addLines(bars(area, stretches)...)
		case chart.Line, chart.Dashed:
			c.addLines(stretches...)
		default:
			c.points = append(c.points, distinct(area, stretches)...)
		}
	}
	return c
}

func (c *crowd) addLines(lines ...[]vg.Point) {
	const spacing = 4
	for _, line := range c.area.ClipLinesXY(lines...) {
		for i := 1; i < len(line); i++ {
			along := line[i].Sub(line[i-1])
			steps := 1 + int(math.Hypot(float64(along.X), float64(along.Y))/spacing)
			for step := range steps + 1 {
				c.points = append(c.points, line[i-1].Add(along.Scale(vg.Length(step)/vg.Length(steps))))
			}
		}
	}
}

// emptiest returns the first box of the given size, with its lower left at one
// of the corners, that hides the least. hidden is 0 if it hides nothing.
func (c crowd) emptiest(size vg.Point, corners []vg.Point) (best vg.Rectangle, hidden int) {
	hidden = math.MaxInt
	for _, corner := range corners {
		box := vg.Rectangle{Min: corner, Max: corner.Add(size)}
		if count := c.hiddenBy(box); count < hidden {
			best, hidden = box, count
		}
	}
	return best, hidden
}

func (c crowd) hiddenBy(box vg.Rectangle) (count int) {
	if room := draw.Crop(c.area, -1, 1, -1, 1); !room.Contains(box.Min) || !room.Contains(box.Max) {
		count += worseThanData
	}
	for _, other := range c.boxes {
		if box.Min.X < other.Max.X && other.Min.X < box.Max.X && box.Min.Y < other.Max.Y && other.Min.Y < box.Max.Y {
			count += worseThanData
		}
	}
	padded := draw.Crop(within(c.area, box), -3, 3, -3, 3)
	for _, point := range c.points {
		if padded.Contains(point) {
			count++
		}
	}
	return count
}
