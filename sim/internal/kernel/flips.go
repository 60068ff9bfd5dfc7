//go:build !wasm

package kernel

import "math/bits"

// addFlips corrects the counts for the nodes that differ between counted and now, and
// copies now to counted. It returns how many links that took.
func addFlips(counts []uint8, layers [][]layer, counted, now []uint64) (links int) {
	for word, states := range now {
		changed := states ^ counted[word]
		if changed == 0 {
			continue
		}
		counted[word] = states
		for i := range layers[word] {
			l := &layers[word][i]
			flipped := changed & l.nodes
			links += l.width * bits.OnesCount64(flipped)
			l.add(counts, flipped, states)
		}
	}
	return links
}

// add changes the counts at the outputs of the flipped nodes. It is unrolled,
// because a loop over so short a list costs as much as its body.
func (l *layer) add(counts []uint8, flipped, states uint64) {
	for width := l.width; flipped != 0; flipped &= flipped - 1 {
		bit := uint(bits.TrailingZeros64(flipped)) % 64
		slots, change := &l.slots[bit], -uint8(^states>>bit&1)|1
		counts[slots[0]] += change
		if width == 1 {
			continue
		}
		counts[slots[1]] += change
		if width == 2 {
			continue
		}
		counts[slots[2]] += change
		if width == 3 {
			continue
		}
		counts[slots[3]] += change
		if width == 4 {
			continue
		}
		counts[slots[4]] += change
		if width == 5 {
			continue
		}
		counts[slots[5]] += change
		if width == 6 {
			continue
		}
		counts[slots[6]] += change
		if width == 7 {
			continue
		}
		counts[slots[7]] += change
	}
}
