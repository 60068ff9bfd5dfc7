// Package local is Brink's local rule, in which every node runs its own trials, as
// a [model.Model]. Package sim implements it.
package local

import (
	"cmp"

	"brink/internal/model"
	"brink/sim"
)

// A Model is a local evolution.
type Model struct{ *sim.LocalEvolution }

// Resume is the rule's [model.Resumer]. A new run begins with all nodes off and idle.
func Resume(net *sim.Network, settings model.Settings, at *sim.Checkpoint) (model.Model, error) {
	at = cmp.Or(at, &sim.Checkpoint{States: make([]bool, net.Nodes())})
	evolution, err := sim.ResumeLocal(net, settings.Rule, settings.TrialRate, settings.Seed, *at)
	return Model{evolution}, err
}

// Configure changes the rule's parameters.
func (m Model) Configure(settings model.Settings) error {
	return m.SetRuleAndRate(settings.Rule, settings.TrialRate)
}

// NewSampler gives the avalanches of the paper's rule.
func (m Model) NewSampler(rule sim.AvalancheRule, seed, stream uint64) (model.Sampler, error) {
	return sim.NewSampler(m.Network(), rule, seed, stream)
}
