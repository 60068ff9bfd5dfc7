package sim

import (
	"slices"
	"testing"
)

func TestBranchingByHand(t *testing.T) {
	either, veto := []Link{{0, 2, 1}, {1, 2, 1}}, []Link{{0, 2, 1}, {1, 2, -1}}
	for _, c := range []struct {
		states    string
		links     []Link
		threshold int
		sensitive float64
	}{
		{"000", nil, 0, 0},
		{"000", either, 0, 2}, {"100", either, 0, 1}, {"110", either, 0, 0},
		{"000", either, 1, 0}, {"100", either, 1, 1}, {"110", either, 1, 2},
		{"000", veto, 0, 1}, {"100", veto, 0, 2}, {"010", veto, 0, 0}, {"110", veto, 0, 1},
	} {
		e := noiseless(c.states, 100, c.links...)
		e.SetThreshold(2, c.threshold)
		if got := e.Branching(); got != c.sensitive/3 {
			t.Errorf("%+v: λ is %v", c, got)
		}
	}
}

func TestNearCriticalIncludesItsBounds(t *testing.T) {
	for count, want := range map[int32]bool{197: false, 198: true, 202: true, 203: false} {
		var links []Link
		for i := range count {
			links = append(links, Link{i % 200, (i + 1 + i/200) % 200, 1})
		}
		if e := must(NewEvolution(must(NewNetwork(200, links)), grow.rule, 1)); e.NearCritical() != want {
			t.Errorf("λ %v: near critical is %v", e.Branching(), !want)
		}
	}
}

func TestActivityByHand(t *testing.T) {
	// Nodes 0 and 1 pass a spike to and fro, and node 2 is on for one step.
	e, means := noiseless("1010", 100, Link{0, 1, 1}, Link{1, 0, 1}), make([]float32, 4)
	e.MeanActivity(means)
	if want := []float32{0.5, 0.5, 1.0 / 64, 0}; e.Activity() != 0.5 || !slices.Equal(means, want) {
		t.Errorf("activity %v and means %v, want 0.5 and %v", e.Activity(), means, want)
	}
}
