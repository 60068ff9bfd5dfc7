package kernel

import (
	"math/bits"

	"brink/sim/internal/wiring"
)

// An adderSwitch lets a network move between a vector adder, which pays
// for every link, and the incremental one, which pays for every flip and so wins
// in a nearly silent or saturated network. The zero value never moves.
type adderSwitch struct {
	idle         adder
	linksPerWork int  // of the vector adder
	incremental  bool // is the one in use
	missedSaving int  // the work that the idle one would lately have saved
}

// observe takes note of some steps, by the states before and after the last.
func (s *adderSwitch) observe(graph *wiring.Graph, steps int, before, after []uint64) {
	if s.idle == nil {
		return
	}
	flips := 0
	for word, states := range before {
		flips += bits.OnesCount64(states ^ after[word])
	}
	saving := s.incrementalSaving(graph, len(before), flips)
	if s.incremental {
		saving = -saving
	}
	s.missedSaving = max(s.missedSaving+steps*saving, 0)
}

// incrementalSaving returns the work that incremental saves in one step. It spends
// 10 more on each word of states, and on each flip 1, plus a half for each of its
// outputs.
func (s *adderSwitch) incrementalSaving(graph *wiring.Graph, words, flips int) int {
	return graph.Links/s.linksPerWork - 10*words - flips*(2+graph.Links/graph.Nodes())/2
}

// swap exchanges the adders once that would have paid for loading the idle one,
// which is then left to the caller.
func (s *adderSwitch) swap(inUse *adder, graph *wiring.Graph) bool {
	if s.missedSaving <= loadWork*(graph.Nodes()+graph.Links) {
		return false
	}
	*inUse, s.idle = s.idle, *inUse
	s.incremental, s.missedSaving = !s.incremental, 0
	return true
}
