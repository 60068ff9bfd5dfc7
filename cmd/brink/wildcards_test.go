package main

import (
	"os"
	"runtime"
	"strings"
	"testing"
)

func TestEveryCommandExpandsWildcards(t *testing.T) {
	amongReleasedFiles(t)
	for written, meant := range map[string]string{
		"avalanches --count 30 --seed 1 *.json":                    "avalanches --count 30 --seed 1 finished.json part-way.json",
		"sweep merge --out m.csv --plot p.svg shard?.csv":          "sweep merge --out m.csv --plot p.svg shard1.csv shard2.csv",
		"evolve --from fin*":                                       "evolve --from finished.json",
		"analyze --replicates 100 --model *.graphml avalanch*.csv": "analyze --replicates 100 --model network.graphml avalanches.csv",
	} {
		if got, want := mustRun(t, argv(written)...), mustRun(t, argv(meant)...); got.stdout != want.stdout {
			t.Errorf("brink %s printed %q, want %q", written, got.stdout, want.stdout)
		}
	}
	for _, command := range []string{"avalanches", "sweep merge --out m.csv", "evolve --from", "analyze", "analyze --example --model"} {
		mustRefuse(t, 1, argv(command+" none*.csv"), "no file matches none*.csv")
	}
	mustRefuse(t, 2, argv("evolve --from *.json"), "*.json matches 2 files", "finished.json")
	mustRefuse(t, 2, argv("avalanches net*.csv --out network.csv"), "uses that file already")
	mustRefuse(t, 2, argv("evolve --from net*.csv --out network.csv"), "uses that file already")
}

func TestOnlyStarsAndQuestionMarksAreWild(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows forbids these names")
	}
	t.Chdir(t.TempDir())
	if err := os.Mkdir("runs[1]", 0o777); err != nil {
		t.Fatal(err)
	}
	for _, name := range argv(`a?.csv ab.csv .ac.csv runs[1]/x.csv b\c.txt`) {
		putFile(t, name, "")
	}
	for name, want := range map[string]string{
		"a?.csv":        "a?.csv",
		"*.csv":         "a?.csv ab.csv",
		".*.csv":        ".ac.csv",
		"runs[1]/*.csv": "runs[1]/x.csv",
		"*/x.csv":       "runs[1]/x.csv",
		`b\*`:           `b\c.txt`,
		"a[b].csv":      "a[b].csv",
	} {
		if got, err := expand(name); err != nil || strings.Join(got, " ") != want {
			t.Errorf("%s gives %q and %v, want %s", name, got, err, want)
		}
	}
}
