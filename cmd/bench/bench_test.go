package main

import (
	"maps"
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
