package forest

// runLength is the number of nodes whose noise is drawn at once. It then stays
// in the processor's nearest cache.
const runLength = 256

// kicks draws a shard's noise. It keeps the last block of a slice, which the next
// slice mostly begins in.
type kicks struct {
	last       [shardSize]uint64
	lastStrong []int32 // the places with a strong kick in that block
	strong     []int32 // and in any block of the slice
}

func (k *kicks) begin(s *slice) {
	k.strong = k.strong[:0]
	if s.carried {
		k.strong = append(k.strong, k.lastStrong...)
	}
	if !s.carried || s.count > 1 {
		k.lastStrong = k.lastStrong[:0]
	}
}

// draw fills blocks with the kicks of a run of nodes, which begins at a place.
func (k *kicks) draw(blocks *[3][runLength]uint64, s *slice, from int, nodes []int32) {
	for b := range s.count {
		words, known := blocks[b][:len(nodes)], len(k.strong)
		if b == 0 && s.carried {
			copy(words, k.last[from:])
			continue
		}
		k.strong = s.blocks[b].Fill(nodes, words, k.strong)
		for i := known; i < len(k.strong); i++ {
			k.strong[i] += int32(from)
		}
		if b == s.count-1 {
			copy(k.last[from:], words)
			k.lastStrong = append(k.lastStrong, k.strong[known:]...)
		}
	}
}
