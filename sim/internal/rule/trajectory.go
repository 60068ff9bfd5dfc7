package rule

// maxKeptStates bounds the memory of a trajectory, in bytes.
const maxKeptStates = 1 << 24

// A trajectory is the noiseless course of a circuit from one state. Many avalanches
// are compared with it, so its steps are made once, when they are first needed.
type trajectory struct {
	circuit *Circuit
	steps   [][]uint8 // the last two are used in turn for the steps that are not kept
	known   int       // the number of kept steps that have been made
	keep    int       // and the most that are
	sums    []int32
}

func newTrajectory(nodes int) trajectory {
	return trajectory{keep: max(maxKeptStates/nodes, 1), sums: make([]int32, nodes)}
}

// begin starts afresh, from a copy of states.
func (t *trajectory) begin(circuit *Circuit, states []uint8) {
	t.circuit, t.known = circuit, 1
	copy(t.room(0), states)
}

// pair returns the states at a step and at the next. Each call is for step 0, or for
// the step after that of the last call.
func (t *trajectory) pair(step int) (now, next []uint8) {
	now, next = t.room(step), t.room(step+1)
	if step+1 >= t.known {
		t.circuit.Step(next, now, t.sums)
		t.known = min(step+2, t.keep)
	}
	return now, next
}

func (t *trajectory) room(step int) []uint8 {
	if step >= t.keep {
		step = t.keep + (step-t.keep)%2
	}
	if step == len(t.steps) {
		t.steps = append(t.steps, make([]uint8, len(t.sums)))
	}
	return t.steps[step]
}
