package main

import (
	"path/filepath"
	"strings"
	"testing"
)

const acted = "evolve --nodes 32 --seed 5 --actions 100:cut=0.3;150:silence=3,4;150:beta=3;260:link=1-2 "

func TestARunWithActionsIsTheSameInPieces(t *testing.T) {
	fixture, _ := filepath.Abs("testdata/run-version2.json") // of acted, at 150 rewirings
	t.Chdir(t.TempDir())
	mustRun(t, argv(acted+"--at 300 --out whole.json")...)
	mustRun(t, "evolve", "--from", fixture, "--at", "300", "--out", "resumed.json")
	sameContent(t, "whole.json", "resumed.json")

	mustRun(t, argv("evolve --nodes 32 --seed 5 --at 100 --out first.json")...)
	mustRun(t, argv("evolve --from first.json --actions 100:cut=0.3;150:silence=3,4 --at 150 --out second.json")...)
	mustRun(t, argv("evolve --from second.json --beta 3 --actions 260:link=1-2 --at 300 --out third.json")...)
	sameContent(t, "whole.json", "third.json")
	if first, whole := contentOf(t, "first.json"), contentOf(t, "whole.json"); !strings.Contains(first, `"version": 1`) || strings.Contains(first, "actions") ||
		!strings.Contains(whole, `"version": 2`) {
		t.Error("only a run with actions is to be of version 2")
	}
	mustRefuse(t, 1, argv("evolve --from second.json --actions 100:cut=0.1"), "100:cut=0.1", "in the past")
	mustRefuse(t, 2, argv("evolve --from second.json --at 10"), "150 rewirings")
}

func TestActionsThatAreBadOrNeverReachedAreNamed(t *testing.T) {
	mustRefuse(t, 2, argv("evolve --actions 10:cut=2"), "10:cut=2", "from 0 to 1")
	mustRefuse(t, 2, argv("evolve --actions cut=0.2"), "cut=0.2", "30000:cut=0.3")
	if got := mustRun(t, argv(acted+"--rewirings 200")...).stderr; !strings.Contains(got, "260:link=1-2") || strings.Contains(got, "cut") {
		t.Errorf("got %q", got)
	}
}

func TestASweepVariesActionsAndResumes(t *testing.T) {
	t.Chdir(t.TempDir())
	const sweep = "sweep --scenario regimes --nodes 20 --seed 1 --count 0 --vary actions=0:cut=0.5,0:silence=1,2;0:cut=1 --out s.csv --plot s.svg --repeats "
	mustRun(t, argv(sweep+"1")...)
	if got := mustRun(t, argv(sweep+"2")...).stderr; !strings.Contains(got, "Keeping 2 runs") {
		t.Errorf("got %q", got)
	}
	late := mustRun(t, argv("sweep --vary nodes=4 --count 0 --actions 9999:cut=1 --out late.csv --plot s.svg")...).stderr
	if !strings.Contains(late, "In 1 run an action comes after") {
		t.Errorf("got %q", late)
	}
	rows := recordsOf(t, "s.csv")
	if rows[0]["final_connectivity"] != "0.5" || rows[3]["final_connectivity"] != "0" || rows[3]["actions"] != "0:silence=1,2;0:cut=1" {
		t.Errorf("got %v", rows)
	}
}
