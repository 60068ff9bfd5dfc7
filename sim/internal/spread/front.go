// Package spread passes spikes through a network without noise (equations 6 to
// 8, with exhaustion). It is the tuned kernel of sim.Sampler.
//
// In a grown network a node has 0 to 4 outputs, at random, and most nodes have
// one input, so a plain step spends its time on mispredicted branches and cache
// misses. A step here first gathers the outputs of all active nodes into one
// list, copying four for each node and keeping as many as it has, which takes no
// branch and lets the misses overlap. An output that is the sole input of its
// target then fires it at once. Only the other outputs are summed.
package spread

import (
	"slices"

	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
)

// batch is how many outputs are copied for each node. A node with more has its
// outputs summed where they lie.
const batch = 4

// bias is added to the input of a node that has been reached, so that it is not 0.
const bias = 1 << 30

// A Front is the active nodes of an avalanche, on a copy of a graph.
type Front struct {
	cells      []cell // one for each node, and one that ends the last node's outputs
	outputs    []output
	thresholds []int32
	exhaust    int

	number uint32 // of the present avalanche, never 0
	size   int
	active []int32

	gathered []output // room for one step
	reached  []int32  // the nodes whose input is being summed
}

// A cell holds what a spike needs of a node, in a quarter of a cache line.
type cell struct {
	first   uint32 // where its outputs begin
	input   int32  // 0, or bias plus the sum so far in this step
	spikes  int32  // those not yet forgotten
	firedIn uint32 // the number of the latest avalanche that it fired in
}

// New returns a front with no active node. Each spike that a node remembers adds
// 1/exhaust to the chance that its threshold is one higher.
func New(graph *wiring.Graph, exhaust int) Front {
	cells, outputs := layOut(graph)
	return Front{
		cells:      cells,
		outputs:    outputs,
		thresholds: slices.Clone(graph.Thresholds),
		exhaust:    exhaust,
		number:     1,
		active:     make([]int32, 0, graph.Nodes()),
		gathered:   make([]output, min(graph.Links, batch*graph.Nodes())+batch),
		reached:    make([]int32, 0, graph.Nodes()),
	}
}

// Nodes returns the number of nodes in the graph.
func (f *Front) Nodes() int { return len(f.thresholds) }

// Active returns the nodes that are on, in no promised order, until the next
// Reset or Step.
func (f *Front) Active() []int32 { return f.active }

// Size returns the number of nodes that have fired since the last Reset.
func (f *Front) Size() int { return f.size }

// Reset turns all nodes off, for a new avalanche. They remember their spikes.
func (f *Front) Reset() {
	f.size, f.active = 0, f.active[:0]
	f.number++
	if f.number == 0 {
		for node := range f.cells {
			f.cells[node].firedIn = 0
		}
		f.number = 1
	}
}

// Start turns node on, unless it has fired since the last Reset. It panics if
// the node is missing.
func (f *Front) Start(node int) {
	c := &f.cells[:len(f.thresholds)][node]
	if c.firedIn != f.number {
		f.fire(c, int32(node))
	}
}

// Step replaces the active nodes by those whose input exceeds their threshold.
// Exhaustion, for which key has each node's random number, can matter only to a
// node that exceeds it by exactly 1.
func (f *Front) Step(key random.Key) {
	count := uint(0)
	for _, node := range f.active {
		cells := f.cells
		first, end := uint(cells[node].first), uint(cells[node+1].first)
		if end-first > batch {
			for _, o := range f.outputs[first:end] {
				f.sum(&cells[o.target()], o)
			}
			continue
		}
		copied := [batch]output(f.outputs[first : first+batch : first+batch]) // by way of a local, or Go calls memmove
		*(*[batch]output)(f.gathered[count : count+batch : count+batch]) = copied
		count += end - first
	}
	f.active = f.active[:0]
	for _, o := range f.gathered[:count] {
		c := &f.cells[o.target()]
		if o&sole == 0 {
			f.sum(c, o)
		} else if f.rested(c, key.At(uint64(o.target()))) {
			f.fire(c, int32(o.target()))
		}
	}
	for _, node := range f.reached {
		c := &f.cells[node]
		excess := c.input - bias - f.thresholds[node]
		c.input = 0
		if excess > 1 || excess == 1 && f.rested(c, key.At(uint64(node))) {
			f.fire(c, node)
		}
	}
	f.reached = f.reached[:0]
}

// Forget takes one spike from the memory of each of the nodes.
func (f *Front) Forget(nodes []int32) {
	cells := f.cells
	for _, node := range nodes {
		cells[node].spikes--
	}
}

// sum adds an output to the input of its target, whose cell is c.
func (f *Front) sum(c *cell, o output) {
	if c.input == 0 {
		c.input = bias
		push(&f.reached, int32(o.target()))
	}
	c.input += o.weight()
}

func (f *Front) rested(c *cell, draw uint64) bool {
	return random.Scale(draw, f.exhaust) >= int(c.spikes)
}

func (f *Front) fire(c *cell, node int32) {
	fresh := 0 // in this form it compiles to no branch
	if c.firedIn != f.number {
		fresh = 1
	}
	f.size += fresh
	c.firedIn = f.number
	c.spikes++
	push(&f.active, node)
}

// push appends to a list that has room. Unlike append it holds no call, for which
// the loop around it would have to save its registers.
func push(list *[]int32, node int32) {
	n := len(*list)
	*list = (*list)[:n+1]
	(*list)[n] = node
}
