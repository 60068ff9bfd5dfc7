package scorecard

import "brink/internal/text"

// A Class is the simplest account of the data that the tests leave standing.
type Class string

// The classes.
const (
	Critical    Class = "critical"
	Subcritical Class = "subcritical"
	Bursting    Class = "bursting"
	SharedRate  Class = "shared-rate"
	Independent Class = "independent"
	Undecided   Class = "undecided"
)

// Classes returns them all.
func Classes() []Class {
	return []Class{Critical, Subcritical, Bursting, SharedRate, Independent, Undecided}
}

// plainExcess is an excess of large avalanches that a wandering rate seldom gives.
const plainExcess = 2.5

func (e *evidence) class() Class {
	spreads := e.source != spikeTimes || e.jitter.Outcome == Pass
	apart := e.source != spikeTimes || e.separation.Outcome == Pass
	unbalanced := e.balance.Outcome == Fail
	switch {
	case e.shuffle.Outcome == Fail:
		return Independent
	case e.jitter.Outcome == Fail && e.excess < plainExcess:
		return SharedRate
	case e.bursts.Outcome == Fail:
		return Bursting
	case !spreads:
		return Undecided
	case unbalanced && !e.ratio.grows() && (apart || e.scaling.Outcome != Fail):
		return Subcritical
	case !apart: // overlapping avalanches look larger than they are
		return Undecided
	case unbalanced:
		return Bursting
	case e.law.Outcome == Pass && e.balance.Outcome == Pass && e.bursts.Outcome == Pass && e.hasDurations && e.scaling.Outcome != Fail:
		return Critical
	}
	return Undecided
}

func (e *evidence) verdict(class Class) *text.Phrase {
	key := "score.verdict." + string(class)
	if class == Undecided {
		key += e.whyUndecided()
	}
	var reach *text.Phrase
	if e.decades > 0 {
		reach = text.New("score.reach", "decades", e.decades)
	} else if e.law.Outcome == Fail {
		reach = text.New("score.reach.none")
	}
	return text.New(key, "reach", reach, "decades", e.decades)
}

// whyUndecided returns the ending of the verdict's key, which is empty for too little evidence.
func (e *evidence) whyUndecided() string {
	switch {
	case e.few:
	case e.decades > 0 && !e.hasDurations:
		return ".sizes-alone"
	case e.scaling.Outcome == Fail, e.balance.Outcome == Fail:
		return ".mixed"
	case e.separation.Outcome == CannotTell:
		return ".overlapping"
	case e.law.Outcome == Fail:
		return ".mixed"
	}
	return ""
}

// doubt says what the class cannot rule out.
func (e *evidence) doubt(class Class) *text.Phrase {
	key := "score.doubt." + string(class)
	if class == Critical || class == Subcritical || class == Bursting {
		key += string(e.source)
	}
	near := text.New("score.near")
	if e.ratio.level() {
		near = text.New("score.near.within", "margin", e.ratio.margin())
	}
	return text.New(key, "near", near)
}
