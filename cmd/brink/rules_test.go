package main

import (
	"path/filepath"
	"strings"
	"testing"
)

const latticeRun = "evolve --rule lattice --nodes 16 --seed 5 --actions 20:silence=3;90:sprout=0.3 "

func mustSay(t *testing.T, text string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(text, word) {
			t.Errorf("%q is not in:\n%s", word, text)
		}
	}
}

func TestALatticeRunIsTheSameInPieces(t *testing.T) {
	fixture, _ := filepath.Abs("testdata/run-lattice.json") // of latticeRun, at 50 rewirings
	t.Chdir(t.TempDir())
	mustRun(t, argv(latticeRun+"--out whole.json")...)
	mustRun(t, "evolve", "--from", fixture, "--out", "resumed.json")
	sameContent(t, "whole.json", "resumed.json")
	for _, c := range [][3]string{
		{`"offsets"`, `"notes"`, `"offsets" is missing`},
		{`"offsets": [`, `"offsets": [2,`, "an offset is 2"},
		{`"links": [`, `"links": [[0, 2, 0.5],`, "not neighbours"},
		{`"links": [`, `"links": [[0, 1, 1.5],`, "a number from -1 to 1"},
		{`"rule": "lattice"`, `"rule": "spin"`, "1 or -1"},
	} {
		putFile(t, "bad.json", strings.Replace(contentOf(t, fixture), c[0], c[1], 1))
		mustRefuse(t, 1, argv("evolve --from bad.json"), c[2])
	}
}

func TestALatticeKeepsItsWeightsOrSaysSo(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"net.json", "net.csv", "net.graphml"} {
		mustRun(t, argv(latticeRun+"--out "+name)...)
	}
	link := recordsOf(t, "net.csv")[0]
	mustSay(t, link["weight"], "0.")
	mustSay(t, contentOf(t, "net.json"), "["+link["source"]+", "+link["target"]+", "+link["weight"]+"]")
	mustSay(t, contentOf(t, "net.graphml"), `attr.type="double"`, ">"+link["weight"]+"<")
	got := mustRun(t, argv("evolve --from net.json --rule spin --out spin.json")...)
	mustSay(t, got.stderr, "spin begins afresh", "only the signs")
	mustSay(t, mustRun(t, argv("evolve --from spin.json --rule paper")...).stdout, "(grow, seed 5)")
	for _, name := range []string{"net.csv", "net.graphml"} {
		got = mustRun(t, argv("evolve --rule activity --from "+name)...)
		mustSay(t, got.stdout+got.stderr, "(activity, seed", "only the signs")
	}
	for _, name := range []string{"net.csv", "spin.json"} {
		mustRefuse(t, 1, argv("evolve --rule lattice --from "+name), "cannot take over another network")
	}
}

func TestWhatARuleCannotUseIsRefusedOrNoted(t *testing.T) {
	mustRefuse(t, 2, argv("evolve --rule lattice --nodes 500"), "484 or 529")
	mustRefuse(t, 2, argv("evolve --rule lattice --nodes 4"), "9 or 16")
	mustRefuse(t, 2, argv("evolve --rule lattice --connectivity 9"), "8 neighbours")
	mustRefuse(t, 2, argv("evolve --rule lattice --actions 5:inhibit=0-2"), "only neighbours")
	got := mustRun(t, argv("evolve --rule spin --nodes 9 --beta 5 --threshold 1")...)
	mustSay(t, got.stdout+got.stderr, "(spin, seed", "The rule spin makes no use of threshold or beta.")
}

func TestDamageIsFittedInSpikes(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, argv("evolve --rule spin --nodes 25 --seed 1 --out spin.json")...)
	mustRun(t, argv("evolve --nodes 25 --seed 1 --out paper.json")...)
	mustSay(t, mustRun(t, argv("avalanches spin.json --count 300 --seed 1")...).stdout, "the summed number of nodes that differ")
	for flag, want := range map[string]string{"": "spikes", "--spikes=false": "nodes"} {
		if got := resultOf(t, mustRun(t, argv("avalanches spin.json --count 10 --json "+flag)...))["damage"]; got != want {
			t.Errorf("%q gives %v, want %s", flag, got, want)
		}
	}
	mustRefuse(t, 2, argv("avalanches spin.json paper.json"), "cannot be pooled")

	got := mustRun(t, argv("sweep --vary rule=paper,activity,spin,lattice --nodes 16 --count 20 --seed 1 --out rules.csv")...)
	mustSay(t, got.stderr, "Rule lattice: Avalanches are the damage")
	var rows []string
	for _, row := range recordsOf(t, "rules.csv") {
		rows = append(rows, row["scenario"]+" "+row["beta"]+" "+row["size_unit"])
	}
	mustSay(t, strings.Join(rows, ", "), "grow 5 nodes, activity 7 spikes, spin 5 spikes, lattice 25 spikes")
}
