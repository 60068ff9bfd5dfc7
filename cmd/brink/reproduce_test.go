package main

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"testing"
)

func TestReproduceFigure3(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped with -short: it grows ten networks")
	}
	folder := filepath.Join(t.TempDir(), "new", "paper")
	var result struct {
		Checks []struct {
			Name            string
			Paper, Measured float64
		}
	}
	if err := json.Unmarshal([]byte(mustRun(t, "reproduce", "--figure", "3", "--seed", "1", "--out", folder, "--json").stdout), &result); err != nil {
		t.Fatal(err)
	}
	for i, want := range []struct{ paper, tolerance float64 }{{1.5, 0.1}, {1.9, 0.25}, {1.8, 0.2}} {
		if got := result.Checks[i]; got.Paper != want.paper || math.Abs(got.Measured-want.paper) > want.tolerance {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
	for _, name := range []string{"figure3.svg", "figure3.png", "figure3.csv", "claims3.csv", "claims3.md"} {
		if _, err := os.Stat(filepath.Join(folder, name)); err != nil {
			t.Error(err)
		}
	}
}

func TestReproduceRefuses(t *testing.T) {
	folder := t.TempDir()
	file := filepath.Join(folder, "taken")
	if err := os.WriteFile(file, nil, 0o666); err != nil {
		t.Fatal(err)
	}
	mustRefuse(t, 2, []string{"reproduce"}, "--out")
	mustRefuse(t, 2, []string{"reproduce", "--out", folder, "--figure", "0"}, "--figure is 0", "1 to 5")
	mustRefuse(t, 2, []string{"reproduce", "--out", folder, "--figure", "6"}, "--figure is 6", "1 to 5")
	mustRefuse(t, 1, []string{"reproduce", "--out", file}, file, "not a directory")
}
