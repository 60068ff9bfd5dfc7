package signature

import (
	"math"

	"brink/internal/crackling"
	"brink/internal/text"
	"brink/sim/stats"
)

// Measure returns the signatures of the avalanches in a pool of tallies, one for
// each network or other source, which it does not change.
//
// For one tally, the errors say how well that source has been measured. For
// several, they also cover the differences between sources, which are usually
// far larger; see resample.
func Measure(pool []*stats.Tally, options Options) Report { return MeasureIn("en", pool, options) }

// MeasureIn is [Measure] with the verdicts in a language, or in English if Brink
// lacks that.
func MeasureIn(language string, pool []*stats.Tally, options Options) Report {
	options = options.withDefaults()
	var sources []*stats.Tally
	for _, tally := range pool {
		if tally.Avalanches() > 0 {
			sources = append(sources, tally)
		}
	}
	whole := stats.Pool(sources...)
	report := fitAll(whole, options)
	report.Sources = len(sources)
	if len(sources) > 1 {
		resample(&report, sources, options)
	}
	report.judge(whole, text.For(language))
	return report
}

// fitAll returns every number that can be computed, whether or not it is to be
// trusted.
func fitAll(tally *stats.Tally, options Options) Report {
	return fitSamples(tally, tally.Sizes(options.Unit), tally.Durations(), options)
}

// fitSamples is fitAll with other sizes and durations than the tally's own.
func fitSamples(tally *stats.Tally, sizes, durations stats.Sample, options Options) Report {
	r := Report{Avalanches: tally.Avalanches(), Runaways: tally.Runaways(), Unit: options.Unit}
	r.Size = fitDistribution(sizes, options.SizeRange, options.cumulativeSizeRange())
	r.Duration = fitDistribution(durations, options.DurationRange, options.DurationRange)
	r.Scaling = fitScaling(tally, options)
	r.Scaling.predict(r.Size.Estimate, r.Duration.Estimate)
	r.Collapse = fitCollapse(tally, options.ShapeDurations)
	return r
}

func fitDistribution(sample stats.Sample, density, cumulative stats.Range) Distribution {
	law, err := stats.Fit(sample, density)
	d := Distribution{Bounds: bounds(density), Tail: law.Tail}
	d.Cumulative.Bounds = bounds(cumulative)
	if err != nil {
		d.failure = whyNoFit(err)
		return d
	}
	d.Estimate = estimate(law.Exponent, law.Error)
	d.BestFit, d.Departure = new(law.Exponent), new(law.Departure(sample))
	if line, err := stats.FitCumulative(sample, cumulative); err == nil {
		d.Cumulative.Estimate, d.Cumulative.Factor = estimate(-line.Slope, line.Error), line.Factor
	}
	return d
}

func fitScaling(tally *stats.Tally, options Options) Scaling {
	var slopes [2]Slope
	for _, unit := range []stats.Unit{stats.Nodes, stats.Spikes} {
		slopes[unit].Bounds = bounds(options.DurationRange)
		if line, err := stats.FitMeanSizes(tally.MeanSizes(unit), options.DurationRange); err == nil {
			slopes[unit].Estimate, slopes[unit].Factor = estimate(line.Slope, line.Error), line.Factor
		}
	}
	return Scaling{Slope: slopes[options.Unit], Nodes: slopes[stats.Nodes].Estimate, Spikes: slopes[stats.Spikes].Estimate}
}

// predict fills in the scaling relation. It takes the three errors to be independent.
func (s *Scaling) predict(size, duration Estimate) {
	if !s.Known() || !size.Known() || !duration.Known() || *size.Exponent <= 1 || *duration.Exponent <= 1 {
		return
	}
	predicted, uncertainty := crackling.Predict(*size.Exponent, *size.Error, *duration.Exponent, *duration.Error)
	s.Predicted = estimate(predicted, uncertainty)
	s.Deviation = estimate(*s.Exponent-predicted, math.Hypot(*s.Error, uncertainty))
}

func fitCollapse(tally *stats.Tally, durations []int) Collapse {
	c := Collapse{Durations: []int{}}
	profiles := meanProfiles(tally, durations, fewestPerShape)
	for _, profile := range profiles {
		c.Durations = append(c.Durations, len(profile))
	}
	if len(profiles) >= 2 {
		exponent, spread := stats.Collapse(profiles)
		c.Exponent, c.BestFit, c.Spread = new(exponent), new(exponent), &spread
	}
	return c
}

// meanProfiles returns the profiles of those durations that have at least the
// given number of avalanches.
func meanProfiles(tally *stats.Tally, durations []int, fewest int) [][]float64 {
	var profiles [][]float64
	for _, duration := range durations {
		if profile, count := tally.Profile(duration); count >= fewest {
			profiles = append(profiles, profile)
		}
	}
	return profiles
}
