package sim

import (
	"sync/atomic"

	"brink/sim/internal/wiring"
)

// Branching returns λ, the mean number of nodes whose next state would change,
// noise aside, if one node's present state were flipped. It is below 1 in a
// subcritical network and above 1 in a supercritical one. It depends on the
// states, so it fluctuates from trial to trial. Silenced nodes are left out.
func (e *Evolution) Branching() float64 {
	return float64(e.sensitiveLinks()) / float64(e.net.graph.Living())
}

// NearCritical reports whether λ is within 0.01 of 1, the paper's condition for
// a snapshot. It costs nothing while K, which bounds λ, is below 0.99.
func (e *Evolution) NearCritical() bool {
	graph, nodes := e.net.graph, e.net.graph.Living()
	least, most := nodes-nodes/100, nodes+nodes/100
	if graph.Links < least {
		return false
	}
	sensitive := e.sensitiveLinks()
	return least <= sensitive && sensitive <= most
}

// sensitiveLinks counts the links along which a flip of the source would change
// the target's next noiseless state.
func (e *Evolution) sensitiveLinks() int {
	const nodesPerCore = 8192
	states := e.dynamics.States()
	if len(states) < 2*nodesPerCore { // which allocates nothing
		return sensitiveLinksInto(e.net.graph, states, 0, len(states))
	}
	var count atomic.Int64
	e.dynamics.Crew.Split(e.net.Nodes(), nodesPerCore, func(from, to int) {
		count.Add(int64(sensitiveLinksInto(e.net.graph, states, from, to)))
	})
	return int(count.Load())
}

// sensitiveLinksInto counts those into a span of nodes.
func sensitiveLinksInto(graph *wiring.Graph, states []uint8, from, to int) (count int) {
	for node := from; node < to; node++ {
		f := graph.Input(node, states)
		for _, input := range graph.Inputs[node] {
			flipped := f + input.Weight*(1-2*int32(states[input.Node]))
			if (f > 0) != (flipped > 0) && !graph.IsSilent(int(input.Node)) {
				count++
			}
		}
	}
	return count
}

// Activity returns the share of nodes that are on.
func (e *Evolution) Activity() float64 {
	on := 0
	for _, state := range e.dynamics.States() {
		on += int(state)
	}
	return float64(on) / float64(e.net.Nodes())
}

// MeanActivity fills dst, one value per node, with the share of 64 steps in
// which the node is on. It is meant for display, and looks ahead on the present
// wiring, so it is as smooth after a start or a resume as at any other time.
func (e *Evolution) MeanActivity(dst []float32) { e.dynamics.Forecast(dst) }
