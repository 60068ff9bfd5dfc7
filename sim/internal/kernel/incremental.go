package kernel

import (
	"encoding/binary"
	"math/bits"

	"brink/sim/internal/wiring"
)

// incremental keeps every node's input from step to step, and corrects it only
// for the nodes that flipped. It then reads the inputs eight to a word.
//
// Its loops are unrolled and its arrays sized to need no bounds checks, because
// both jumps and checks are dear in WebAssembly.
type incremental struct {
	*world
	nodeOrder
	summed []uint64                // the states that the sums are for
	sums   *[wiring.MaxNodes]uint8 // by slot, 127+f: the top bit is the noiseless state
	layers [][]layer               // by word
}

// A layer holds up to four outputs for each node of a word. The rest are in
// further layers.
type layer struct {
	nodes    uint64 // those with an output here
	outLinks [64][4]outLink
}

// An outLink is an outgoing link, with the target's slot in its top 20 bits and the
// weight in its low byte.
type outLink uint32

const slotShift = 12

// slot returns the place of a position's sum. Within each 64, it swaps the two
// octal digits, so that merging eight words' top bits leaves them in order.
func slot(position int32) int32 { return position&^63 | position&7<<3 | position>>3&7 }

func (a *incremental) update(next, now, kicks []uint64) (work int) {
	fours := a.addFlips(now)
	for word := range next {
		sums := (*[64]uint8)(a.sums[64*word:])
		fires, marginal := merge(0, 0, binary.LittleEndian.Uint64(sums[0:]))
		fires, marginal = merge(fires, marginal, binary.LittleEndian.Uint64(sums[8:]))
		fires, marginal = merge(fires, marginal, binary.LittleEndian.Uint64(sums[16:]))
		fires, marginal = merge(fires, marginal, binary.LittleEndian.Uint64(sums[24:]))
		fires, marginal = merge(fires, marginal, binary.LittleEndian.Uint64(sums[32:]))
		fires, marginal = merge(fires, marginal, binary.LittleEndian.Uint64(sums[40:]))
		fires, marginal = merge(fires, marginal, binary.LittleEndian.Uint64(sums[48:]))
		fires, marginal = merge(fires, marginal, binary.LittleEndian.Uint64(sums[56:]))
		next[word] = fires ^ marginal&kicks[word]
	}
	return fourLinksWork*fours + wordWork*len(next)
}

// addFlips corrects the sums for the nodes that differ in now, and returns how
// many fours of links that took.
func (a *incremental) addFlips(now []uint64) (fours int) {
	sums := a.sums[:]
	for word, states := range now {
		changed, layers := states^a.summed[word], a.layers[word]
		a.summed[word] = states
		for i := range layers {
			outLinks := layers[i].outLinks[:]
			for flipped := changed & layers[i].nodes; flipped != 0; flipped &= flipped - 1 {
				bit := uint(bits.TrailingZeros64(flipped)) % 64
				sign, four := outLink(states>>bit&1)*2-1, &outLinks[bit]
				sums[four[0]>>slotShift] += uint8(sign * four[0])
				sums[four[1]>>slotShift] += uint8(sign * four[1])
				sums[four[2]>>slotShift] += uint8(sign * four[2])
				sums[four[3]>>slotShift] += uint8(sign * four[3])
				fours++
			}
		}
	}
	return fours
}

// merge shifts eight more sums into two sets of nodes: those that fire, and
// those of margin 0, whose sums are 127 or 128.
func merge(fires, marginal, eight uint64) (uint64, uint64) {
	const ones, tops = 0x0101010101010101, 0x8080808080808080
	return fires>>1 | eight&tops, marginal>>1 | ((eight+ones)^(eight-ones))&tops
}

func (a *incremental) links() [][]wiring.End { return a.outputs }

func (a *incremental) load(s nodeOrder) {
	a.nodeOrder, a.summed = s, zeroed(a.summed, s.words())
	if a.sums == nil {
		a.sums, a.layers = new([wiring.MaxNodes]uint8), make([][]layer, s.words())
	}
	for word := range a.layers {
		a.layers[word] = a.layers[word][:0]
	}
	for slot := range 64 * s.words() {
		a.sums[slot] = 127
	}
	for _, node := range s.nodes {
		a.listOutputs(node)
		a.thresholdChanged(node, a.graph.Thresholds[node])
	}
}

// listOutputs puts node's outputs in the layers. Links of weight 0 fill the gaps.
func (a *incremental) listOutputs(node int32) {
	position := a.positions[node]
	layers, bit, padding := a.layers[position/64], position%64, outLink(slot(position))<<slotShift
	for i := range layers {
		layers[i].nodes &^= 1 << bit
		layers[i].outLinks[bit] = [4]outLink{padding, padding, padding, padding}
	}
	for i, output := range a.outputs[node] {
		if i/4 == len(layers) {
			layers = append(layers, layer{})
		}
		layers[i/4].nodes |= 1 << bit
		layers[i/4].outLinks[bit][i%4] = outLink(slot(a.positions[output.Node]))<<slotShift | outLink(uint8(output.Weight))
	}
	a.layers[position/64] = layers
}

func (a *incremental) linkChanged(source, target, change int32) {
	a.listOutputs(source)
	if position := a.positions[source]; a.summed[position/64]>>(position%64)&1 == 1 {
		a.sums[slot(a.positions[target])] += uint8(change)
	}
}

func (a *incremental) thresholdChanged(node, change int32) {
	a.sums[slot(a.positions[node])] -= uint8(change)
}
