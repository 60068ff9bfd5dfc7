package kernel

import "brink/sim/internal/noise"

// The sliced kernel cuts time into slices and holds all of a node's states in
// one slice in one word, so that a few bitwise operations on its inputs' words
// give its own. Nodes are evaluated after their inputs. Those on a loop are
// evaluated until nothing changes: a state depends only on earlier ones, so
// there is just one such fixed point.
//
// It is also lazy. Only the plan of the [core] is evaluated in every slice. Any
// other node sleeps until it is watched, read or rewired, and is then evaluated
// over the latest slice alone, from whatever state it last had. That is exact by
// the end of the slice, because an error moves down one link per step, and no
// path outside the core is longer than a slice.
type sliced struct {
	*world
	core         core
	cells        []cell  // first those of the plan, in its order
	places       []int32 // of each node in cells
	memberPlaces []int32 // of each member of the plan in cells
	inputs       lists   // of the plan's cells that do not just copy, as places
	slice        slice   // the latest
	work         int
}

// maxSlice is the most steps that fit in a word beside the initial state.
const maxSlice = 63

// A slice is a span of steps.
type slice struct {
	number uint64 // counts slices; unlike the time, it never goes back
	start  uint64
	steps  uint
	blocks [2]noise.Block // of the first step, and the next
	shares bool           // the first is the last block of the slice before
}

func (s *sliced) run(steps int, watched []int32) (work int) {
	if !s.core.planned {
		s.arrange()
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
			s.recording.put(row, done, s.cell(node).word)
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
	block := s.time / noise.BlockSteps
	s.slice = slice{
		number: s.slice.number + 1, start: s.time, steps: uint(steps),
		blocks: [2]noise.Block{s.noise.Block(block), s.noise.Block(block + 1)},
		shares: s.slice.steps > 0 && s.time%noise.BlockSteps != 0,
	}
	s.time += uint64(steps)
	cells, done := s.cells[:len(s.core.plan.order)], int32(0)
	s.begin(cells)
	for _, loop := range s.core.plan.loops {
		s.evaluate(cells[done:loop.from], false)
		for repeat := false; s.evaluate(cells[loop.from:loop.to], repeat); {
			repeat = true
		}
		done = loop.to
	}
	s.evaluate(cells[done:], false)
}

// wake brings a node and its ancestors up to the present.
func (s *sliced) wake(node int32) {
	if s.cell(node).slice == s.slice.number {
		return
	}
	for _, input := range s.graph.Inputs[node] {
		s.wake(input.Node)
	}
	one := s.cells[s.places[node]:][:1]
	kept := s.inputs.len()
	s.connect(&one[0], s.graph.Inputs[node], s.places)
	s.begin(one)
	s.evaluate(one, false)
	s.inputs.truncate(kept)
	s.work += wakeWork
}

func (s *sliced) wakeAll() {
	for node := range s.cells {
		s.wake(int32(node))
	}
}

func (s *sliced) load(states []uint8) {
	s.cells, s.places = zeroed(s.cells, len(states)), zeroed(s.places, len(states))
	for node := range int32(len(states)) {
		s.cells[node].node, s.places[node] = node, node
	}
	s.core.load(s.world)
	s.setStates(states)
}

func (s *sliced) setStates(states []uint8) {
	s.slice.steps = 0 // so that the next shares no noise with it
	for node, state := range states {
		c := s.cell(int32(node))
		c.word, c.slice = -uint64(state), s.slice.number
	}
}

func (s *sliced) readStates(states []uint8) {
	work := s.work
	s.wakeAll()
	s.work = work
	for node := range states {
		states[node] = uint8(s.cell(int32(node)).state())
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
