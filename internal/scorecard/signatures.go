package scorecard

import (
	"math"

	"brink/internal/crackling"
	"brink/internal/text"
	"brink/sim/stats"
)

// Numbers of avalanches.
const (
	fewestToJudge = 30
	enoughToFail  = 1000 // among which a critical source shows its power law
)

// looksStraight asks less than a range for an exponent does: the bumps of one network
// among its commonest sizes move an exponent, but do not end a power law.
func looksStraight(law stats.PowerLaw, sizes stats.Sample) bool { return law.Departure(sizes) <= 1.1 }

// decades returns the width of a law's range, or 0 for the zero law.
func decades(law stats.PowerLaw) float64 {
	if !law.Range.Bounded() {
		return 0
	}
	return math.Log10(float64(law.Range.Max) / float64(law.Range.Min))
}

// testLaw asks whether the sizes are straight over two decades.
func testLaw(sizes stats.Sample, law stats.PowerLaw) result {
	const needed = 2.0
	short := Fail
	if sizes.Total() < enoughToFail {
		short = CannotTell
	}
	if decades(law) == 0 {
		return found(short, "law.none", "avalanches", sizes.Total())
	}
	share, telling := law.LeftOut(sizes)
	facts := []any{"range", text.Range(law.Range.Min, law.Range.Max), "decades", decades(law), "exponent", law.Exponent, "percent", 100 * share}
	switch {
	case telling:
		return found(Fail, "law.leaves-out", facts...)
	case decades(law) < needed:
		return found(short, "law.short", facts...)
	}
	return found(Pass, "law.wide", facts...)
}

// ofAnotherKind reports whether the sizes keep to a power law that is not a branching
// process's. The tests that lean on the exponent 3/2 would take that for a side.
func ofAnotherKind(s survival, law stats.PowerLaw) bool {
	steep := law.Exponent > 1.75 && (decades(law) >= 2 || s.bare && law.Range.Max == s.sizes.Largest())
	return steep || decades(law) >= 4 && math.Abs(law.Exponent-1.5) > 0.08 && s.runaways == 0
}

// testBalance asks whether small avalanches grow as they would at a branching ratio of 1.
func testBalance(s survival, b branching, law stats.PowerLaw) result {
	const far = 1000 // a size that a ratio below 0.95 hardly reaches
	ratio := text.Estimate(new(1-b.deficit), &b.error)
	switch other := ofAnotherKind(s, law); {
	case other && law.Exponent > 1.5 && law.Range.Max >= far:
		return found(Pass, "balance.far", "top", law.Range.Max)
	case other:
		return found(CannotTell, "another-kind")
	case b.fades():
		return found(Fail, "balance.fades", "ratio", ratio)
	case s.stopsEarly():
		return found(Fail, "balance.stops", "size", s.early(), "percent", math.Ceil(100*s.shortfall()))
	case s.count(1) >= enoughToFail && 100*most(s.count(s.first())) < s.count(1):
		return found(Fail, "balance.smallest")
	case !b.known():
		return found(CannotTell, "balance.too-few")
	case b.grows():
		return found(Fail, "balance.grows", "ratio", ratio)
	case b.level():
		return found(Pass, "balance.level", "ratio", ratio)
	}
	return found(CannotTell, "balance.unsure", "ratio", ratio)
}

// testBursts asks whether large avalanches are no commoner than a critical process makes them.
func testBursts(s survival, excess float64, law stats.PowerLaw) result {
	const mostExcess = 1.6
	switch {
	case excess > mostExcess && law.Exponent < 1.5 && ofAnotherKind(s, law):
		return found(CannotTell, "another-kind")
	case excess > mostExcess:
		return found(Fail, "bursts.many", "factor", excess)
	case s.count(s.first()) < fewestToJudge:
		return found(CannotTell, "bursts.too-few")
	}
	return found(Pass, "bursts.none")
}

// testScaling asks whether mean size grows with duration as the two exponents predict.
func testScaling(tally *stats.Tally, unit stats.Unit, sizes stats.PowerLaw) result {
	const (
		leastGrowth = 1.45 // independent spikes give 1, and a branching process nearly 2
		agreement   = 0.3
		conflict    = 0.8 // finite critical systems miss by up to this
	)
	means := tally.MeanSizes(unit)
	long := scalingRange(means, sizes)
	if tally.Durations().Total() == 0 {
		return found(CannotTell, "scaling.no-durations")
	}
	growth, err := stats.FitMeanSizes(means, long)
	durations, noLaw := stats.Fit(tally.Durations(), long)
	facts := []any{"range", text.Range(long.Min, long.Max), "exponent", growth.Slope}
	switch {
	case err != nil || noLaw != nil || durations.Tail < fewestToJudge:
		return found(CannotTell, "scaling.too-few")
	case growth.Slope+2*growth.Error < leastGrowth:
		return found(Fail, "scaling.slow", facts...)
	case decades(sizes) < 2 || durations.Exponent <= 1:
		return found(CannotTell, "scaling.unchecked", facts...)
	}
	predicted, predictedError := crackling.Predict(sizes.Exponent, sizes.Error, durations.Exponent, durations.Error)
	dcc, uncertainty := math.Abs(growth.Slope-predicted), math.Hypot(growth.Error, predictedError)
	facts = append(facts, "predicted", predicted, "dcc", text.Estimate(&dcc, &uncertainty))
	switch {
	case dcc-2*uncertainty > conflict && long.Max >= 3*long.Min: // a shorter range holds no exponent
		return found(Fail, "scaling.disagrees", facts...)
	case dcc <= agreement && uncertainty <= agreement:
		return found(Pass, "scaling.agrees", facts...)
	}
	return found(CannotTell, "scaling.unsure", facts...)
}

// scalingRange returns at most a decade of durations. It starts at 6 or later, since
// shorter ones are far from their law even in an exact branching process. It ends
// short of the cut-off, where mean size is a third of the top of the sizes' law.
func scalingRange(means []stats.MeanSize, sizes stats.PowerLaw) stats.Range {
	const shortest = 6
	top := 2 * shortest
	for _, mean := range means {
		if 3*mean.Size > float64(sizes.Range.Max) {
			break
		}
		top = max(top, mean.Duration)
	}
	return stats.Range{Min: max(shortest, top/10), Max: top}
}
