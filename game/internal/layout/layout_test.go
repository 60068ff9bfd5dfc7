package layout

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func randomTree(nodes int) []Edge {
	random := rand.New(rand.NewPCG(1, 2))
	names := random.Perm(nodes)
	var edges []Edge
	for i := 1; i < nodes; i++ {
		edges = append(edges, Edge{int32(names[i]), int32(names[random.IntN(i)])})
	}
	return edges
}

func crossings(at []Point, edges []Edge) (count int) {
	side := func(e Edge, node int32) float64 {
		d, p := at[e.B].Sub(at[e.A]), at[node].Sub(at[e.A])
		return d.X*p.Y - d.Y*p.X
	}
	for i, e := range edges {
		for _, f := range edges[:i] {
			if side(e, f.A)*side(e, f.B) < -1e-9 && side(f, e.A)*side(f, e.B) < -1e-9 {
				count++
			}
		}
	}
	return count
}

func TestRepulsionIsCloseToTheSumOverPairs(t *testing.T) {
	at := EvenDisc(700)
	var f field
	f.build(at)
	force := make([]Point, len(at))
	f.push(force, len(at)+1)
	var miss, total float64
	for i, p := range at {
		var exact Point
		for _, q := range at {
			d := p.Sub(q)
			exact = exact.Add(d.Scale(1 / (d.X*d.X + d.Y*d.Y + softening)))
		}
		miss, total = miss+force[i].Sub(exact).Length(), total+exact.Length()
	}
	if miss > 0.05*total {
		t.Errorf("the forces are off by %.1f%%", 100*miss/total)
	}
}

func TestATreeUntangles(t *testing.T) {
	edges := randomTree(500)
	l := New(EvenDisc(500))
	tangled := crossings(l.Positions(), edges)
	l.Connect(edges)
	l.Advance(math.MaxInt)
	if left := crossings(l.Positions(), edges); left > tangled/100 {
		t.Errorf("%d of %d crossings are left", left, tangled)
	}
}

func TestSlicingTheWorkChangesNothing(t *testing.T) {
	whole, sliced := New(EvenDisc(90)), New(EvenDisc(90))
	whole.Connect(randomTree(90))
	sliced.Connect(randomTree(90))
	whole.Advance(math.MaxInt)
	for !sliced.Settled() {
		sliced.Advance(17)
	}
	if !slices.Equal(whole.Positions(), sliced.Positions()) {
		t.Error("the layouts differ")
	}
}

func TestAnyNetworkSettlesInView(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		nodes := rapid.Int32Range(2, 60).Draw(t, "nodes")
		edges := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Edge {
			a := rapid.Int32Range(0, nodes-1).Draw(t, "a")
			return Edge{a, (a + rapid.Int32Range(1, nodes-1).Draw(t, "b")) % nodes}
		}), 0, 200).Draw(t, "edges")
		l := New(EvenDisc(int(nodes)))
		l.Connect(edges[:len(edges)/2])
		l.Advance(math.MaxInt)
		l.Follow(edges[len(edges)/4:], math.Inf(1))
		l.Advance(math.MaxInt)
		for _, p := range l.Positions() {
			if !(p.Length() < 30) {
				t.Fatalf("a node ended at %v", p)
			}
		}
	})
}

// BenchmarkStep is a step while links come and go. It matters most as wasm.
func BenchmarkStep(b *testing.B) {
	edges, l := randomTree(1024), New(EvenDisc(1024))
	l.Adopt(edges)
	for b.Loop() {
		l.Follow(edges, 1)
		l.Advance(1024)
	}
}
