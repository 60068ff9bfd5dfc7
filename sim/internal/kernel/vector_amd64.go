package kernel

// newVector returns nil if the processor or the network does not suit.
func newVector(w *world, choice Choice) kernel {
	switch nodes := w.graph.Nodes(); {
	case !hasVectorInstructions() || choice == Shuffling:
		return newShuffling(w, choice)
	case nodes > relayedNodes:
		return nil
	case nodes > windowBits:
		return newPacked(w, choice, &relayed{world: w}, relayedLinksPerWork)
	}
	return &packed{world: w, adder: &permuting{vector{world: w}}}
}

// permuting is [vector] with AVX-512, in which one byte permutation looks up a
// whole window. [relayed] is for larger networks.
type permuting struct{ vector }

func (p *permuting) update(next, now, kicks []uint64) (work int) {
	return vectorStepWork + updateGroups(p.groups, windows(now, 1), &next[0], &kicks[0])/rowsPerWork
}

// updateGroups is [shuffleGroups] with AVX-512, and with a window of states for each row.
//
//go:noescape
func updateGroups(groups []group, states *byte, next, kicks *uint64) (rows int)
