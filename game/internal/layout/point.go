package layout

import "math"

// A Point is a position or a vector in the plane. A link at rest is 1 long.
type Point struct{ X, Y float64 }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p - q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Scale returns p times factor.
func (p Point) Scale(factor float64) Point { return Point{p.X * factor, p.Y * factor} }

// Length returns the distance of p from the origin.
func (p Point) Length() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Bounds returns the corners of the smallest box around the points.
func Bounds(points []Point) (low, high Point) {
	if len(points) == 0 {
		return low, high
	}
	across, down := span{points[0].X, points[0].X}, span{points[0].Y, points[0].Y}
	for _, p := range points {
		across, down = across.with(p.X), down.with(p.Y)
	}
	return Point{across.low, down.low}, Point{across.high, down.high}
}

type span struct{ low, high float64 }

// with avoids the built-in min and max, which are calls in wasm.
func (s span) with(x float64) span {
	if x < s.low {
		s.low = x
	} else if x > s.high {
		s.high = x
	}
	return s
}
