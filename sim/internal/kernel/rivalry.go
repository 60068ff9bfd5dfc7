package kernel

import (
	"math/bits"

	"brink/sim/internal/wiring"
)

// A rivalry lets a large network move between the relayed adder, which pays for
// every link, and the incremental one, which pays for every flip and so wins in
// a nearly silent or saturated network. The zero value never moves.
type rivalry struct {
	idle        adder
	incremental bool // is the one in use
	regret      int  // the work that the idle one would lately have saved
}

// observe takes note of some steps, by the states before and after the last.
func (r *rivalry) observe(graph *wiring.Graph, steps int, before, after []uint64) {
	if r.idle == nil {
		return
	}
	flips := 0
	for word, states := range before {
		flips += bits.OnesCount64(states ^ after[word])
	}
	// What incremental would save in a step, in nanoseconds as measured.
	saving := graph.Links/20 - 10*len(before) - flips*(2+graph.Links/graph.Nodes())/2
	if r.incremental {
		saving = -saving
	}
	r.regret = max(r.regret+steps*saving, 0)
}

// swap exchanges the adders once that would have paid for loading the idle one,
// which is then left to the caller.
func (r *rivalry) swap(inUse *adder, graph *wiring.Graph) bool {
	if r.regret <= loadWork*(graph.Nodes()+graph.Links) {
		return false
	}
	*inUse, r.idle, r.incremental, r.regret = r.idle, *inUse, !r.incremental, 0
	return true
}
