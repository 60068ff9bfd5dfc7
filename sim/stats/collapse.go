package stats

import "math"

// Rescale returns a mean profile of T steps on the axes on which the profiles of
// a critical system coincide: x is the middle of each step as a share of T, and
// y is the profile over T^(exponent-1). The exponent is that of mean size
// against duration; at 1 the heights are unchanged. See Friedman et al. (2012).
func Rescale(profile []float64, exponent float64) (x, y []float64) {
	duration := float64(len(profile))
	factor := math.Pow(duration, 1-exponent)
	x, y = make([]float64, len(profile)), make([]float64, len(profile))
	for step, spikes := range profile {
		x[step], y[step] = (float64(step)+0.5)/duration, spikes*factor
	}
	return x, y
}

// CollapseError returns how far apart the rescaled profiles lie: the standard
// deviation between them, as a root mean square over time, divided by their mean
// height. It is 0 for a perfect collapse. There must be at least two profiles,
// each with positive heights.
func CollapseError(profiles [][]float64, exponent float64) float64 {
	return newOverlay(profiles).spread(exponent)
}

// Collapse returns the exponent between 0 and 4 with the least CollapseError,
// and that error.
func Collapse(profiles [][]float64) (exponent, collapseError float64) {
	curves := newOverlay(profiles)
	exponent = minimise(curves.spread, 0, 4, 1e-5)
	return exponent, curves.spread(exponent)
}

// An overlay holds profiles interpolated at the same shares of their durations.
type overlay struct {
	durations []float64
	heights   [][overlayPoints]float64
}

const overlayPoints = 50

// newOverlay covers the stretch of time in which no profile is extrapolated.
func newOverlay(profiles [][]float64) overlay {
	margin := 0.0
	for _, profile := range profiles {
		margin = math.Max(margin, 0.5/float64(len(profile)))
	}
	o := overlay{heights: make([][overlayPoints]float64, len(profiles))}
	for i, profile := range profiles {
		duration, last := float64(len(profile)), len(profile)-1
		o.durations = append(o.durations, duration)
		for point := range overlayPoints {
			share := margin + (1-2*margin)*float64(point)/(overlayPoints-1)
			whole, part := math.Modf(math.Max(share*duration-0.5, 0))
			step := min(int(whole), last)
			o.heights[i][point] = (1-part)*profile[step] + part*profile[min(step+1, last)]
		}
	}
	return o
}

func (o overlay) spread(exponent float64) float64 {
	var sums, squares [overlayPoints]float64
	for i, duration := range o.durations {
		factor := math.Pow(duration, 1-exponent)
		for point, height := range &o.heights[i] {
			sums[point] += factor * height
			squares[point] += factor * height * factor * height
		}
	}
	curves := float64(len(o.durations))
	var mean, variance float64
	for point, sum := range &sums {
		mean += sum / curves / overlayPoints
		variance += (squares[point] - sum*sum/curves) / (curves - 1) / overlayPoints
	}
	return math.Sqrt(math.Max(variance, 0)) / mean
}
