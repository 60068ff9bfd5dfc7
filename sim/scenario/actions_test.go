package scenario

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"brink/sim"
)

const actedNodes = 24

func anyAction(t *rapid.T) string {
	node := func() int { return rapid.IntRange(0, actedNodes-1).Draw(t, "node") }
	a := node()
	b := (a + rapid.IntRange(1, actedNodes-1).Draw(t, "offset")) % actedNodes
	return rapid.SampledFrom([]string{
		"cut=0.3", "cut=1", "sprout=0.5", "sprout=10", "beta=2", "threshold=1", "threshold=0", "window=7", "hold-activating=true", "activating=0.8",
		"stimulant-at=" + strconv.Itoa(3*a), "stimulant-span=40", "trial-rate=0.5", "exhaust=10", fmt.Sprintf("silence=%d,%d", a, b), fmt.Sprintf("isolate=%d", a),
		fmt.Sprintf("link=%d-%d", a, b), fmt.Sprintf("inhibit=%d-%d", a, b), fmt.Sprintf("unlink=%d-%d,%[2]d-%[1]d", a, b),
	}).Draw(t, "action")
}

func start(t rapid.TB, p Params) *Run {
	run, err := Start(p)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func rewireTo(run *Run, rewirings int) *Run {
	for run.Model().Rewirings() < rewirings {
		run.Rewire()
	}
	return run
}

func stateOf(run *Run) string {
	m := run.Model()
	state := fmt.Sprint(m.Network().Links(), m.Checkpoint(), m.Branching(), run.Params())
	for node := range m.Network().Nodes() {
		state += fmt.Sprint(m.Network().Threshold(node), m.Network().Silent(node))
	}
	return state
}

func TestWhatIsDoneByHandIsReplayedResumedAndUndone(t *testing.T) {
	p := resolve(t, "scenario", "grow", "nodes", strconv.Itoa(actedNodes), "connectivity", "1.5", "window", "20")
	rapid.Check(t, func(t *rapid.T) {
		p.Seed = rapid.Uint64Range(0, MaxSeed).Draw(t, "seed")
		p.RewiringRule = rapid.SampledFrom([]string{"paper", "local"}).Draw(t, "rule")
		run := start(t, p)
		for range 6 {
			rewireTo(run, run.Model().Rewirings()+rapid.SampledFrom([]int{0, 1, 25}).Draw(t, "rewirings"))
			before, action := stateOf(run), anyAction(t)
			if name, value, _ := strings.Cut(action, "="); rapid.Bool().Draw(t, "adjust") && run.Adjust(map[string]string{name: value}) == nil {
				continue
			}
			if err := run.Act(action); err != nil {
				t.Fatal(err)
			}
			if rapid.IntRange(0, 3).Draw(t, "undo") == 0 && (!rewireTo(run, run.Model().Rewirings()+3).Undo() || stateOf(run) != before) {
				t.Fatalf("undoing %s gives\n%s, want\n%s", action, stateOf(run), before)
			}
		}
		end := run.Model().Rewirings() + 10
		first := rewireTo(start(t, run.Setup()), rapid.IntRange(0, end).Draw(t, "pause"))
		rest, err := Resume(first.Setup(), first.Model().Network(), first.Model().Checkpoint())
		if err != nil {
			t.Fatal(err)
		}
		if got, want := stateOf(rewireTo(rest, end)), stateOf(rewireTo(run, end)); got != want {
			t.Fatalf("%s gives\n%s, want\n%s", run.Setup().Actions, got, want)
		}
	})
}

func TestEachVerbDoesWhatItSays(t *testing.T) {
	chain := []sim.Link{{Source: 0, Target: 1, Weight: 1}, {Source: 1, Target: 2, Weight: 1}, {Source: 2, Target: 3, Weight: -1}}
	for action, want := range map[string]string{
		"unlink=1-2, 3-0": "[{0 1 1} {2 3 -1}]", "isolate=2": "[{0 1 1}]", "cut=1": "[]", "cut=0": fmt.Sprint(chain), "silence=1": fmt.Sprint(chain),
		"link=2-3,3-0": "[{3 0 1} {0 1 1} {1 2 1} {2 3 1}]", "inhibit=0-1": "[{0 1 -1} {1 2 1} {2 3 -1}]",
	} {
		net, _ := sim.NewNetwork(4, chain)
		run, _ := Adopt(resolve(t, "scenario", "blank"), net)
		if err := run.Act(action); err != nil || fmt.Sprint(run.Model().Network().Links()) != want {
			t.Errorf("%s gives %v (%v), want %s", action, run.Model().Network().Links(), err, want)
		}
	}
	for action, want := range map[string]int{"cut=0.3": 140, "sprout=0.3": 260, "cut=0.5;cut=0.5": 50} {
		run := start(t, resolve(t, "scenario", "regimes", "nodes", "200"))
		if err := run.Act(action); err != nil || run.Model().Network().LinkCount() != want {
			t.Errorf("%s leaves %d of 200 links (%v), want %d", action, run.Model().Network().LinkCount(), err, want)
		}
	}
}

func TestASilencedNodeNeverFiresAndIsLeftOutOfBranching(t *testing.T) {
	ring := []sim.Link{{Source: 0, Target: 1, Weight: 1}, {Source: 1, Target: 2, Weight: 1}, {Source: 2, Target: 0, Weight: 1}}
	net, _ := sim.NewNetwork(3, ring)
	run, _ := Adopt(resolve(t, "scenario", "blank", "beta", "1", "actions", "0:silence=1;0:threshold=0"), net)
	if got := run.Model().Branching(); got != 0.5 { // of two living nodes, only 2 passes a spike on
		t.Errorf("λ is %v", got)
	}
	sampler, _ := run.Model().NewSampler(run.Params().AvalancheRule(), 1, 0)
	for range 200 {
		run.Rewire()
		sampler.Start()
		if run.Model().Checkpoint().States[1] || sampler.Active()[0] == 1 {
			t.Fatal("it fires")
		}
	}
	if err := run.Act("silence=0,2"); err != nil || !run.Model().Network().Silent(0) || run.Model().Network().Silent(2) {
		t.Errorf("the last node is to be spared (%v)", err)
	}
}

func TestABadActionIsNamedAndChangesNothing(t *testing.T) {
	run := rewireTo(start(t, resolve(t, "scenario", "grow", "nodes", "16", "connectivity", "2")), 5)
	before := stateOf(run)
	for action, want := range map[string]string{
		"cut=0.2;snip=1": `"snip" is not a verb`, "cut=1.5": "from 0 to 1", "cut=NaN": `cut is "NaN"`, "cut": `"cut" is not an action`, "": "not an action",
		"nodes=8": `"nodes" is not a verb`, "beta=99": `"5:beta=99"`, "starts=17": "at most the number of nodes", "-1:cut=0.1": "not an action",
		"silence=3,16": `silence has "16"`, "link=3-3": `link has "3-3"`, "unlink=": `unlink has ""`, "4:cut=0.1": "in the past",
		strings.Repeat("cut=0;", 1001): "at most 1,000 actions", "isolate=" + strings.Repeat("1,", 25001): "50,000 characters",
	} {
		if err := run.Act(action); err == nil || !strings.Contains(err.Error(), want) || stateOf(run) != before {
			t.Errorf("%.30s: got %v, want %q", action, err, want)
		}
	}
	if _, err := Resolve(map[string]string{"actions": "cut=0.3"}, 65536); err == nil {
		t.Error("an action in a set-up needs its rewiring")
	}
}

// The seeds are simply the first eight. docs/model.md has the range over more.
func TestAGrownNetworkHealsAfterACut(t *testing.T) {
	for seed := 1; seed <= 8; seed++ {
		run := rewireTo(start(t, resolve(t, "scenario", "grow", "seed", strconv.Itoa(seed), "actions", "30000:cut=0.3")), 30000)
		damaged := run.Model().Branching()
		if healed := rewireTo(run, 50000).Model().Branching(); damaged >= 0.82 || math.Abs(healed-1) > 0.04 {
			t.Errorf("seed %d: λ fell to %.3f, and returned to %.3f", seed, damaged, healed)
		}
	}
}

func TestTheChartMarksActionsAndGivesALargeKItsOwnAxis(t *testing.T) {
	run := finish(t, resolve(t, "scenario", "stimulant", "nodes", "32", "rewirings", "20", "stimulant-at", "9", "actions", "5:cut=0.25;7:unlink=0-1;8:window=50"))
	c := TraceChart(run.Trace(), run.Params())
	var marks, series []string
	for _, mark := range c.Marks[1:] {
		marks = append(marks, fmt.Sprint(mark.Label, "@", mark.At))
	}
	for _, s := range c.Series {
		series = append(series, fmt.Sprint(s.Label, "@", s.OnY2))
	}
	if want := []string{"Stimulant@9", "Cut 25%@5", "Cut 1 link@7", "window 50@8"}; !reflect.DeepEqual(marks, want) {
		t.Errorf("the marks are %q", marks)
	}
	if want := []string{"Activating share p@false", "Activity@false", "Branching λ@false", "Links per neuron K@true"}; !reflect.DeepEqual(series, want) {
		t.Errorf("the series are %q", series)
	}
}
