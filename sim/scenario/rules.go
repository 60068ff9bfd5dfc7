package scenario

import (
	"cmp"

	"brink/internal/model"
	"brink/sim"
	"brink/sim/internal/rule/local"
	"brink/sim/internal/rule/paper"
)

type rule struct {
	name   string
	resume model.Resumer
}

// rules returns the rewiring rules. The first is the paper's.
func rules() []rule {
	return []rule{
		{"paper", paper.Resume},
		{"local", local.Resume},
	}
}

func ruleNames() (names []string) {
	for _, r := range rules() {
		names = append(names, r.name)
	}
	return names
}

// resume makes the model of p's rule.
func (p Params) resume(net *sim.Network, at *sim.Checkpoint) (model.Model, error) {
	p = p.completed()
	for _, r := range rules() {
		if r.name == p.RewiringRule {
			return r.resume(net, p.settings(), at)
		}
	}
	parameter, _ := Lookup("rule")
	return nil, parameter.describe("refusal.", p.RewiringRule)
}

// completed supplies the rule and the trial rate, which a program that was
// written before them leaves zero. With no scenario they are the first one's.
func (p Params) completed() Params {
	usual, first := p.Preset().defaults, presets()[0].defaults
	p.RewiringRule = cmp.Or(p.RewiringRule, usual.RewiringRule, first.RewiringRule)
	p.TrialRate = cmp.Or(p.TrialRate, usual.TrialRate, first.TrialRate)
	return p
}

// ImpliesRule reports whether the rule and the trial rate go without saying, as in
// the files of the first release. It is for Brink's own packages.
func (p Params) ImpliesRule() bool {
	given, usual, first := p.completed(), Params{Scenario: p.Scenario}.completed(), presets()[0].defaults
	return given.RewiringRule == first.RewiringRule && usual.RewiringRule == first.RewiringRule && given.TrialRate == usual.TrialRate
}

func (p Params) settings() model.Settings {
	return model.Settings{Rule: p.Rule(), TrialRate: p.completed().TrialRate, Seed: p.Seed}
}
