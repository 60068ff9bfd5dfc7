package stats

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
	"pgregory.net/rapid"
)

func ExampleFit() {
	sizes := NewSample(map[int]int{1: 144, 2: 36, 3: 16, 4: 9})
	law, _ := Fit(sizes, Range{Min: 1, Max: 4})
	fmt.Printf("%.2f ± %.2f on %v\n", law.Exponent, law.Error, law.Range)
	// Output: 2.00 ± 0.16 on 1 to 4
}

// checkEstimator holds the estimates from many samples to the true value, and
// their stated errors to their scatter.
func checkEstimator(t *testing.T, name string, want float64, estimate func(seed uint64) (value, stated float64)) {
	t.Helper()
	const samples = 150
	values, errors := make([]float64, samples), make([]float64, samples)
	for i := range values {
		values[i], errors[i] = estimate(uint64(i))
	}
	mean, scatter := stat.MeanStdDev(values, nil)
	near(t, name, mean, want, 4*scatter/math.Sqrt(samples))
	near(t, name+": stated error over scatter", stat.Mean(errors, nil)/scatter, 1, 4/math.Sqrt(2*samples))
}

func TestFitRecoversKnownExponents(t *testing.T) {
	for exponent, r := range map[float64]Range{1.5: {4, 256}, 1.9: {5, 50}, 2.5: {1, 0}} {
		checkEstimator(t, "exponent on "+r.String(), exponent, func(seed uint64) (float64, float64) {
			law, _ := Fit(zipf(seed, 2000, exponent, r), r)
			return law.Exponent, law.Error
		})
	}
}

func TestFitCumulativeRecoversAKnownSlope(t *testing.T) {
	// The whole part of a Pareto variable is x or more with chance x^-0.5 exactly.
	pareto := func(r *rand.Rand) float64 { return math.Floor(math.Pow(1-r.Float64(), -2)) }
	checkEstimator(t, "slope", -0.5, func(seed uint64) (float64, float64) {
		line, _ := FitCumulative(sampleOf(seed, 4000, pareto), Range{3, 300})
		return line.Slope, line.Error
	})
}

func TestFitMeanSizesRecoversAKnownSlope(t *testing.T) {
	checkEstimator(t, "slope", 1.8, func(seed uint64) (float64, float64) {
		random := rand.New(rand.NewPCG(seed, 0))
		means := []MeanSize{{1, 1e6, 500}, {90, 1e6, 1}} // outside the range
		for duration := 5; duration <= 50; duration++ {
			count := 100_000 / (duration * duration)
			noise := math.Exp(random.NormFloat64() / math.Sqrt(float64(count)))
			means = append(means, MeanSize{duration, count, 0.4 * math.Pow(float64(duration), 1.8) * noise})
		}
		line, _ := FitMeanSizes(means, Range{5, 50})
		return line.Slope, line.Error
	})
}

func TestCollapseRecoversAKnownExponent(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.Float64Range(0.5, 3).Draw(t, "exponent")
		var profiles [][]float64
		for _, duration := range []float64{13, 26, 39, 52} {
			var profile []float64
			for step := 0.5; step < duration; step++ {
				profile = append(profile, math.Pow(duration, want-1)*step/duration*(1-step/duration))
			}
			profiles = append(profiles, profile)
		}
		got, least := Collapse(profiles)
		if math.Abs(got-want) > 0.01 || least > 0.005 || CollapseError(profiles, want+0.5) < 0.25 {
			t.Fatalf("exponent %v with error %v", got, least)
		}
	})
	near(t, "error of flat profiles at 1 and 3", CollapseError([][]float64{{1, 1}, {3, 3, 3}}, 1), math.Sqrt2/2, 1e-9)
}

func TestHistogramsByHand(t *testing.T) {
	s := NewSample(map[int]int{1: 6, 2: 2, 5: 1, 12: 1})
	x, y := s.Density(2) // the bins are 1-2, 3-9 and 10-31
	for i, want := range [][2]float64{{math.Sqrt(2), 0.8 / 2}, {math.Sqrt(27), 0.1 / 7}, {math.Sqrt(310), 0.1 / 22}} {
		near(t, "x", x[i], want[0], 1e-12)
		near(t, "y", y[i], want[1], 1e-12)
	}
	if x, y := s.Cumulative(2); !slices.Equal(x, []float64{1, 3, 10}) || !slices.Equal(y, []float64{1, 0.2, 0.1}) {
		t.Errorf("cumulative %v %v", x, y)
	}
}

func TestDepartureMeasuresSizeAndNotCertainty(t *testing.T) {
	law := PowerLaw{Range: Range{1, 3}, Exponent: 0}
	for scale, want := range map[int]float64{1: 1, 1e9: math.Exp(math.Hypot(math.Log(2), math.Log(2)) / math.Sqrt2)} {
		// The bins 1 and 2-3 hold twice and half what the flat law expects.
		near(t, "departure", law.Departure(NewSample(map[int]int{1: 4 * scale, 2: scale, 3: scale})), want, 1e-3)
	}
}

func TestBinomialDraws(t *testing.T) {
	const draws = 20_000
	for _, law := range []distuv.Binomial{{N: 9, P: 0.3}, {N: 40, P: 0.01}, {N: 40, P: 0.98}, {N: 1e6, P: 0.4}} {
		d, values := newDrawer(1, 1), make([]float64, draws)
		for i := range values {
			values[i] = float64(d.binomial(int(law.N), law.P))
		}
		slices.Sort(values)
		for _, z := range []float64{-1, 0, 2} {
			at := math.Floor(law.Mean() + z*law.StdDev())
			near(t, fmt.Sprint(law, " up to ", at), stat.CDF(at, stat.Empirical, values, nil), law.CDF(at), 2/math.Sqrt(draws))
		}
	}
}

func TestLognormalTotalEqualsThePlainSum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := lognormal{
			centre: rapid.Float64Range(0, 7).Draw(t, "centre"), width: rapid.Float64Range(0.7, 3).Draw(t, "width"),
			tilt: rapid.Float64Range(-3, 3).Draw(t, "tilt"), bend: rapid.Float64Range(1e-7, 0.5).Draw(t, "bend"),
		}
		r, want := Range{rapid.IntRange(1, 50).Draw(t, "min"), rapid.IntRange(50, 3000).Draw(t, "max")}, 0.0
		for x := r.Min; x <= r.Max; x++ {
			want += math.Exp(l.logWeight(float64(x)))
		}
		if got := l.logTotal(r); math.Abs(got-math.Log(want)) > 1e-6 {
			t.Fatalf("got %v, want %v", got, math.Log(want))
		}
	})
}
