package signature

import (
	"math"

	"brink/sim/stats"
)

// mostGroups bounds the work of resampling a large pool.
const mostGroups = 20

// resample widens the report's errors to the jackknife's, for which every fit is
// repeated with each source left out in turn.
//
// More than mostGroups sources are left out in groups. An error never falls
// below that of the avalanches alone, as it could by chance with few sources.
func resample(report *Report, sources []*stats.Tally, options Options) {
	groups := make([]stats.Tally, min(len(sources), mostGroups))
	for i, source := range sources {
		groups[i%len(groups)].Merge(source)
	}
	replicates := make([][]*Estimate, len(groups))
	for omitted := range groups {
		var rest stats.Tally
		for i := range groups {
			if i != omitted {
				rest.Merge(&groups[i])
			}
		}
		replicate := fitAll(&rest, options)
		replicates[omitted] = replicate.estimates()
	}
	report.widen(replicates, stats.JackknifeError)
}

// widen raises each error to the one that its replicates give, if that is larger.
func (r *Report) widen(replicates [][]*Estimate, errorOf func([]float64) float64) {
	if r.Collapse.Exponent != nil {
		r.Collapse.Error = new(0.0)
	}
	for i, whole := range r.estimates() {
		var exponents []float64
		for _, replicate := range replicates {
			if replicate[i].Known() {
				exponents = append(exponents, *replicate[i].Exponent)
			}
		}
		if whole.Known() {
			*whole.Error = math.Max(*whole.Error, errorOf(exponents))
		}
	}
	if c := &r.Collapse; c.Error != nil && *c.Error < 1e-9 {
		c.Error = nil
	}
}

// estimates lists every exponent of the report, in a fixed order.
func (r *Report) estimates() []*Estimate {
	return []*Estimate{
		&r.Size.Estimate, &r.Size.Cumulative.Estimate,
		&r.Duration.Estimate, &r.Duration.Cumulative.Estimate,
		&r.Scaling.Estimate, &r.Scaling.Nodes, &r.Scaling.Spikes,
		&r.Scaling.Predicted, &r.Scaling.Deviation,
		{r.Collapse.Exponent, r.Collapse.Error},
	}
}
