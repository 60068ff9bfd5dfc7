package stats

import (
	"errors"
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
	"pgregory.net/rapid"
)

// drivenProcess returns the events seen in each bin of a branching process with
// a mean of 20 events per bin, when each is seen with the given chance.
func drivenProcess(ratio, seen float64, length int) []int {
	random := rand.New(rand.NewPCG(1, 2))
	series, active := make([]int, length), 20.0
	for bin := range series {
		active = distuv.Poisson{Lambda: ratio*active + 20*(1-ratio), Src: random}.Rand()
		for range int(active) {
			if random.Float64() < seen {
				series[bin]++
			}
		}
	}
	return series
}

func nonEmpty(series []int) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for bin, events := range series {
			if events > 0 && !yield(bin, events) {
				return
			}
		}
	}
}

func TestMultistepSurvivesSubsampling(t *testing.T) {
	for _, ratio := range []float64{0.8, 0.95, 0.99} {
		for _, seen := range []float64{1, 0.02} {
			series := drivenProcess(ratio, seen, 200_000)
			b, err := Multistep(nonEmpty(series), len(series))
			if err != nil {
				t.Fatal(ratio, seen, err)
			}
			t.Logf("m %v, seen %v: %.4f ± %.4f, one step %.3f, explained %.2f", ratio, seen, b.Ratio, b.Error, b.OneStep, b.Explained)
			near(t, "ratio", b.Ratio, ratio, min(4*b.Error, (1-ratio)/3))
			if seen < 1 && b.OneStep > 0.6*ratio {
				t.Errorf("the one-step estimate %v should suffer from subsampling", b.OneStep)
			}
		}
	}
}

func TestMultistepRefuses(t *testing.T) {
	for name, c := range map[string]struct {
		series []int
		want   error
	}{
		"independent": {drivenProcess(0, 0.1, 50_000), ErrUncorrelated},
		"constant":    {slices.Repeat([]int{3}, 1000), ErrUncorrelated},
		"short":       {drivenProcess(0.9, 1, 400), ErrTooShort},
		"silent":      {make([]int, 1000), ErrTooShort},
	} {
		if b, err := Multistep(nonEmpty(c.series), len(c.series)); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, %v; want %v", name, b.Ratio, err, c.want)
		}
	}
}

func TestLagSumsEqualThePlainCovariance(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		const lags = 4
		series := rapid.SliceOfN(rapid.IntRange(0, 3), 60, 200).Draw(rt, "series")
		series[0], series[1] = 0, 1 // not constant
		width := len(series) / multistepBlocks
		counter := newLagCounter(len(series), 1, lags)
		for bin, events := range nonEmpty(series) {
			counter.add(bin, events)
		}
		for i, got := range counter.finish().without(-1).slopes() {
			var all, earlier, later []float64
			for bin, events := range series[:width*multistepBlocks] {
				all = append(all, float64(events))
				if bin%width+i+1 < width {
					earlier, later = append(earlier, float64(events)), append(later, float64(series[bin+i+1]))
				}
			}
			pairs := float64(len(later))
			near(t, "slope", got, stat.Covariance(earlier, later, nil)*(pairs-1)/pairs/stat.PopVariance(all, nil), 1e-9)
		}
	})
}

// drifting is a driven process whose drive, at a share of the series, is drive(share).
func drifting(ratio float64, length int, drive func(share float64) float64) []int {
	random, series, active := rand.New(rand.NewPCG(1, 2)), make([]int, length), 0.0
	for bin := range series {
		active = distuv.Poisson{Lambda: ratio*active + drive(float64(bin)/float64(length)), Src: random}.Rand()
		series[bin] = int(active)
	}
	return series
}

func TestMultistepAllowsForDrift(t *testing.T) {
	step := drifting(0, 200_000, func(share float64) float64 { return 0.8 + 0.4*math.Floor(share+0.55) })
	if b, err := Multistep(nonEmpty(step), len(step)); err == nil || b.Stationary {
		t.Errorf("independent events with a step in their rate: m = %v, stationary %v", b.Ratio, b.Stationary)
	}
	for drift, stationary := range map[float64]bool{0: true, 0.2: false} {
		series := drifting(0.8, 200_000, func(share float64) float64 { return 4 * (1 + drift*(2*share-1)) })
		b, err := Multistep(nonEmpty(series), len(series))
		if err != nil || b.Stationary != stationary {
			t.Fatalf("drift %v: %v, stationary %v", drift, err, b.Stationary)
		}
		near(t, "ratio", b.Ratio, 0.8, 0.01)
	}
}

// Spread over bins a hundred times as narrow, the decay takes 1,950 of them.
func TestTheDecayTimeDoesNotDependOnTheBin(t *testing.T) {
	const finer = 100
	series, random := drivenProcess(0.95, 0.05, 100_000), rand.New(rand.NewPCG(3, 4))
	fine := make([]int, finer*len(series))
	for bin, events := range series {
		for range events {
			fine[finer*bin+random.IntN(finer)]++
		}
	}
	b, err := Multistep(nonEmpty(fine), len(fine))
	if err != nil || b.DecayError > b.Decay/10 {
		t.Fatal(err, b.Decay, b.DecayError)
	}
	near(t, "decay time", b.Decay, -finer/math.Log(0.95), 3*b.DecayError)
}
