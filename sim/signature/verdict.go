package signature

import (
	"errors"
	"fmt"

	"brink/sim/stats"
)

// What it takes for a number to be reported. None of these is a significance
// test: on a finite network, enough avalanches make any such test reject.
const (
	fewestInRange    = 50   // avalanches, below which an exponent is unreliable
	enoughToExpect   = 1000 // avalanches, among which a critical source has large ones
	mostRunaways     = 0.1  // as a share of all avalanches
	largestDeparture = 2    // see stats.PowerLaw.Departure
	fewestPerShape   = 20   // avalanches in one mean profile
	fewestShapes     = 3
	largestSpread    = 0.25 // see stats.CollapseError
)

const (
	tooFew  = "Too few avalanches in the range for an exponent"
	noneYet = "No avalanches yet"
)

func whyNoFit(err error) string {
	switch {
	case errors.Is(err, stats.ErrAllEqual):
		return "No fit: all values are equal"
	case errors.Is(err, stats.ErrTooSteep):
		return "No power law: the values are too bunched"
	}
	return tooFew
}

// judge replaces with words every number that the avalanches do not support.
func (r *Report) judge(tally *stats.Tally) {
	r.Size.withhold(r.objection(&r.Size, tally.Sizes(r.Unit), "larger"))
	r.Duration.withhold(r.objection(&r.Duration, tally.Durations(), "longer"))
	r.judgeScaling(tally.Durations())
	r.Collapse.judge()
}

// objection returns why d is not to be called a power law, or "". A power law
// has few runaways, has enough avalanches in its range, and keeps close to its
// line. Nor does it stop short.
func (r *Report) objection(d *Distribution, sample stats.Sample, larger string) string {
	runaways := float64(r.Runaways) / float64(max(r.Avalanches, 1))
	stopsShort := d.stopsShort(sample)
	switch {
	case r.Avalanches == 0:
		return noneYet
	case runaways > mostRunaways && r.Avalanches >= fewestInRange:
		return fmt.Sprintf("No power law: %.0f%% of avalanches run away", 100*runaways)
	case sample.Largest() == 0 && r.Runaways == 0:
		return "Not in the data"
	case len(sample.Values) == 1 && sample.Total() > 1:
		return whyNoFit(stats.ErrAllEqual)
	case stopsShort && r.Avalanches >= enoughToExpect:
		return fmt.Sprintf("No power law up to %d: none is %s than %d", *d.Max, larger, sample.Largest())
	case d.Tail < fewestInRange, d.Test != nil && d.Test.NoRange && d.Tail < stats.LeastTail:
		return tooFew
	case d.Test != nil && d.Test.NoRange:
		return "No power law: no range passes the test"
	case !d.Known():
		return d.Verdict
	case stopsShort:
		return fmt.Sprintf("Too few to tell: none is %s than %d", larger, sample.Largest())
	case *d.Departure > largestDeparture:
		return fmt.Sprintf("No power law: off a straight line by a factor of %.1f", *d.Departure)
	}
	return ""
}

// stopsShort reports whether the sample fails to reach halfway to the top of the
// range or, in a short range, twice its bottom. Where there is a test, that is
// left to the test.
func (d *Distribution) stopsShort(sample stats.Sample) bool {
	r, largest := d.Range(), sample.Largest()
	return d.Test == nil && (2*largest < r.Max || largest < min(2*r.Min, r.Max))
}

// withhold puts the verdict, unless it is empty, in place of the exponents.
func (d *Distribution) withhold(verdict string) {
	if verdict != "" {
		d.Verdict, d.Estimate, d.Cumulative.Estimate = verdict, Estimate{}, Estimate{}
	}
}

// judgeScaling holds mean size to the rules on the number and reach of the
// durations. It can follow a power law where they do not.
func (r *Report) judgeScaling(durations stats.Sample) {
	s := &r.Scaling
	if !r.Size.Known() || !r.Duration.Known() {
		s.Predicted, s.Deviation = Estimate{}, Estimate{}
	}
	if !s.Known() || r.Duration.Tail < fewestInRange || r.Duration.stopsShort(durations) {
		*s = Scaling{Slope: Slope{Bounds: s.Bounds}, Verdict: "Too few long avalanches for an exponent"}
	}
}

func (c *Collapse) judge() {
	switch {
	case len(c.Durations) < fewestShapes:
		c.Verdict = "Too few long avalanches to compare shapes"
	case *c.Spread > largestSpread:
		c.Verdict = fmt.Sprintf("The shapes differ: collapse error %.0f%% at best", 100**c.Spread)
	default:
		return
	}
	c.Exponent, c.Error = nil, nil
}
