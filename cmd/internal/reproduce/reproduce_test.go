package reproduce

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"brink/sim/scenario"
	"brink/sim/signature"
)

// miniature plans the figures with runs far too short to reach criticality.
func miniature(seed uint64, figures ...int) Study {
	return planner{seed: seed, shrink: 1000}.study(figures)
}

func mustRun(t *testing.T, study Study, folder string) Table {
	t.Helper()
	table, err := study.Run(t.Context(), folder, func(int) {})
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestEveryFigureIsWrittenAndClaimsCanFail(t *testing.T) {
	folder := t.TempDir()
	table := mustRun(t, miniature(1, 1, 2, 3, 4, 5), folder)
	for number := 1; number <= Figures; number++ {
		for _, extension := range []string{"svg", "png", "csv"} {
			if info, err := os.Stat(filepath.Join(folder, fmt.Sprintf("figure%d.%s", number, extension))); err != nil || info.Size() < 100 {
				t.Errorf("figure %d as %s: %v", number, extension, err)
			}
		}
		if !slices.ContainsFunc(table.Checks, func(c Check) bool { return c.Figure == number && !c.Agrees }) {
			t.Errorf("figure %d agrees with the paper after hardly any rewiring", number)
		}
	}
	encoded, err := json.Marshal(table)
	if err != nil || !strings.Contains(string(encoded), `"agrees":false,"stationary":false`) || !strings.Contains(string(encoded), `"stationary":null`) {
		t.Errorf("%v in %s", err, encoded)
	}
	if err := table.Save(filepath.Join(folder, "claims")); err != nil {
		t.Fatal(err)
	}
	text, _ := os.ReadFile(filepath.Join(folder, "claims.csv"))
	if rows, err := csv.NewReader(strings.NewReader(string(text))).ReadAll(); err != nil || len(rows) != len(table.Checks)+1 {
		t.Errorf("%d rows for %d checks: %v", len(rows), len(table.Checks), err)
	}
	text, _ = os.ReadFile(filepath.Join(folder, "claims.md"))
	if !strings.Contains(string(text), "| no number |") || strings.Contains(string(text), "NaN") {
		t.Errorf("missing numbers are not put in words:\n%s", text)
	}
	if !strings.Contains(string(text), "| NO | NO |") || !strings.Contains(string(text), "not stationary at their cap") {
		t.Errorf("runs that reached their cap are not reported:\n%s", text)
	}
}

func TestResultsDependOnTheSeedAlone(t *testing.T) {
	together := mustRun(t, miniature(7, 4, 2), t.TempDir())
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	alone, other := mustRun(t, miniature(7, 4), t.TempDir()), mustRun(t, miniature(scenario.MaxSeed, 4), t.TempDir())
	if !reflect.DeepEqual(alone.Checks, together.Checks[:len(alone.Checks)]) || alone.Runs[0] != together.Runs[0] || alone.Runs[0] == other.Runs[0] {
		t.Errorf("alone %v\ntogether %v\nanother seed %v", alone, together, other)
	}
}

func TestAnInterruptKeepsFinishedFigures(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	folder, first := t.TempDir(), int64(miniature(1, 4).Rewirings())
	var done atomic.Int64
	table, err := miniature(1, 4, 5).Run(ctx, folder, func(rewirings int) {
		if done.Add(int64(rewirings)) > first {
			interrupt()
		}
	})
	checks := table.Checks
	files, _ := filepath.Glob(filepath.Join(folder, "*"))
	if !errors.Is(err, context.Canceled) || len(files) != 3 || len(checks) == 0 || checks[len(checks)-1].Figure != 4 {
		t.Errorf("got %v with the files %v and the checks %v", err, files, checks)
	}
}

func TestRunsStopWhenStationaryOrAtTheirCap(t *testing.T) {
	for _, c := range []struct {
		name  string
		given settings
		want  Outcome
	}{
		// Without noise no node fires, so no link is ever kept.
		{"frozen", settings{"scenario": "grow", "nodes": "1024", "beta": "50"}, Outcome{Rewirings: 1024, Cap: 2048, Stationary: true}},
		{"growing", settings{"scenario": "grow", "nodes": "1024"}, Outcome{Rewirings: 2048, Cap: 2048}},
		{"stimulated", settings{"scenario": "stimulant", "nodes": "1024", "connectivity": "0", "stimulant-at": "100000"}, Outcome{Rewirings: 2148, Cap: 2148}},
	} {
		runs := planner{seed: 1, shrink: 1000}.ensemble(&figurePlan{}, c.name, c.given)
		var done atomic.Int64
		if err := runs.settle(func(rewirings int) error { done.Add(int64(rewirings)); return nil }); err != nil {
			t.Fatal(err)
		}
		got := runs.outcome()
		if got.Rewirings != c.want.Rewirings || got.Cap != c.want.Cap || got.Stationary != c.want.Stationary || int(done.Load()) != repeats*got.Cap {
			t.Errorf("got %+v after a progress of %d, want %+v", got, done.Load(), c.want)
		}
		checks := runs.supports(Check{}, Check{Stationary: new(false)})
		if *checks[0].Stationary != got.Stationary || *checks[1].Stationary {
			t.Errorf("%s: its claims are marked %v and %v", c.name, *checks[0].Stationary, *checks[1].Stationary)
		}
	}
}

func TestRules(t *testing.T) {
	missing := measured(signature.Estimate{})
	for _, c := range []struct {
		check Check
		want  bool
	}{
		{critical("just within", measurement{1.069, 0.01}), true},
		{critical("just outside", measurement{0.929, 0.01}), false},
		{about("just within", measurement{9.89, 0}, 9), true},
		{about("just outside", measurement{9.91, 0}, 9), false},
		{above("clear", measurement{1.21, 0.1}, 1), true},
		{above("unclear", measurement{1.19, 0.1}, 1), false},
		{below("clear", measurement{0.79, 0.1}, 1), true},
		{below("unclear", measurement{0.81, 0.1}, 1), false},
		{critical("missing", missing), false},
		{below("missing", missing, 1), false},
	} {
		if c.check.Agrees != c.want {
			t.Errorf("%+v", c.check)
		}
	}
	if got := (readings{1, 1, 3, 3}).pooled(); got.value != 2 || math.Abs(got.error-1/math.Sqrt(3)) > 1e-12 {
		t.Errorf("pooled: %v", got)
	}
}
