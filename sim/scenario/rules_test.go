package scenario

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"brink/internal/model"
	"brink/internal/trait"
)

// The expected values are those of independent prototypes in C. Each run is twice
// as long as its scenario, and its second half is averaged. The tolerance for K is
// the prototype's swing over time, or 5% where none was noted, and for λ it is 0.05.
func TestRivalRulesSettleFromSparseAndDense(t *testing.T) {
	for _, c := range []struct {
		rule                string
		k, swing, branching float64
	}{{"spin", 2.92, 0.14, 1.25}, {"lattice", 2.24, 0.09, 1.02}, {"activity", 1.88, 0.094, 1.11}} {
		for _, connectivity := range []string{"1", "6"} {
			t.Run(c.rule+" from "+connectivity, func(t *testing.T) {
				t.Parallel()
				p := resolve(t, "rule", c.rule, "connectivity", connectivity, "seed", "1")
				p.Rewirings *= 2
				trace := finish(t, p).Trace()
				var k, branching float64
				late := trace[len(trace)/2:]
				for _, sample := range late {
					k, branching = k+sample.Connectivity/float64(len(late)), branching+sample.Branching/float64(len(late))
				}
				t.Logf("K = %.3f and λ = %.3f", k, branching)
				if math.Abs(k-c.k) > c.swing || math.Abs(branching-c.branching) > 0.05 {
					t.Errorf("want %v and %v", c.k, c.branching)
				}
			})
		}
	}
}

// observe does all that must not change a run's course.
func observe(run *Run) {
	m, nodes := run.Model(), run.Params().Nodes
	m.NearCritical()
	m.MeanActivity(make([]float32, nodes))
	if freezer, can := m.(model.Freezer); can {
		freezer.Frozen(make([]bool, nodes))
	}
	sampler, _ := m.NewSampler(run.Params().AvalancheRule(), 1, 0)
	for range 65 { // one more than before the first stirring
		sampler.Start()
	}
}

func TestARivalRunIsTheSameHoweverItIsSplitWatchedOrUndone(t *testing.T) {
	actions := strings.Fields("cut=0.3 sprout=0.5 sprout=10 isolate=5 silence=1,2 link=0-1 inhibit=15-0 unlink=0-10 beta=2 window=7 threshold=1")
	state := func(run *Run) string { return fmt.Sprint(stateOf(run), run.Model().Network().Wiring().Fine) }
	rapid.Check(t, func(rt *rapid.T) {
		p := resolve(t, "rule", rapid.SampledFrom([]string{"activity", "spin", "lattice"}).Draw(rt, "rule"), "nodes", "16", "connectivity", "2", "window", "20")
		p.Seed = rapid.Uint64Range(0, MaxSeed).Draw(rt, "seed")
		run := start(rt, p)
		for range 4 {
			observe(rewireTo(run, run.Model().Rewirings()+rapid.IntRange(0, 9).Draw(rt, "rewirings")))
			before := state(run)
			if err := run.Act(rapid.SampledFrom(actions).Draw(rt, "action")); err != nil {
				rt.Fatal(err)
			}
			if rapid.Bool().Draw(rt, "undo") && (!rewireTo(run, run.Model().Rewirings()+3).Undo() || state(run) != before) {
				rt.Fatalf("undoing gives\n%s, want\n%s", state(run), before)
			}
		}
		first := rewireTo(start(rt, run.Setup()), rapid.IntRange(0, 40).Draw(rt, "pause"))
		rest, err := Resume(first.Setup(), first.Model().Network(), first.Model().Checkpoint())
		if err != nil {
			rt.Fatal(err)
		}
		if got, want := state(rewireTo(rest, 40)), state(rewireTo(run, 40)); got != want {
			rt.Fatalf("%s gives\n%s, want\n%s", run.Setup().Actions, got, want)
		}
	})
}

func TestASilencedNodeOfARivalRuleStaysOffAndGainsNothing(t *testing.T) {
	for _, rule := range []string{"activity", "spin", "lattice"} {
		run := finish(t, resolve(t, "rule", rule, "nodes", "9", "connectivity", "0", "actions", "0:silence=4"))
		means := make([]float32, 9)
		run.Model().MeanActivity(means)
		if inputs := run.Model().Network().Wiring().Inputs[4]; means[4] != 0 || len(inputs) > 0 {
			t.Errorf("under %s it has the activity %v and the inputs %v", rule, means[4], inputs)
		}
	}
}

func TestARuleBringsItsParametersAndTraits(t *testing.T) {
	if p := resolve(t, "rule", "lattice"); p != resolve(t, "scenario", "lattice") || p.Scenario != "lattice" {
		t.Errorf("the rule alone gives %+v", p)
	}
	p := resolve(t, "scenario", "grow", "rule", "activity")
	if s := p.Preset(); p.Nodes != 1024 || p.Beta != 7 || p.MaxDuration != 300 || !s.Has(trait.SettlesAbove) || s.Has(trait.StopsWhenCritical) {
		t.Errorf("grow under activity is %+v", p)
	}
	p = resolve(t, "scenario", "lattice", "rule", "paper")
	if p.Nodes != 256 || p.Beta != 5 || p.Window != 100 || p.Preset().Has(trait.OfRule) || start(t, p).Evolution() == nil {
		t.Errorf("lattice under paper is %+v", p)
	}
	_, set := resolve(t, "scenario", "stimulant", "rule", "spin", "actions", "5:beta=5").Ignored()
	if fmt.Sprint(set) != "[threshold stimulant-at beta]" {
		t.Errorf("spin is said to ignore %v", set)
	}
}

func TestOnALatticeOnlyNeighboursAreLinked(t *testing.T) {
	run := start(t, resolve(t, "rule", "lattice", "nodes", "16", "actions", "0:sprout=10"))
	grid := run.Model().(model.Placed).Grid()
	if got := grid.Around(0); got != [...]int{15, 12, 13, 3, 1, 7, 4, 5} || run.Model().Network().Connectivity() != 8 {
		t.Errorf("node 0 has the neighbours %v, and K is %v", got, run.Model().Network().Connectivity())
	}
	if err := run.Act("link=0-2"); err == nil || !strings.Contains(err.Error(), "only neighbours can be linked on this lattice of 4 by 4") {
		t.Errorf("got %v", err)
	}
}
