// Package activity is a rule after Rybarsch and Bornholdt's book chapter, and
// Landmann, Baumgarten and Bornholdt (2021), from memory: quiet nodes grow links,
// and busy ones lose them. The nodes and their update are the paper's.
package activity

import (
	"cmp"

	"brink/internal/model"
	"brink/sim"
	"brink/sim/internal/rule"
)

// neurons is a [sim.Evolution] without its trials, which a Model must not offer.
type neurons interface {
	rule.Editor
	CountOn(node int) int
	SetRule(sim.Rule) error
	SetThreshold(node, threshold int)
	Silence(node int)
	Checkpoint() sim.Checkpoint
	Branching() float64
	NearCritical() bool
	Activity() float64
	MeanActivity(byNode []float32)
}

// A Model is a network of the paper's nodes under the rule.
type Model struct {
	neurons
	settings  model.Settings
	rewirings int
	circuit   rule.Circuit
}

// Resume is the rule's [model.Resumer]. A new run begins with all nodes off.
func Resume(net *sim.Network, settings model.Settings, at *sim.Checkpoint) (model.Model, error) {
	at = cmp.Or(at, &sim.Checkpoint{States: make([]bool, net.Nodes())})
	evolution, err := sim.Resume(net, settings.Rule, settings.Seed, *at)
	return &Model{neurons: evolution, settings: settings, rewirings: at.Rewirings}, err
}

// Rewire runs one window, and picks a node. If that was always off it gains an
// activating input, if always on an inhibiting one, and otherwise it loses an input.
// A silenced node is left as it is.
func (m *Model) Rewire() sim.Trial {
	node, draws := rule.Turn(m.settings.Seed, m.rewirings, m.Network().Nodes())
	on := m.CountOn(node)
	switch {
	case m.Network().Silent(node):
	case on == 0:
		rule.Gain(m, node, 1, draws)
	case on == m.settings.Window:
		rule.Gain(m, node, -1, draws)
	default:
		rule.Lose(m, node, draws)
	}
	m.rewirings++
	return sim.Trial{Node: node}
}

// Rewirings returns the number of rewirings made.
func (m *Model) Rewirings() int { return m.rewirings }

// Configure changes the window and β.
func (m *Model) Configure(settings model.Settings) error {
	if err := m.SetRule(settings.Rule); err != nil {
		return err
	}
	m.settings = settings
	return nil
}

// Checkpoint returns the present moment.
func (m *Model) Checkpoint() sim.Checkpoint {
	at := m.neurons.Checkpoint()
	at.Rewirings = m.rewirings
	return at
}

// Stir runs one window.
func (m *Model) Stir() { m.CountOn(0) }

// Circuit returns the present noiseless dynamics. The next call reuses it.
func (m *Model) Circuit() *rule.Circuit {
	m.circuit.LoadNeurons(m.Network().Wiring())
	return &m.circuit
}

// NewSampler gives avalanches of spreading damage.
func (m *Model) NewSampler(avalanches sim.AvalancheRule, seed, stream uint64) (model.Sampler, error) {
	return rule.NewDamage(m, Resume, m.settings, avalanches, seed, stream)
}
