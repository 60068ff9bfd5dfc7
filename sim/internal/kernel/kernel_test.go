package kernel

import (
	"slices"
	"testing"

	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
	"pgregory.net/rapid"
)

var tuned = map[string]Choice{"fastest": Fastest, "sliced": Sliced, "forest": Forest, "incremental": Incremental, "vector": Vector, "shuffling": Shuffling}

// drawGraph draws a graph with random links and, on top of them, the shapes
// that strain a kernel: a long chain that may close, and a hub that is about to
// outgrow a byte or has.
func drawGraph(t *rapid.T) *wiring.Graph {
	nodes := rapid.OneOf(rapid.IntRange(2, 200), rapid.SampledFrom([]int{64, 140, 140, 513, 1024, 1025, 2100})).Draw(t, "nodes")
	graph, draws := wiring.New(nodes), random.Key(rapid.Uint64().Draw(t, "wiring")).Stream()
	activating := rapid.SampledFrom([]int{0, 5, 8, 10, 10}).Draw(t, "tenths activating")
	link := func(source, target int) {
		if source == target {
			return
		}
		graph.Set(int32(source), int32(target), -1)
		if draws.Below(10) < activating {
			graph.Set(int32(source), int32(target), 1)
		}
	}
	for range nodes * rapid.SampledFrom([]int{0, 0, 1, 9, 12, 20, 40, 90}).Draw(t, "tenths of K") / 10 {
		link(draws.Below(nodes), draws.Below(nodes))
	}
	for node := range min(nodes, rapid.SampledFrom([]int{0, 30, 31, 32, 33, 70, 200}).Draw(t, "chain")) {
		link(node, (node+1)%nodes)
	}
	for node := range min(nodes, rapid.SampledFrom([]int{0, 0, 0, 124, 126, 300}).Draw(t, "hub")) {
		link(node, 0)
	}
	highest := rapid.SampledFrom([]int{0, 0, 0, 1, 2, 8}).Draw(t, "highest threshold")
	for node := range graph.Thresholds {
		graph.Thresholds[node] = int32(draws.Below(highest + 1))
	}
	return graph
}

var (
	anyBeta  = rapid.OneOf(rapid.SampledFrom([]float64{5, 2, 0, 50}), rapid.Float64Range(0, 6))
	anySteps = rapid.OneOf(rapid.SampledFrom([]int{32, 100, 31, 63, 64, 127}), rapid.IntRange(1, 400))
)

// TestTunedKernelsMatchPlain puts each kernel through a random series of runs,
// changes and observations beside the plain one.
func TestTunedKernelsMatchPlain(t *testing.T) {
	for name, choice := range tuned {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			graph, key := drawGraph(t), random.Key(rapid.Uint64().Draw(t, "seed"))
			beta, time := anyBeta.Draw(t, "beta"), rapid.Uint64Range(0, 1<<62).Draw(t, "time")
			states := make([]uint8, graph.Nodes())
			for node := range states {
				states[node] = uint8(key.At(uint64(node)) % 2)
			}
			p := pair{
				want: New(Plain, graph.Clone(), key, beta, time, slices.Clone(states)),
				got:  New(choice, graph, key, beta, time, states),
			}
			t.Repeat(map[string]func(*rapid.T){
				"run": p.run, "run again": p.run, "link": p.link, "unlink": p.unlink,
				"threshold": p.threshold, "beta": p.beta, "read": p.read, "forecast": p.forecast,
			})
			p.read(t)
		}))
	}
}

// A pair does everything to the plain kernel and to a tuned one.
type pair struct{ want, got *Dynamics }

func (p pair) anyNode() *rapid.Generator[int32] {
	return rapid.Int32Range(0, int32(p.want.graph.Nodes()-1))
}

func (p pair) run(t *rapid.T) {
	steps, watched := anySteps.Draw(t, "steps"), rapid.SliceOfN(p.anyNode(), 0, 3).Draw(t, "watched")
	if want, got := p.want.Run(steps, watched), p.got.Run(steps, watched); !slices.Equal(got.bits, want.bits) {
		t.Fatalf("recorded %x, want %x", got.bits, want.bits)
	}
}

func (p pair) link(t *rapid.T) {
	source, target := p.anyNode().Draw(t, "source"), p.anyNode().Draw(t, "target")
	if source == target {
		t.Skip("self-link")
	}
	weight := rapid.SampledFrom([]int32{1, -1}).Draw(t, "weight")
	p.want.SetLink(source, target, weight)
	p.got.SetLink(source, target, weight)
}

// unlink removes or flips a link.
func (p pair) unlink(t *rapid.T) {
	target := p.anyNode().Draw(t, "target")
	if len(p.want.graph.Inputs[target]) == 0 {
		t.Skip("no input")
	}
	input := rapid.SampledFrom(p.want.graph.Inputs[target]).Draw(t, "input")
	weight := rapid.SampledFrom([]int32{0, -input.Weight}).Draw(t, "weight")
	p.want.SetLink(input.Node, target, weight)
	p.got.SetLink(input.Node, target, weight)
}

func (p pair) threshold(t *rapid.T) {
	node := p.anyNode().Draw(t, "node")
	threshold := rapid.SampledFrom([]int32{0, 1, 2, 7, 8, 125, 200, 1 << 20}).Draw(t, "threshold")
	p.want.SetThreshold(node, threshold)
	p.got.SetThreshold(node, threshold)
}

func (p pair) beta(t *rapid.T) {
	beta := anyBeta.Draw(t, "beta")
	p.want.SetBeta(beta)
	p.got.SetBeta(beta)
}

func (p pair) read(t *rapid.T) {
	if want, got := p.want.States(), p.got.States(); !slices.Equal(got, want) || p.got.Time() != p.want.Time() {
		t.Fatalf("states %v at %d, want %v at %d", got, p.got.Time(), want, p.want.Time())
	}
}

func (p pair) forecast(t *rapid.T) {
	want, got := make([]float32, p.want.graph.Nodes()), make([]float32, p.want.graph.Nodes())
	p.want.Forecast(want)
	p.got.Forecast(got)
	if !slices.Equal(got, want) {
		t.Fatalf("forecast %v, want %v", got, want)
	}
}
