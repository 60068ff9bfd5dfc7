package signature

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"brink/sim/stats"
)

// branchingProcess returns avalanches in which each spike has two chances to
// cause another, ratio in all. At 1 it is critical, with τ = 3/2, α = 2 and mean
// size growing as T². An avalanche runs away at 300 steps or 1,000 spikes a step.
func branchingProcess(seed uint64, ratio float64, count int) *stats.Tally {
	random, tally := rand.New(rand.NewPCG(seed, 0)), new(stats.Tally)
	var profile []int32
	for range count {
		profile = profile[:0]
		spikes, active := 0, 1
		for active > 0 && active < 1000 && len(profile) < 300 {
			profile, spikes = append(profile, int32(active)), spikes+active
			chances := 2 * active
			for active = 0; chances > 0; chances-- {
				if random.Float64() < ratio/2 {
					active++
				}
			}
		}
		tally.Add(spikes, len(profile), spikes, active > 0, profile)
	}
	return tally
}

func measureOne(tally *stats.Tally) Report { return Measure([]*stats.Tally{tally}, Options{}) }

func near(t *testing.T, name string, got *float64, want, tolerance float64) {
	t.Helper()
	if got == nil {
		t.Fatalf("%s is missing", name)
	}
	if !(math.Abs(*got-want) <= tolerance) {
		t.Errorf("%s = %.4f, want %.4f within %g", name, *got, want, tolerance)
	}
}

// The exponents are limits, approached as 1/T. The tolerances allow for that: at
// T = 40 the local slopes are still about a tenth short.
func TestCriticalBranchingProcess(t *testing.T) {
	r := Measure([]*stats.Tally{branchingProcess(1, 1, 200_000)}, Options{
		SizeRange: stats.Range{Min: 30, Max: 3000}, DurationRange: stats.Range{Min: 40, Max: 250},
		ShapeDurations: []int{40, 60, 80, 100},
	})
	near(t, "τ", r.Size.Exponent, 1.5, 0.03)
	near(t, "α", r.Duration.Exponent, 2, 0.2)
	near(t, "1/σνz", r.Scaling.Exponent, 2, 0.2)
	near(t, "collapse exponent", r.Collapse.Exponent, 2, 0.3)
	near(t, "deviation from the relation", r.Scaling.Deviation.Exponent, 0, 3**r.Scaling.Deviation.Error)
	near(t, "prediction", r.Scaling.Predicted.Exponent, (*r.Duration.Exponent-1)/(*r.Size.Exponent-1), 1e-12)
}

func TestVerdicts(t *testing.T) {
	gapped := branchingProcess(1, 0.6, 50_000)
	gapped.AddSizes(stats.NewSample(map[int]int{900: 2000}))
	var equal stats.Tally
	equal.AddSizes(stats.NewSample(map[int]int{3: 40}))
	for want, tally := range map[string]*stats.Tally{
		"No avalanches yet":      new(stats.Tally),
		"Too few avalanches":     branchingProcess(1, 1, 40),
		"Too few to tell":        branchingProcess(1, 0.6, 900),
		"No power law up to 256": branchingProcess(1, 0.5, 100_000),
		"off a straight line":    gapped,
		"run away":               branchingProcess(1, 1.3, 1000),
		"all values are equal":   &equal,
	} {
		r := measureOne(tally)
		if !strings.Contains(r.Size.Verdict, want) || r.Size.Known() || r.Size.Cumulative.Known() || r.Scaling.Predicted.Known() {
			t.Errorf("got %q, want %q and no number", r.Size.Summary(), want)
		}
	}
}

// Every significance test rejects this sample, whose density is 20% out.
func TestMillionsOfAvalanchesKeepTheirExponent(t *testing.T) {
	counts := map[int]int{}
	for size := 1; size <= 1000; size++ {
		counts[size] = int(1e8 * math.Pow(float64(size), -1.5) * (1 + 0.2*math.Sin(4*math.Log(float64(size)))))
	}
	var tally stats.Tally
	tally.AddSizes(stats.NewSample(counts))
	near(t, "τ", measureOne(&tally).Size.Exponent, 1.5, 0.05)
}

func TestPoolErrorsCoverTheDifferencesBetweenSources(t *testing.T) {
	var alike, unlike []*stats.Tally
	var mean, squares float64
	for i := range 10 {
		alike = append(alike, branchingProcess(uint64(i), 1, 4000))
		unlike = append(unlike, branchingProcess(uint64(i), 0.8+0.2*float64(i%2), 4000))
		tau := *measureOne(unlike[i]).Size.BestFit
		mean, squares = mean+tau/10, squares+tau*tau/10
	}
	merged, pooled := measureOne(stats.Pool(unlike...)), Measure(append(unlike, new(stats.Tally)), Options{})
	near(t, "pooled τ", pooled.Size.Exponent, *merged.Size.Exponent, 0)
	ofTheMean := math.Sqrt((squares - mean*mean) / 9)
	near(t, "error", pooled.Size.Error, ofTheMean, ofTheMean/3)
	if pooled.Sources != 10 || *pooled.Size.Error < 4**merged.Size.Error || pooled.Collapse.Exponent != nil && pooled.Collapse.Error == nil {
		t.Errorf("%d sources, error %v against %v for the avalanches alone", pooled.Sources, *pooled.Size.Error, *merged.Size.Error)
	}
	sampling := *measureOne(stats.Pool(alike...)).Size.Error
	near(t, "error of like sources", Measure(alike, Options{}).Size.Error, 1.4*sampling, 0.401*sampling)
}

func TestJSONKeys(t *testing.T) {
	report := Measure([]*stats.Tally{branchingProcess(1, 1, 5000)}, Options{DurationRange: stats.Range{Min: 200}})
	data, err := json.Marshal(report)
	var got struct{ Size, Duration, Scaling map[string]any }
	if err != nil || json.Unmarshal(data, &got) != nil {
		t.Fatal(err)
	}
	for _, key := range []string{"exponent", "error", "min", "max", "tail"} {
		if _, isNumber := got.Size[key].(float64); !isNumber {
			t.Errorf("size.%s = %v", key, got.Size[key])
		}
	}
	for _, key := range []string{"exponent", "error", "max"} {
		if value, present := got.Duration[key]; !present || value != nil {
			t.Errorf("duration.%s = %v, want null", key, value)
		}
	}
}

func anyPool(t *rapid.T) []*stats.Tally {
	pool := make([]*stats.Tally, rapid.IntRange(0, 3).Draw(t, "sources"))
	for i := range pool {
		pool[i] = branchingProcess(rapid.Uint64().Draw(t, "seed"), rapid.Float64Range(0, 2).Draw(t, "ratio"), rapid.IntRange(0, 300).Draw(t, "count"))
	}
	return pool
}

func anyOptions(t *rapid.T) Options {
	low := rapid.IntRange(1, 6).Draw(t, "low")
	r := rapid.SampledFrom([]stats.Range{{}, {Min: low}, {Min: low, Max: low + 1}, {Min: low, Max: 9 * low}}).Draw(t, "range")
	return Options{stats.Unit(rapid.IntRange(0, 1).Draw(t, "unit")), r, r, rapid.SliceOfN(rapid.IntRange(1, 6), 0, 4).Draw(t, "shapes")}
}

// JSON has no NaN, so Marshal finds any.
func TestAReportHasANumberOrWords(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := Measure(anyPool(t), anyOptions(t))
		if _, err := json.Marshal(r); err != nil {
			t.Fatal(err)
		}
		for i, known := range []bool{r.Size.Known(), r.Duration.Known(), r.Scaling.Known(), r.Collapse.Exponent != nil} {
			if verdict := []string{r.Size.Verdict, r.Duration.Verdict, r.Scaling.Verdict, r.Collapse.Verdict}[i]; known == (verdict != "") {
				t.Fatalf("part %d: known is %v with the verdict %q", i, known, verdict)
			}
		}
	})
}

func BenchmarkMeasure(b *testing.B) {
	tally := networkSized()
	for name, pool := range map[string][]*stats.Tally{"one": {tally}, "ten": slices.Repeat([]*stats.Tally{tally}, 10)} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				Measure(pool, Options{})
			}
		})
	}
}

func TestASampleThatBarelyEntersItsRangeGetsNoExponent(t *testing.T) {
	var tally stats.Tally
	for duration, count := range []int{1: 1600, 700, 300, 250, 200, 40} {
		for range count {
			tally.Add(duration, duration, duration, false, nil)
		}
	}
	report := Measure([]*stats.Tally{&tally}, Options{DurationRange: stats.Range{Min: 5, Max: 12}})
	if report.Duration.Known() {
		t.Errorf("two values gave the exponent %s", report.Duration.Text())
	}
}
