package stats

import "math"

// A lognormal is the distribution P(x) ∝ exp(tilt v - bend v²) on integers, where
// v = (log x - centre)/width. In this form the likelihood is concave, and a bend
// near 0, which is a power law, needs no special care.
type lognormal struct {
	centre, width float64
	tilt, bend    float64
}

func (l lognormal) standard(x float64) float64 { return (math.Log(x) - l.centre) / l.width }

func (l lognormal) logWeight(x float64) float64 {
	v := l.standard(x)
	return l.tilt*v - l.bend*v*v
}

// logTotal returns the logarithm of the sum of the weights over r. The first
// terms are added one by one, and the rest as an integral with the first
// Euler-Maclaurin correction.
func (l lognormal) logTotal(r Range) float64 {
	const direct = 64
	total, x := math.Inf(-1), r.Min
	for ; x < r.Min+direct && (x <= r.Max || !r.Bounded()); x++ {
		total = logAdd(total, l.logWeight(float64(x)))
	}
	if r.Bounded() && x > r.Max {
		return total
	}
	from, to := float64(x)-0.5, math.Inf(1)
	if r.Bounded() {
		to = float64(r.Max) + 0.5
	}
	integral := logGaussianIntegral(l.tilt+l.width, l.bend, l.standard(from), l.standard(to))
	total = logAdd(total, math.Log(l.width)+l.centre+integral)
	correction := l.derivative(from, total)
	if r.Bounded() {
		correction -= l.derivative(to, total)
	}
	// The correction is large only for weights far too steep to be the best fit.
	return total + math.Log1p(math.Max(correction/24, -0.5))
}

// derivative returns that of the weight at x, over exp(logScale).
func (l lognormal) derivative(x, logScale float64) float64 {
	return math.Exp(l.logWeight(x)-logScale) * (l.tilt - 2*l.bend*l.standard(x)) / (l.width * x)
}

// logGaussianIntegral returns the logarithm of the integral of exp(b v - c v²),
// with c > 0, between from and to, which may be infinite.
func logGaussianIntegral(b, c, from, to float64) float64 {
	if b/(2*c) > (from+to)/2 { // integrate away from the peak, where nothing cancels
		b, from, to = -b, -to, -from
	}
	beyond := func(v float64) float64 {
		if math.IsInf(v, 1) {
			return math.Inf(-1)
		}
		return b*v - c*v*v + math.Log(math.Pi/(4*c))/2 + logScaledErfc((2*c*v-b)/(2*math.Sqrt(c)))
	}
	return beyond(from) + math.Log(-math.Expm1(beyond(to)-beyond(from)))
}

// logScaledErfc returns log(exp(z²) erfc(z)), by the asymptotic series where
// erfc would underflow.
func logScaledErfc(z float64) float64 {
	if z < 25 {
		return z*z + math.Log(math.Erfc(z))
	}
	w := 1 / (2 * z * z)
	return math.Log((1 - w + 3*w*w - 15*w*w*w) / (z * math.SqrtPi))
}

// logAdd returns log(exp(a) + exp(b)).
func logAdd(a, b float64) float64 {
	return math.Max(a, b) + math.Log1p(math.Exp(-math.Abs(a-b)))
}
