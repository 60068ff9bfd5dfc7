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
	if len(points) > 0 {
		low, high = points[0], points[0]
	}
	for _, p := range points {
		low.lower(p)
		high.raise(p)
	}
	return low, high
}

// lower and raise avoid the built-in min and max, which are calls in wasm.
func (p *Point) lower(q Point) {
	if q.X < p.X {
		p.X = q.X
	}
	if q.Y < p.Y {
		p.Y = q.Y
	}
}

func (p *Point) raise(q Point) {
	if q.X > p.X {
		p.X = q.X
	}
	if q.Y > p.Y {
		p.Y = q.Y
	}
}
