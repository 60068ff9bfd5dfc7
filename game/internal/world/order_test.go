package world

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"brink/game/ecs"
	"brink/game/internal/layout"
	"brink/sim"
	"brink/sim/message"
)

// scramble makes every node anew, and gives each component an order of its own.
func scramble(t *rapid.T, w *World) {
	old := slices.Clone(w.nodes)
	for n := range w.nodes {
		w.nodes[n] = w.entities.Create()
	}
	copyShuffled(t, w.numbers, old, w.nodes)
	copyShuffled(t, w.positions, old, w.nodes)
	copyShuffled(t, w.glides, old, w.nodes)
	copyShuffled(t, w.activities, old, w.nodes)
	copyShuffled(t, w.tints, old, w.nodes)
	copyShuffled(t, w.names, old, w.nodes)
	for _, e := range old {
		w.entities.Destroy(e)
	}
}

func copyShuffled[T any](t *rapid.T, component *ecs.Component[T], from, to []ecs.Entity) {
	for _, e := range rapid.Permutation(from).Draw(t, "order") {
		component.Set(to[slices.Index(from, e)], *component.Get(e))
	}
}

// seen writes down all that a user could see or pick.
func seen(w *World, x, y float64) string {
	s := w.Scene()
	under, _ := w.NodeAt(x, y)
	selected, _ := w.Selected()
	return fmt.Sprintln(s.Camera, *s.Resting(), s.Footprint, s.Trail, s.Firing, s.Pulses, s.Names, s.Focus, s.FocusLinks, under, selected)
}

func TestTheOrderOfTheArraysDoesNotShow(t *testing.T) {
	network := &message.Network{Nodes: 6, Names: []string{"a", "b", "c", "d", "e", "f"}}
	grid := []layout.Point{{}, {X: 1}, {X: 2}, {Y: 1}, {X: 1, Y: 1}, {X: 2, Y: 1}} // on which picks are tied
	node := rapid.Int32Range(0, 5)
	rapid.Check(t, func(t *rapid.T) {
		plain, scrambled := New(), New()
		both := func(do func(*World)) { do(plain); do(scrambled) }
		calm := rapid.Bool().Draw(t, "calm")
		both(func(w *World) {
			w.Calm, w.Caption = calm, func(f Focus) string { return fmt.Sprint(f) }
			w.Apply(&message.Frame{Network: network}, grid)
			w.Update(0, panel, 10)
			w.Select(0, 0)
		})
		for range 12 {
			if plain.ends.Len()+plain.footprints.Len() == 0 {
				scramble(t, scrambled)
				both((*World).Deselect)
			}
			var frame message.Frame
			source := node.Draw(t, "source")
			link := sim.Link{Source: source, Target: (source + 1) % 6, Weight: 1}
			_, present := plain.links[link]
			switch rapid.IntRange(0, 4).Draw(t, "event") {
			case 0:
				frame.Network = network
			case 1:
				frame.Activity, frame.Status.Rewiring = rapid.SliceOfN(rapid.Byte(), 6, 6).Draw(t, "activity"), true
				frame.Status.Trial = message.ShownTrial{Trial: sim.Trial{Node: int(link.Target), Link: link}, Stage: message.Trying}
			case 2:
				frame.Waves, frame.Status.Shown.Size = []message.Wave{{Active: []int32{source}}, {Active: []int32{link.Target}}}, 2
			default:
				frame.Added = []sim.Link{link}
				if present {
					frame.Added, frame.Removed = nil, frame.Added
				}
			}
			x, y := rapid.Float64Range(10, 410).Draw(t, "x"), rapid.Float64Range(20, 320).Draw(t, "y")
			both(func(w *World) {
				w.Apply(&frame, nil)
				w.Select(float64(source%3-1), float64(source/3))
				w.PointAt(x, y)
				w.Update(0.1, panel, 10)
			})
			if got, want := seen(scrambled, x, y), seen(plain, x, y); got != want {
				t.Fatalf("out of order:\n%sin order:\n%s", got, want)
			}
		}
	})
}

func TestFocusCountsOnlyThePresentLinks(t *testing.T) {
	w := chain()
	w.Apply(&message.Frame{Added: []sim.Link{{Source: 2, Target: 1, Weight: 1}, {Source: 1, Weight: 1}}, Removed: []sim.Link{{Target: 1, Weight: 1}}}, nil)
	if got, want := w.FocusOn(1), (Focus{Name: "1", Inputs: 1, Outputs: 2}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
