package stats

import "math"

// decisiveP is the p below which a comparison favours one side.
const decisiveP = 0.05

// A Comparison sets a power law against a rival distribution that was fitted to
// the same observations on the same range.
type Comparison struct {
	LogRatio float64 `json:"log_ratio"` // of the likelihoods; positive for the power law
	P        float64 `json:"p"`         // the chance of such a ratio if neither were better
}

// Decisive reports whether the sign of LogRatio can be trusted.
func (c Comparison) Decisive() bool { return c.P < decisiveP }

// logChance returns log P(x) as a function.
func (p PowerLaw) logChance() func(x int) float64 {
	logTotal := math.Log(p.weight(p.Range))
	return func(x int) float64 { return -p.Exponent*math.Log(float64(x)/float64(p.Range.Min)) - logTotal }
}

// moments returns the mean and variance of f over the observations.
func (s Sample) moments(f func(x int) float64) (mean, variance float64) {
	total := float64(s.Total())
	for i, value := range s.Values {
		mean += float64(s.Counts[i]) / total * f(value)
	}
	for i, value := range s.Values {
		offset := f(value) - mean
		variance += float64(s.Counts[i]) / total * offset * offset
	}
	return mean, variance
}

// againstExponential compares the law with the most likely P(x) ∝ exp(-rate x),
// by the test of Vuong (1989); see Clauset, Shalizi and Newman (2009), appendix C.
func againstExponential(tail Sample, law PowerLaw) Comparison {
	r := law.Range
	excess := func(x int) float64 { return float64(x - r.Min) }
	meanExcess, _ := tail.moments(excess)
	if r.Bounded() && meanExcess > float64(r.Max-r.Min)/2 { // a rising exponential falls from the top
		excess = func(x int) float64 { return float64(r.Max - x) }
		meanExcess, _ = tail.moments(excess)
	}
	logTotal := func(rate float64) float64 {
		if !r.Bounded() {
			return -math.Log(-math.Expm1(-rate))
		}
		return math.Log(math.Expm1(-rate*float64(r.Max-r.Min+1)) / math.Expm1(-rate))
	}
	// An upper bound can only lower the rate from its value without one.
	unbounded := math.Log1p(1 / meanExcess)
	rate := minimise(func(rate float64) float64 { return rate*meanExcess + logTotal(rate) }, 0, unbounded, 1e-9*unbounded)

	logChance, rivalTotal := law.logChance(), logTotal(rate)
	mean, variance := tail.moments(func(x int) float64 { return logChance(x) + rate*excess(x) + rivalTotal })
	if variance < 1e-12 { // the two fits coincide
		return Comparison{P: 1}
	}
	n := float64(law.Tail)
	return Comparison{n * mean, math.Erfc(math.Abs(mean) * math.Sqrt(n/(2*variance)))}
}

// againstLognormal compares the law with the most likely discrete lognormal. A
// power law is the limit of ever broader lognormals.
func againstLognormal(tail Sample, law PowerLaw) Comparison {
	centre, variance := tail.moments(func(x int) float64 { return math.Log(float64(x)) })
	rival := lognormal{centre: centre, width: math.Sqrt(variance)}
	// v has mean 0 and variance 1 in the data, so the mean of -log P is bend + log Z.
	leastLoss := func(bend float64) float64 {
		loss := func(tilt float64) float64 {
			rival.tilt, rival.bend = tilt, bend
			return bend + rival.logTotal(law.Range)
		}
		return loss(minimise(loss, -100, 100, 1e-6))
	}
	return againstWiderFamily(tail, law, leastLoss(minimise(leastLoss, 0, 4, 1e-6)))
}

// againstCutOff compares the law with the most likely P(x) ∝ x^-a exp(-rate x).
func againstCutOff(tail Sample, law PowerLaw) Comparison {
	r := law.Range
	meanLog, _ := tail.moments(func(x int) float64 { return math.Log(float64(x) / float64(r.Min)) })
	meanExcess, _ := tail.moments(func(x int) float64 { return float64(x - r.Min) })
	leastLoss := func(logRate float64) float64 {
		rate := math.Exp(logRate)
		loss := func(a float64) float64 { return a*meanLog + rate*meanExcess + math.Log(cutOffSum(a, rate, r)) }
		return loss(minimise(loss, lowestExponent, highestExponent, 1e-6))
	}
	return againstWiderFamily(tail, law, leastLoss(minimise(leastLoss, math.Log(1e-6/float64(tail.Largest())), 2, 1e-4)))
}

// againstWiderFamily compares the law with a rival that has it as a limit, and whose
// mean of -log P is loss. The ratio is then never positive, and Vuong's test does not
// apply. Under a power law, twice the gain is 0 or chi-squared with equal chance
// (Self and Liang, 1987).
func againstWiderFamily(tail Sample, law PowerLaw, loss float64) Comparison {
	mean, _ := tail.moments(law.logChance())
	gain := -loss - mean
	if !(gain >= 1e-9) {
		return Comparison{P: 1}
	}
	gain *= float64(law.Tail)
	return Comparison{-gain, math.Erfc(math.Sqrt(gain)) / 2}
}
