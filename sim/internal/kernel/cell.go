package kernel

import "brink/sim/internal/noise"

// A cell is one node of the sliced kernel, over the latest slice in which it
// was awake. Bit t of its word is its state after t steps; the bits beyond the
// slice mean nothing.
//
// Most nodes of a grown network have threshold 0 and one input, an activating
// one. Such a node is always at margin 0, so it copies that input one step late,
// except where it is kicked. Shifts and exclusive ors commute, so however long a
// chain of copies is, each word in it is
//
//	own ^ response<<delay
//
// where own sums up the chain's kicks and initial states, and response is that of
// the [head] at its top. One pass finds every own, and only heads go round loops.
type cell struct {
	own   uint64
	slice uint64 // outside the plan, the slice's number
	last  uint8  // and its length
	delay uint8

	node   int32
	source int32 // the place of the cell that it copies, or of the blank one
	head   int32 // 0, whose response is 0, if there is none within a slice's reach
}

func (s *sliced) cell(node int32) *cell { return &s.cells[s.places[node]] }

// blank returns the place of a cell that belongs to no node, and is always off.
func (s *sliced) blank() int32 { return int32(len(s.places)) }

func (c *cell) word(heads []head) uint64 { return c.own ^ heads[c.head].response<<(c.delay%64) }

// state returns the state at the end of the slice, for a cell outside the plan.
func (c *cell) state() uint64 { return c.own >> (c.last % 64) & 1 }

// detach makes the plan's cells like all others, so that they need no heads.
func (s *sliced) detach() {
	for i := range s.planned {
		c := &s.cells[i]
		c.own, c.head, c.slice, c.last = c.word(s.heads), 0, s.slice.number, uint8(s.slice.steps)
	}
}

// arrange plans the core anew and moves its cells to the front, so that a slice
// runs through memory in order.
func (s *sliced) arrange() {
	s.core.replan()
	s.planned = s.planned[:0]
	for place, number := range s.core.plan.order {
		node := s.core.members[number]
		if old := s.places[node]; old != int32(place) {
			s.cells[place], s.cells[old] = s.cells[old], s.cells[place]
			s.places[s.cells[old].node], s.places[node] = old, int32(place)
		}
		s.planned = append(s.planned, node)
	}
	s.drawn[0].forget()
	s.drawn[1].forget()
	s.work += len(s.cells) + planNodeWork*len(s.planned)
}

// connect finds the heads and chains among the plan's cells, as they are now
// wired. It makes a new plan if one is due.
func (s *sliced) connect() {
	s.detach()
	if !s.core.planned {
		s.arrange()
	}
	s.heads, s.connected = append(s.heads[:0], head{}), true
	s.inputs.truncate(0)
	done := int32(0)
	for _, loop := range s.core.plan.loops {
		s.connectCells(done, loop.from)
		first := len(s.heads)
		s.connectCells(loop.from, loop.to)
		s.closeLoop(first)
		done = loop.to
	}
	s.connectCells(done, int32(len(s.planned)))
	s.work += connectWork * len(s.planned)
}

func (s *sliced) connectCells(from, to int32) {
	for place := from; place < to; place++ {
		c := &s.cells[place]
		inputs := s.graph.Inputs[c.node]
		switch {
		case len(inputs) == 0 && s.graph.Thresholds[c.node] == 0:
			c.source, c.head = s.blank(), 0
		case s.copies(c.node) && s.places[inputs[0].Node] < place:
			c.source = s.places[inputs[0].Node]
			c.head, c.delay = s.cells[c.source].head, s.cells[c.source].delay+1
			if c.delay > maxSlice {
				c.head = 0
			}
		default:
			c.source, c.head, c.delay = s.blank(), s.addHead(c.node), 1
		}
	}
}

// copies reports whether a node only copies one input.
func (s *sliced) copies(node int32) bool {
	inputs := s.graph.Inputs[node]
	return len(inputs) == 1 && inputs[0].Weight == 1 && s.graph.Thresholds[node] == 0
}

// begin moves the plan into the latest slice, from one of the given length.
func (s *sliced) begin(last uint) {
	block, offset := s.slice.start/noise.BlockSteps, uint(s.slice.start%noise.BlockSteps)
	first := s.drawn[block%2].draw(s.noise, block, s.planned)
	second := first
	if s.slice.crosses() {
		second = s.drawn[(block+1)%2].draw(s.noise, block+1, s.planned)
	}
	beginCells(s.cells, s.heads, first.any, second.any, offset, last)
	for i := 1; i < len(s.heads); i++ {
		h := &s.heads[i]
		h.kicks = noise.Kicks{
			Any:    splice(first.any[h.place], second.any[h.place], offset),
			Strong: splice(first.strong[h.place], second.strong[h.place], offset),
		}
		h.response = -(s.cells[h.place].own & 1) // a guess that it keeps its state
	}
	s.work += beginWork * len(s.planned)
}

// beginCells finds the own words of the first cells, from their kicks in two blocks.
func beginCells(cells []cell, heads []head, first, second []uint64, offset, last uint) {
	planned, second := cells[:len(first)], second[:len(first)]
	for i := range planned {
		c := &planned[i]
		c.own = (cells[c.source].own^splice(first[i], second[i], offset))<<1 | c.word(heads)>>(last%64)&1
	}
}

// splice returns 64 steps from an offset into the first of two blocks.
func splice(first, second uint64, offset uint) uint64 {
	return first>>(offset%64) | second<<1<<(^offset%64)
}
