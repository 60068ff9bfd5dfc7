// Package rule holds what the rules spin, lattice and activity have in common: the
// noiseless dynamics as a [Circuit], avalanches of [Damage], and a network of
// [Spins]. Each rewiring rule is a package under this one, and docs/rules.md
// describes them.
package rule

import (
	"brink/sim"
	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
)

// The families of a seed's random numbers. They are apart from those of packages
// sim, recording and scenario.
const (
	ForNetwork = 65 + iota
	ForRewiring
	ForWindow
	ForNoise
	forDamage
)

// Turn returns the node whose turn it is after so many rewirings, and the random
// numbers for the rest of that rewiring.
func Turn(seed uint64, rewirings, nodes int) (node int, draws *random.Stream) {
	stream := random.Key(seed).Child(ForRewiring).Child(uint64(rewirings)).Stream()
	node = stream.Below(nodes)
	return node, &stream
}

// An Editor is the part of a model that changes links.
type Editor interface {
	Network() *sim.Network
	SetLink(sim.Link)
}

// Gain gives node an input from a random node that is not yet one, if any is left.
func Gain(m Editor, node int, weight int8, draws *random.Stream) {
	graph := m.Network().Wiring()
	for len(graph.Inputs[node]) < graph.Nodes()-1 {
		link := sim.Link{Source: int32(draws.Below(graph.Nodes())), Target: int32(node), Weight: weight}
		_, linked := graph.Find(link.Source, link.Target)
		if !linked && link.Source != link.Target {
			m.SetLink(link)
			return
		}
	}
}

// Lose removes a random one of node's inputs, if it has any.
func Lose(m Editor, node int, draws *random.Stream) {
	inputs := m.Network().Wiring().Inputs[node]
	if len(inputs) > 0 {
		m.SetLink(sim.Link{Source: inputs[draws.Below(len(inputs))].Node, Target: int32(node)})
	}
}

// Sign returns +1 or -1 with equal chance.
func Sign(draws *random.Stream) int8 { return int8(2*draws.Below(2) - 1) }

// Bits returns states as 1 for on and 0 for off.
func Bits(states []bool) []uint8 {
	bits := make([]uint8, len(states))
	for node, on := range states {
		if on {
			bits[node] = 1
		}
	}
	return bits
}

// living returns the nodes that are not silenced.
func living(graph *wiring.Graph) (nodes []int32) {
	for node := range graph.Nodes() {
		if !graph.IsSilent(node) {
			nodes = append(nodes, int32(node))
		}
	}
	return nodes
}
