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
	switch {
	case e.few:
	case class == Undecided && e.decades > 0 && !e.hasDurations:
		key += ".sizes-alone"
	case class == Undecided && e.scaling.Outcome == Fail, class == Undecided && e.balance.Outcome == Fail:
		key += ".mixed"
	case class == Undecided && e.separation.Outcome == CannotTell:
		key += ".overlapping"
	case class == Undecided && e.law.Outcome == Fail:
		key += ".mixed"
	}
	reach := text.New("score.reach", "decades", e.decades)
	if e.decades == 0 && e.law.Outcome == Fail {
		reach = text.New("score.reach.none")
	}
	if e.unbroken || e.decades == 0 && e.law.Outcome != Fail {
		reach = nil
	}
	return text.New(key, "reach", reach, "decades", e.decades)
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
