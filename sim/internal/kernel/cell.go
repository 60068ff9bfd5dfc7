package kernel

import "brink/sim/internal/noise"

// A cell is one node of the sliced kernel, over the latest slice in which it
// was awake.
type cell struct {
	word  uint64      // bit t is the state after t steps
	kicks noise.Kicks // bit t is for the step from state t
	slice uint64      // the slice's number
	last  uint8       // its length

	feedback uint8 // 1 if an earlier cell of the core has this one as an input
	// copies says that the node has threshold 0 and one input, an activating one
	// from the cell at source, as do most nodes of a grown network.
	copies       bool
	node, source int32

	drawn      noise.Kicks // the latest block of noise, which the next slice may share
	drawnUntil uint64      // the index of the block after it
}

// state returns the state at the end of the cell's slice.
func (c *cell) state() uint64 { return c.word >> (c.last % 64) & 1 }

func (s *sliced) cell(node int32) *cell { return &s.cells[s.places[node]] }

// arrange plans the core anew and moves its cells to the front, so that a slice
// runs through memory in order.
func (s *sliced) arrange() {
	s.core.replan()
	plan := &s.core.plan
	for place, node := range plan.order {
		old := s.places[node]
		s.cells[place], s.cells[old] = s.cells[old], s.cells[place]
		s.places[s.cells[old].node], s.places[node] = old, int32(place)
	}
	for place, node := range plan.order {
		c := &s.cells[place]
		s.connect(c)
		if c.feedback = 0; plan.marks[node].feedback {
			c.feedback = 1
		}
	}
	s.work += len(s.cells) + 30*len(plan.order)
}

// connect brings a cell's copies and source up to date.
func (s *sliced) connect(c *cell) {
	inputs := s.graph.Inputs[c.node]
	c.copies = len(inputs) == 1 && inputs[0].Weight == 1 && s.graph.Thresholds[c.node] == 0
	if c.copies {
		c.source = s.places[inputs[0].Node]
	}
}

// begin moves cells into the latest slice: it draws their noise, and guesses
// that they keep their states.
func (s *sliced) begin(cells []cell) {
	block, offset := s.slice.start/noise.BlockSteps, uint(s.slice.start%noise.BlockSteps)
	mask := lowBits(int(s.slice.steps))
	for i := range cells {
		c := &cells[i]
		if c.drawnUntil != block+1 {
			c.drawn, c.drawnUntil = s.slice.blocks[0].Kicks(c.node), block+1
		}
		kicks := noise.Kicks{Any: c.drawn.Any >> offset, Strong: c.drawn.Strong >> offset}
		if offset+s.slice.steps > noise.BlockSteps {
			c.drawn, c.drawnUntil = s.slice.blocks[1].Kicks(c.node), block+2
			kicks.Any |= c.drawn.Any << (-offset % 64)
			kicks.Strong |= c.drawn.Strong << (-offset % 64)
		}
		c.kicks = noise.Kicks{Any: kicks.Any & mask, Strong: kicks.Strong & mask}
		c.word, c.slice, c.last = -c.state(), s.slice.number, uint8(s.slice.steps)
	}
	s.work += 5 * len(cells)
}

// evaluate computes each cell's word from its inputs' words, and reports whether
// it changed any that an earlier cell had read.
func (s *sliced) evaluate(cells []cell) (again bool) {
	all, mask := s.cells, lowBits(int(s.slice.steps))
	var changed uint64
	for i := range cells {
		c := &cells[i]
		// A node that copies its input is always at margin 0.
		next := all[c.source].word ^ c.kicks.Any
		if !c.copies {
			next = s.respond(c)
		}
		word := next&mask<<1 | c.word&1
		changed |= (word ^ c.word) & -uint64(c.feedback)
		c.word = word
	}
	s.work += 2 * len(cells)
	return changed != 0
}
