package lattice

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"brink/internal/model"
	"brink/sim"
	"brink/sim/internal/random"
	"brink/sim/internal/rule"
	"brink/sim/internal/wiring"
)

func start(t rapid.TB, nodes int, connectivity, beta float64, seed uint64) *Model {
	net, err := Network(nodes, connectivity, 0.5, seed)
	if err != nil {
		t.Fatal(err)
	}
	m, err := Resume(net, model.Settings{Rule: sim.Rule{Beta: beta, Window: 200}, Seed: seed}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return m.(*Model)
}

// plainStep is the definition, with the updater's random numbers.
func plainStep(m *Model, time uint64) (next []uint8) {
	graph := m.Network().Wiring()
	for node, inputs := range graph.Inputs {
		f := graph.Fine.Offsets[node]
		for _, input := range inputs {
			f += graph.Weight(int32(node), input) * (2*int32(m.States[input.Node]) - 1)
		}
		chance := 1 / (1 + math.Exp(-2*m.Settings.Beta*float64(f)/wiring.Unit))
		draw := uint32(random.Key(m.Settings.Seed).Child(rule.ForNoise).Child(time).At(uint64(node/2))>>(32-node%2*32)) >> 1
		next = append(next, 0)
		if float64(draw)/certain < chance && !graph.IsSilent(node) {
			next[node] = 1
		}
	}
	return next
}

func TestTheUpdaterFollowsTheDefinition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		side, beta := rapid.IntRange(3, 11).Draw(t, "side"), rapid.SampledFrom([]float64{0, 0.7, 25, 50}).Draw(t, "beta")
		m := start(t, side*side, float64(rapid.IntRange(0, 8).Draw(t, "connectivity")), beta, rapid.Uint64().Draw(t, "seed"))
		m.Silence(side)
		m.Rewire()
		m.updater.load(m.Circuit(), m.Settings)
		for time := range uint64(10) {
			want := plainStep(m, time)
			m.updater.step(m.States, time)
			if !slices.Equal(m.States, want) {
				t.Fatalf("step %d gives %v, want %v", time, m.States, want)
			}
		}
	})
}

func TestChancesAreLogistic(t *testing.T) {
	for _, beta := range []float64{0, 0.01, 1, 25, 50} {
		response := newDecay(2*beta/wiring.Unit, maxInput)
		for f := int32(-9 * wiring.Unit); f < 9*wiring.Unit; f += 4099 {
			got, want := float64(response.logistic(f))/certain, 1/(1+math.Exp(-2*beta*float64(f)/wiring.Unit))
			if math.Abs(got-want) > 1e-8 {
				t.Fatalf("β = %v and f = %d give %v, want %v", beta, f, got, want)
			}
		}
	}
}

// Each share is held to four standard errors.
func TestOffsetsAreGaussian(t *testing.T) {
	offsets, draws := make([]int32, 100_000), random.Key(1).Stream()
	drawOffsets(offsets, &draws)
	slices.Sort(offsets)
	for _, offset := range []float64{-0.4, -0.3, -0.2, -0.1, 0, 0.1, 0.2} {
		count, _ := slices.BinarySearch(offsets, int32(offset*wiring.Unit))
		got, want := float64(count)/1e5, math.Erfc(-(offset+0.1)/0.1/math.Sqrt2)/2
		if math.Abs(got-want) > 4*math.Sqrt(want*(1-want)/1e5) {
			t.Errorf("%v of the offsets are below %v, want %v", got, offset, want)
		}
	}
}

func TestOnlyCorrelatedNeighboursAreLinked(t *testing.T) {
	if correlated(80, 100) || correlated(-80, 100) || !correlated(82, 100) || !correlated(-82, 100) {
		t.Error("the bound is not 0.8 in magnitude")
	}
	hot := start(t, 9, 8, 0, 1) // where spins are coins
	node := hot.Rewire().Node
	if got := len(hot.Network().Wiring().Inputs[node]); got != 7 || hot.Network().LinkCount() != 71 {
		t.Errorf("among coins, the node is left with %d inputs", got)
	}
	// Weights of 1 outweigh any offset, so all spins stay at -1.
	aligned := start(t, 9, 8, 25, 1)
	for _, link := range aligned.Network().Links() {
		aligned.SetLink(sim.Link{Source: link.Source, Target: link.Target, Weight: 1})
	}
	node = aligned.Rewire().Node
	graph, fresh := aligned.Network().Wiring(), 0
	for _, input := range graph.Inputs[node] {
		if graph.Weight(int32(node), input) != wiring.Unit {
			fresh++
		}
	}
	if fresh != 1 || graph.Links != 72 || aligned.Time != 200 {
		t.Errorf("among aligned spins, %d of %d links are fresh after %d steps", fresh, graph.Links, aligned.Time)
	}
}

// Node 0 has f = 0.5 s₁ - 0.2 s₂ + offset, which is -0.3 + offset while all spins
// are -1. A flip of node 1 adds 1, and one of node 2 takes away 0.4.
func TestBranchingCountsWeightsAndOffsets(t *testing.T) {
	m := start(t, 9, 0, 25, 1)
	graph := m.Network().Wiring()
	graph.SetFine(1, 0, 500_000)
	graph.SetFine(2, 0, -200_000)
	for offset, links := range map[int32]float64{-800_000: 0, 0: 1, 600_000: 1, 800_000: 0} {
		graph.Fine.Offsets[0] = offset
		if got := m.Branching(); got != links/9 {
			t.Errorf("an offset of %d gives λ = %v, want %v/9", offset, got, links)
		}
	}
}

func BenchmarkRewire(b *testing.B) {
	m := start(b, 1024, 2.25, 25, 1)
	for b.Loop() {
		m.Rewire()
	}
}
