package rule

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"brink/internal/model"
	"brink/sim"
)

// still is a network of spins that nothing rewires or stirs.
type still struct {
	*Spins
	unused
}

type unused struct{ model.Model }

func (still) Stir() {}

func resumeStill(net *sim.Network, settings model.Settings, at *sim.Checkpoint) (model.Model, error) {
	spins, err := ResumeSpins(net, settings, at)
	return still{Spins: spins}, err
}

func damageOn(t rapid.TB, net *sim.Network, states []bool, rule sim.AvalancheRule) *Damage {
	settings := model.Settings{Rule: sim.Rule{Window: 2}}
	m, _ := resumeStill(net, settings, &sim.Checkpoint{States: states})
	sampler, err := NewDamage(m, resumeStill, settings, rule, 1, 0)
	if err != nil {
		t.Fatal(err)
	}
	return sampler.(*Damage)
}

// Node 0 feeds 1 and 2, and 1 feeds 2 against it. Nodes 3 and 4 are a loop.
func TestDamageByHand(t *testing.T) {
	net, _ := sim.NewNetwork(5, []sim.Link{
		{Source: 0, Target: 1, Weight: 1}, {Source: 0, Target: 2, Weight: 1}, {Source: 1, Target: 2, Weight: -1},
		{Source: 3, Target: 4, Weight: 1}, {Source: 4, Target: 3, Weight: 1},
	})
	d := damageOn(t, net, []bool{true, true, true, true, true}, sim.AvalancheRule{MaxDuration: 4})
	for node, want := range []string{"{3 2 3 false} [1 2]", "{1 1 1 false} [1]", "{1 1 1 false} [1]", "{2 4 4 true} [1 1 1 1]"} {
		for d.Start(node); d.Step(); {
		}
		if got := fmt.Sprint(d.Current(), d.Profile()); got != want {
			t.Errorf("a flip of node %d gives %s, want %s", node, got, want)
		}
	}
}

// plainStep gives each spin the sign of its input, and +1 on a tie.
func plainStep(net *sim.Network, states []bool) (next []bool) {
	inputs := make([]int, len(states))
	for _, link := range net.Links() {
		inputs[link.Target] += int(link.Weight) * map[bool]int{false: -1, true: 1}[states[link.Source]]
	}
	for _, f := range inputs {
		next = append(next, f >= 0)
	}
	return next
}

func TestDamageIsTheDifferenceOfTwoPlainRuns(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const nodes, longest = 20, 12
		net, _ := sim.RandomNetwork(nodes, float64(rapid.IntRange(1, 5).Draw(t, "connectivity")), 0.5, rapid.Uint64().Draw(t, "seed"))
		states := rapid.SliceOfN(rapid.Bool(), nodes, nodes).Draw(t, "states")
		d := damageOn(t, net, states, sim.AvalancheRule{MaxDuration: longest, Starts: 2})
		d.intact.keep = rapid.IntRange(1, longest+2).Draw(t, "kept steps")
		for range 4 {
			d.Start()
			intact, damaged := states, slices.Clone(states)
			for _, node := range d.Active() {
				damaged[node] = !damaged[node]
			}
			for range longest - 1 {
				intact, damaged = plainStep(net, intact), plainStep(net, damaged)
				var want []int32
				for node := range int32(nodes) {
					if intact[node] != damaged[node] {
						want = append(want, node)
					}
				}
				if d.Step() != (want != nil) || !slices.Equal(slices.Sorted(slices.Values(d.Active())), want) {
					t.Fatalf("%v differ, want %v", d.Active(), want)
				}
			}
		}
	})
}
