package noise

import "brink/sim/internal/random"

const (
	// maxKicks is more than a block ever gets. The mean is at most 64 ln 2.
	maxKicks = 128
	// stepsPerNumber is how many 6-bit steps one random number supplies.
	stepsPerNumber = 10
)

// A scatter draws words whose 64 bits are independent and each set with chance
// 1 - exp(-rate). It throws a Poisson number of kicks, with mean 64 × rate, at
// random steps, and so takes time in proportion to the kicks.
type scatter struct {
	moreThan [maxKicks + 1]uint64 // the chance of more than so many kicks
	atLeast  [256]uint8           // the fewest kicks for each top byte of a random number
}

func newScatter(rate float64) scatter {
	mean := BlockSteps * rate
	var exactly [maxKicks + 1]float64
	exactly[0] = 1 / exp(mean)
	for kicks := 1; kicks <= maxKicks; kicks++ {
		exactly[kicks] = exactly[kicks-1] * mean / float64(kicks)
	}
	var s scatter
	tail := 0.0
	for kicks := maxKicks; kicks > 0; kicks-- {
		tail += exactly[kicks]
		s.moreThan[kicks-1] = fixed(tail)
	}
	for top := range s.atLeast {
		for s.moreThan[s.atLeast[top]] >= uint64(top+1)<<55 {
			s.atLeast[top]++
		}
	}
	return s
}

// draw returns node's word. The key's number at node decides how many kicks
// there are, and those at node + 2³², node + 2×2³², ... where they fall.
func (s *scatter) draw(key random.Key, node int32) (word uint64) {
	index := uint64(node)
	chance := key.At(index) >> 1
	kicks := int(s.atLeast[chance>>55])
	for chance < s.moreThan[kicks] {
		kicks++
	}
	for ; kicks > 0; kicks -= stepsPerNumber {
		index += 1 << 32
		steps := key.At(index)
		for range min(kicks, stepsPerNumber) {
			word |= 1 << (steps % 64)
			steps /= 64
		}
	}
	return word
}
