package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"brink/cmd/internal/analyze"
)

// putRecording writes, in a new working folder, a plate of two wells as
// plate.csv and a small network as model.csv.
func putRecording(t *testing.T) {
	t.Chdir(t.TempDir())
	source, text := rand.New(rand.NewPCG(1, 2)), new(strings.Builder)
	text.WriteString("Time (ms),Electrode\n0,A1_11\n4000,A1_11\n")
	for range 1999 {
		fmt.Fprintf(text, "%.2f,A1_1%d\n5,B1_11\n", 4000*source.Float64(), 1+source.IntN(4))
	}
	putFile(t, "plate.csv", text.String())
	putFile(t, "model.csv", "source,target,weight\n0,1,1\n1,2,1\n1,3,1\n")
}

const analyzeWell = "analyze plate.csv --well A1 --model model.csv --replicates 100"

func TestAnalyzeReportsAndSaves(t *testing.T) {
	putRecording(t)
	got := mustRun(t, argv(analyzeWell+" --json --out results/day1")...)
	result := resultOf(t, got)
	if got := fmt.Sprint(result["kind"], " ", result["spikes"], result["channels"], result["bin_seconds"]); got != "spikes 2001 4 0.002" {
		t.Errorf("got %s, want 2,001 spikes on 4 channels, 2 ms apart", got)
	}
	for _, quantity := range []string{"size", "duration"} {
		for _, key := range []string{"exponent", "error", "min", "max", "tail"} {
			if _, ok := result[quantity].(map[string]any)[key]; !ok {
				t.Errorf("%s has no %s", quantity, key)
			}
		}
	}
	written, _ := os.ReadDir("results/day1")
	for _, path := range analyze.Files("results/day1", false) {
		if contentOf(t, path) == "" || len(written) != len(analyze.Files("", false)) {
			t.Errorf("%s is empty, or not one of the %d files written", path, len(written))
		}
	}
	if rows := len(recordsOf(t, "results/day1/avalanches.csv")); float64(rows) != result["avalanches"] {
		t.Errorf("%d rows for %v avalanches", rows, result["avalanches"])
	}
	if contentOf(t, "results/day1/report.json") != got.stdout || contentOf(t, "results/day1/report.txt") != mustRun(t, argv(analyzeWell)...).stdout {
		t.Error("the saved reports differ from the printed ones")
	}
	mustRefuse(t, 2, argv("analyze results/day1/avalanches.csv --out results/day1"), "would replace")
}

func TestAnalyzeReadsOurOwnTable(t *testing.T) {
	putRecording(t)
	mustRun(t, argv("evolve --nodes 128 --seed 1 --out net.json")...)
	const ranges = " --size-range 2:12 --duration-range 2:8 --json"
	want := resultOf(t, mustRun(t, argv("avalanches net.json --seed 1 --out av.csv"+ranges)...))
	got := resultOf(t, mustRun(t, argv("analyze av.csv --replicates 100"+ranges)...))
	if tau, ok := got["model"].(map[string]any)["size"].(map[string]any)["exponent"].(float64); !ok || tau < 1.3 || tau > 1.7 {
		t.Errorf("the default model's size exponent is %v, want about 1.5", tau)
	}
	for _, quantity := range []string{"size", "duration", "scaling"} {
		exponent := func(result map[string]any) any { return result[quantity].(map[string]any)["exponent"] }
		if exponent(got) == nil || exponent(got) != exponent(want) {
			t.Errorf("%s: exponent %v, but brink avalanches gave %v", quantity, exponent(got), exponent(want))
		}
	}
}

func TestAnalyzeLabelsTheExample(t *testing.T) {
	putRecording(t)
	if got := mustRun(t, argv("analyze --example --model model.csv --replicates 100")...).stdout; !strings.Contains(got, "simulated by Brink") {
		t.Errorf("the report does not say that it is simulated:\n%s", got)
	}
}

func TestAnalyzeRefusals(t *testing.T) {
	putRecording(t)
	putFile(t, "book.xlsx", "PK\x03\x04")
	putFile(t, "huge.csv", "")
	if err := os.Truncate("huge.csv", 2e9+1); err != nil {
		t.Fatal(err)
	}
	mustRefuse(t, 1, argv("analyze plate.csv --out results"), "plate.csv", "--well A1 or B1")
	mustRefuse(t, 1, argv("analyze book.xlsx"), "damaged or cut short")
	mustRefuse(t, 1, argv("analyze huge.csv"), "limit of 2 GB")
	mustRefuse(t, 1, argv("analyze absent.csv"), "absent.csv", "cannot be read")
	mustRefuse(t, 1, argv("analyze model.csv"), "brink avalanches")
	mustRefuse(t, 2, argv("analyze"), "one file")
	for _, flag := range []string{"--bin 4", "--size volts", "--size-range 9:3", "--unit 0", "--raster 5:1", "--replicates 5"} {
		mustRefuse(t, 2, argv("analyze plate.csv "+flag), argv(flag)...)
	}
	if _, err := os.Stat("results"); err == nil {
		t.Error("a refused file left a folder behind")
	}
	interrupted, cancel := context.WithCancel(t.Context())
	cancel()
	if got := runBrink(interrupted, argv(analyzeWell)...); got.status != 1 || !strings.Contains(got.stderr, "interrupted") {
		t.Errorf("got %+v, want an interruption", got)
	}
}

func TestAnalyzeFlagsAreDocumented(t *testing.T) {
	page := contentOf(t, "../../docs/data.md")
	for word := range strings.FieldsSeq(newAnalyzeCommand().Flags().FlagUsages()) {
		if strings.HasPrefix(word, "--") && !strings.Contains(page, "`"+word) {
			t.Errorf("%s is not in docs/data.md", word)
		}
	}
}

func TestAQuestionListsReadingsThatTheCommandTakes(t *testing.T) {
	putRecording(t)
	header := "{'descr': '|u1', 'fortran_order': False, 'shape': (4, 4), }"
	putFile(t, "square.npy", "\x93NUMPY\x01\x00"+string(rune(len(header)))+"\x00"+header+"\x01\x00\x00\x01\x00\x00\x00\x01\x01\x00\x00\x00\x00\x01\x00\x00")
	mustRefuse(t, 1, argv("analyze square.npy"), "--kind raster-rows", "--kind raster-columns", "brink avalanches")
	mustRun(t, argv("analyze square.npy --kind raster-rows --unit 4ms --replicates 100")...)
	mustRun(t, argv("avalanches square.npy --sources columns --count 10")...)
}
