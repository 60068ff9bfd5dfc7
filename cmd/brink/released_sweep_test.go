package main

import (
	"strings"
	"testing"
)

// releasedSweep is the command that wrote sweep.csv, its shards and its journal.
const releasedSweep = "sweep --nodes 32 --rewirings 60 --max-duration 20 --count 200 --vary connectivity=0.5,1.5 --vary beta=3,5 "

func mustKeep(t *testing.T, runs, command string) {
	t.Helper()
	if got := mustRun(t, argv(command)...).stderr; !strings.Contains(got, "Keeping "+runs) {
		t.Errorf("brink %s: got %q, want %s kept", command, got, runs)
	}
}

func TestReleasedSweepsResumeExtendAndMerge(t *testing.T) {
	amongReleasedFiles(t)
	mustRun(t, argv("sweep merge shard1.csv shard2.csv --plot p.svg --out merged.csv")...)
	keepsColumns(t, "sweep.csv", "merged.csv")

	mustRun(t, argv(releasedSweep+"--seed 1 --shard 2/2 --out new2.csv")...)
	mustRun(t, argv("sweep merge shard1.csv new2.csv --plot p.svg --out mixed.csv")...)
	mustKeep(t, "3 runs", releasedSweep+"--plot p.svg --out journal.csv")
	mustKeep(t, "4 runs", releasedSweep+"--repeats 2 --plot p.svg --out sweep.csv")
	mustRun(t, argv(releasedSweep+"--seed 1 --repeats 2 --plot p.svg --out longer.csv")...)
	for old, fresh := range map[string]string{"merged.csv": "mixed.csv", "mixed.csv": "journal.csv", "sweep.csv": "longer.csv"} {
		keepsColumns(t, withoutExponents(t, old), fresh)
	}
}

// withoutExponents copies a sweep's table without its fitted columns. A seed
// gives the same avalanches for ever, but the fit of them may improve.
func withoutExponents(t *testing.T, path string) string {
	putColumns(t, path, path+".cut", func(name string) bool {
		return !strings.HasSuffix(name, "_exponent") && !strings.HasSuffix(name, "_error")
	})
	return path + ".cut"
}

// putColumns copies some columns of a sweep's table.
func putColumns(t *testing.T, from, to string, keep func(name string) bool) {
	t.Helper()
	lines := strings.Split(contentOf(t, from), "\n")
	names := strings.Split(lines[0], ",")
	for i, line := range lines {
		var kept []string
		for column, cell := range strings.Split(line, ",") {
			if keep(names[column]) {
				kept = append(kept, cell)
			}
		}
		lines[i] = strings.Join(kept, ",")
	}
	putFile(t, to, strings.Join(lines, "\n"))
}
