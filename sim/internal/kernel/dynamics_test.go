package kernel

import (
	"math"
	"math/bits"
	"slices"
	"testing"

	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
)

// TestFiringFollowsEquation3 sorts every step of one node by its input, which
// runs from -4 to 4, and compares how often it fired with g(f).
func TestFiringFollowsEquation3(t *testing.T) {
	for _, beta := range []float64{0, 0.3, 1, 2, 5} {
		graph := wiring.New(11)
		graph.Thresholds[0] = 1
		for input := range int32(8) {
			// Two nodes that copy each other are on half the time, at any β.
			graph.Set(9+input%2, 10-input%2, 1)
			graph.Set(9+input%2, 1+input, 1)
		}
		weights := []int32{1, 1, 1, 1, 1, -1, -1, -1}
		for i, weight := range weights {
			graph.Set(int32(1+i), 0, weight)
		}
		recording := New(Plain, graph, 3, beta, 0, make([]uint8, 11)).Run(400_000, []int32{0, 1, 2, 3, 4, 5, 6, 7, 8})
		var seen, fired [9]float64
		for step := range recording.Steps() {
			f := int32(-1)
			for i, weight := range weights {
				f += weight * int32(recording.Before(1+i, step/64)>>(step%64)&1)
			}
			seen[f+4]++
			fired[f+4] += float64(recording.After(0, step/64) >> (step % 64) & 1)
		}
		if seen[3] < 10_000 || seen[4] < 10_000 || seen[5] < 10_000 {
			t.Errorf("β %v: too few steps near the threshold: %v", beta, seen)
		}
		for i, n := range seen {
			g := 1 / (1 + math.Exp(-2*beta*(float64(i-4)-0.5)))
			if math.Abs(fired[i]-n*g) > 1+5*math.Sqrt(n*g*(1-g)) {
				t.Errorf("β %v, f %d: fired in %v of %v steps, want about %.1f", beta, i-4, fired[i], n, n*g)
			}
		}
	}
}

// randomDynamics has links of either sign between random nodes.
func randomDynamics(choice Choice, nodes, links int) *Dynamics {
	graph, draws := wiring.New(nodes), random.Key(1).Stream()
	for graph.Links < links {
		source := draws.Below(nodes)
		graph.Set(int32(source), int32((source+1+draws.Below(nodes-1))%nodes), int32(2*draws.Below(2)-1))
	}
	return New(choice, graph, 1, 5, 0, make([]uint8, nodes))
}

func TestRunInPiecesEqualsWhole(t *testing.T) {
	for name, choice := range tuned {
		whole, pieces := randomDynamics(Plain, 300, 900), randomDynamics(choice, 300, 900)
		for steps := 1; steps <= 70; steps++ {
			pieces.Run(steps, nil)
		}
		whole.Run(int(pieces.Time()), nil)
		if !slices.Equal(pieces.States(), whole.States()) || !slices.Contains(whole.States(), 1) {
			t.Errorf("%s: states %v, want %v", name, pieces.States(), whole.States())
		}
	}
}

func TestForecastComesTrue(t *testing.T) {
	d, means := randomDynamics(Fastest, 100, 400), make([]float32, 100)
	d.Run(500, nil)
	d.Forecast(means)
	recording := d.Run(64, d.all)
	for node, mean := range means {
		if on := bits.OnesCount64(recording.Before(node, 0)); mean != float32(on)/64 {
			t.Errorf("node %d: forecast %v, but on in %d of 64 steps", node, mean, on)
		}
	}
}

// TestChooserFollowsTheNetwork makes a sparse network chaotic, then sparse again.
func TestChooserFollowsTheNetwork(t *testing.T) {
	const nodes = 2000
	d, dense := randomDynamics(Fastest, nodes, 0), randomDynamics(Plain, nodes, 3*nodes-1).graph
	for _, phase := range []struct {
		name  string
		scale int32
		want  kernel
	}{
		{"isolated", 0, d.sliced},
		{"dense", 1, d.packed},
		{"still dense, where the probe loses", 1, d.packed},
		{"isolated again", 0, d.sliced},
	} {
		for target, inputs := range dense.Inputs {
			for _, input := range inputs {
				d.SetLink(input.Node, int32(target), phase.scale*input.Weight)
			}
		}
		d.untilProbe = 0 // Spare the test the wait for the next probe.
		for range 12 {
			d.Run(100, nil)
		}
		if d.kernel != phase.want || d.otherWork != 0 {
			t.Errorf("%s: uses %T, with %d to beat; want %T", phase.name, d.kernel, d.otherWork, phase.want)
		}
	}
}

// TestSleepersAtTheLimit has the longest chain outside the core forget, over
// the shortest slice, a state that is wrong in every node.
func TestSleepersAtTheLimit(t *testing.T) {
	for nodes := coreHeight - 1; nodes <= coreHeight+2; nodes++ {
		for steps := coreHeight - 2; steps <= coreHeight+1; steps++ {
			start := func(choice Choice) *Dynamics {
				graph := wiring.New(nodes)
				for node := range int32(nodes - 1) {
					graph.Set(node, node+1, 1)
				}
				d := New(choice, graph, 1, 50, 0, slices.Repeat([]uint8{1}, nodes))
				d.Run(steps, nil)
				d.Run(steps, nil)
				return d
			}
			if got, want := start(Sliced).States(), start(Plain).States(); !slices.Equal(got, want) {
				t.Errorf("%d nodes, %d steps: states %v, want %v", nodes, steps, got, want)
			}
		}
	}
}

// TestSleeperJoinsTheCore links a node that fell silent in its sleep to a loop,
// which its stale state would set off.
func TestSleeperJoinsTheCore(t *testing.T) {
	graph := wiring.New(3)
	graph.Set(1, 2, 1)
	graph.Set(2, 1, 1)
	d := New(Sliced, graph, 1, 50, 0, []uint8{1, 0, 0})
	d.Run(100, nil)
	d.SetLink(0, 1, 1)
	d.Run(100, nil)
	if slices.Contains(d.States(), 1) {
		t.Errorf("states %v, want all off", d.States())
	}
}

// TestVectorMatchesPlainAtLargeSizes reaches each size of chunk in the relay, and
// changes enough links for the routes to be laid anew.
func TestVectorMatchesPlainAtLargeSizes(t *testing.T) {
	for _, nodes := range []int{1025, 12_288, 12_289, 24_577, 49_153, 131_072} {
		want, got := randomDynamics(Plain, nodes, 3*nodes), randomDynamics(Vector, nodes, 3*nodes)
		draws := random.Key(2).Stream()
		for range 3 {
			for range nodes / 4 {
				target := draws.Below(nodes)
				source, weight := (target+1+draws.Below(nodes-1))%nodes, draws.Below(3)-1
				if inputs := want.graph.Inputs[target]; len(inputs) > 0 && draws.Coin() {
					source = int(inputs[0].Node)
				}
				want.SetLink(int32(source), int32(target), int32(weight))
				got.SetLink(int32(source), int32(target), int32(weight))
			}
			want.Run(50, nil)
			got.Run(50, nil)
			if !slices.Equal(got.States(), want.States()) {
				t.Fatalf("%d nodes: the states differ at step %d", nodes, got.Time())
			}
		}
	}
}

// TestAHubDoesNotSwellThePlan has one of a hub's many links come and go, each
// time of which copies its list.
func TestAHubDoesNotSwellThePlan(t *testing.T) {
	const nodes = 1000
	graph := wiring.New(nodes)
	for node := range int32(nodes) {
		graph.Set(node, 1-min(node, 1), 1)
	}
	d := New(Sliced, graph, 1, 5, 0, make([]uint8, nodes))
	d.Run(64, nil)
	for i := range int32(100) {
		d.SetLink(2, 0, i%2)
	}
	if kept := len(d.sliced.(*sliced).inputs.ends); kept > 3*graph.Links {
		t.Errorf("%d links are kept for %d", kept, graph.Links)
	}
}
