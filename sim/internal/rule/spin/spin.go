// Package spin is the rule of Bornholdt and Rohlf (2000), from memory: frozen nodes
// gain an input, and active ones lose one.
//
// States and links are +1 or -1. There is no noise: a node takes the sign of its
// input, and +1 on a tie.
package spin

import (
	"slices"

	"brink/internal/model"
	"brink/sim"
	"brink/sim/internal/random"
	"brink/sim/internal/rule"
)

// A Model is a network of spins under the rule.
type Model struct {
	*rule.Spins
	orbit orbit
}

// Resume is the rule's [model.Resumer].
func Resume(net *sim.Network, settings model.Settings, at *sim.Checkpoint) (model.Model, error) {
	spins, err := rule.ResumeSpins(net, settings, at)
	return &Model{Spins: spins}, err
}

// Rewire runs the network from a random state, and picks a node. If that is frozen
// it gains a random input, and otherwise it loses one, unless it is silenced. Then
// one random link changes its sign.
func (m *Model) Rewire() sim.Trial {
	m.Stir()
	node, draws := rule.Turn(m.Settings.Seed, m.Made, len(m.States))
	switch {
	case m.Network().Silent(node):
	case m.orbit.frozen(node):
		rule.Gain(m, node, rule.Sign(draws), draws)
	default:
		rule.Lose(m, node, draws)
	}
	m.flipLink(draws)
	m.Made++
	return sim.Trial{Node: node}
}

// Stir draws a random state, and runs until a state repeats or the window ends.
func (m *Model) Stir() {
	draws := random.Key(m.Settings.Seed).Child(rule.ForWindow).Child(m.Time).Stream()
	for node := range m.States {
		m.States[node] = uint8(draws.Below(2))
		if m.Network().Silent(node) {
			m.States[node] = 0
		}
	}
	m.Time += uint64(m.orbit.follow(m.Circuit(), m.States, m.Settings.Window))
}

func (m *Model) flipLink(draws *random.Stream) {
	graph := m.Network().Wiring()
	place := draws.Below(graph.Links)
	for target, inputs := range graph.Inputs {
		if place < len(inputs) {
			graph.Set(inputs[place].Node, int32(target), -inputs[place].Weight)
			return
		}
		place -= len(inputs)
	}
}

// Frozen is that of a [model.Freezer].
func (m *Model) Frozen(byNode []bool) {
	m.orbit.follow(m.Circuit(), slices.Clone(m.States), m.Settings.Window)
	for node := range m.States {
		byNode[node] = m.orbit.frozen(node)
	}
}

// MeanActivity fills in the share of the next 64 steps in which each spin is +1.
func (m *Model) MeanActivity(byNode []float32) {
	circuit, sums := m.Circuit(), make([]int32, len(m.States))
	m.Forecast(byNode, func(states []uint8, _ uint64) { circuit.Step(states, states, sums) })
}

// NewSampler gives avalanches of spreading damage.
func (m *Model) NewSampler(avalanches sim.AvalancheRule, seed, stream uint64) (model.Sampler, error) {
	return rule.NewDamage(m, Resume, m.Settings, avalanches, seed, stream)
}
