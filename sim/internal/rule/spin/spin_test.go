package spin

import (
	"fmt"
	"testing"

	"brink/internal/model"
	"brink/sim"
	"brink/sim/internal/rule"
)

// start resumes a network from states given as + and -, and links as source, target and weight.
func start(t testing.TB, states string, window int, seed uint64, links ...[3]int32) *Model {
	var list []sim.Link
	for _, link := range links {
		list = append(list, sim.Link{Source: link[0], Target: link[1], Weight: int8(link[2])})
	}
	net, err := sim.NewNetwork(len(states), list)
	if err != nil {
		t.Fatal(err)
	}
	var at sim.Checkpoint
	for _, state := range states {
		at.States = append(at.States, state == '+')
	}
	m, err := Resume(net, model.Settings{Rule: sim.Rule{Window: window}, Seed: seed}, &at)
	if err != nil {
		t.Fatal(err)
	}
	return m.(*Model)
}

func TestWhichNodesAreFrozen(t *testing.T) {
	chain := [][3]int32{{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {3, 4, 1}, {4, 5, 1}, {5, 6, 1}, {6, 7, 1}, {7, 8, 1}, {8, 9, 1}}
	for _, c := range []struct {
		name, states string
		window       int
		links        [][3]int32
		steps        int
		want         string
	}{
		{"no input is a tie, which gives +1", "--", 200, nil, 2, "[true true]"},
		{"a loop with one inversion has period 4", "+++", 200, [][3]int32{{0, 1, 1}, {1, 0, -1}}, 4, "[false false true]"},
		{"opposite inputs tie for ever", "+-+", 200, [][3]int32{{0, 1, 1}, {1, 0, 1}, {0, 2, 1}, {1, 2, 1}}, 2, "[false false true]"},
		{"a transient does not count", "----------", 200, chain, 11, "[true true true true true true true true true true]"},
		// Node i turns to +1 in step i + 1, and steps 4 to 6 are looked at.
		{"with no cycle, the last half counts", "----------", 6, chain, 6, "[true true true true false false true true true true]"},
	} {
		m, frozen := start(t, c.states, c.window, 1, c.links...), make([]bool, len(c.states))
		m.Frozen(frozen)
		steps := m.orbit.follow(m.Circuit(), m.States, c.window)
		if fmt.Sprint(frozen) != c.want || steps != c.steps {
			t.Errorf("%s: got %v after %d steps, want %s after %d", c.name, frozen, steps, c.want, c.steps)
		}
	}
}

// From any state, nodes 0 and 1 have period 4 and node 2 is frozen.
func TestFrozenNodesGainAnInputAndActiveOnesLoseOne(t *testing.T) {
	for seed := range uint64(20) {
		m := start(t, "+++", 200, seed, [3]int32{0, 1, 1}, [3]int32{1, 0, -1})
		node, net := m.Rewire().Node, m.Network()
		if len(net.Wiring().Inputs[node]) != node/2 || net.LinkCount() != 1+node/2*2 {
			t.Errorf("node %d leaves %v", node, net.Links())
		}
		// The one link that is left must be the one whose sign changed.
		if want := [...]string{"[{0 1 -1}]", "[{1 0 1}]"}; node < 2 && fmt.Sprint(net.Links()) != want[node] {
			t.Errorf("node %d leaves %v, want %s", node, net.Links(), want[node])
		}
	}
}

// Node 2 has f = s₀ + s₁. From 2 a flip leaves a tie, which is still +1.
func TestBranchingTakesATieAsPlusOne(t *testing.T) {
	for states, links := range map[string]float64{"+++": 0, "+-+": 1, "--+": 2} {
		if got := start(t, states, 200, 1, [3]int32{0, 2, 1}, [3]int32{1, 2, 1}).Branching(); got != links/3 {
			t.Errorf("%s gives λ = %v, want %v/3", states, got, links)
		}
	}
}

var _ interface {
	model.Editor
	model.Freezer
	rule.Subject
} = (*Model)(nil)
