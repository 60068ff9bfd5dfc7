package scenario

import (
	"cmp"
	"slices"
	"strings"

	"brink/internal/model"
	"brink/internal/text"
	"brink/internal/trait"
	"brink/sim"
	"brink/sim/internal/action"
	"brink/sim/internal/rule/activity"
	"brink/sim/internal/rule/lattice"
	"brink/sim/internal/rule/local"
	"brink/sim/internal/rule/paper"
	"brink/sim/internal/rule/spin"
)

type rule struct {
	name    string
	network func(nodes int, connectivity, activating float64, seed uint64) (*sim.Network, error) // the first
	resume  model.Resumer
	ignores string // the parameters that have no effect, between spaces
}

// rules returns the rewiring rules. The first is the paper's.
func rules() []rule {
	const (
		notForDamage = "hold-activating exhaust trial-rate"
		notForSpins  = notForDamage + " threshold stimulant-at stimulant-span"
	)
	return []rule{
		{"paper", sim.RandomNetwork, paper.Resume, "trial-rate"},
		{"local", sim.RandomNetwork, local.Resume, ""},
		{"activity", sim.RandomNetwork, activity.Resume, notForDamage},
		{"spin", sim.RandomNetwork, spin.Resume, notForSpins + " beta"},
		{"lattice", lattice.Network, lattice.Resume, notForSpins},
	}
}

func ruleNames() (names []string) {
	for _, r := range rules() {
		names = append(names, r.name)
	}
	return names
}

func (p Params) rule() (rule, error) {
	name := p.completed().RewiringRule
	for _, r := range rules() {
		if r.name == name {
			return r, nil
		}
	}
	parameter, _ := Lookup("rule")
	return rule{}, parameter.describe("refusal.", name)
}

// resume makes the model of p's rule. Off the lattice, real weights become signs.
func (p Params) resume(net *sim.Network, at *sim.Checkpoint) (model.Model, error) {
	r, err := p.rule()
	if err != nil {
		return nil, err
	}
	onLattice, isLattice := p.grid() != 0, net.Wiring().Fine != nil
	if onLattice && !isLattice {
		return nil, text.New("refusal.lattice.network")
	}
	if isLattice && !onLattice {
		net = net.Clone()
		net.Wiring().Fine = nil
	}
	return r.resume(net, p.settings(), at)
}

// grid returns the lattice that the nodes should fill, or 0 if the rule has none.
func (p Params) grid() model.Grid {
	if !p.Preset().Has(trait.OnLattice) {
		return 0
	}
	return model.GridWithin(p.Nodes)
}

// Ignored returns the parameters that have no effect under p's rule, and those of them
// that p sets nonetheless: to an unusual value, or by an action. It is for Brink's
// own packages.
func (p Params) Ignored() (all, set []string) {
	r, _ := p.rule()
	all, actions := strings.Fields(r.ignores), p.actions()
	for _, name := range all {
		parameter, _ := Lookup(name)
		isVerb := slices.ContainsFunc(actions, func(a action.Action) bool { return a.Verb == name })
		if isVerb || parameter.Get(p) != parameter.Get(homeOf(r.name).defaults) {
			set = append(set, name)
		}
	}
	return all, set
}

// completed supplies the rule and the trial rate, which a program that was
// written before them leaves zero. With no scenario they are the first one's.
func (p Params) completed() Params {
	usual, first := presetNamed(p.Scenario).defaults, presets()[0].defaults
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
