package lattice

import (
	"brink/internal/model"
	"brink/sim/internal/random"
	"brink/sim/internal/rule"
	"brink/sim/internal/wiring"
)

// maxInput is more than the magnitude of any input f, in millionths.
const maxInput = (model.Neighbours + 2) * wiring.Unit

// An updater makes noisy steps. Within a window a node's chance depends only on
// which of its few inputs are on, so it is worked out once for each pattern of them.
// A step then finds each node's place in that table as the sum of a circuit, whose
// weights are 1, 2, 4 and so on.
type updater struct {
	chances []uint32 // of being +1, by node and then by pattern
	lookup  rule.Circuit
	places  []int32
	sums    []int32 // of one node, by pattern

	noise    random.Key
	beta     float64
	response *decay // at the rate 2β
}

// load makes the table for a circuit of spins.
func (u *updater) load(circuit *rule.Circuit, settings model.Settings) {
	if u.response == nil || u.beta != settings.Beta {
		u.beta, u.response = settings.Beta, newDecay(2*settings.Beta/wiring.Unit, maxInput)
		u.places = make([]int32, len(circuit.Bias))
	}
	u.noise = random.Key(settings.Seed).Child(rule.ForNoise)
	u.chances, u.lookup.Bias, u.lookup.Wires = u.chances[:0], u.lookup.Bias[:0], u.lookup.Wires[:0]
	for node, bias := range circuit.Bias {
		u.lookup.Bias = append(u.lookup.Bias, int32(len(u.chances)))
		u.sums = append(u.sums[:0], bias)
		for _, wire := range circuit.Into(node) {
			u.lookup.Wires = append(u.lookup.Wires, rule.Wire{Source: wire.Source, Target: wire.Target, Weight: int32(len(u.sums))})
			for _, sum := range u.sums {
				u.sums = append(u.sums, sum+wire.Weight)
			}
		}
		for _, sum := range u.sums {
			u.chances = append(u.chances, u.response.logistic(sum-1))
		}
	}
}

// step updates all spins at once. Two nodes share a random number: the even one draws
// the top 31 bits of its upper half, and the odd one those of its lower half.
func (u *updater) step(states []uint8, time uint64) {
	u.lookup.Sum(u.places, states)
	key, chances, places := u.noise.Child(time), u.chances, u.places[:len(states)]
	for node := 0; node < len(states); node += 2 {
		number := key.At(uint64(node) / 2)
		states[node] = below(uint32(number>>33), chances[places[node]])
		if node+1 < len(states) {
			states[node+1] = below(uint32(number)>>1, chances[places[node+1]])
		}
	}
}

// below returns 1 if a draw of 31 bits is below a chance, and otherwise 0.
func below(draw, chance uint32) uint8 { return uint8((draw - chance) >> 31) }
