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
