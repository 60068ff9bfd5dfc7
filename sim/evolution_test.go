package sim

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"brink/sim/internal/kernel"
	"pgregory.net/rapid"
)

func drawRule(t *rapid.T) Rule {
	return Rule{
		Beta:           rapid.OneOf(rapid.SampledFrom([]float64{5, 2}), rapid.Float64Range(0, 6)).Draw(t, "beta"),
		Window:         rapid.OneOf(rapid.Just(100), rapid.IntRange(2, 200)).Draw(t, "window"),
		HoldActivating: rapid.Bool().Draw(t, "hold"),
		Activating:     rapid.SampledFrom([]float64{1, 0.8, 0.5, 0}).Draw(t, "activating"),
	}
}

func drawSetup(t *rapid.T) setup {
	nodes := rapid.OneOf(rapid.IntRange(2, 100), rapid.Just(70)).Draw(t, "nodes")
	return setup{
		nodes:        nodes,
		connectivity: min(rapid.SampledFrom([]float64{0, 1, 1.4, 2.5, 7}).Draw(t, "connectivity"), float64(nodes-1)),
		threshold:    rapid.SampledFrom([]int{0, 0, 1, 2}).Draw(t, "threshold"),
		rule:         drawRule(t),
	}
}

// TestRunIsTheSameHoweverItIsMade holds a run that is observed, explained and
// resumed at random, on any kernel, to an undisturbed one on the plain kernel.
func TestRunIsTheSameHoweverItIsMade(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, seed := drawSetup(t), rapid.Uint64().Draw(t, "seed")
		got := s.start(seed)
		s.kernel = kernel.Plain
		want := s.start(seed)
		compare := func(t *rapid.T, trial Trial) {
			if expected := want.Rewire(); trial != expected {
				t.Fatalf("trial %+v, want %+v", trial, expected)
			}
		}
		t.Repeat(map[string]func(*rapid.T){
			"rewire": func(t *rapid.T) {
				for range 12 {
					compare(t, got.Rewire())
				}
			},
			"explain": func(t *rapid.T) { trial, _ := got.Explain(); compare(t, trial) },
			"observe": func(*rapid.T) { got.Branching(); got.MeanActivity(make([]float32, s.nodes)) },
			"resume": func(t *rapid.T) {
				choice := rapid.SampledFrom([]kernel.Choice{kernel.Fastest, kernel.Sliced, kernel.Incremental, kernel.Vector})
				got = must(resume(choice.Draw(t, "kernel"), got.Network(), got.rule, seed, got.Checkpoint()))
			},
			"change": func(t *rapid.T) {
				rule, node, threshold := drawRule(t), rapid.IntRange(0, s.nodes-1).Draw(t, "node"), rapid.IntRange(0, 2).Draw(t, "threshold")
				for _, e := range []*Evolution{got, want} {
					e.SetThreshold(node, threshold)
					if err := e.SetRule(rule); err != nil {
						t.Fatal(err)
					}
				}
			},
		})
		if !reflect.DeepEqual(got.Checkpoint(), want.Checkpoint()) || !slices.Equal(got.Network().Links(), want.Network().Links()) {
			t.Fatal("the runs ended differently")
		}
	})
}

func TestTrialFollowsTheRule(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSetup(t)
		s.rule.HoldActivating = false
		e := s.start(rapid.Uint64().Draw(t, "seed"))
		for made := 1; made <= 30; made++ {
			links := e.Network().Links()
			trial := e.Rewire()
			if rose := trial.After-trial.Before > 1e-12; trial.Kept != (rose && trial.Move != None) {
				t.Fatalf("%+v", trial)
			}
			if trial.Move != None && int(trial.Link.Target) != trial.Node || slices.Contains(links, trial.Link) != (trial.Move == Remove) {
				t.Fatalf("%+v is no move on %v", trial, links)
			}
			if trial.Kept && trial.Move == Add {
				links = append(links, trial.Link)
			} else if trial.Kept {
				links = slices.DeleteFunc(links, func(link Link) bool { return link == trial.Link })
			}
			if !slices.Equal(e.Network().Links(), must(NewNetwork(s.nodes, links)).Links()) {
				t.Fatalf("%+v left the links %v", trial, e.Network().Links())
			}
			if at := e.Checkpoint(); at.Rewirings != made || at.Time != uint64(3*s.rule.Window*made) {
				t.Fatalf("%d trials and %d steps, want %d trials of three windows", at.Rewirings, at.Time, made)
			}
		}
	})
}

func TestHeldShareOfActivatingLinks(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSetup(t)
		s.rule.HoldActivating = true
		e := s.start(rapid.Uint64().Draw(t, "seed"))
		for range 30 {
			e.Rewire()
			if net := e.Network(); math.Abs(net.Activating()-s.rule.Activating)*float64(net.LinkCount()) > 0.501 {
				t.Fatalf("p is %v with %d links", net.Activating(), net.LinkCount())
			}
		}
	})
}

func TestGrowReachesCriticality(t *testing.T) {
	for seed := range uint64(3) {
		e := grow.start(seed)
		for range grow.rewirings {
			e.Rewire()
		}
		k, lambda, p := e.Network().Connectivity(), e.Branching(), e.Network().Activating()
		if k < 1 || k > 1.12 || math.Abs(lambda-1) > 0.03 || p <= 0.94 {
			t.Errorf("seed %d: K %v, λ %v, p %v", seed, k, lambda, p)
		}
	}
}

// TestTrialsDoNotAllocate allows for the rare list that must grow, which
// AllocsPerRun rounds down to none.
func TestTrialsDoNotAllocate(t *testing.T) {
	for choice := kernel.Fastest; choice <= kernel.Vector; choice++ {
		e := setup{nodes: 64, connectivity: 2, rule: Rule{2, 100, true, 0.8}, kernel: choice}.start(1)
		means := make([]float32, 64)
		trial := func() { e.Rewire(); e.NearCritical(); e.MeanActivity(means) }
		for range 500 {
			trial()
		}
		if allocations := testing.AllocsPerRun(200, trial); allocations > 0 {
			t.Errorf("kernel %d: %v allocations per trial", choice, allocations)
		}
	}
}
