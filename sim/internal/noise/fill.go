package noise

import (
	"math/bits"

	"brink/sim/internal/random"
)

// Fill sets kicks[i] to the Any of nodes[i]'s [Block.Kicks]. Strong kicks are
// rare, so it only appends to strong each i that has some, in rising order.
//
// It draws the weak kicks of a batch of nodes with as few jumps as it can, in
// vectors if the processor has them, and only marks the nodes with strong ones.
// Those it finishes one by one.
func (b Block) Fill(nodes []int32, kicks []uint64, strong []int32) []int32 {
	for first := 0; first < len(nodes); {
		size := min(len(nodes)-first, batchNodes)
		var marked uint64
		if lanes := b.source.lanes; lanes > 1 && size >= lanes {
			size &= -lanes
			marked = b.drawVectors(nodes[first:][:size], kicks[first:][:size])
		} else {
			marked = b.drawBatch(nodes[first:][:size], kicks[first:][:size])
		}
		for ; marked != 0; marked &= marked - 1 {
			i := first + bits.TrailingZeros64(marked)
			kicks[i] |= b.Strong(nodes[i])
			strong = append(strong, int32(i))
		}
		first += size
	}
	return strong
}

// batchNodes is as many nodes as one word can mark.
const batchNodes = 64

// drawBatch draws the weak kicks of 1 to batchNodes nodes. It returns a bit for
// each node that has strong ones. A first pass finds who is kicked at all, which
// at β = 5 spares two nodes in three the number that places their kicks.
func (b Block) drawBatch(nodes []int32, kicks []uint64) (marked uint64) {
	weak := &b.source.weak
	var chances [batchNodes]uint64
	kicked, marked := b.findKicked(nodes, &chances)
	clear(kicks)
	for many := weak.placeFew(b.weakKey, kicked, nodes, &chances, kicks); many != 0; many &= many - 1 {
		i := bits.TrailingZeros64(many)
		kicks[i] = weak.draw(b.weakKey, uint64(nodes[i]), chances[i])
	}
	return marked
}

// findKicked returns a bit for each node that has weak kicks, and for each that has
// strong ones. It keeps the chances of the weak.
func (b Block) findKicked(nodes []int32, chances *[batchNodes]uint64) (weak, strong uint64) {
	someWeak, someStrong := b.source.weak.moreThan[0], b.source.strong.moreThan[0]
	kept := chances[:len(nodes)]
	for i := len(nodes) - 1; i >= 0; i-- {
		index := uint64(nodes[i])
		chance := b.weakKey.At(index) >> 1
		kept[i] = chance
		weak = 2*weak + (chance-someWeak)>>63
		strong = 2*strong + (b.strongKey.At(index)>>1-someStrong)>>63
	}
	return weak, strong
}

// placeFew draws the words of the kicked nodes as if none had more than two kicks.
// It returns a bit for each that has.
func (s *scatter) placeFew(key random.Key, kicked uint64, nodes []int32, chances *[batchNodes]uint64, words []uint64) (many uint64) {
	one, two := s.moreThan[1], s.moreThan[2]
	if two > 1<<62 { // most have
		return kicked
	}
	for ; kicked != 0; kicked &= kicked - 1 {
		i := uint(bits.TrailingZeros64(kicked)) % batchNodes
		chance, steps := chances[i], key.At(uint64(nodes[i])+1<<32)
		words[i] = 1<<(steps%64) | (chance-one)>>63<<(steps>>6%64)
		many |= (chance - two) >> 63 << i
	}
	return many
}
