package sim

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestHistoryReturnsItsStepsAndStaysSmall(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		nodes, span := rapid.Int32Range(1, 200).Draw(t, "nodes"), rapid.IntRange(1, 10).Draw(t, "span")
		steps := rapid.SliceOfN(rapid.SliceOfNDistinct(rapid.Int32Range(0, nodes-1), 1, int(nodes), rapid.ID), 20, 20).Draw(t, "steps")
		h := newHistory(int(nodes), span)
		for i, step := range steps {
			var want []int32
			if i >= span {
				want = slices.Sorted(slices.Values(steps[i-span]))
			}
			got := slices.Sorted(slices.Values(h.add(step)))
			if !slices.Equal(got, want) {
				t.Fatalf("step %d dropped %v, want %v", i, got, want)
			}
			if len(h.queue)-h.head > span*(2*h.words+1) {
				t.Fatalf("%d words for %d steps of %d nodes", len(h.queue)-h.head, span, nodes)
			}
		}
	})
}
