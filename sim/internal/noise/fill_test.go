package noise

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"brink/sim/internal/random"
	"pgregory.net/rapid"
)

// everyWidth returns the numbers of lanes that this processor can run.
func everyWidth() []int {
	return slices.DeleteFunc([]int{1, 4, 8}, func(lanes int) bool { return lanes > vectorLanes() })
}

func randomNodes(key random.Key, count, below int) []int32 {
	nodes := make([]int32, count)
	for i := range nodes {
		nodes[i] = int32(random.Scale(key.At(uint64(i)), below))
	}
	return nodes
}

func TestFillMatchesKicks(t *testing.T) {
	anyBeta := rapid.OneOf(rapid.SampledFrom([]float64{5, 2, 0, 50}), rapid.Float64Range(0, 6), rapid.Float64Range(0, 50))
	rapid.Check(t, func(t *rapid.T) {
		key := random.Key(rapid.Uint64().Draw(t, "seed"))
		source := New(key, anyBeta.Draw(t, "beta"))
		block := source.Block(rapid.Uint64().Draw(t, "block"))
		count := rapid.OneOf(rapid.IntRange(0, 140), rapid.IntRange(1000, 3000)).Draw(t, "nodes")
		nodes := randomNodes(key, count, rapid.SampledFrom([]int{1024, 1 << 20, math.MaxInt32}).Draw(t, "range"))
		// Fill must keep what strong held, and the word after the last node's.
		want, wantStrong := slices.Repeat([]uint64{7}, count+1), []int32{-1}
		for i, node := range nodes {
			kicks := block.Kicks(node)
			want[i] = kicks.Any
			if kicks.Strong != 0 {
				wantStrong = append(wantStrong, int32(i))
			}
			if got := block.Strong(node); got != kicks.Strong {
				t.Fatalf("node %d: strong kicks %x, want %x", node, got, kicks.Strong)
			}
		}
		for _, source.lanes = range everyWidth() {
			got := slices.Repeat([]uint64{7}, count+1)
			if strong := block.Fill(nodes, got, []int32{-1}); !slices.Equal(strong, wantStrong) {
				t.Fatalf("%d lanes: strong kicks at %v, want %v", source.lanes, strong, wantStrong)
			}
			for i := range want {
				if got[i] != want[i] {
					t.Fatalf("%d lanes: word %d is %x, want %x", source.lanes, i, got[i], want[i])
				}
			}
		}
	})
}

func BenchmarkFill(b *testing.B) {
	nodes, kicks := randomNodes(1, 256, 1<<16), make([]uint64, 256)
	for _, beta := range []float64{5, 2} {
		source := New(1, beta)
		for _, source.lanes = range everyWidth() {
			b.Run(fmt.Sprintf("beta=%v/lanes=%d", beta, source.lanes), func(b *testing.B) {
				var strong []int32
				for index := uint64(0); b.Loop(); index++ {
					strong = source.Block(index).Fill(nodes, kicks, strong[:0])
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N*len(nodes)), "ns/node")
			})
		}
	}
}
