package main

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

const smallSweep = "sweep --nodes 32 --rewirings 60 --max-duration 20 --count 200 --vary connectivity=0.1:0.3:0.1 --vary beta=3,5 --repeats 2 "

func TestSweepRowsAreWhatTheOtherCommandsGive(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, argv(smallSweep+"--out s.csv")...)
	records, seeds := recordsOf(t, "s.csv"), map[string]bool{}
	var grid []string
	for _, r := range records {
		grid, seeds[r["seed"]] = append(grid, r["connectivity"]+"/"+r["beta"]), true
	}
	if got := strings.Join(grid, " "); got != "0.1/3 0.1/3 0.1/5 0.1/5 0.2/3 0.2/3 0.2/5 0.2/5 0.3/3 0.3/3 0.3/5 0.3/5" || len(seeds) != 12 {
		t.Fatalf("got the grid %s with %d seeds", got, len(seeds))
	}

	last := records[11]
	evolved := resultOf(t, mustRun(t, argv("evolve --nodes 32 --rewirings 60 --max-duration 20 --connectivity 0.3 --json --out net.json --seed "+last["seed"])...))
	mustRun(t, argv("avalanches net.json --count 200 --out av.csv --seed "+last["seed"])...)
	var total, size float64
	for _, avalanche := range recordsOf(t, "av.csv") {
		fmt.Sscan(avalanche["size"], &size)
		total += size
	}
	for column, want := range map[string]any{
		"final_connectivity": evolved["connectivity"], "branching": evolved["branching"],
		"final_activating": evolved["activating"], "mean_size": total / 200,
	} {
		if last[column] != fmt.Sprint(want) {
			t.Errorf("%s is %s, want %v", column, last[column], want)
		}
	}
	if !strings.Contains(contentOf(t, "s.svg"), "beta 3") || !strings.HasPrefix(contentOf(t, "s.png"), "\x89PNG") {
		t.Error("the plots are not as expected")
	}
}

func TestSweepDoesNotDependOnCoresOrHistory(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, argv(smallSweep+"--seed 1 --plot p.svg --jobs 1 --out one.csv")...)
	mustRun(t, argv(smallSweep+"--seed 1 --plot p.svg --jobs 5 --out five.csv")...)
	sameContent(t, "one.csv", "five.csv")

	mustRun(t, argv(smallSweep+"--seed 1 --plot p.svg --repeats 1 --out grown.csv")...)
	if got := mustRun(t, argv(smallSweep+"--plot p.svg --out grown.csv")...); !strings.Contains(got.stderr, "Keeping 6 runs") {
		t.Errorf("more repeats: got %q", got.stderr)
	}
	sameContent(t, "one.csv", "grown.csv")

	mustRefuse(t, 1, argv(smallSweep+"--seed 2 --out grown.csv"), "different sweep", "another --out")
	sameContent(t, "one.csv", "grown.csv")
}

// The fixture must never be regenerated: users have tables like it.
func TestSweepVersion1(t *testing.T) {
	fixture := contentOf(t, "testdata/sweep-version1.csv")
	t.Chdir(t.TempDir())
	putFile(t, "old.csv", fixture)
	const command = "sweep --nodes 32 --rewirings 600 --max-duration 50 --count 500 --vary connectivity=0,1.5 --repeats 2 --seed 1 --plot p.svg --out "
	if got := mustRun(t, argv(command+"old.csv")...); !strings.Contains(got.stderr, "Keeping 4 runs") {
		t.Errorf("got %q, want every run kept", got.stderr)
	}
	mustRun(t, argv(command+"new.csv")...)
	old := recordsOf(t, "old.csv")
	for i, record := range recordsOf(t, "new.csv") {
		for _, column := range argv("seed final_connectivity branching mean_size runaway_share") {
			if record[column] != old[i][column] {
				t.Errorf("run %d has %s %s, want %s", i+1, column, record[column], old[i][column])
			}
		}
	}
}

func TestSweepResumesAfterBeingKilled(t *testing.T) {
	t.Chdir(t.TempDir())
	// The kill comes during a run that would take hours, which the resumed sweep shortens.
	const common = "sweep --nodes 32 --count 10 --repeats 2 --jobs 1 --plot p.svg "
	const command = common + "--vary rewirings=10,20 --out "
	process := brinkProcess(t, argv(common+"--vary rewirings=10,1e9 --out killed.csv")...)
	if err := process.Start(); err != nil {
		t.Fatal(err)
	}
	var journal []byte
	for start := time.Now(); strings.Count(string(journal), "\n") < 3 && time.Since(start) < time.Minute; time.Sleep(time.Millisecond) {
		journal, _ = os.ReadFile("killed.csv.partial")
	}
	process.Process.Kill()
	process.Wait()
	putFile(t, "killed.csv.partial", contentOf(t, "killed.csv.partial")+"3,grow,32,0,0.") // a torn line

	got := mustRun(t, argv(command+"killed.csv --json")...)
	if want := "Keeping 2 runs"; !strings.Contains(got.stderr, want) {
		t.Errorf("got %q, want %q", got.stderr, want)
	}
	mustRun(t, argv(fmt.Sprintf("%s whole.csv --seed %.0f", command, resultOf(t, got)["seed"]))...)
	sameContent(t, "whole.csv", "killed.csv")
	if _, err := os.Stat("killed.csv.partial"); err == nil {
		t.Error("the journal outlived the sweep")
	}
}

func TestShardsUnderGNUParallel(t *testing.T) {
	if version, _ := exec.Command("parallel", "--version").Output(); !strings.Contains(string(version), "GNU parallel") {
		lacking(t, "GNU parallel")
	}
	t.Chdir(t.TempDir())
	shard := brinkProcess(t, argv(smallSweep+"--seed 1 --shard {}/5 --out part{}.csv ::: 1 2 3 4 5")...)
	parallel := exec.CommandContext(t.Context(), "parallel", append([]string{"--quote"}, shard.Args...)...)
	parallel.Env = append(shard.Env, "PARALLEL_HOME="+t.TempDir())
	if output, err := parallel.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	mustRun(t, argv("sweep merge part5.csv part1.csv part2.csv part3.csv part4.csv --out merged.csv --plot merged.svg")...)
	mustRun(t, argv(smallSweep+"--seed 1 --out whole.csv --plot whole.svg")...)
	sameContent(t, "whole.csv", "merged.csv")
	sameContent(t, "whole.svg", "merged.svg")
}

func TestMergeRefuses(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, argv(smallSweep+"--seed 1 --shard 1/2 --out odd.csv")...)
	mustRun(t, argv(smallSweep+"--seed 1 --shard 0/2 --out even.csv")...)
	mustRun(t, argv(smallSweep+"--seed 1 --shard 2/2 --window 50 --out other.csv")...)
	even := contentOf(t, "even.csv")
	putFile(t, "cut.csv", even[:len(even)-60])
	putFile(t, "formula.csv", strings.Replace(even, ",grow,", ",=1+1,", 1))
	putFile(t, "edited.csv", strings.Replace(even, ",grow,32,", ",grow,33,", 1))
	putFile(t, "foreign.csv", "a,b\n1,2\n")
	for files, words := range map[string][]string{
		"odd.csv odd.csv":     {"lack 6 of the 12 runs (2, 4,"},
		"odd.csv other.csv":   {"different sweeps"},
		"odd.csv cut.csv":     {"cut.csv is damaged", "line 7"},
		"formula.csv":         {"line 2", "=1+1"},
		"even.csv edited.csv": {"edited.csv has run 2 again"},
		"foreign.csv":         {"not a table written by brink sweep"},
	} {
		mustRefuse(t, 1, argv("sweep merge --out merged.csv "+files), words...)
	}
	mustRun(t, argv("sweep merge odd.csv even.csv odd.csv --out merged.csv --plot p.svg")...)
}

func TestSweepRefuses(t *testing.T) {
	t.Chdir(t.TempDir())
	for flags, words := range map[string][]string{
		"":                                     {"vary"},
		"--vary beta":                          {"NAME=FROM:TO:STEP"},
		"--vary heat=1,2":                      {`"heat" is not a parameter`},
		"--vary beta=1:2":                      {"three parts"},
		"--vary beta=1:2:0":                    {"STEP must be above 0"},
		"--vary beta=1:NaN:1":                  {`"NaN" is not a number`},
		"--vary beta=49:51:1":                  {`"51"`, "from 0 to 50"},
		"--vary beta=1,1.0":                    {"comes twice"},
		"--vary beta=0:50:1e-9":                {"limit of 100000"},
		"--vary beta=1,2 --repeats 99999":      {"199998 runs"},
		"--vary beta=1,2 --beta 3":             {"more than once"},
		"--vary seed=1,2":                      {"--repeats"},
		"--vary nodes=2,9 --connectivity 3":    {"at nodes=2", "at most 1"},
		"--vary beta=1,2 --repeats 0":          {"--repeats is 0"},
		"--vary beta=1,2 --shard 1/2":          {"needs --seed"},
		"--vary beta=1,2 --shard 3/2 --seed 1": {"3/2", "I from 1 to N"},
	} {
		mustRefuse(t, 2, argv("sweep --out s.csv "+flags), words...)
	}
}
