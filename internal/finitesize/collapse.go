package finitesize

import (
	"math"
	"slices"

	"brink/sim/signature"
)

// A Collapse is the finite-size scaling form P(s) = s^-τ g(s / N^D), under which
// the size distributions of all networks fall on the one curve g.
type Collapse struct {
	Size   signature.Estimate `json:"size"`   // τ, from the largest network that has one
	Cutoff signature.Estimate `json:"cutoff"` // D
}

// NewCollapse takes sizes in rising order. D is the least-squares slope of the
// logarithm of the cut-off against that of N, and its error follows from theirs.
// It is unknown unless two sizes have two networks each, and a cut-off.
func NewCollapse(sizes []Size) (c Collapse) {
	sizes = slices.DeleteFunc(slices.Clone(sizes), func(s Size) bool { return !s.hasCutoff() })
	if len(sizes) > 0 {
		c.Size = sizes[len(sizes)-1].BestFits.Size.estimate()
	}
	sizes = slices.DeleteFunc(sizes, func(s Size) bool { return s.Networks < 2 })
	if len(sizes) < 2 {
		return c
	}
	var middle, spread, slope, variance float64
	for _, size := range sizes {
		middle += math.Log(float64(size.Nodes)) / float64(len(sizes))
	}
	for _, size := range sizes {
		offset := math.Log(float64(size.Nodes)) - middle
		spread += offset * offset
		slope += offset * math.Log(size.Cutoff.Mean)
		variance += math.Pow(offset*size.Cutoff.Error/size.Cutoff.Mean, 2)
	}
	c.Cutoff = signature.Estimate{Exponent: new(slope / spread), Error: new(math.Sqrt(variance) / spread)}
	return c
}

// hasCutoff reports whether there is a law of sizes whose end can be seen. If over
// a tenth of the avalanches run away, those that end do not show it.
func (s Size) hasCutoff() bool { return s.BestFits.Size != nil && 10*s.Runaways <= s.Avalanches }

// Known reports whether both exponents are.
func (c Collapse) Known() bool { return c.Size.Known() && c.Cutoff.Known() }

// Rescale returns the distribution of one size as s^τ P(s) against s / N^D.
func (c Collapse) Rescale(size Size) (x, y []float64) {
	const pointsPerDecade = 5
	x, y = size.Sizes.Density(pointsPerDecade)
	ended := float64(size.Sizes.Total()) / float64(size.Avalanches)
	for i, s := range x {
		x[i], y[i] = s/math.Pow(float64(size.Nodes), *c.Cutoff.Exponent), ended*y[i]*math.Pow(s, *c.Size.Exponent)
	}
	return x, y
}
