package render

import (
	"math"
	"slices"

	"brink/internal/axis"
)

// A screenAxis maps values to points.
type screenAxis struct {
	axis.Scale
	from, to float64 // the points at which it starts and ends
}

// at is NaN for a value that has no place on the axis.
func (a screenAxis) at(value float64) float64 {
	if !a.Shows(value) {
		return math.NaN()
	}
	return a.from + a.Share(value)*(a.to-a.from)
}

// ticks returns labelled values about gap points apart, or as far as their sizes need.
func (a screenAxis) ticks(gap float64, size func(axis.Tick) float64) []axis.Tick {
	length := math.Abs(a.to - a.from)
	return slices.DeleteFunc(a.Ticks(length, length/gap, size), func(t axis.Tick) bool { return t.Minor })
}
