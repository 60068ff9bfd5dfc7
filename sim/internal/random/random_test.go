package random

import (
	"math"
	"math/bits"
	"testing"
)

// The bits of a word must be set with the given chance, and independently: their
// count then has the binomial mean and variance.
func TestBitsAreBinomial(t *testing.T) {
	const words = 100_000
	for i, chance := range []float64{0, 0.001, 0.03, 0.5, 0.7, 1} {
		draws := Key(1).Child(uint64(i)).Stream()
		mean, variance := 64*chance, 64*chance*(1-chance)
		sum, squares := 0.0, 0.0
		for range words {
			excess := float64(bits.OnesCount64(draws.Bits(chance))) - mean
			sum, squares = sum+excess, squares+excess*excess
		}
		if math.Abs(sum) > 5*math.Sqrt(words*variance) || math.Abs(squares/words-variance) > 0.07*variance {
			t.Errorf("at chance %v the mean is %v, not %v, and the variance %v, not %v", chance, mean+sum/words, mean, squares/words, variance)
		}
	}
}
