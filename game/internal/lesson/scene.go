package lesson

import (
	"maps"
	"math"

	"brink/internal/response"
	"brink/internal/scorecard"
	"brink/sim"
	"brink/sim/message"
	"brink/sim/signature"
)

func (t *Tutor) factsOf(scene Scene) Facts {
	s, f, p := scene.Status, scene.Status.Findings, scene.Params
	fixed := func(x float64) Fact { return measure(&x, 2) }
	node := func(number int) Fact { return measure(new(float64(number)), 0) }
	facts := Facts{
		"nodes": count(p.Nodes), "rewirings": count(s.Rewirings), "rewiring": either(s.Rewiring, count(1), count(0)),
		"connectivity": fixed(s.Connectivity), "branching": fixed(s.Branching), "activating": fixed(s.Activating), "activity": fixed(s.Activity),

		"start": either(t.result.Ended, node(t.Start), unknown()), "size": count(t.result.Size), "duration": count(t.result.Duration),

		"avalanches": count(s.Avalanches), "runaways": count(s.Runaways), "pooled": count(s.Pooled),
		"mean-size": measure(f.MeanSize, 1), "largest": count(f.Largest),
		"size-exponent": estimate(f.Size), "duration-exponent": estimate(f.Duration),
		"scaling-exponent": estimate(f.Scaling), "predicted-exponent": estimate(f.Predicted), "agreement": agreement(f.Scaling, f.Predicted),
		"collapse": fixed(scene.Collapse), "best-collapse": measure(f.Collapse, 2), "collapse-error": measure(f.CollapseError, 3),

		"trials":     either(s.Trial.Stage == message.Judged && s.Trial.Move != sim.None, count(t.trials), unknown()),
		"trial-node": node(s.Trial.Node), "trial-before": fixed(s.Trial.Before), "trial-after": fixed(s.Trial.After),
		"trial-move":    either(s.Trial.Move == sim.Remove, word("lesson.dropping"), word("lesson.adding")),
		"trial-verdict": either(s.Trial.Kept, word("lesson.kept"), word("lesson.undone")),

		"since-stimulant":           either(p.StimulantAt > 0 && s.Rewirings >= p.StimulantAt, count(s.Rewirings-p.StimulantAt), unknown()),
		"connectivity-at-stimulant": fixed(t.stimulatedK),
		"since-action":              either(s.Undoable > 0 || p.Actions != "", count(s.Rewirings-s.ActedAt), unknown()),
	}
	maps.Copy(facts, responseFacts(s))
	maps.Copy(facts, scorecardFacts(scene.Scorecard))
	return facts
}

func either(condition bool, then, otherwise Fact) Fact {
	if condition {
		return then
	}
	return otherwise
}

func responseFacts(s message.Status) Facts {
	drive, ranges := s.Driven.Drive, s.Experiment.Ranges
	return Facts{
		"drive":         either(drive > 0, Fact{drive, drive}, unknown()),
		"amplification": either(drive > 0, count(int(math.Round(s.Driven.Activity/max(response.Chance(drive), 1e-12)))), unknown()),
		"range":         measure(ranges.Own, 1), "isolated-range": measure(new(response.IsolatedRange()), 1),
		"best-range": measure(ranges.Widest, 1), "best-connectivity": measure(ranges.WidestAt, 1),
	}
}

// agreement says whether two estimates are within twice the error of their difference.
func agreement(a, b signature.Estimate) Fact {
	if a.Error == nil || b.Error == nil || !a.Known() || !b.Known() {
		return unknown()
	}
	return either(math.Abs(*a.Exponent-*b.Exponent) <= 2*math.Hypot(*a.Error, *b.Error), word("lesson.agree"), word("lesson.differ"))
}

func scorecardFacts(card *scorecard.Card) Facts {
	facts := Facts{"decades": unknown(), "class": unknown(), "jitter-test": unknown()}
	if card == nil {
		return facts
	}
	facts["decades"], facts["class"] = measure(&card.Decades, 1), word("score.class."+string(card.Class))
	for _, test := range card.Tests {
		if test.Name == "jitter" {
			facts["jitter-test"] = word("lesson.test." + string(test.Outcome))
		}
	}
	return facts
}
