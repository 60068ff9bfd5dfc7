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
	moreThan [maxKicks + 1]uint64 // the chance of more than so many kicks, at most 2⁶³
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
		s.moreThan[kicks-1] = fixed(min(tail, 1))
	}
	for top := range s.atLeast {
		for s.moreThan[s.atLeast[top]] >= uint64(top+1)<<55 {
			s.atLeast[top]++
		}
	}
	return s
}

// draw returns the word for an index. Its chance, the top 63 bits of the key's
// number there, decides how many kicks there are. The numbers at index + 2³²,
// index + 2×2³², ... decide where they fall.
func (s *scatter) draw(key random.Key, index, chance uint64) (word uint64) {
	kicks := int(s.atLeast[chance>>55])
	for chance < s.moreThan[kicks] {
		kicks++
	}
	for ; kicks > 0; kicks -= stepsPerNumber {
		index += 1 << 32
		word |= mark(key.At(index), min(kicks, stepsPerNumber))
	}
	return word
}

// mark returns a word with a bit set for each of the lowest 1 to 10 fields of 6
// bits in steps. To need no loop, it fills the other fields with the first.
func mark(steps uint64, count int) uint64 {
	const everyField = (1<<(6*stepsPerNumber) - 1) / 63
	unused := ^uint64(0) << (uint(6*count) % 64)
	steps = steps&^unused | steps%64*everyField&unused
	return 1<<(steps%64) | 1<<(steps>>6%64) | 1<<(steps>>12%64) | 1<<(steps>>18%64) | 1<<(steps>>24%64) |
		1<<(steps>>30%64) | 1<<(steps>>36%64) | 1<<(steps>>42%64) | 1<<(steps>>48%64) | 1<<(steps>>54%64)
}

// drawFew is draw without a branch, for a chance that gives at most two kicks,
// and the first number that places them.
func (s *scatter) drawFew(chance, steps uint64) uint64 {
	first, second := (chance-s.moreThan[0])>>63, (chance-s.moreThan[1])>>63
	return first<<(steps%64) | second<<(steps>>6%64)
}
