package world

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"brink/render"
	"brink/sim"
	"brink/sim/message"
)

// sheet returns a blank sheet on which the links have been drawn.
func sheet(nodes int, links ...sim.Link) *World {
	w := New()
	w.Apply(&message.Frame{Network: &message.Network{Nodes: nodes}}, nil)
	w.Apply(&message.Frame{Added: links}, nil)
	w.run(1)
	return w
}

func (w *World) run(seconds float64) {
	for range int(seconds * 30) {
		w.Update(1.0/30, panel, 10)
	}
}

func (w *World) places() (places []render.Point) {
	for n := range w.nodes {
		x, y := w.PlaceOf(n)
		places = append(places, render.Point{X: x, Y: y})
	}
	return places
}

func TestAStrokeCrossesThePresentLinksInItsWay(t *testing.T) {
	top, back, right, bottom := sim.Link{Target: 1, Weight: 1}, sim.Link{Source: 1, Weight: -1}, sim.Link{Source: 1, Target: 2, Weight: 1}, sim.Link{Source: 2, Target: 3, Weight: 1}
	w := sheet(4, bottom, right, back, top)
	x, y := panel.X+panel.W/2, panel.Y+panel.H/2
	check := func(got []sim.Link, want ...sim.Link) {
		t.Helper()
		if !slices.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
	check(w.LinksCrossed(x, 0, x, 400), top, back, bottom)
	check(w.LinksCrossed(x, y, 500, y), right)
	check(w.LinksCrossed(x, y, x+5, y+5))
	check(w.LinksCrossed(0, 0, 0, 400))
	check(w.LinksCrossed(x, y, x, y))
	w.Apply(&message.Frame{Removed: []sim.Link{top}}, nil)
	check(w.LinksCrossed(x, 0, x, y), back)
}

func TestABrushGathersTheNodesUnderItAtAnyZoom(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w, place := sheet(16), rapid.Float64Range(0, 400)
		w.Zoom(rapid.Float64Range(0.5, 3).Draw(t, "zoom"), 100, 100)
		x, y, radius := place.Draw(t, "x"), place.Draw(t, "y"), place.Draw(t, "radius")
		var want []int
		for n, p := range w.places() {
			if math.Hypot(p.X-x, p.Y-y) <= radius {
				want = append(want, n)
			}
		}
		if got := w.NodesWithin(x, y, radius); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestABlankSheetHoldsStillWithRoomToTap(t *testing.T) {
	for nodes := 2; nodes <= maxSheet; nodes++ {
		w := sheet(nodes)
		before, link := w.places(), []sim.Link{{Target: int32(nodes / 2), Weight: 1}}
		w.Apply(&message.Frame{Added: link}, nil)
		w.run(2)
		w.Apply(&message.Frame{Network: &message.Network{Nodes: nodes}, Added: link}, nil)
		w.run(2)
		if !slices.Equal(w.places(), before) {
			t.Errorf("a link moved a sheet of %d", nodes)
		}
		for _, p := range before {
			if near := w.NodesWithin(p.X, p.Y, 2*pickRadius); len(near) != 1 || !panel.Inset(pickRadius).Contains(p.X, p.Y) {
				t.Errorf("on a sheet of %d, nodes %v are at %v", nodes, near, p)
			}
		}
	}
}

func TestSilenceShowsOnANodeAndItsOutputsUntilItIsLifted(t *testing.T) {
	w := chain()
	w.SetSilenced([]int32{0})
	before := w.Scene().RestingVersion
	w.SetSilenced([]int32{1})
	w.SetSilenced([]int32{1})
	s := w.Scene()
	if r := s.Resting(); r.Nodes[0].Silenced || !r.Nodes[1].Silenced || s.RestingVersion != before+1 || !w.FocusOn(1).Silenced || w.FocusOn(0).Silenced {
		t.Errorf("nodes %v, after %d changes", r.Nodes, s.RestingVersion-before)
	}
	for _, l := range s.Resting().Links {
		if l.Silenced != l.Inhibits {
			t.Errorf("link %+v", l)
		}
	}
	w.Apply(&message.Frame{Network: &message.Network{Nodes: 3}}, nil)
	if w.Scene().Resting().Nodes[1].Silenced {
		t.Error("the silence outlasts its network")
	}
}

func TestAToolShowsUntilItIsPutAway(t *testing.T) {
	w := chain()
	w.run(0.1)
	before := w.places()
	w.ShowTool(Tool{
		Crossed: []sim.Link{{Target: 1, Weight: 1}, {Target: 2, Weight: 1}}, Gathered: []int{2, 7},
		Linking: true, Pointer: render.Point{X: before[2].X + 5, Y: before[2].Y},
	})
	nodes := slices.Clone(w.Scene().Resting().Nodes)
	w.run(1)
	if s := w.Scene().Tool; len(s.Crossed) != 1 || len(s.Gathered) != 1 || *s.Drawn != (render.Link{From: nodes[0].Point, To: nodes[2].Point}) {
		t.Errorf("got %+v, drawing %+v", s, s.Drawn)
	}
	w.ShowTool(Tool{})
	if s := w.Scene().Tool; s.Drawn != nil || len(s.Crossed)+len(s.Gathered) > 0 {
		t.Errorf("%+v is left", s)
	}
}
