package sim

import (
	"math"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"brink/sim/internal/kernel"
	"brink/sim/internal/random"
	"pgregory.net/rapid"
)

func (s setup) startLocal(rate float64, seed uint64) *LocalEvolution {
	if s.kernel == kernel.Fastest {
		s.kernel = kernel.Local
	}
	net := must(RandomNetwork(s.nodes, s.connectivity, 0.5, seed))
	for node := range s.nodes {
		net.SetThreshold(node, s.threshold)
	}
	return must(resumeLocal(s.kernel, net, s.rule, rate, seed, Checkpoint{States: make([]bool, s.nodes)}))
}

func rewireTo(l *LocalEvolution, rewirings int) *LocalEvolution {
	for l.Rewirings() < rewirings {
		l.Rewire()
	}
	return l
}

var anyTrialRate = rapid.SampledFrom([]float64{0.03, 0.3, 1})

// TestLocalRunIsTheSameHoweverItIsMade holds a run that is observed, explained,
// edited and resumed at random, on any kernel, to one on the plain kernel.
func TestLocalRunIsTheSameHoweverItIsMade(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, rate, seed := drawSetup(t), anyTrialRate.Draw(t, "trial rate"), rapid.Uint64().Draw(t, "seed")
		got := s.startLocal(rate, seed)
		s.kernel = kernel.Plain
		want, anyNode := s.startLocal(rate, seed), rapid.IntRange(0, s.nodes-1)
		compare := func(t *rapid.T, trial Trial) {
			if expected := want.Rewire(); trial != expected || !slices.Equal(got.Judged(), want.Judged()) {
				t.Fatalf("judged %+v, want %+v", got.Judged(), want.Judged())
			}
		}
		both := func(change func(*LocalEvolution)) { change(got); change(want) }
		t.Repeat(map[string]func(*rapid.T){
			"rewire":  func(t *rapid.T) { compare(t, got.Rewire()); compare(t, got.Rewire()) },
			"explain": func(t *rapid.T) { trial, _ := got.Explain(); compare(t, trial) },
			"observe": func(*rapid.T) { got.Branching(); got.MeanActivity(make([]float32, s.nodes)) },
			"resume": func(t *rapid.T) {
				choice := rapid.SampledFrom([]kernel.Choice{kernel.Local, kernel.Forest, kernel.Forest, kernel.Sliced, kernel.Incremental, kernel.Vector})
				got = must(resumeLocal(choice.Draw(t, "kernel"), got.Network(), got.rule, got.rate, seed, got.Checkpoint()))
			},
			"change": func(t *rapid.T) {
				rule, rate := drawRule(t), anyTrialRate.Draw(t, "trial rate")
				node, threshold := anyNode.Draw(t, "node"), rapid.IntRange(0, 2).Draw(t, "threshold")
				both(func(l *LocalEvolution) { l.SetThreshold(node, threshold); l.SetRuleAndRate(rule, rate) })
			},
			"edit": func(t *rapid.T) {
				link := Link{int32(anyNode.Draw(t, "source")), int32(anyNode.Draw(t, "target")), rapid.Int8Range(-1, 1).Draw(t, "weight")}
				if link.Source == link.Target {
					both(func(l *LocalEvolution) { l.Silence(int(link.Source)) })
				} else {
					both(func(l *LocalEvolution) { l.SetLink(link) })
				}
			},
		})
		sameMoment(t, got, want)
	})
}

func sameMoment(t interface{ Fatal(...any) }, got, want *LocalEvolution) {
	if !reflect.DeepEqual(got.Checkpoint(), want.Checkpoint()) || !slices.Equal(got.Network().Links(), want.Network().Links()) {
		t.Fatal("the runs end differently")
	}
}

// TestLocalRunIsTheSameOnAnyNumberOfCores has enough shards for four workers, and
// long trees and loops that cross between them.
func TestLocalRunIsTheSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	net := likeGrown(33_000, 1)
	run := func(choice kernel.Choice, cores int) *LocalEvolution {
		runtime.GOMAXPROCS(cores)
		l := must(resumeLocal(choice, net, Rule{Beta: 3, Window: 110}, 0.4, 1, Checkpoint{States: make([]bool, net.Nodes())}))
		return rewireTo(l, 2*net.Nodes())
	}
	want := run(kernel.Plain, 1)
	for _, cores := range []int{1, 2, 4} {
		sameMoment(t, run(kernel.Local, cores), want)
	}
}

// TestLocalRunIsTheSameAcrossShards has what a small network has no room for: edits
// that leave the forest's order in use, trees as deep as a shard, and hubs.
func TestLocalRunIsTheSameAcrossShards(t *testing.T) {
	const nodes, ring = 7001, 4500
	net := likeGrown(nodes, 1)
	for node := range int32(ring) {
		for _, input := range slices.Clone(net.graph.Inputs[node]) {
			net.graph.Set(input.Node, node, 0)
		}
		net.graph.Set((node+1)%ring, node, 1)
	}
	run := func(choice kernel.Choice) *LocalEvolution {
		l := must(resumeLocal(choice, net, grow.rule, 0.01, 1, Checkpoint{States: make([]bool, nodes)}))
		draws := random.Key(1).Stream()
		for round := range 24 {
			l.SetRuleAndRate(Rule{Beta: []float64{5, 1, 2}[round/8], Window: []int{100, 2, 103, 64, 205}[round%5]}, 0.01)
			l.Rewire()
			hub := 1 + draws.Below(nodes-1)
			for range round {
				l.SetLink(Link{int32(draws.Below(hub)), int32(hub), int8(draws.Below(3) - 1)})
			}
			l.SetThreshold(draws.Below(nodes), round%4)
			l.Silence(draws.Below(nodes))
		}
		return l
	}
	sameMoment(t, run(kernel.Forest), run(kernel.Plain))
}

// TestLocalRunOutgrowsAShard changes one node more often than a shard can number
// junctions, in a network too large to be sorted anew for that many changes.
func TestLocalRunOutgrowsAShard(t *testing.T) {
	net := likeGrown(220_000, 1)
	run := func(choice kernel.Choice) *LocalEvolution {
		l := must(resumeLocal(choice, net, Rule{Beta: 2, Window: 8}, 0.03, 1, Checkpoint{States: make([]bool, net.Nodes())}))
		for change := range 9000 {
			l.SetThreshold(0, 1+change%2)
		}
		l.Rewire()
		return l
	}
	sameMoment(t, run(kernel.Forest), run(kernel.Plain))
}

func TestLocalTrialsTakeThreeWindowsAndBeginAtTheirRate(t *testing.T) {
	s := setup{nodes: 1000, rule: Rule{Beta: 5, Window: 10}}
	for _, rate := range []float64{0.03, 0.5, 1} {
		l, last := s.startLocal(rate, 1), map[int]uint64{}
		for l.Rewirings() < 50*s.nodes {
			l.Rewire()
			now := l.dynamics.Time() / 10
			for _, trial := range l.Judged() {
				if before, had := last[trial.Node]; had && now-before < 3 {
					t.Fatalf("rate %v: node %d was judged in windows %d and %d", rate, trial.Node, before, now)
				}
				last[trial.Node] = now
			}
		}
		// A node waits 1/rate - 1 windows on average, and its trial takes 3.
		windows, want := float64(l.dynamics.Time()/10), 50*(1/rate+2)
		if math.Abs(windows-want) > 0.02*want || len(last) != s.nodes {
			t.Errorf("rate %v: %v windows, want about %.0f; %d nodes had trials", rate, windows, want, len(last))
		}
	}
}

func TestOnlyKeptMovesShowInTheNetwork(t *testing.T) {
	l := setup{nodes: 300, connectivity: 1, rule: grow.rule}.startLocal(0.3, 1)
	links := map[Link]bool{}
	for _, link := range l.Network().Links() {
		links[link] = true
	}
	for range 50 {
		l.Rewire()
		for _, trial := range l.Judged() {
			if trial.Kept && trial.Move == Add {
				links[trial.Link] = true
			} else if trial.Kept {
				delete(links, trial.Link)
			}
		}
		if got := l.Network().Links(); len(got) != len(links) || slices.ContainsFunc(got, func(link Link) bool { return !links[link] }) {
			t.Fatalf("after %d rewirings the links are %v", l.Rewirings(), got)
		}
	}
}

// TestLocalRuleSelfOrganises expects what an independent program gave for 4,096 nodes.
func TestLocalRuleSelfOrganises(t *testing.T) {
	for _, c := range []struct {
		rate                    float64
		trialsPerNode           int
		connectivity, branching float64
	}{{0.03, 30, 1.06, 1.005}, {0.01, 40, 1.05, 1.00}, {0.1, 40, 1.11, 1.02}, {1, 40, 1.25, 1.08}} {
		l := rewireTo(setup{nodes: 4096, rule: grow.rule}.startLocal(c.rate, 1), c.trialsPerNode*4096)
		if k, lambda := l.Network().Connectivity(), l.Branching(); math.Abs(k-c.connectivity) > 0.04 || math.Abs(lambda-c.branching) > 0.03 {
			t.Errorf("rate %v: K %.3f and λ %.3f, want about %v and %v", c.rate, k, lambda, c.connectivity, c.branching)
		}
	}
}

func TestLocalEvidenceNeedsBothWindows(t *testing.T) {
	l := rewireTo(setup{nodes: 500, rule: grow.rule}.startLocal(0.03, 1), 5000)
	if _, evidence := l.Explain(); evidence.After.States != nil {
		t.Error("there is evidence of a trial whose first window was not explained")
	}
	for range 50 {
		trial, evidence := l.Explain()
		for mean, seen := range map[*float64]Observation{&trial.Before: evidence.Before, &trial.After: evidence.After} {
			sum := 0.0
			for _, input := range seen.Inputs {
				sum += input.Correlation
			}
			if len(seen.States) != 100 || sum/float64(max(len(seen.Inputs), 1)) != *mean {
				t.Fatalf("%+v has the evidence %+v", trial, seen)
			}
		}
	}
}

func TestResumeLocalRefuses(t *testing.T) {
	net, states := must(NewNetwork(3, nil)), make([]bool, 3)
	for _, pending := range [][]PendingTrial{{{Node: 3}}, {{Node: -1}}, {{Node: 1}, {Node: 1}}, {{Before: math.NaN()}}, {{Before: 2}}} {
		if _, err := ResumeLocal(net, grow.rule, 0.03, 1, Checkpoint{States: states, Pending: pending}); err == nil {
			t.Errorf("%+v is allowed", pending)
		}
	}
	for _, rate := range []float64{0, 1.1, math.NaN()} {
		if _, err := ResumeLocal(net, grow.rule, rate, 1, Checkpoint{States: states}); err == nil {
			t.Errorf("the rate %v is allowed", rate)
		}
	}
}
