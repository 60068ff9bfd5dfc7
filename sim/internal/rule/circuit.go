package rule

import "brink/sim/internal/wiring"

// A Circuit is a network's noiseless dynamics, in whole numbers. States are 0 or 1.
// A node's sum is its bias plus the weights of its wires from nodes that are on,
// and it is on in the next step if that is above 0.
type Circuit struct {
	Bias  []int32
	Wires []Wire  // sorted by target
	ends  []int32 // of each node's wires
}

// A Wire is a link of a circuit.
type Wire struct{ Source, Target, Weight int32 }

// silentBias is out of reach of any node's inputs.
const silentBias = -1 << 30

// LoadNeurons makes c the circuit of the paper's nodes, which fire if their input
// is above their threshold.
func (c *Circuit) LoadNeurons(graph *wiring.Graph) {
	c.load(graph)
	for node, threshold := range graph.Thresholds {
		c.Bias[node] -= threshold
	}
}

// LoadSpins makes c the circuit of spins, which take the sign of their input f, and
// +1 on a tie. The state x stands for the spin 2x - 1, and a node's sum is f + 1.
func (c *Circuit) LoadSpins(graph *wiring.Graph) {
	c.load(graph)
	for i, wire := range c.Wires {
		c.Bias[wire.Target] -= wire.Weight
		c.Wires[i].Weight *= 2
	}
	for node := range c.Bias {
		c.Bias[node]++
		if graph.Fine != nil {
			c.Bias[node] += graph.Fine.Offsets[node]
		}
	}
}

func (c *Circuit) load(graph *wiring.Graph) {
	c.Bias, c.Wires, c.ends = c.Bias[:0], c.Wires[:0], append(c.ends[:0], 0)
	for node, inputs := range graph.Inputs {
		for _, input := range inputs {
			c.Wires = append(c.Wires, Wire{input.Node, int32(node), graph.Weight(int32(node), input)})
		}
		c.Bias, c.ends = append(c.Bias, 0), append(c.ends, int32(len(c.Wires)))
		if graph.IsSilent(node) {
			c.Bias[node] = silentBias
		}
	}
}

// Into returns a node's wires.
func (c *Circuit) Into(node int) []Wire { return c.Wires[c.ends[node]:c.ends[node+1]] }

// Sum fills in every node's sum. One loop over all wires has no jump that depends
// on a node's number of inputs, which a processor could not predict.
func (c *Circuit) Sum(sums []int32, states []uint8) {
	copy(sums, c.Bias)
	for _, wire := range c.Wires {
		sums[wire.Target] += wire.Weight * int32(states[wire.Source])
	}
}

// Step fills next, which may be states, with the states one step on. It uses sums as room.
func (c *Circuit) Step(next, states []uint8, sums []int32) {
	c.Sum(sums, states)
	for node, sum := range sums[:len(next)] {
		next[node] = fires(sum)
	}
}

// fires returns 1 if sum is above 0, and otherwise 0.
func fires(sum int32) uint8 { return uint8(uint32(-sum) >> 31) }
