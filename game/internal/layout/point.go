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

func (p Point) dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Bounds returns the corners of the smallest box around the points.
func Bounds(points []Point) (low, high Point) {
	if len(points) > 0 {
		low, high, _ = boundsAndSum(points)
	}
	return low, high
}

// boundsAndSum returns the bounds and the sum of one or more points. It compares
// ranks, because in wasm Go chooses between integers without a jump, and between
// floats with a call.
func boundsAndSum(points []Point) (low, high, sum Point) {
	var left, top, right, bottom int64 = math.MaxInt64, math.MaxInt64, math.MinInt64, math.MinInt64
	for _, p := range points {
		x, y := rank(p.X), rank(p.Y)
		left, top, right, bottom, sum = min(left, x), min(top, y), max(right, x), max(bottom, y), sum.Add(p)
	}
	return Point{fromRank(left), fromRank(top)}, Point{fromRank(right), fromRank(bottom)}, sum
}

// rank maps floats to integers of the same order, and fromRank maps them back.
func rank(x float64) int64     { return mirror(int64(math.Float64bits(x))) }
func fromRank(r int64) float64 { return math.Float64frombits(uint64(mirror(r))) }

// mirror reverses the order of the negative numbers.
func mirror(n int64) int64 { return n ^ n>>63&math.MaxInt64 }
