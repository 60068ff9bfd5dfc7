package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
)

// A fuse is a context that ends after it has been asked a number of times. It
// interrupts a command at the same point on any machine.
type fuse struct {
	context.Context
	left atomic.Int64
}

func newFuse(t *testing.T, length int64) *fuse {
	f := &fuse{Context: t.Context()}
	f.left.Store(length)
	return f
}

func (f *fuse) Err() error {
	if f.left.Add(-1) < 0 {
		return context.Canceled
	}
	return nil
}

func TestEvolve(t *testing.T) {
	t.Chdir(t.TempDir())
	result := resultOf(t, mustRun(t, argv("evolve --nodes 64 --rewirings 1000 --seed 3 --out net.csv --trace trace.csv --plot trace.svg --json")...))
	links := float64(len(recordsOf(t, "net.csv")))
	for key, want := range map[string]any{
		"scenario": "grow", "nodes": 64.0, "links": links, "connectivity": links / 64, "rewirings": 1000.0, "seed": 3.0, "finished": true,
	} {
		if result[key] != want {
			t.Errorf("%s is %v, want %v", key, result[key], want)
		}
	}
	trace := recordsOf(t, "trace.csv")
	if len(trace) < 200 || links == 0 {
		t.Fatalf("got %d rows and %v links", len(trace), links)
	}
	for _, key := range []string{"connectivity", "branching", "activating", "activity"} {
		if got := trace[len(trace)-1][key]; got != fmt.Sprint(result[key]) {
			t.Errorf("the trace ends with %s %s, but the result is %v", key, got, result[key])
		}
	}
	if !strings.Contains(contentOf(t, "trace.svg"), "Branching λ") {
		t.Error("the plot lacks the branching parameter")
	}
}

func TestADrawnSeedRepeatsTheRun(t *testing.T) {
	t.Chdir(t.TempDir())
	seed := resultOf(t, mustRun(t, argv("evolve --nodes 16 --out a.json --json")...))["seed"]
	mustRun(t, argv(fmt.Sprintf("evolve --nodes 16 --out b.json --seed %.0f", seed))...)
	sameContent(t, "a.json", "b.json")
}

func TestEvolveInPieces(t *testing.T) {
	t.Chdir(t.TempDir())
	const command = "evolve --scenario inhibition-prune --nodes 32 --seed 5 "
	mustRun(t, argv(command+"--rewirings 300 --out whole.json")...)

	mustRun(t, argv(command+"--rewirings 120 --out extended.json")...)
	mustRun(t, argv("evolve --from extended.json --rewirings 300 --out extended.json")...)
	sameContent(t, "whole.json", "extended.json")

	got := runBrink(newFuse(t, 70), argv(command+"--rewirings 300 --out stopped.json --json")...)
	if result := resultOf(t, got); got.status != 1 || result["rewirings"] != 70.0 || result["finished"] != false ||
		!strings.Contains(got.stderr, "--from stopped.json") {
		t.Errorf("interrupted: got %+v", got)
	}
	mustRun(t, argv("evolve --from stopped.json --out stopped.json")...)
	sameContent(t, "whole.json", "stopped.json")

	mustRefuse(t, 2, argv("evolve --from whole.json --rewirings 100"), "has had 300", "give 400")
}

func TestCtrlCSavesTheRun(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows cannot send Ctrl-C to one process")
	}
	t.Chdir(t.TempDir())
	putFile(t, "net.csv", "source,target\n0,1\n")
	process := brinkProcess(t, argv("evolve --from net.csv --rewirings 1e9 --out net.json")...)
	remarks, err := process.StderrPipe()
	if err := cmp.Or(err, process.Start()); err != nil {
		t.Fatal(err)
	}
	remarks.Read(make([]byte, 1)) // the notes on the file show that the command has begun
	process.Process.Signal(os.Interrupt)
	said, _ := io.ReadAll(remarks)
	process.Wait()
	if process.ProcessState.ExitCode() != 1 || !strings.Contains(string(said), "--from net.json") {
		t.Fatalf("got %v and %q", process.ProcessState, said)
	}
	mustRun(t, argv("avalanches net.json --count 1")...)
}

func TestNamesSurviveEveryFormat(t *testing.T) {
	t.Chdir(t.TempDir())
	putFile(t, "worm.txt", "source\ttarget\tweight\n=AVA\t<b>&λ\t3\n<b>&λ\tRIM\t-2\n")
	mustRun(t, argv("evolve --rewirings 0 --from worm.txt --out a.json")...)
	mustRun(t, argv("evolve --rewirings 0 --from a.json --out b.graphml")...)
	mustRun(t, argv("evolve --rewirings 0 --from b.graphml --out c.csv")...)
	if got, want := contentOf(t, "c.csv"), "source,target,weight\n\"'=AVA\",<b>&λ,1\n<b>&λ,RIM,-1\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestEvolveRefuses(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, words := range map[string][]string{
		"--beta NaN":                    {"NaN", "--beta", "from 0 to 50"},
		"--nodes -4":                    {"-4", "from 2 to 1048576"},
		"--nodes 1048577":               {"1048577", "1048576"},
		"--scenario growth":             {"growth", "critical, grow"},
		"--nodes 4 --connectivity 5":    {"connectivity is 5", "at most 3"},
		"--out net.txt":                 {"net.txt", ".json, .csv or .graphml"},
		"--out a.csv --trace ./a.csv":   {"a.csv", "another name"},
		"--from a.csv --connectivity 2": {"--connectivity", "supplies the links"},
		"--from a.csv --out a.csv":      {"a.csv", "another name"},
		"net.json":                      {"net.json"},
	} {
		mustRefuse(t, 2, argv("evolve "+line), words...)
	}
	mustRefuse(t, 1, argv("evolve --out nowhere/net.json"), "there is no folder nowhere")
	if files, _ := os.ReadDir("."); len(files) > 0 {
		t.Errorf("refusals left %v behind", files)
	}
}

func TestBadNetworkFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, argv("evolve --nodes 8 --seed 1 --out good.json")...)
	good := contentOf(t, "good.json")
	putFile(t, "cut.json", good[:len(good)/2])
	putFile(t, "links.csv", "source,target,weight\n0,1,1\n1,9,1\n")
	putFile(t, "empty.csv", "")
	putFile(t, "huge.csv", "")
	if err := os.Truncate("huge.csv", 2e9+1); err != nil {
		t.Fatal(err)
	}
	for line, words := range map[string][]string{
		"cut.json":            {"cut.json", "cut short"},
		"links.csv --nodes 5": {"links.csv", "9"},
		"empty.csv":           {"empty.csv", "empty"},
		"huge.csv":            {"huge.csv", "2 GB"},
		"missing.json":        {"cannot read missing.json"},
		".":                   {"cannot read ."},
	} {
		mustRefuse(t, 1, argv("evolve --out good.json --from "+line), words...)
		mustRefuse(t, 1, argv("avalanches "+line), words...)
	}
	if contentOf(t, "good.json") != good {
		t.Error("a failed run changed its output file")
	}
}
