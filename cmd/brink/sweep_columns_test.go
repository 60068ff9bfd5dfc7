package main

import (
	"slices"
	"strings"
	"testing"
)

// dropColumns makes a table look as if it were older than those columns.
func dropColumns(t *testing.T, path, names string) {
	putColumns(t, path, path, func(name string) bool { return !slices.Contains(argv(names), name) })
}

func TestSweepsOlderThanAParameterResumeExtendAndMerge(t *testing.T) {
	t.Chdir(t.TempDir())
	// The scenario's threshold is not 0, and its stimulant-at scales with the nodes.
	const command = "sweep --scenario stimulant --nodes 16 --rewirings 20 --count 20 --vary beta=1,2 --seed 1 "
	mustRun(t, argv(command+"--repeats 2 --plot p.svg --out whole.csv")...)
	mustRun(t, argv(command+"--repeats 2 --shard 1/2 --out old1.csv")...)
	mustRun(t, argv(command+"--repeats 2 --shard 2/2 --out new2.csv")...)
	mustRun(t, argv(command+"--plot p.svg --out shorter.csv")...)
	dropColumns(t, "old1.csv", "threshold stimulant-at hold-activating")
	dropColumns(t, "shorter.csv", "threshold stimulant-at hold-activating")
	putFile(t, "resumed.csv.partial", contentOf(t, "old1.csv")+"2,stimulant,1")

	mustRun(t, argv("sweep merge old1.csv new2.csv --plot p.svg --out merged.csv")...)
	mustRun(t, argv("sweep merge old1.csv whole.csv --plot p.svg --out overlapping.csv")...)
	mustKeep(t, "2 runs", command+"--repeats 2 --plot p.svg --out resumed.csv")
	mustRefuse(t, 1, argv(command+"--threshold 2 --out shorter.csv"), "different sweep")
	mustKeep(t, "2 runs", command+"--repeats 2 --plot p.svg --out shorter.csv")
	for _, path := range argv("merged.csv overlapping.csv resumed.csv shorter.csv") {
		sameContent(t, "whole.csv", path)
	}
}

func TestMergeFindsColumnsByName(t *testing.T) {
	amongReleasedFiles(t)
	var reversed string
	for line := range strings.Lines(contentOf(t, "shard1.csv")) {
		cells := strings.Split(strings.TrimSpace(line), ",")
		slices.Reverse(cells)
		reversed += strings.Join(cells, ",") + "\n"
	}
	putFile(t, "reversed.csv", reversed)
	dropColumns(t, "shard1.csv", "activity")
	mustRun(t, argv("sweep merge reversed.csv shard1.csv shard2.csv --plot p.svg --out merged.csv")...)
	keepsColumns(t, "sweep.csv", "merged.csv")
}

func TestMergeRefusesColumnsThatItCannotTrust(t *testing.T) {
	amongReleasedFiles(t)
	table := contentOf(t, "sweep.csv")
	putFile(t, "unknown.csv", strings.Replace(table, ",window,", ",no-such-parameter,", 1))
	putFile(t, "twice.csv", strings.Replace(table, ",window,", ",beta,", 1))
	putFile(t, "unnumbered.csv", table)
	dropColumns(t, "unnumbered.csv", "run")
	dropColumns(t, "sweep.csv", "max-duration") // which was not the scenario's
	for path, words := range map[string][]string{
		"unknown.csv":    {`unknown column "no-such-parameter"`, "newer Brink"},
		"twice.csv":      {"beta comes twice"},
		"unnumbered.csv": {"no column run"},
		"sweep.csv":      {"a column was removed"},
	} {
		mustRefuse(t, 1, argv("sweep merge --out merged.csv "+path), words...)
	}
}
