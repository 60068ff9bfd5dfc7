package typical

import (
	"encoding/json"
	"flag"
	"math"
	"os"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"

	"brink/internal/experiment"
	"brink/sim"
	"brink/sim/scenario"
	"brink/sim/signature"
	"brink/sim/stats"
)

var update = flag.Bool("update", false, "measure all the networks again, which takes a minute or two")

const record, seeds, avalanches = "testdata/exponents.json", 100, 20000

// measure returns a network's most likely size and duration exponents, to four decimals.
func measure(t *testing.T, seed int) [2]float64 {
	p := Params(uint64(seed))
	run, err := scenario.Start(p)
	must(t, err)
	for !run.Done() {
		run.Rewire()
	}
	sampler, err := run.Model().NewSampler(p.AvalancheRule(), p.Seed, 0)
	must(t, err)
	tally := new(stats.Tally)
	must(t, experiment.Avalanches(sampler, func() error { return nil }, func(a sim.Avalanche, profile []int32) bool {
		tally.Add(a.Size, a.Duration, a.Spikes, a.Runaway, profile)
		return tally.Avalanches() < avalanches
	}))
	report := signature.MeasureIn("en", []*stats.Tally{tally}, signature.OptionsFor(p.Nodes))
	return [2]float64{math.Round(1e4**report.Size.BestFit) / 1e4, math.Round(1e4**report.Duration.BestFit) / 1e4}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestTheConstantsFollowFromTheRule(t *testing.T) {
	var exponents [seeds][2]float64
	if *update {
		for i := range exponents {
			exponents[i] = measure(t, i+1)
		}
		data, err := json.Marshal(exponents)
		must(t, err)
		must(t, os.WriteFile(record, append(data, '\n'), 0o666))
	}
	data, err := os.ReadFile(record)
	must(t, err)
	must(t, json.Unmarshal(data, &exponents))
	for _, seed := range []int{1, Seed, seeds} {
		if got := measure(t, seed); got != exponents[seed-1] {
			t.Errorf("seed %d gives %v, but the record has %v; run the test with -update", seed, got, exponents[seed-1])
		}
	}

	var sizes, durations []float64
	for _, pair := range exponents {
		sizes, durations = append(sizes, pair[0]), append(durations, pair[1])
	}
	if median := slices.Index(sizes, slices.Sorted(slices.Values(sizes))[seeds/2-1]) + 1; median != Seed {
		t.Errorf("the median network has seed %d", median)
	}
	size, duration := stat.StdDev(sizes, nil), stat.StdDev(durations, nil)
	if math.Abs(size-SizeScatter) > 0.005 || math.Abs(duration-DurationScatter) > 0.005 {
		t.Errorf("the standard deviations are %.2f and %.2f", size, duration)
	}
}
