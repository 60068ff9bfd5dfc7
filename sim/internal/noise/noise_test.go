package noise

import (
	"math"
	"math/bits"
	"testing"

	"pgregory.net/rapid"
)

// chanceOfDeparture is equation 3, by package math.
func chanceOfDeparture(beta float64, margin int32) float64 {
	return 1 / (1 + math.Exp(2*beta*(float64(margin)+0.5)))
}

// chanceOfEmptyStep derives from a scatter's table the chance that no kick
// falls on a given step.
func (s *scatter) chanceOfEmptyStep() float64 {
	sum, above := 0.0, 1.0
	for kicks, moreThan := range s.moreThan {
		tail := float64(moreThan) / (1 << 63)
		sum += (above - tail) * math.Pow(63.0/64, float64(kicks))
		above = tail
	}
	return sum
}

func TestTablesGiveEquation3(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		beta := rapid.Float64Range(0, 60).Draw(t, "beta")
		source := New(1, beta)
		for _, margin := range []int32{0, 1, 2, 3, 10, 127, 128, 5000} {
			got := 1 - source.strong.chanceOfEmptyStep()*source.weak.chanceOfEmptyStep()
			if margin > 0 {
				got = (1 - source.strong.chanceOfEmptyStep()) * float64(overturnChance(beta, margin)) / (1 << 63)
			}
			if want := chanceOfDeparture(beta, margin); !(math.Abs(got-want) < 1e-14) {
				t.Fatalf("margin %d: chance %v, want %v", margin, got, want)
			}
		}
	})
}

// within fails unless count is within five standard deviations of a binomial mean.
func within(t *testing.T, what string, count, tries int, chance float64) {
	t.Helper()
	mean := float64(tries) * chance
	if math.Abs(float64(count)-mean) > 5*math.Sqrt(mean*(1-chance)) {
		t.Errorf("%s: %d in %d, want about %.1f", what, count, tries, mean)
	}
}

func TestKicksAreEvenAndIndependent(t *testing.T) {
	const nodes, blocks = 256, 400
	for _, beta := range []float64{0, 0.5, 2, 5} {
		source, q := New(7, beta), chanceOfDeparture(beta, 0)
		var perStep [BlockSteps]int
		var strong, acrossSteps, acrossNodes, acrossBlocks int
		for index := range uint64(blocks) {
			block, other := source.Block(index), source.Block(index+1)
			for node := range int32(nodes) {
				kicks := block.Kicks(node)
				for step := range perStep {
					perStep[step] += int(kicks.Any >> step & 1)
				}
				strong += bits.OnesCount64(kicks.Strong)
				acrossSteps += bits.OnesCount64(kicks.Any & (kicks.Any >> 1) & 0x5555555555555555)
				if node%2 == 0 {
					acrossNodes += bits.OnesCount64(kicks.Any & block.Kicks(node+1).Any)
				}
				if index%2 == 0 {
					acrossBlocks += bits.OnesCount64(kicks.Any & other.Kicks(node).Any)
				}
			}
		}
		for _, count := range perStep {
			within(t, "kicks in one step", count, nodes*blocks, q)
		}
		within(t, "strong kicks", strong, nodes*blocks*64, chanceOfDeparture(beta, 1))
		within(t, "kicks in successive steps", acrossSteps, nodes*blocks*32, q*q)
		within(t, "kicks in neighbouring nodes", acrossNodes, nodes*blocks*32, q*q)
		within(t, "kicks in successive blocks", acrossBlocks, nodes*blocks*32, q*q)
	}
}
