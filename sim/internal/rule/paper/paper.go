// Package paper is the rule of Rybarsch and Bornholdt (2014), which package sim
// implements, as a [model.Model].
package paper

import (
	"brink/internal/model"
	"brink/sim"
)

// A Model is an evolution.
type Model struct{ *sim.Evolution }

// Resume is the rule's [model.Resumer]. A new run begins with all nodes off.
func Resume(net *sim.Network, settings model.Settings, at *sim.Checkpoint) (model.Model, error) {
	if at == nil {
		at = &sim.Checkpoint{States: make([]bool, net.Nodes())}
	}
	evolution, err := sim.Resume(net, settings.Rule, settings.Seed, *at)
	return Model{evolution}, err
}

// Configure changes the rule's parameters.
func (m Model) Configure(settings model.Settings) error { return m.SetRule(settings.Rule) }

// NewSampler gives avalanches without noise, and with exhaustion.
func (m Model) NewSampler(rule sim.AvalancheRule, seed, stream uint64) (model.Sampler, error) {
	return sim.NewSampler(m.Network(), rule, seed, stream)
}
