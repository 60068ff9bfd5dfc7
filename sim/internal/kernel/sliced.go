package kernel

import "brink/sim/internal/noise"

// The sliced kernel cuts time into slices and holds all of a node's states in
// one slice in one word, so that a few bitwise operations on its inputs' words
// give its own. Nodes are evaluated after their inputs. Those on a loop are
// evaluated until nothing changes: a state depends only on earlier ones, so
// there is just one such fixed point. A [cell] that only copies takes no part in that.
//
// It is also lazy. Only the plan of the [core] is evaluated in every slice. Any
// other node sleeps until it is watched, read or rewired, and is then evaluated
// over the latest slice alone, from whatever state it last had. That is exact by
// the end of the slice, because an error moves down one link per step, and no
// path outside the core is longer than a slice.
type sliced struct {
	*world
	core      core
	cells     []cell   // first those of the plan, in its order, and last a blank one
	places    []int32  // of each node in cells
	planned   []int32  // the nodes of the plan's cells
	drawn     [2]drawn // their noise in an even block and an odd one
	heads     []head   // the plan's, from 1 on
	inputs    lists    // of the heads, as places
	connected bool     // the heads and chains suit the present wiring
	slice     slice    // the latest
	work      int
}

// maxSlice is the most steps that fit in a word beside the initial state.
const maxSlice = 63

// A slice is a span of steps.
type slice struct {
	number uint64 // counts slices; unlike the time, it never goes back
	start  uint64
	steps  uint
	blocks [2]noise.Block // of the first step, and the next
}

// crosses reports whether the slice reaches into its second block.
func (s *slice) crosses() bool { return uint(s.start%noise.BlockSteps)+s.steps > noise.BlockSteps }

// kicks returns one node's kicks, from the first step on.
func (s *slice) kicks(node int32) noise.Kicks {
	first, second, offset := s.blocks[0].Kicks(node), noise.Kicks{}, uint(s.start%noise.BlockSteps)
	if s.crosses() {
		second = s.blocks[1].Kicks(node)
	}
	return noise.Kicks{Any: splice(first.Any, second.Any, offset), Strong: splice(first.Strong, second.Strong, offset)}
}

func (s *sliced) run(steps int, watched []int32) (work int) {
	if !s.core.planned || !s.connected {
		s.connect()
	}
	// A short slice ends before the errors of sleeping nodes have left the network.
	short := steps < coreHeight
	if short {
		s.wakeAll()
	}
	for _, node := range watched {
		s.wake(node)
	}
	for done, slices := 0, (steps+maxSlice-1)/maxSlice; slices > 0; slices-- {
		length := (steps - done) / slices
		s.advance(length)
		for row, node := range watched {
			s.wake(node)
			s.recording.put(row, done, s.cell(node).word(s.heads)&lowBits(length+1))
		}
		done += length
	}
	if short {
		s.wakeAll()
	}
	work, s.work = s.work, 0
	return work
}

// advance begins a new slice and evaluates the core over it.
func (s *sliced) advance(steps int) {
	block, last := s.time/noise.BlockSteps, s.slice.steps
	s.slice = slice{
		number: s.slice.number + 1, start: s.time, steps: uint(steps),
		blocks: [2]noise.Block{s.noise.Block(block), s.noise.Block(block + 1)},
	}
	s.time += uint64(steps)
	s.begin(last)
	s.respond(1)
}

// asleep reports whether node has yet to be evaluated over the latest slice.
func (s *sliced) asleep(node int32) bool {
	place := int(s.places[node])
	return place >= len(s.planned) && s.cells[place].slice != s.slice.number
}

// wake brings a node and its ancestors up to the present.
func (s *sliced) wake(node int32) {
	if s.asleep(node) {
		s.catchUp(node)
	}
}

// catchUp is wake for a node that is asleep.
func (s *sliced) catchUp(node int32) {
	inputs := s.graph.Inputs[node]
	for _, input := range inputs {
		s.wake(input.Node)
	}
	c, kicks := s.cell(node), s.slice.kicks(node)
	var response uint64
	if s.copies(node) {
		response = s.cell(inputs[0].Node).word(s.heads)
	} else if len(inputs) > 0 || s.graph.Thresholds[node] != 0 {
		kept, h := s.inputs.len(), s.addHead(node)
		s.heads[h].kicks = kicks
		s.respond(int(h))
		response, s.heads = s.heads[h].response, s.heads[:h]
		s.inputs.truncate(kept)
	}
	c.own, c.slice, c.last = (response^kicks.Any)<<1|c.state(), s.slice.number, uint8(s.slice.steps)
	s.work += wakeWork
}

func (s *sliced) wakeAll() {
	for node := range s.places {
		s.wake(int32(node))
	}
}

func (s *sliced) load(states []uint8) {
	s.cells, s.places = zeroed(s.cells, len(states)+1), zeroed(s.places, len(states))
	for node := range int32(len(states)) {
		s.cells[node].node, s.places[node] = node, node
	}
	s.planned, s.heads = s.planned[:0], zeroed(s.heads, 1)
	s.core.load(s.world)
	s.setStates(states)
}

func (s *sliced) setStates(states []uint8) {
	for i := range s.heads {
		s.heads[i].response = 0
	}
	for node, state := range states {
		c := s.cell(int32(node))
		c.own, c.slice = -uint64(state), s.slice.number
	}
}

func (s *sliced) readStates(states []uint8) {
	work := s.work
	s.wakeAll()
	s.work = work
	for node := range states {
		states[node] = uint8(s.cell(int32(node)).word(s.heads) >> s.slice.steps & 1)
	}
}

// changeLink first wakes the target, whose past belongs to the old wiring, and
// the source, whose ancestors may be about to join the core.
func (s *sliced) changeLink(source, target, weight int32) {
	s.wake(source)
	s.wake(target)
	s.setLink(source, target, weight)
	if s.core.planned && weight != 0 && s.core.includes(target) && !s.core.plannedWith(source, target) {
		s.core.planned = false
	}
	s.reconnect(target)
	s.core.updateHeight(source)
}

func (s *sliced) changeThreshold(node, threshold int32) {
	s.wake(node)
	s.graph.Thresholds[node] = threshold
	s.reconnect(node)
}

// reconnect follows a change to a node's inputs or threshold that leaves the
// plan right. That spares most trials a new one: a plan stays right when a link goes,
// and when it comes back.
func (s *sliced) reconnect(node int32) {
	if s.core.includes(node) {
		s.connected = false
		s.core.noteChange()
	}
}
