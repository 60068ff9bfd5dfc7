// Package axis scales a chart's axes and chooses their ticks, for the screen and
// for figure files alike.
package axis

import (
	"iter"
	"math"

	"brink/sim/chart"
)

// margin is the share of the data's span that an axis adds at each end.
const margin = 0.04

// A Scale maps values to shares of an axis, from 0 at its start to 1 at its end.
type Scale struct {
	Log       bool
	Low, High float64 // decimal logarithms on a logarithmic axis
	whole     bool
	marks     marks
}

// NewScale spans the axis's own range, or else the values with a margin.
func NewScale(axis chart.Axis, values iter.Seq[float64]) Scale {
	s := Scale{Log: axis.Log, whole: axis.Whole, marks: marks{axis.Point, axis.Thousands}}
	if axis.Min != axis.Max && s.Shows(axis.Min) && s.Shows(axis.Max) {
		s.Low, s.High = s.transform(min(axis.Min, axis.Max)), s.transform(max(axis.Min, axis.Max))
		return s
	}
	s.Low, s.High = math.Inf(1), math.Inf(-1)
	for value := range values {
		if s.Shows(value) {
			v := s.transform(value)
			s.Low, s.High = min(s.Low, v), max(s.High, v)
		}
	}
	if s.Low > s.High {
		s.Low, s.High = 0, 1
	}
	extra := margin * (s.High - s.Low)
	if extra <= 1e-10*math.Abs(s.Low) { // the values are all but equal
		extra = max(0.5, 0.05*math.Abs(s.Low))
	}
	s.Low, s.High = s.Low-extra, s.High+extra
	return s
}

// Shows reports whether the value has a place on an axis of this kind.
func (s Scale) Shows(value float64) bool {
	return !math.IsNaN(value) && !math.IsInf(value, 0) && (!s.Log || value > 0)
}

// Share returns how far along the axis a value lies.
func (s Scale) Share(value float64) float64 { return (s.transform(value) - s.Low) / (s.High - s.Low) }

// Covers reports whether the value lies between the axis's ends.
func (s Scale) Covers(value float64) bool {
	return s.Shows(value) && math.Abs(s.Share(value)-0.5) <= 0.5+1e-9
}

func (s Scale) transform(value float64) float64 {
	if s.Log {
		return math.Log10(value)
	}
	return value
}
