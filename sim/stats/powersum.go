package stats

import "math"

// powerSum returns the sum of (x/scale)^-s over the integers x in r. Without an
// upper bound s must exceed 1, and the sum is scale^s times Hurwitz's zeta
// function. The first terms are added one by one and the rest by the midpoint
// form of the Euler-Maclaurin formula, to a relative error of about 1e-10.
func powerSum(s float64, r Range, scale float64) float64 {
	smoothFrom := 16 + 4*int(math.Abs(s))
	sum, x := 0.0, r.Min
	for ; x < smoothFrom && (x <= r.Max || !r.Bounded()); x++ {
		sum += math.Exp(-s * math.Log(float64(x)/scale))
	}
	if r.Bounded() && x > r.Max {
		return sum
	}
	from := float64(x) - 0.5
	first := math.Exp(-s * math.Log(from/scale))
	sum -= first * midpointCorrection(s, from)
	if !r.Bounded() {
		return sum + first*from/(s-1)
	}
	to := float64(r.Max) + 0.5
	span := math.Log1p((to - from) / from)
	integral := span
	if s != 1 {
		integral = math.Expm1((1-s)*span) / (1 - s)
	}
	return sum + first*(from*integral+math.Exp(-s*span)*midpointCorrection(s, to))
}

// midpointCorrection returns (-f'/24 + 7f⁽³⁾/5760 - 31f⁽⁵⁾/967680)/f for f = x^-s.
func midpointCorrection(s, x float64) float64 {
	first := s / x
	third := first * (s + 1) * (s + 2) / (x * x)
	fifth := third * (s + 3) * (s + 4) / (x * x)
	return first/24 - 7*third/5760 + 31*fifth/967680
}
