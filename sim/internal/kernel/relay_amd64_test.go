package kernel

import (
	"slices"
	"testing"

	"brink/sim/internal/random"
	"pgregory.net/rapid"
)

// TestRelayDeliversEveryBit asks for states from all windows or crowded into a
// few, and looks for each where route said that it would be.
func TestRelayDeliversEveryBit(t *testing.T) {
	if !hasVectorInstructions() {
		t.Skip("the processor lacks AVX-512 VBMI")
	}
	rapid.Check(t, func(t *rapid.T) {
		count := rapid.SampledFrom([]int{1, 2, 12, 13, 24, 25, 48, 49, 128}).Draw(t, "windows") * windowBits
		draws, states := random.Key(rapid.Uint64().Draw(t, "seed")).Stream(), make([]uint64, count/64)
		for i := range states {
			states[i] = draws.Uint64()
		}
		type request struct {
			asked, bits []uint32
			window      uint32
		}
		var r relay
		r.reset(count)
		requests := make([]request, rapid.IntRange(1, 200).Draw(t, "requests"))
		for i := range requests {
			q, reach := &requests[i], count>>draws.Below(8)
			for range []int{64, 1 + draws.Below(64)}[draws.Below(2)] {
				q.asked = append(q.asked, uint32(draws.Below(reach)))
			}
			q.bits = slices.Clone(q.asked)
			q.window = r.route(q.bits)
		}
		r.send(states)
		for _, q := range requests {
			window := r.stream[q.window : q.window+windowBytes : len(r.stream)]
			for i, state := range q.asked {
				if got, want := window[q.bits[i]/8]>>(q.bits[i]%8)&1, states[state/64]>>(state%64)&1; uint64(got) != want {
					t.Fatalf("state %d arrived as %d", state, got)
				}
			}
		}
	})
}

// TestTheAdderFollowsTheActivity silences a chaotic network, and sets it off again.
func TestTheAdderFollowsTheActivity(t *testing.T) {
	if !hasVectorInstructions() {
		t.Skip("the processor lacks AVX-512 VBMI")
	}
	const nodes = 1500
	want, got := randomDynamics(Plain, nodes, 8*nodes), randomDynamics(Fastest, nodes, 8*nodes)
	for _, threshold := range []int32{0, 4, 0} {
		for node := range int32(nodes) {
			want.SetThreshold(node, threshold)
			got.SetThreshold(node, threshold)
		}
		for range 30 {
			want.Run(100, nil)
			got.Run(100, nil)
		}
		adder := got.packed.(*packed).adder
		if _, quiet := adder.(*incremental); quiet != (threshold > 0) || !slices.Equal(got.States(), want.States()) {
			t.Errorf("threshold %d: %T is in use, or the states differ", threshold, adder)
		}
	}
}
