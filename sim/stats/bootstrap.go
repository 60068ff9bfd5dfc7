package stats

import "cmp"

// PassingP is the least p at which a power law counts as plausible, as in
// Clauset, Shalizi and Newman (2009).
const PassingP = 0.1

// A Bootstrap holds the settings of the goodness-of-fit test.
type Bootstrap struct {
	Seed       uint64
	Replicates int // the number of synthetic samples: 1,000 if 0

	// Progress, unless nil, is called before each replicate with the share of the
	// work that is done. An error from it stops the work and is handed back.
	Progress func(done float64) error
}

// Part returns the bootstrap for the stretch of a longer job that lies between
// two shares of its progress.
func (b Bootstrap) Part(from, to float64) Bootstrap {
	if whole := b.Progress; whole != nil {
		b.Progress = func(done float64) error { return whole(from + done*(to-from)) }
	}
	return b
}

// A Goodness is the outcome of the goodness-of-fit test.
type Goodness struct {
	Distance float64 `json:"distance"` // Kolmogorov-Smirnov, between the data and their fit

	// P is the share of synthetic samples from the fitted law that lie at least as
	// far from their own fits, with the data counted as one of them. Replicates is
	// their number, without those that could not be fitted.
	P          float64 `json:"p"`
	Replicates int     `json:"replicates"`
}

// Passes reports whether the power law is plausible.
func (g Goodness) Passes() bool { return g.P >= PassingP }

// test is the test of Clauset, Shalizi and Newman (2009), section 4.1. Every
// replicate is fitted as the data were: on the same range or, with autoMin,
// from a lower bound of its own.
func (b Bootstrap) test(s Sample, law PowerLaw, autoMin bool) (Goodness, error) {
	g := Goodness{Distance: law.distance(s.Within(law.Range))}
	replicates, farther := cmp.Or(b.Replicates, 1000), 0
	for i := range replicates {
		if b.Progress != nil {
			if err := b.Progress(float64(i) / float64(replicates)); err != nil {
				return Goodness{}, err
			}
		}
		distance, ok := replicate(newDrawer(b.Seed, uint64(i)), s, law, autoMin)
		if !ok {
			continue
		}
		g.Replicates++
		if distance >= g.Distance-1e-12 { // small samples tie
			farther++
		}
	}
	g.P = float64(farther+1) / float64(g.Replicates+1)
	return g, nil
}

// replicate returns the distance between one synthetic sample and its own fit,
// if it has one.
func replicate(d drawer, s Sample, law PowerLaw, autoMin bool) (distance float64, ok bool) {
	var synthetic Sample
	inTail := law.Tail
	if autoMin && law.Range.Min > 1 {
		// Below the bound, the data stand in for the unknown distribution.
		body := s.Within(Range{1, law.Range.Min - 1})
		total := body.Total() + law.Tail
		inTail = d.binomial(total, float64(law.Tail)/float64(total))
		d.resample(&synthetic, body, total-inTail)
	}
	d.invert = len(s.Values) > manyValues
	d.powerLaw(&synthetic, law, law.Range, law.weight(law.Range), inTail)
	var refit PowerLaw
	var err error
	if autoMin {
		refit, err = fitLowerBound(synthetic, law.Range.Max, d.invert)
	} else {
		refit, err = Fit(synthetic, law.Range)
	}
	if err != nil {
		return 0, false
	}
	return refit.distance(synthetic.Within(refit.Range)), true
}
