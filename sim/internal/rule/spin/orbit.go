package spin

import (
	"encoding/binary"

	"brink/sim/internal/rule"
)

// An orbit follows a network to its attractor, and notes which nodes change there.
type orbit struct {
	visited  []string       // the states, a bit for each node
	steps    map[string]int // the place of each in visited
	changing []byte         // a bit for each node that is not frozen
	packed   []byte
	sums     []int32
}

// follow advances states until one repeats, or for the window, and returns the
// number of steps. A node is then frozen if it was constant over the cycle or,
// failing one, over the last half of the steps.
func (o *orbit) follow(circuit *rule.Circuit, states []uint8, window int) (steps int) {
	if o.steps == nil {
		bytes := (len(states) + 7) / 8
		*o = orbit{steps: map[string]int{}, changing: make([]byte, bytes), packed: make([]byte, bytes), sums: make([]int32, len(states))}
	}
	clear(o.steps)
	o.visited = o.visited[:0]
	for ; ; steps++ {
		state := o.pack(states)
		first, repeats := o.steps[state]
		if repeats {
			o.compare(o.visited[first:])
			return steps
		}
		o.steps[state], o.visited = steps, append(o.visited, state)
		if steps == window {
			o.compare(o.visited[1+window/2:])
			return steps
		}
		circuit.Step(states, states, o.sums)
	}
}

func (o *orbit) pack(states []uint8) string {
	const gather = 0x0102040810204080 // multiplies the lowest bits of 8 bytes into the top byte
	whole := len(states) / 8
	for i := range whole {
		o.packed[i] = byte(binary.LittleEndian.Uint64(states[8*i:]) * gather >> 56)
	}
	clear(o.packed[whole:])
	for bit, state := range states[8*whole:] {
		o.packed[whole] |= state << bit
	}
	return string(o.packed)
}

// compare marks the nodes that are not the same in all the states.
func (o *orbit) compare(states []string) {
	clear(o.changing)
	for _, state := range states {
		for i := range o.changing {
			o.changing[i] |= state[i] ^ states[0][i]
		}
	}
}

func (o *orbit) frozen(node int) bool { return o.changing[node/8]>>(node%8)&1 == 0 }
