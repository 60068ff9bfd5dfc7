package sim

import "math/bits"

// Drive makes one step under a steady drive: activity spreads and exhausts as in
// an avalanche, and each node that is not silenced also fires with a chance from 0
// to 1. Nothing is cut off. Only [Sampler.Active] describes the result.
func (s *Sampler) Drive(chance float64) {
	s.steps++
	s.front.Continue()
	s.front.Step(s.exhaustion.Child(s.steps))
	nodes := s.front.Nodes()
	if s.startable != nil {
		nodes = len(s.startable)
	}
	for first := 0; first < nodes; first += 64 {
		for driven := s.starts.Bits(chance) & (1<<(nodes-first) - 1); driven != 0; driven &= driven - 1 {
			node := first + bits.TrailingZeros64(driven)
			if s.startable != nil {
				node = int(s.startable[node])
			}
			s.front.Start(node)
		}
	}
	s.front.Forget(s.history.add(s.Active()))
}
