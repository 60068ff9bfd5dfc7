// gonum/stat would slow the WebAssembly build of the tests.
//go:build !wasm

package sim

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat"
	"pgregory.net/rapid"
)

func TestCorrelationByHand(t *testing.T) {
	// A spike circles the ring 0, 1, 2, so each is on in one step of three.
	// Node 3 is watched, and node 4 is always off.
	ring := []Link{{0, 1, 1}, {1, 2, 1}, {2, 0, 1}}
	for _, c := range []struct {
		name   string
		inputs []Link
		want   float64
	}{
		{"no input", nil, 0},
		{"copies its input", []Link{{0, 3, 1}}, 1},
		{"never fires", []Link{{0, 3, -1}}, 0},
		{"a frozen input counts as 0", []Link{{0, 3, 1}, {4, 3, 1}}, (1 + 0) / 2.0},
		// (0 - 1/3 × 1/3) / (2/9) = -1/2.
		{"is silent after an inhibitor", []Link{{0, 3, 1}, {1, 3, -1}}, (1 - 0.5) / 2},
		// (1/3 - 2/3 × 1/3) / (2/9) = 1/2.
		{"follows either of two", []Link{{0, 3, 1}, {1, 3, 1}}, (0.5 + 0.5) / 2},
	} {
		if got := noiseless("10000", 99, append(c.inputs, ring...)...).watch(3).meanCorrelation(); math.Abs(got-c.want) > 1e-15 {
			t.Errorf("%s: %v, want %v", c.name, got, c.want)
		}
	}
}

// TestEvidenceGivesTheCorrelations recomputes a trial from its evidence with gonum.
func TestEvidenceGivesTheCorrelations(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := drawSetup(t).start(rapid.Uint64().Draw(t, "seed"))
		for range 10 {
			trial, evidence := e.Explain()
			checkObservation(t, evidence.Before, e.rule.Window, trial.Before)
			checkObservation(t, evidence.After, e.rule.Window, trial.After)
			if gained := len(evidence.After.Inputs) - len(evidence.Before.Inputs); gained != map[Move]int{Add: 1, Remove: -1}[trial.Move] {
				t.Fatalf("%+v gained %d inputs", trial, gained)
			}
		}
	})
}

func checkObservation(t *rapid.T, o Observation, window int, mean float64) {
	numbers := func(states []bool) []float64 {
		if len(states) != window {
			t.Fatalf("%d states in a window of %d", len(states), window)
		}
		values := make([]float64, window)
		for i, on := range states {
			if on {
				values[i] = 1
			}
		}
		return values
	}
	for _, input := range o.Inputs {
		want := stat.Correlation(numbers(o.States), numbers(input.States), nil)
		if math.IsNaN(want) {
			want = 0
		}
		if math.Abs(input.Correlation-want) > 1e-12 {
			t.Fatalf("%+v: correlation %v, want %v", input.Link, input.Correlation, want)
		}
		mean -= want / float64(len(o.Inputs))
	}
	if math.Abs(mean) > 1e-12 {
		t.Fatalf("the mean correlation is off by %v", mean)
	}
}
