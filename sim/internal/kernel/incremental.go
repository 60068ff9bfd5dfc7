package kernel

import (
	"encoding/binary"
	"slices"

	"brink/sim/internal/wiring"
)

// incremental counts each node's inputs that are on, and from step to step
// corrects the counts only for the nodes that flipped. Activating and inhibiting
// inputs are counted apart, so a flip makes the same change at all its outputs.
// The counts are then read eight to a word.
type incremental struct {
	*world
	nodeOrder
	counted []uint64 // the states that the counts are for
	// counts has 64 slots of activating inputs for each word, and then 64 of
	// inhibiting ones. The first begin at 127 less the threshold, so that the
	// difference is 127+f, whose top bit is the noiseless state. Last come 64
	// spare slots.
	counts []uint8
	layers [][]layer // by word
}

// A layer lists the same number of outputs for each node of a word, so that the
// processor can foresee the end of each list. Spare slots fill the gaps.
type layer struct {
	nodes uint64 // those with an output here
	width int    // of a list, at most maxWidth; more outputs are in further layers
	slots [64][maxWidth]uint32
}

// maxWidth is as many outputs as the loop of addFlips unrolls.
const maxWidth = 8

// slot returns the place of a node's count of inputs of one weight. Within each 64,
// it swaps the two octal digits of the position, so that merging eight words' top
// bits leaves them in order.
func (a *incremental) slot(node, weight int32) uint32 {
	position := a.positions[node]
	return uint32(position&^63<<1 | weight&64 | position&7<<3 | position>>3&7)
}

func (a *incremental) update(next, now, kicks []uint64) (work int) {
	links, le := addFlips(a.counts, a.layers, a.counted, now), binary.LittleEndian
	for word := range next {
		counts := (*[128]uint8)(a.counts[128*word:])
		fires, marginal := merge(0, 0, le.Uint64(counts[0:])-le.Uint64(counts[64:]))
		fires, marginal = merge(fires, marginal, le.Uint64(counts[8:])-le.Uint64(counts[72:]))
		fires, marginal = merge(fires, marginal, le.Uint64(counts[16:])-le.Uint64(counts[80:]))
		fires, marginal = merge(fires, marginal, le.Uint64(counts[24:])-le.Uint64(counts[88:]))
		fires, marginal = merge(fires, marginal, le.Uint64(counts[32:])-le.Uint64(counts[96:]))
		fires, marginal = merge(fires, marginal, le.Uint64(counts[40:])-le.Uint64(counts[104:]))
		fires, marginal = merge(fires, marginal, le.Uint64(counts[48:])-le.Uint64(counts[112:]))
		fires, marginal = merge(fires, marginal, le.Uint64(counts[56:])-le.Uint64(counts[120:]))
		next[word] = fires ^ marginal&kicks[word]
	}
	return links/outLinksPerWork + wordWork*len(next)
}

// merge shifts eight more nodes into two sets: those that fire, and those of
// margin 0, whose differences are 127 or 128.
func merge(fires, marginal, eight uint64) (uint64, uint64) {
	const ones, tops = 0x0101010101010101, 0x8080808080808080
	return fires>>1 | eight&tops, marginal>>1 | ((eight+ones)^(eight-ones))&tops
}

func (a *incremental) links() [][]wiring.End { return a.outputs }

func (a *incremental) load(s nodeOrder) {
	a.nodeOrder, a.counted, a.counts = s, zeroed(a.counted, s.words()), zeroed(a.counts, 128*s.words()+64)
	a.layers = resized(a.layers, s.words())
	for word := range a.layers {
		a.makeLayers(word)
	}
	for _, node := range s.nodes {
		a.counts[a.slot(node, 1)] = uint8(127 - a.graph.Thresholds[node])
	}
}

// makeLayers lists the outputs of one word's nodes.
func (a *incremental) makeLayers(word int) {
	most := a.mostOutputs(word)
	layers := resized(a.layers[word], (most+maxWidth-1)/maxWidth)
	for i := range layers {
		layers[i].nodes, layers[i].width = 0, min(most-i*maxWidth, maxWidth)
	}
	a.layers[word] = layers
	for _, node := range a.inWord(word) {
		a.listOutputs(node)
	}
}

func (a *incremental) mostOutputs(word int) (most int) {
	for _, node := range a.inWord(word) {
		most = max(most, len(a.outputs[node]))
	}
	return most
}

// listOutputs puts node's outputs in its word's layers, which have room.
func (a *incremental) listOutputs(node int32) {
	layers, bit := a.layers[a.positions[node]/64], int(a.positions[node]%64)
	for first, outputs := 0, a.outputs[node]; first < len(outputs); first += maxWidth {
		l := &layers[first/maxWidth]
		l.nodes |= 1 << bit
		for i := range l.width {
			l.slots[bit][i] = uint32(len(a.counts) - 1 - (bit+8*i)%64)
			if first+i < len(outputs) {
				l.slots[bit][i] = a.slot(outputs[first+i].Node, outputs[first+i].Weight)
			}
		}
	}
}

// relist follows a change to node's outputs.
func (a *incremental) relist(node int32) {
	word, room := int(a.positions[node]/64), 0
	for i := range a.layers[word] {
		a.layers[word][i].nodes &^= 1 << (a.positions[node] % 64)
		room += a.layers[word][i].width
	}
	if room == a.mostOutputs(word) {
		a.listOutputs(node)
	} else {
		a.makeLayers(word)
	}
}

func (a *incremental) linkChanged(source, target, old, weight int32) {
	a.relist(source)
	if a.state(a.counted, source) == 1 {
		a.counts[a.slot(target, old)] -= uint8(old & 1)
		a.counts[a.slot(target, weight)] += uint8(weight & 1)
	}
}

func (a *incremental) thresholdChanged(node, change int32) {
	a.counts[a.slot(node, 1)] -= uint8(change)
}

// resized returns n values, of which the first are those in the memory of s.
func resized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }
