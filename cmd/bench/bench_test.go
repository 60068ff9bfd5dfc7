package main

import (
	"maps"
	"slices"
	"testing"
)

func TestParseMetrics(t *testing.T) {
	got, err := parseMetrics("goos: linux\nBenchmarkRun\nBenchmarkRun/grow/plain  \t 1\t 25 ns/op\t 0.5 cpu-s\nPASS")
	if want := map[string]float64{"ns/op": 25, "cpu-s": 0.5}; err != nil || !maps.Equal(got, want) {
		t.Errorf("metrics %v and error %v, want %v", got, err, want)
	}
	if got, err := parseMetrics("BenchmarkPeer\n--- SKIP: BenchmarkPeer\nPASS"); got != nil || err != nil {
		t.Errorf("a skip gave %v and %v", got, err)
	}
	if _, err := parseMetrics("PASS"); err == nil {
		t.Error("a benchmark that never ran gave no error")
	}
}

func TestMissedTargetIsCounted(t *testing.T) {
	var b bench
	met, missed := b.verdict(true, "%v×", 8), b.verdict(false, "%v×", 1.5)
	if met != " (target 8×)" || missed != " (MISSED: target 1.5×)" || b.missed != 1 {
		t.Errorf("%q, %q, %d missed", met, missed, b.missed)
	}
}

func TestEveryStepOfGrowthIsJudged(t *testing.T) {
	var b bench
	got := b.growthCells([]float64{10, 130, 1560, 20_280})
	want := []string{"10 µs", "130 µs, 13.0× (MISSED: target at most 12×)", "1,560 µs, 12.0× (target at most 12×)", "20,280 µs, 13.0× (MISSED: target at most 12×)"}
	if !slices.Equal(got, want) || b.missed != 2 {
		t.Errorf("%q, %d missed", got, b.missed)
	}
}
