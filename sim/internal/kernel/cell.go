package kernel

import (
	"math"

	"brink/sim/internal/noise"
	"brink/sim/internal/wiring"
)

// A cell is one node of the sliced kernel, over the latest slice in which it
// was awake. It fills one cache line.
type cell struct {
	word  uint64      // bit t is the state after t steps
	kicks noise.Kicks // bit t is for the step from state t
	drawn noise.Kicks // the slice's last block of noise, which the next may share
	slice uint64      // the slice's number
	last  uint8       // its length

	feedback uint8 // 1 if an earlier cell of the plan has this one as an input
	tail     uint8 // in the plan, so many cells follow that each copy the one before
	// copies says that the node has threshold 0 and one input, an activating one,
	// as do most nodes of a grown network. Then source is the place of that
	// input's cell, and otherwise the number of this cell's list of inputs.
	copies                  bool
	node, source, threshold int32
}

// state returns the state at the end of the cell's slice.
func (c *cell) state() uint64 { return c.word >> (c.last % 64) & 1 }

func (s *sliced) cell(node int32) *cell { return &s.cells[s.places[node]] }

// arrange plans the core anew and moves its cells to the front, so that a slice
// runs through memory in order.
func (s *sliced) arrange() {
	s.core.replan()
	plan := &s.core.plan
	s.memberPlaces = zeroed(s.memberPlaces, len(plan.order))
	for place, number := range plan.order {
		node := s.core.members[number]
		if old := s.places[node]; old != int32(place) {
			s.cells[place], s.cells[old] = s.cells[old], s.cells[place]
			s.places[s.cells[old].node], s.places[node] = old, int32(place)
		}
		s.memberPlaces[number] = int32(place)
	}
	s.inputs.truncate(0)
	for place, number := range plan.order {
		c := &s.cells[place]
		s.connect(c, s.core.inputs.at(number), s.memberPlaces)
		c.feedback = 0
		if plan.marks[number].feedback {
			c.feedback = 1
		}
	}
	for place, tail := len(plan.order)-1, 0; place >= 0; place-- {
		c := &s.cells[place]
		c.tail, tail = uint8(min(tail, math.MaxUint8)), tail+1
		if !c.copies || int(c.source) != place-1 {
			tail = 0
		}
	}
	s.work += len(s.cells) + planNodeWork*len(plan.order)
}

// connect gives a cell its node's threshold, and inputs whose cells are at the
// given places.
func (s *sliced) connect(c *cell, inputs []wiring.End, places []int32) {
	c.threshold = s.graph.Thresholds[c.node]
	c.copies = len(inputs) == 1 && inputs[0].Weight == 1 && c.threshold == 0
	if c.copies {
		c.source = places[inputs[0].Node]
	} else {
		c.source = s.inputs.add(inputs, places)
	}
}

// reconnect follows a change to a node's inputs or threshold that leaves the
// plan right. That spares most trials a new one: a plan stays right when a link goes,
// and when it comes back.
func (s *sliced) reconnect(node int32) {
	if !s.core.planned || !s.core.includes(node) {
		return
	}
	place := s.places[node]
	s.connect(&s.cells[place], s.graph.Inputs[node], s.places)
	// The cell may no longer copy the one before it, so every tail stops short of it.
	for before := place - 1; before >= 0 && before+int32(s.cells[before].tail) >= place; before-- {
		s.cells[before].tail = uint8(place - 1 - before)
	}
	s.core.noteChange(1 + len(s.graph.Inputs[node]))
}

// begin moves cells into the latest slice: it draws their noise, and guesses
// that they keep their states.
func (s *sliced) begin(cells []cell) {
	offset, mask := uint(s.slice.start%noise.BlockSteps), lowBits(int(s.slice.steps))
	for i := range cells {
		c := &cells[i]
		if !s.slice.shares || c.slice != s.slice.number-1 {
			c.drawn = s.slice.blocks[0].Kicks(c.node)
		}
		kicks := noise.Kicks{Any: c.drawn.Any >> offset, Strong: c.drawn.Strong >> offset}
		if offset+s.slice.steps > noise.BlockSteps {
			c.drawn = s.slice.blocks[1].Kicks(c.node)
			kicks.Any |= c.drawn.Any << (-offset % 64)
			kicks.Strong |= c.drawn.Strong << (-offset % 64)
		}
		c.kicks = noise.Kicks{Any: kicks.Any & mask, Strong: kicks.Strong & mask}
		c.word, c.slice, c.last = -c.state(), s.slice.number, uint8(s.slice.steps)
	}
	s.work += beginWork * len(cells)
}

// evaluate computes each cell's word from its inputs' words, and reports whether
// it changed any that an earlier cell had read. If it is repeating itself, it
// skips the tail of a cell that comes out as before.
func (s *sliced) evaluate(cells []cell, repeat bool) (again bool) {
	all, mask, heads := s.cells, lowBits(int(s.slice.steps)), 0
	var changed uint64
	for i := 0; i < len(cells); heads++ {
		c := &cells[i]
		var next uint64
		if c.copies {
			next = all[c.source].word ^ c.kicks.Any // Such a node is always at margin 0.
		} else {
			next = s.respond(c)
		}
		word, end := next&mask<<1|c.word&1, min(i+1+int(c.tail), len(cells))
		if repeat && word == c.word {
			i = end
			continue
		}
		s.work += end - i
		for {
			changed |= (word ^ c.word) & -uint64(c.feedback)
			c.word = word
			i++
			if i == end {
				break
			}
			c = &cells[i]
			word = (word^c.kicks.Any)&mask<<1 | c.word&1
		}
	}
	s.work += chainWork * heads
	return changed != 0
}
