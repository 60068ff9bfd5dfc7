package kernel

import (
	"slices"
	"testing"

	"brink/sim/internal/wiring"
)

// TestShufflingAtEachReach has networks end on either side of each size at which
// AVX2 looks up more parts of the window.
func TestShufflingAtEachReach(t *testing.T) {
	for _, nodes := range []int{256, 257, 512, 513, 1024} {
		want, got := randomDynamics(Plain, nodes, 5*nodes), randomDynamics(Shuffling, nodes, 5*nodes)
		want.Run(300, nil)
		got.Run(300, nil)
		if !slices.Equal(got.States(), want.States()) {
			t.Errorf("%d nodes: the states differ", nodes)
		}
	}
}

// TestRingsAtTheLimitsOfDelay has one head feed a chain of copies that ends near
// the reach of the longest slice, or past what a cell's delay can count.
func TestRingsAtTheLimitsOfDelay(t *testing.T) {
	for _, nodes := range []int32{2, maxSlice - 1, maxSlice, maxSlice + 1, maxSlice + 2, 300} {
		run := func(choice Choice) []uint8 {
			graph := wiring.New(int(nodes))
			for node := range nodes {
				graph.Set(node, (node+1)%nodes, 1)
			}
			d := New(choice, graph, 1, 3, 0, make([]uint8, nodes))
			d.Run(10*maxSlice, nil)
			return d.States()
		}
		if got, want := run(Sliced), run(Plain); !slices.Equal(got, want) {
			t.Errorf("%d nodes: states %v, want %v", nodes, got, want)
		}
	}
}
