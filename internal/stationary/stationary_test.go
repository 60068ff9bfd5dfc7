package stationary

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
)

func ExampleMeasure() {
	// The second quarters are 2 and 2, and the last 3 and 5.
	drift := Measure([][]float64{{9, 2, 7, 3}, {0, 2, 1, 5}})
	fmt.Printf("%.2f %v\n", drift, drift.Stationary())
	// Output: {4.00 2.00 1.00} false
}

const samples = 400

// madeUp returns four runs that wander around a trend, whose time goes from 0 to
// 1. The wandering is autoregressive, with a standard deviation of swing and a
// correlation time of memory samples.
func madeUp(source *rand.Rand, trend func(time float64) float64, swing, memory float64) [][]float64 {
	runs, kept := make([][]float64, 4), math.Exp(-1/memory)
	for i := range runs {
		offset := source.NormFloat64()
		for sample := range samples {
			offset = kept*offset + math.Sqrt(1-kept*kept)*source.NormFloat64()
			runs[i] = append(runs[i], trend(float64(sample)/samples)+swing*offset)
		}
	}
	return runs
}

func flat(float64) float64 { return 2 }

// creep falls from 2 to 1 in so many lengths of the run, and then stays.
func creep(lengths float64) func(float64) float64 {
	return func(time float64) float64 { return max(1, 2-time/lengths) }
}

func TestMadeUpSeries(t *testing.T) {
	const tries = 200
	for _, c := range []struct {
		name          string
		trend         func(float64) float64
		swing, memory float64
		least, most   int // passes
	}{
		{"constant", flat, 0, 1, tries, tries},
		{"zero", func(float64) float64 { return 0 }, 0, 1, tries, tries},
		{"negative", func(float64) float64 { return -2 }, 0.02, 1, tries, tries},
		{"fast noise", flat, 0.2, 1, 180, tries},
		{"slow wandering", flat, 0.05, 50, 170, tries},
		{"wandering that could hide a drift", flat, 0.8, 50, 0, 10},
		{"a creep that ends in the first quarter", creep(0.25), 0.02, 5, 190, tries},
		{"a creep that ends half way", creep(0.5), 0.02, 5, 0, 0},
		{"a creep as long as the run", creep(1), 0.02, 5, 0, 0},
		{"a creep of eight times the run", creep(8), 0.02, 5, 0, 2},
		{"a creep under slow wandering", creep(1), 0.2, 50, 0, 2},
		{"a logarithmic rise", func(time float64) float64 { return 2 + 0.1*math.Log(time+0.01) }, 0.02, 5, 0, 0},
	} {
		source, passes := rand.New(rand.NewPCG(1, 2)), 0
		for range tries {
			if Measure(madeUp(source, c.trend, c.swing, c.memory)).Stationary() {
				passes++
			}
		}
		if passes < c.least || passes > c.most {
			t.Errorf("%s: %d of %d pass, want %d to %d", c.name, passes, tries, c.least, c.most)
		}
	}
}

func TestErrorHoldsForSlowWandering(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	var scatter, stated float64
	for range 500 {
		drift := Measure(madeUp(source, flat, 0.2, samples))
		scatter, stated = scatter+drift.Change*drift.Change, stated+drift.Error*drift.Error
	}
	ratio := math.Sqrt(stated / scatter)
	if math.Abs(ratio-1) > 0.1 {
		t.Errorf("the stated error is %.2f times the scatter", ratio)
	}
}

func TestTooLittleDataIsNotStationary(t *testing.T) {
	steady := []float64{1, 1, 1, 1}
	for _, runs := range [][][]float64{nil, {steady}, {steady, nil}, {steady, steady[:3]}, {steady, {1, 1, 1, math.NaN()}}} {
		drift := Measure(runs)
		if drift.Stationary() || !math.IsNaN(drift.Error) {
			t.Errorf("%v gives %+v", runs, drift)
		}
	}
}
