// Package lattice is the rule of Bornholdt and Roehl (2003), from memory and a public
// implementation: neighbours that move together are linked, and others unlinked.
//
// Spins lie on a periodic square lattice, and take inputs from their 8 neighbours,
// with weights from -1 to 1. A spin is +1 with chance 1 / (1 + exp(-2βf)), where f
// is the weighted sum of its inputs plus an offset of its own.
package lattice

import (
	"errors"
	"fmt"
	"math"

	"brink/internal/model"
	"brink/sim"
	"brink/sim/internal/random"
	"brink/sim/internal/rule"
	"brink/sim/internal/wiring"
)

// A Model is a lattice of spins under the rule.
type Model struct {
	*rule.Spins
	grid    model.Grid
	updater updater
}

// Network returns a lattice with round(connectivity × nodes) links between random
// neighbours, of which round(activating × links) are positive. Their magnitudes are
// uniform up to 1.
func Network(nodes int, connectivity, activating float64, seed uint64) (*sim.Network, error) {
	grid := model.GridWithin(nodes)
	if grid.Nodes() != nodes || !(connectivity >= 0 && connectivity <= model.Neighbours && activating >= 0 && activating <= 1) {
		return nil, fmt.Errorf("nodes is %d, connectivity %v and activating %v; a lattice needs a square from 9, from 0 to 8, and from 0 to 1",
			nodes, connectivity, activating)
	}
	net, err := sim.NewNetwork(nodes, nil)
	if err != nil {
		return nil, err
	}
	graph, draws := net.Wiring(), random.Key(seed).Child(rule.ForNetwork).Stream()
	graph.Fine = wiring.NewFine(nodes)
	drawOffsets(graph.Fine.Offsets, &draws)
	links := math.Round(connectivity * float64(nodes))
	for graph.Links < int(links) {
		target := draws.Below(nodes)
		source, weight := grid.Around(target)[draws.Below(model.Neighbours)], magnitude(&draws)
		if graph.Links >= int(math.Round(activating*links)) {
			weight = -weight
		}
		_, linked := graph.Find(int32(source), int32(target))
		if !linked {
			graph.SetFine(int32(source), int32(target), weight)
		}
	}
	return net, nil
}

// magnitude draws that of a weight, in millionths.
func magnitude(draws *random.Stream) int32 { return int32(1 + draws.Below(wiring.Unit)) }

// Resume is the rule's [model.Resumer], for a network that began as one of [Network].
func Resume(net *sim.Network, settings model.Settings, at *sim.Checkpoint) (model.Model, error) {
	grid := model.GridWithin(net.Nodes())
	if net.Wiring().Fine == nil || grid.Nodes() != net.Nodes() {
		return nil, errors.New("the network is not a lattice")
	}
	for _, link := range net.Links() {
		if !grid.Adjacent(int(link.Source), int(link.Target)) {
			return nil, fmt.Errorf("link from %d to %d joins nodes that are not neighbours on a lattice of %d by %[3]d", link.Source, link.Target, grid)
		}
	}
	spins, err := rule.ResumeSpins(net, settings, at)
	return &Model{Spins: spins, grid: grid}, err
}

// Grid is that of a [model.Placed].
func (m *Model) Grid() model.Grid { return m.grid }

// Rewire redraws the offsets, runs one window, and picks a node and a neighbour. If
// the mean product of their spins over the last half of the window is above 0.8 in
// magnitude, the link into the node gets a fresh random weight, and otherwise none.
// A silenced node is left as it is.
func (m *Model) Rewire() sim.Trial {
	node, draws := rule.Turn(m.Settings.Seed, m.Made, len(m.States))
	neighbour := m.grid.Around(node)[draws.Below(model.Neighbours)]
	link := sim.Link{Source: int32(neighbour), Target: int32(node)}
	if correlated(m.run(node, neighbour)) {
		link.Weight = rule.Sign(draws)
	}
	if !m.Network().Silent(node) {
		m.SetRandomLink(link, draws)
	}
	m.Made++
	return sim.Trial{Node: node}
}

// correlated reports whether the mean of so many products is above 0.8 in magnitude.
func correlated(sum, products int) bool { return 5*max(sum, -sum) > 4*products }

// SetRandomLink is SetLink with a random magnitude.
func (m *Model) SetRandomLink(link sim.Link, draws *random.Stream) {
	m.Network().Wiring().SetFine(link.Source, link.Target, int32(link.Weight)*magnitude(draws))
}

// run redraws the offsets and runs one window. It sums the products of two spins
// over the last half.
func (m *Model) run(a, b int) (sum, products int) {
	draws := random.Key(m.Settings.Seed).Child(rule.ForWindow).Child(m.Time).Stream()
	drawOffsets(m.Network().Wiring().Fine.Offsets, &draws)
	m.updater.load(m.Circuit(), m.Settings)
	for step := range m.Settings.Window {
		m.updater.step(m.States, m.Time)
		m.Time++
		if step >= m.Settings.Window/2 {
			sum += 1 - 2*int(m.States[a]^m.States[b])
			products++
		}
	}
	return sum, products
}

// Stir redraws the offsets, and runs one window.
func (m *Model) Stir() { m.run(0, 0) }

// MeanActivity fills in the share of the next 64 steps in which each spin is +1.
func (m *Model) MeanActivity(byNode []float32) {
	m.updater.load(m.Circuit(), m.Settings)
	m.Forecast(byNode, m.updater.step)
}

// NewSampler gives avalanches of spreading damage.
func (m *Model) NewSampler(avalanches sim.AvalancheRule, seed, stream uint64) (model.Sampler, error) {
	return rule.NewDamage(m, Resume, m.Settings, avalanches, seed, stream)
}
