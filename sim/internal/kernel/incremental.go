package kernel

import (
	"encoding/binary"
	"math/bits"

	"brink/sim/internal/wiring"
)

// incremental keeps every node's input from step to step, and corrects it only
// for the nodes that flipped. It then reads the inputs eight to a word.
type incremental struct {
	*world
	seating
	summed []uint64 // the states that the sums are for
	sums   []uint8  // by slot, 127+f: the top bit is the noiseless state
	fans   [][]tap  // by seat
}

// A tap is an outgoing link.
type tap struct {
	slot   uint32
	weight uint8
}

// slot returns the place of a seat's sum. Within each 64, it swaps the two
// octal digits, so that merging eight words' top bits leaves them in order.
func slot(seat int32) uint32 { return uint32(seat&^63 | seat&7<<3 | seat>>3&7) }

func (a *incremental) update(next, now, kicks []uint64) (work int) {
	work = a.follow(now)
	const ones, tops = 0x0101010101010101, 0x8080808080808080
	for word := range next {
		var fires, marginal uint64
		sums := a.sums[64*word:][:64]
		for i := 0; i < 64; i += 8 {
			eight := binary.LittleEndian.Uint64(sums[i:])
			fires = fires>>1 | eight&tops
			marginal = marginal>>1 | ((eight+ones)^(eight-ones))&tops
		}
		next[word] = fires ^ marginal&kicks[word]
	}
	return work + 8*len(next)
}

// follow corrects the sums for each node that differs in now.
func (a *incremental) follow(now []uint64) (work int) {
	sums := a.sums
	for word, states := range now {
		fans := a.fans[64*word:]
		for flipped := states ^ a.summed[word]; flipped != 0; flipped &= flipped - 1 {
			bit := bits.TrailingZeros64(flipped)
			sign := uint8(states>>bit&1)*2 - 1
			for _, tap := range fans[bit] {
				sums[tap.slot] += sign * tap.weight
			}
			work += 4 + len(fans[bit])
		}
		a.summed[word] = states
	}
	return work / 2
}

func (a *incremental) links() [][]wiring.End { return a.outputs }

func (a *incremental) load(s seating) {
	a.seating = s
	a.summed, a.sums = zeroed(a.summed, s.words()), zeroed(a.sums, 64*s.words())
	if a.fans == nil {
		a.fans = make([][]tap, len(s.nodes))
	}
	for slot := range a.sums {
		a.sums[slot] = 127
	}
	for _, node := range s.nodes {
		a.listTaps(node)
		a.thresholdChanged(node, a.graph.Thresholds[node])
	}
}

func (a *incremental) listTaps(node int32) {
	fan := a.fans[a.seats[node]][:0]
	for _, output := range a.outputs[node] {
		fan = append(fan, tap{slot(a.seats[output.Node]), uint8(output.Weight)})
	}
	a.fans[a.seats[node]] = fan
}

func (a *incremental) linkChanged(source, target, change int32) {
	a.listTaps(source)
	if seat := a.seats[source]; a.summed[seat/64]>>(seat%64)&1 == 1 {
		a.sums[slot(a.seats[target])] += uint8(change)
	}
}

func (a *incremental) thresholdChanged(node, change int32) {
	a.sums[slot(a.seats[node])] -= uint8(change)
}
