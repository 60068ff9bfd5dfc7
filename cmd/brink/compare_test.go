package main

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"brink/cmd/internal/analyze"
	"brink/internal/synthetic"
)

func putSynthetic(t *testing.T, path, kind string, spikes int) {
	kinds, text := synthetic.Kinds(), []byte("time_ns,channel\n")
	for _, spike := range kinds[slices.IndexFunc(kinds, func(k synthetic.Kind) bool { return k.Name == kind })].Record(synthetic.Draw{Spikes: spikes, Seed: 1}).Spikes {
		text = fmt.Appendf(text, "%d,%d\n", spike.Time, spike.Channel)
	}
	putFile(t, path, string(text))
}

func TestRecordingsAreAnalysedAlike(t *testing.T) {
	putRecording(t)
	putSynthetic(t, "=a.csv", "Critical, 200 neurons", 100_000)
	putSynthetic(t, "b.csv", "Subcritical, 0.8", 40_000)
	const options = " --model model.csv --replicates 100 --json"
	recordings := resultOf(t, mustRun(t, argv("analyze =a.csv b.csv --out both"+options)...))["recordings"].([]any)
	alone := resultOf(t, mustRun(t, argv("analyze b.csv"+options)...))
	if got, want := slices.Sorted(maps.Keys(recordings[1].(map[string]any))), slices.Sorted(maps.Keys(alone)); len(recordings) != 2 || !slices.Equal(got, want) {
		t.Errorf("%d recordings with the keys %v, want two with %v", len(recordings), got, want)
	}
	rows := recordsOf(t, "both/recordings.csv")
	a, b := rows[0], rows[1]
	if a["name"] != "'=a.csv" || a["class"] != "critical" || b["class"] != alone["class"] || b["class"] != "subcritical" || a["avalanches_found"] == b["avalanches_found"] {
		t.Errorf("got %v", rows)
	}
	for _, shared := range []string{"bin_seconds", "avalanches", "size_min", "size_max", "duration_min", "duration_max"} {
		if a[shared] != b[shared] || a[shared] == "" {
			t.Errorf("%s is %q and %q", shared, a[shared], b[shared])
		}
	}
	for _, path := range analyze.Files("both", true) {
		if contentOf(t, path) == "" {
			t.Errorf("%s is empty", path)
		}
	}
	for _, r := range resultOf(t, mustRun(t, argv("analyze =a.csv b.csv --unmatched"+options)...))["recordings"].([]any) {
		if r := r.(map[string]any); r["avalanches"] != r["avalanches_found"] {
			t.Errorf("unmatched, %v of %v avalanches are fitted", r["avalanches"], r["avalanches_found"])
		}
	}
}

// All the spikes of well B1 coincide.
func TestWellsAndWindowsLoseNoSpike(t *testing.T) {
	putRecording(t)
	result := resultOf(t, mustRun(t, argv("analyze plate.csv --well each --window 1500ms --model model.csv --replicates 100 --json")...))
	var names []string
	spikes := 0.0
	for _, r := range result["recordings"].([]any) {
		names, spikes = append(names, r.(map[string]any)["name"].(string)), spikes+r.(map[string]any)["spikes"].(float64)
	}
	if want := "plate.csv, A1, 0 to 1.5 s; plate.csv, A1, 1.5 to 3 s; plate.csv, A1, 3 to 4.5 s"; strings.Join(names, "; ") != want || spikes != 2001 {
		t.Errorf("got %v spikes in %q", spikes, names)
	}
	if notes := fmt.Sprint(result["notes"]); !strings.Contains(notes, "too few spikes: plate.csv, B1, 0 to 1.5 s") {
		t.Errorf("the notes are %s", notes)
	}
}

func TestComparisonRefusals(t *testing.T) {
	putRecording(t)
	putFile(t, "sizes.txt", "size\n1\n2\n")
	mustRefuse(t, 1, argv("analyze sizes.txt missing.csv --out results"), "missing.csv")
	mustRefuse(t, 1, argv("analyze sizes.txt --window 1s --model model.csv"), "sizes.txt", "no spike times")
	mustRefuse(t, 1, argv("analyze plate.csv --well A1 --window 1ms --model model.csv"), "longer")
	mustRefuse(t, 2, argv("analyze plate.csv --window 60"), "unit")
	if _, err := os.Stat("results"); err == nil {
		t.Error("a refused run made its folder")
	}
}
