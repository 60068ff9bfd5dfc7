package stats

import "math"

// A Line is the relation y = Factor x^Slope, straight on logarithmic axes.
type Line struct {
	Slope  float64
	Error  float64 // the standard error of Slope
	Factor float64
}

// At returns the line's y at x.
func (l Line) At(x float64) float64 { return l.Factor * math.Pow(x, l.Slope) }

// fitLine fits log y to log x by weighted least squares and leaves Error at 0.
// The slope is the sum of influence[i] log y[i], from which callers derive the
// error that suits their data. At least two x must differ.
func fitLine(x, y, weights []float64) (line Line, influence []float64) {
	var total, meanX, meanY, spread float64
	for i, weight := range weights {
		total += weight
		meanX += weight * math.Log(x[i])
		meanY += weight * math.Log(y[i])
	}
	meanX, meanY = meanX/total, meanY/total
	influence = make([]float64, len(x))
	for i, weight := range weights {
		offset := math.Log(x[i]) - meanX
		influence[i] = weight * offset
		spread += weight * offset * offset
	}
	for i := range influence {
		influence[i] /= spread
		line.Slope += influence[i] * math.Log(y[i])
	}
	line.Factor = math.Exp(meanY - line.Slope*meanX)
	return line, influence
}

// FitCumulative fits a line to the cumulative distribution of s by least squares
// on ten log-spaced points per decade of r, which is how the literature reports
// cumulative slopes. The points share their observations, so the error follows
// from their covariance,
//
//	Cov(log F(a), log F(b)) = (1 - F(a)) / (n F(a))  for a <= b,
//
// where F(a) is the share of the n observations that are a or more. It returns
// ErrTooFew if fewer than three points have observations at or above them.
func FitCumulative(s Sample, r Range) (Line, error) {
	r = r.closed(s.Largest())
	var points []int
	for _, bin := range logBins(Range{r.Min, r.Max - 1}, 10) {
		points = append(points, bin.Min)
	}
	x, y := s.sharesFrom(append(points, r.Max))
	if len(x) < 3 {
		return Line{}, ErrTooFew
	}
	weights := make([]float64, len(x))
	for i := range weights {
		weights[i] = 1
	}
	line, influence := fitLine(x, y, weights)
	variance := 0.0
	for i := range x {
		for j := range x {
			share := y[min(i, j)]
			variance += influence[i] * influence[j] * (1 - share) / share
		}
	}
	line.Error = math.Sqrt(math.Max(variance, 0) / float64(s.Total()))
	return line, nil
}

// A MeanSize is the mean Size of the Count avalanches that have one Duration.
type MeanSize struct {
	Duration, Count int
	Size            float64
}

// FitMeanSizes fits a line to mean size against duration, over the durations in
// r, by least squares weighted by the counts. Its slope is the exponent
// 1/(σνz) of Sethna, Dahmen and Myers (2001). The error follows from the scatter
// of the points about the line. It returns ErrTooFew if r holds fewer than
// three durations or fewer than ten avalanches.
func FitMeanSizes(means []MeanSize, r Range) (Line, error) {
	var x, y, weights []float64
	total := 0
	for _, mean := range means {
		if mean.Duration >= r.Min && (mean.Duration <= r.Max || !r.Bounded()) {
			x = append(x, float64(mean.Duration))
			y = append(y, mean.Size)
			weights = append(weights, float64(mean.Count))
			total += mean.Count
		}
	}
	if len(x) < 3 || total < fewestToFit {
		return Line{}, ErrTooFew
	}
	line, influence := fitLine(x, y, weights)
	var scatter, leverage float64
	for i, weight := range weights {
		residual := math.Log(y[i] / line.At(x[i]))
		scatter += weight * residual * residual
		leverage += influence[i] * influence[i] / weight
	}
	line.Error = math.Sqrt(scatter / float64(len(x)-2) * leverage)
	return line, nil
}
