package noise

import "math/bits"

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
	const top = 1 << 63 // of a difference of chances, set if the first is lower
	weak := &b.source.weak
	someWeak, someStrong := weak.moreThan[0], b.source.strong.moreThan[0]
	var chances [batchNodes]uint64
	var kicked uint64
	for i, node := range nodes {
		chance := b.weakKey.At(uint64(node)) >> 1
		chances[i%batchNodes] = chance
		kicked = kicked>>1 | (chance-someWeak)&top
		marked = marked>>1 | (b.strongKey.At(uint64(node))>>1-someStrong)&top
	}
	clear(kicks)
	for kicked >>= batchNodes - len(nodes); kicked != 0; kicked &= kicked - 1 {
		i := bits.TrailingZeros64(kicked) % batchNodes
		index, chance := uint64(nodes[i]), chances[i]
		if chance < weak.moreThan[2] {
			kicks[i] = weak.draw(b.weakKey, index, chance)
		} else {
			kicks[i] = weak.drawFew(chance, b.weakKey.At(index+1<<32))
		}
	}
	return marked >> (batchNodes - len(nodes))
}
