package signature

import (
	"errors"
	"slices"

	"brink/internal/text"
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
	leastGrowth      = 1.25 // a collapse's exponent; flat shapes of equal height give 1
	largestError     = 0.25 // and its error
	largestSpread    = 0.25 // see stats.CollapseError
)

func whyNoFit(err error) string {
	switch {
	case errors.Is(err, stats.ErrAllEqual):
		return "fit.all-equal"
	case errors.Is(err, stats.ErrTooSteep):
		return "fit.bunched"
	}
	return "fit.too-few"
}

// judge replaces with words every number that the avalanches do not support.
func (r *Report) judge(tally *stats.Tally, l *text.Language) {
	r.Size.withhold(r.objection(&r.Size, tally.Sizes(r.Unit), "sizes", l))
	r.Duration.withhold(r.objection(&r.Duration, tally.Durations(), "durations", l))
	r.judgeScaling(tally.Durations(), l)
	r.Collapse.judge(l)
}

// objection returns why d is not to be called a power law, or "". A power law
// has few runaways, has enough avalanches in its range, and keeps close to its
// line. Nor does it stop short. quantity is "sizes" or "durations".
func (r *Report) objection(d *Distribution, sample stats.Sample, quantity string, l *text.Language) string {
	runaways := float64(r.Runaways) / float64(max(r.Avalanches, 1))
	stopsShort, largest := d.stopsShort(sample), float64(sample.Largest())
	switch {
	case r.Avalanches == 0:
		return l.Say("fit.none-yet")
	case runaways > mostRunaways && r.Avalanches >= fewestInRange:
		return l.Say("fit.runaways", "percent", 100*runaways)
	case sample.Largest() == 0 && r.Runaways == 0:
		return l.Say("fit.absent")
	case len(sample.Values) == 1 && sample.Total() > 1:
		return l.Say("fit.all-equal")
	case stopsShort && r.Avalanches >= enoughToExpect:
		return l.Say("fit.stops-short."+quantity, "top", float64(*d.Max), "largest", largest)
	case d.Tail < fewestInRange, d.Test != nil && d.Test.NoRange && d.Tail < stats.LeastTail:
		return l.Say("fit.too-few")
	case d.Test != nil && d.Test.NoRange:
		return l.Say("fit.no-range")
	case d.leftOut > 0:
		return l.Say("fit.leaves-out", "range", d.span(), "percent", 100*d.leftOut)
	case !d.Known():
		return l.Say(d.failure)
	case stopsShort:
		return l.Say("fit.may-stop-short."+quantity, "largest", largest)
	case *d.Departure > largestDeparture:
		return l.Say("fit.curved", "factor", *d.Departure)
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
func (r *Report) judgeScaling(durations stats.Sample, l *text.Language) {
	s := &r.Scaling
	if !r.Size.Known() || !r.Duration.Known() {
		s.Predicted, s.Deviation = Estimate{}, Estimate{}
	}
	if !s.Known() || r.Duration.Tail < fewestInRange || r.Duration.stopsShort(durations) {
		*s = Scaling{Slope: Slope{Bounds: s.Bounds}, Verdict: l.Say("fit.too-few-long")}
	}
}

func (c *Collapse) judge(l *text.Language) {
	switch {
	case len(c.Durations) < fewestShapes, slices.Max(c.Durations) < 2*slices.Min(c.Durations), c.Error != nil && *c.Error > largestError:
		c.Verdict = l.Say("fit.too-few-shapes")
	case *c.Spread > largestSpread:
		c.Verdict = l.Say("fit.shapes-differ", "percent", 100**c.Spread)
	case *c.Exponent < leastGrowth:
		c.Verdict = l.Say("fit.flat-shapes")
	default:
		return
	}
	c.Exponent, c.Error = nil, nil
}
