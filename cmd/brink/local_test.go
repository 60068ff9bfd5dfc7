package main

import (
	"path/filepath"
	"strings"
	"testing"
)

const localRun = "evolve --rule local --trial-rate 0.2 --nodes 40 --seed 5 --actions 300:cut=0.3 "

func TestALocalRunIsTheSameInPieces(t *testing.T) {
	fixture, _ := filepath.Abs("testdata/run-version3.json") // of localRun, at 200 rewirings
	t.Chdir(t.TempDir())
	mustRun(t, argv(localRun+"--out whole.json")...)
	mustRun(t, "evolve", "--from", fixture, "--out", "resumed.json")
	sameContent(t, "whole.json", "resumed.json")
	if saved := contentOf(t, "whole.json"); !strings.Contains(saved, `"version": 3`) || !strings.Contains(saved, `"pending"`) {
		t.Errorf("got %s", saved)
	}
}

func TestASavedRunGoesOnUnderTheOtherRule(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, argv("evolve --nodes 40 --seed 5 --out paper.json")...)
	if got := mustRun(t, argv("evolve --from paper.json --rule local --rewirings 2000 --out local.json")...).stdout; !strings.Contains(got, "rule local") {
		t.Errorf("got %q", got)
	}
	mustRun(t, argv("evolve --from local.json --rule paper --rewirings 2500 --out back.json")...)
	if saved := contentOf(t, "back.json"); !strings.Contains(saved, `"version": 1`) || !strings.Contains(saved, `"rewirings": 2500`) {
		t.Errorf("got %s", saved)
	}
	mustRefuse(t, 2, argv("evolve --rule local --trial-rate 0"), "trial-rate", "0.000001 to 1")
}

func TestASweepNamesTheRuleUnlessItIsImplied(t *testing.T) {
	t.Chdir(t.TempDir())
	const sweep = "sweep --nodes 20 --seed 1 --count 0 "
	mustRun(t, argv(sweep+"--vary beta=4 --out plain.csv")...)
	mustRun(t, argv(sweep+"--vary beta=4 --scenario large --rule paper --out large.csv")...)
	for _, shard := range []string{"1", "2"} {
		mustRun(t, argv(sweep+"--vary rule=paper,local --repeats 1 --shard "+shard+"/2 --out "+shard+".csv")...)
	}
	mustRun(t, argv("sweep merge 1.csv 2.csv --out both.csv")...)
	both := recordsOf(t, "both.csv")
	if strings.Contains(contentOf(t, "plain.csv"), "rule") || recordsOf(t, "large.csv")[0]["rule"] != "paper" ||
		both[0]["rule"] != "paper" || both[1]["rule"] != "local" || both[1]["trial-rate"] != "0.03" {
		t.Errorf("got %v", both)
	}
}
