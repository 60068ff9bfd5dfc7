package layout

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// unfolded returns a random tree at rest, and a copy of its positions.
func unfolded(nodes int) (*Layout, []Edge, []Point) {
	l, edges := New(EvenDisc(nodes)), randomTree(nodes)
	l.Connect(edges)
	l.Advance(math.MaxInt)
	return l, edges, slices.Clone(l.at)
}

func (l *Layout) length(e Edge) float64 { return l.at[e.A].Sub(l.at[e.B]).Length() }

// movedFrom counts the nodes that are more than half a link from where they were.
func (l *Layout) movedFrom(before []Point) (count int) {
	for node, p := range l.at {
		if p.Sub(before[node]).Length() > 0.5 {
			count++
		}
	}
	return count
}

func TestACutLeavesTheFragmentsInPlace(t *testing.T) {
	l, edges, before := unfolded(500)
	l.Follow(edges[150:], math.Inf(1))
	l.Advance(math.MaxInt)
	if moved := l.movedFrom(before); moved > 0 {
		t.Errorf("%d nodes moved", moved)
	}
}

func TestALeafDocksAcrossTheNetworkAndStirsLittle(t *testing.T) {
	l, edges, before := unfolded(500)
	link := &edges[len(edges)-1] // whose A is a leaf
	for node := range int32(500) {
		if l.length(Edge{link.A, node}) > l.length(*link) {
			link.B = node
		}
	}
	l.Follow(edges, math.Inf(1))
	l.Advance(math.MaxInt)
	if moved := l.movedFrom(before); l.length(*link) > 2 || moved > 10 {
		t.Errorf("the link is %.1f long, and %d nodes moved", l.length(*link), moved)
	}
}

func TestALargeTreeStaysPutInANetworkAtRest(t *testing.T) {
	l, edges, before := unfolded(500)
	var trees Groups
	trees.Reset(500)
	for _, e := range edges[1:] {
		trees.Merge(e.A, e.B)
	}
	link := &edges[0]
	for node := range int32(500) {
		if trees.Root(node) == trees.Root(link.B) && l.length(Edge{link.A, node}) > l.length(*link) {
			link.B = node
		}
	}
	l.Follow(edges, math.Inf(1))
	l.Advance(math.MaxInt)
	if moved := l.movedFrom(before); moved > 0 || l.Backlog() > 0 {
		t.Errorf("joining trees of %d and %d moved %d nodes, and left %v to do", trees.Size(link.A), trees.Size(link.B), moved, l.Backlog())
	}
}

func TestTheShortestTripGoesFirstAndTheRestWait(t *testing.T) {
	l := New(EvenDisc(400))
	l.Adopt(nil)
	far, near := Edge{399, 0}, Edge{50, 1}
	l.Follow([]Edge{far, near}, 0.1)
	if l.length(near) > 1.01 || l.length(far) < 20 || l.Backlog() < 20 {
		t.Errorf("the links are %.1f and %.1f long, with %.1f to do", l.length(near), l.length(far), l.Backlog())
	}
	l.Follow([]Edge{far, near}, 0.1)
	if l.length(far) > 1.01 || l.Backlog() > 0 {
		t.Errorf("the far link is %.1f long, with %.1f to do", l.length(far), l.Backlog())
	}
}

func TestGroupsAgreeWithRelabelling(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var groups Groups
		groups.Reset(8)
		labels, node := []int32{0, 1, 2, 3, 4, 5, 6, 7}, rapid.Int32Range(0, 7)
		for range 8 {
			a, b := node.Draw(t, "a"), node.Draw(t, "b")
			kept, lost := labels[a], labels[b]
			var want []int32
			for n, label := range labels {
				if label == kept || label == lost {
					labels[n], want = kept, append(want, int32(n))
				}
			}
			merged := groups.Merge(a, b)
			if got := slices.Sorted(groups.Members(b)); merged != (kept != lost) || !slices.Equal(got, want) || groups.Size(a) != len(want) {
				t.Fatalf("got %v, want %v", got, want)
			}
		}
	})
}
