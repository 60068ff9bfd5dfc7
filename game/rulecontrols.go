package game

import (
	"math"

	"brink/game/internal/setup"
)

const (
	trialsToGrow = 30  // that a node needs, under either rule, for a sparse network to become critical
	denseAbove   = 2.0 // the starting K
	denseCost    = 10  // of a trial on a dense network, in trials on a sparse one
)

// ruleControls choose between the paper's rule and the local one. A scenario that
// has a rule of its own has no such choice.
func ruleControls(f form) []Control {
	rule := f.Params.RewiringRule
	var options []Option
	for _, name := range []string{setup.PaperRule, setup.LocalRule} {
		options = append(options, Option{name, f.say("control.rule." + name)})
	}
	choice := f.setting(Select, "rule", rule, options...)
	choice.Help = f.say("control.rule.panel.help")
	return []Control{
		choice.only(rule == setup.PaperRule || rule == setup.LocalRule),
		f.parameter("trial-rate", 0.003, 0.01, 0.03, 0.1, 0.3, 1),
	}
}

// localRuleOffer comes where the paper's rule would need over a minute for the scenario.
func localRuleOffer(f form) []Control {
	p, s := f.Params, &f.Run.Status
	trials := trialsToGrow * p.Nodes
	if !f.Given("rewirings") { // which may stand for no end
		trials = max(trials, p.Rewirings)
	}
	minutes := float64(trials) / float64(setup.MaxReplay(p))
	if p.Connectivity > denseAbove || p.Threshold > 0 {
		minutes *= denseCost
	}
	waiting := f.Run.Ready && s.Rewiring && !s.Replaying() && s.Rewirings < trials && minutes > 1
	if !waiting || p.RewiringRule != setup.PaperRule || f.Run.Source != "" || f.Display.Hides("rule") {
		return nil
	}
	return []Control{ // the button comes first, to be in view in a low window
		f.shortcut("use-local", "rule", setup.LocalRule).wide(),
		f.text(Prose, "card.slow-rule", "minutes", int(math.Round(minutes))),
	}
}
