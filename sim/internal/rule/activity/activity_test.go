package activity

import (
	"fmt"
	"testing"

	"brink/internal/model"
	"brink/sim"
)

// Nodes 0 and 1 keep each other on, 2 and 3 pass one spike to and fro, and 4 is off.
func TestANodeRewiresByItsActivity(t *testing.T) {
	net, _ := sim.NewNetwork(5, []sim.Link{
		{Source: 0, Target: 1, Weight: 1}, {Source: 1, Target: 0, Weight: 1}, {Source: 2, Target: 3, Weight: 1}, {Source: 3, Target: 2, Weight: 1},
	})
	at := sim.Checkpoint{States: []bool{true, true, true, false, false}}
	want, seen := [...]string{"2 inputs, sum 0", "2 inputs, sum 0", "0 inputs, sum 0", "0 inputs, sum 0", "1 inputs, sum 1"}, map[int]bool{}
	for seed := range uint64(40) {
		m, err := Resume(net, model.Settings{Rule: sim.Rule{Beta: 1000, Window: 100}, Seed: seed}, &at)
		if err != nil {
			t.Fatal(err)
		}
		node, sum := m.Rewire().Node, int32(0)
		inputs := m.Network().Wiring().Inputs[node]
		for _, input := range inputs {
			sum += input.Weight
		}
		seen[node] = true
		if got := fmt.Sprintf("%d inputs, sum %d", len(inputs), sum); got != want[node] || m.Checkpoint().Time != 100 {
			t.Errorf("node %d has %s, want %s", node, got, want[node])
		}
	}
	if len(seen) != 5 {
		t.Errorf("only %v had a turn", seen)
	}
}
