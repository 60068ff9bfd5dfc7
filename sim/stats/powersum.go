package stats

import "math"

// powerSum returns the sum of (x/scale)^-s over the integers x in r. Without an
// upper bound s must exceed 1, and the sum is scale^s times Hurwitz's zeta
// function. The first terms are added one by one and the rest by the midpoint
// form of the Euler-Maclaurin formula, to a relative error of about 1e-10.
func powerSum(s float64, r Range, scale float64) float64 {
	direct := 16 + 4*int(math.Abs(s))
	sum, x := 0.0, r.Min
	for ; x < direct && (x <= r.Max || !r.Bounded()); x++ {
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

// cutOffSum returns the sum of (x/r.Min)^-s exp(-rate (x - r.Min)) over r, for a rate
// above 0. The first terms are added one by one, and the rest as an integral over
// log x, by three-point Gauss-Legendre rules, with the first Euler-Maclaurin correction.
func cutOffSum(s, rate float64, r Range) (sum float64) {
	const direct, panel = 256, 0.125
	first := float64(r.Min)
	term := func(excess float64) float64 { return math.Exp(-s*math.Log1p(excess/first) - rate*excess) }
	last := 100 / rate // where the terms have vanished
	if r.Bounded() {
		last = min(last, float64(r.Max-r.Min))
	}
	for excess := 0.0; excess < direct && excess <= last; excess++ {
		sum += term(excess)
	}
	if last < direct {
		return sum
	}
	from, to := direct-0.5, last+0.5
	slope := func(excess float64) float64 { return -term(excess) * (s/(first+excess) + rate) }
	sum += (slope(from) - slope(to)) / 24
	panels := math.Ceil(math.Log(to/from) / panel)
	width := math.Log(to/from) / panels
	for middle := 0.5; middle < panels; middle++ {
		for i, weight := range [...]float64{5, 8, 5} {
			excess := from * math.Exp(width*(middle+float64(i-1)*math.Sqrt(0.15)))
			sum += weight / 18 * width * excess * term(excess)
		}
	}
	return sum
}
