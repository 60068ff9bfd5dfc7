package main

import (
	"encoding/json"
	"math"
	"runtime"
	"strings"
	"testing"

	"brink/internal/finitesize"
)

func TestScalingIsTheSameOnAnyCoresAndAsItsNetworksAlone(t *testing.T) {
	t.Chdir(t.TempDir())
	const study = "scaling --rule local --sizes 512,128 --networks 2 --count 3000 --seed 3 --json"
	printed := mustRun(t, argv(study+" --out s.csv --plot s.svg")...).stdout
	cores := runtime.GOMAXPROCS(1)
	alone := mustRun(t, argv(study)...).stdout
	runtime.GOMAXPROCS(cores)
	var got scalingResult
	if err := json.Unmarshal([]byte(printed), &got); err != nil || printed != alone || len(got.Sizes) != 2 || !got.Collapse.Known() {
		t.Fatalf("%v in %s", err, printed)
	}

	var sizes [2]float64
	for i, seed := range []string{"300", "301"} {
		mustRun(t, argv("evolve --scenario critical --rule local --nodes 512 --out n.json --seed "+seed)...)
		var single avalanchesResult
		json.Unmarshal([]byte(mustRun(t, argv("avalanches n.json --count 3000 --json --seed "+seed)...).stdout), &single)
		sizes[i] = *single.Size.BestFit
	}
	// With two networks, the jackknife's error is half their difference.
	if large := got.Sizes[1]; large.Nodes != 512 || large.Avalanches != 6000 || *large.Size.Error < math.Abs(sizes[0]-sizes[1])/2-1e-6 ||
		(*large.Size.Exponent-sizes[0])*(*large.Size.Exponent-sizes[1]) > 0 {
		t.Errorf("the pool has %s, and its networks %v", large.Size.Text(), sizes)
	}
	if rows := recordsOf(t, "s.csv"); rows[0]["nodes"] != "128" || rows[0]["range"] != "fixed" || rows[1]["range"] != "window" {
		t.Errorf("got %v", rows)
	}
}

func TestScalingSaysWhatItCouldNotMeasure(t *testing.T) {
	got := mustRun(t, argv("scaling --rule lattice --sizes 16,64 --networks 2 --count 200 --seed 1")...).stdout
	for _, want := range []string{"No exponent D", "summed number of nodes that differ", "Size against duration   No fit"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
	var interrupted strings.Builder
	if err := (scalingResult{Sizes: []finitesize.Size{{Networks: 1}}}).print(&interrupted, false); err != nil || !strings.Contains(interrupted.String(), "leave out") {
		t.Errorf("%v, with one network:\n%s", err, &interrupted)
	}
}

func TestScalingRefuses(t *testing.T) {
	mustRefuse(t, 2, argv("scaling --sizes 16 --max-duration 9"), "at least 10")
	mustRefuse(t, 2, argv("scaling --sizes 64,64"), "64 twice")
	mustRefuse(t, 2, argv("scaling --sizes 4,64"), "--sizes is 4")
	mustRefuse(t, 2, argv("scaling --networks 1"), "from 2 to 100")
	mustRefuse(t, 2, argv("scaling --rule lattice --sizes 64,200"), "200")
}

func TestResponseOfIsolatedNodesAndOfAGrownNetwork(t *testing.T) {
	t.Chdir(t.TempDir())
	mustRun(t, argv("evolve --nodes 128 --seed 1 --out grown.json")...)
	var got responseResult
	printed := mustRun(t, argv("response grown.json --exhaust 200 --networks 1 --seed 1 --json --out r.csv --plot r.svg")...).stdout
	if err := json.Unmarshal([]byte(printed), &got); err != nil {
		t.Fatal(err)
	}
	isolated, dense := got.Random[0], got.Random[len(got.Random)-1]
	if math.Abs(isolated.Range-13.4) > 0.3 || *got.Range < 18 || got.Resting != 0 || got.SelfExcited || !dense.SelfExcited || len(got.Points) != 25 {
		t.Errorf("got %s", printed)
	}
	if rows := recordsOf(t, "r.csv"); len(rows) != 9*26 {
		t.Errorf("%d rows", len(rows))
	}

	mustRun(t, argv("evolve --scenario regimes --connectivity 4 --nodes 64 --seed 1 --out dense.json")...)
	if got := mustRun(t, argv("response dense.json --exhaust 100 --networks 0 --seed 1")...).stdout; !strings.Contains(got, "not sensitivity") {
		t.Errorf("got %s", got)
	}
	mustRun(t, argv("evolve --rule spin --nodes 16 --rewirings 1 --out spin.json")...)
	mustRefuse(t, 1, argv("response spin.json"), "no silent state")
}
