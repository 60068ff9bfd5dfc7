package kernel

import "brink/sim/internal/noise"

// The sliced kernel cuts time into slices and holds all of a node's states in
// one slice in one word, so that a few bitwise operations on its inputs' words
// give its own. Nodes are evaluated after their inputs. Those on a loop are
// evaluated until nothing changes: a state depends only on earlier ones, so
// there is just one such fixed point.
//
// It is also lazy. Only the [core] is evaluated in every slice. Any other node
// sleeps until it is watched, read or rewired, and is then evaluated over the
// latest slice alone, from whatever state it last had. That is exact by the end
// of the slice, because an error moves down one link per step, and no path
// outside the core is longer than a slice.
type sliced struct {
	*world
	core  core
	cells []cell
	slice slice // the latest
	work  int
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

// A cell is one node over the latest slice in which it was awake.
type cell struct {
	word  uint64      // bit t is the state after t steps
	kicks noise.Kicks // bit t is for the step from state t
	slice uint64
	last  uint8 // the bit of word that ends the slice

	drawn      noise.Kicks // the latest block of noise, which the next slice may share
	drawnUntil uint64      // the index of the block after it
}

// state returns the state at the end of the cell's slice.
func (c *cell) state() uint64 { return c.word >> (c.last % 64) & 1 }

func (s *sliced) run(steps int, watched []int32) (work int) {
	s.work += s.core.replan()
	// A short slice cannot wash out the errors of sleeping nodes.
	eager := steps < coreHeight
	if eager {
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
			s.recording.put(row, done, s.cells[node].word)
		}
		done += length
	}
	if eager {
		s.wakeAll()
	}
	work, s.work = s.work, 0
	return work
}

// advance begins a new slice and evaluates the core over it.
func (s *sliced) advance(steps int) {
	block := s.time / noise.BlockSteps
	s.slice = slice{s.slice.number + 1, s.time, uint(steps), [2]noise.Block{s.noise.Block(block), s.noise.Block(block + 1)}}
	s.time += uint64(steps)
	tasks, done := s.core.plan.tasks, 0
	s.begin(tasks)
	for _, loop := range s.core.plan.loops {
		s.evaluate(tasks[done:loop.from])
		for s.evaluate(tasks[loop.from:loop.to]) {
		}
		done = loop.to
	}
	s.evaluate(tasks[done:])
}

// wake brings a node and its ancestors up to the present.
func (s *sliced) wake(node int32) {
	if s.cells[node].slice == s.slice.number {
		return
	}
	for _, input := range s.graph.Inputs[node] {
		s.wake(input.Node)
	}
	one := [1]task{newTask(s.graph, node)}
	s.begin(one[:])
	s.evaluate(one[:])
	s.work += 10
}

func (s *sliced) wakeAll() {
	for node := range s.cells {
		s.wake(int32(node))
	}
}

// begin moves nodes into the latest slice: it draws their noise, and guesses
// that they keep their states.
func (s *sliced) begin(tasks []task) {
	block, offset := s.slice.start/noise.BlockSteps, uint(s.slice.start%noise.BlockSteps)
	mask := lowBits(int(s.slice.steps))
	for _, task := range tasks {
		node, c := task.node, &s.cells[task.node]
		if c.drawnUntil != block+1 {
			c.drawn, c.drawnUntil = s.slice.blocks[0].Kicks(node), block+1
		}
		kicks := noise.Kicks{Any: c.drawn.Any >> offset, Strong: c.drawn.Strong >> offset}
		if offset+s.slice.steps > noise.BlockSteps {
			c.drawn, c.drawnUntil = s.slice.blocks[1].Kicks(node), block+2
			kicks.Any |= c.drawn.Any << (-offset % 64)
			kicks.Strong |= c.drawn.Strong << (-offset % 64)
		}
		c.kicks = noise.Kicks{Any: kicks.Any & mask, Strong: kicks.Strong & mask}
		c.word, c.slice, c.last = -c.state(), s.slice.number, uint8(s.slice.steps)
	}
	s.work += 5 * len(tasks)
}

func (s *sliced) load(states []uint8) {
	s.cells = zeroed(s.cells, len(states))
	s.core.load(s.world)
	s.setStates(states)
}

func (s *sliced) setStates(states []uint8) {
	for node, state := range states {
		s.cells[node].word, s.cells[node].slice = -uint64(state), s.slice.number
	}
}

func (s *sliced) readStates(states []uint8) {
	work := s.work
	s.wakeAll()
	s.work = work
	for node := range states {
		states[node] = uint8(s.cells[node].state())
	}
}

// changeLink first wakes the target, whose past belongs to the old wiring, and
// the source, whose ancestors may be about to join the core.
func (s *sliced) changeLink(source, target, weight int32) {
	s.wake(source)
	s.wake(target)
	s.setLink(source, target, weight)
	s.core.inputsChanged(target)
	s.core.measure(source)
}

func (s *sliced) changeThreshold(node, threshold int32) {
	s.wake(node)
	s.graph.Thresholds[node] = threshold
	s.core.inputsChanged(node)
}
