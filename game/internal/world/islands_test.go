package world

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"brink/render"
	"brink/sim"
	"brink/sim/message"
)

// path returns the links from each node to the next, from first to last.
func path(first, last int32) (links []sim.Link) {
	for n := first; n < last; n++ {
		links = append(links, sim.Link{Source: n, Target: n + 1, Weight: 1})
	}
	return links
}

func worldOf(nodes int, links ...[]sim.Link) *World {
	w := New()
	w.Apply(&message.Frame{Network: &message.Network{Nodes: nodes}, Added: slices.Concat(links...)}, nil)
	return w
}

func (w *World) hue(node int) render.Hue { return w.Scene().Resting().Nodes[node].Tint.Hue }

func TestTheLargerIslandKeepsItsHueInAMerge(t *testing.T) {
	w := worldOf(100, path(0, 50), path(60, 62), path(70, 76))
	small, large := w.hue(60), w.hue(70)
	if w.hue(0) != render.Mainland || w.hue(99) != render.Lone || small == large || min(small, large) < render.FirstIsland {
		t.Fatalf("the hues are %v, %v, %v and %v", w.hue(0), small, large, w.hue(99))
	}
	w.Apply(&message.Frame{Added: []sim.Link{{Source: 62, Target: 70, Weight: -1}}}, nil)
	w.run(0.2)
	r := w.Scene().Resting()
	if want := (render.Tint{Hue: large, Was: small}); r.Nodes[60].Tint != want || w.hue(70) != large || r.Fading < 0.5 {
		t.Errorf("got %+v fading at %v, want %+v", r.Nodes[60].Tint, r.Fading, want)
	}
	for _, l := range r.Links {
		if l.Inhibits && l.Tint.Hue != large {
			t.Errorf("the new link has %+v", l.Tint)
		}
	}
}

func TestAFragmentTakesAHueUntilItRejoins(t *testing.T) {
	w, link := worldOf(100, path(0, 99)), path(29, 30)
	w.Apply(&message.Frame{Removed: link}, nil)
	w.run(1)
	if w.hue(0) < render.FirstIsland || w.hue(99) != render.Mainland {
		t.Errorf("apart, the hues are %v and %v", w.hue(0), w.hue(99))
	}
	w.Apply(&message.Frame{Added: link}, nil)
	w.run(1)
	if fading := w.Scene().Resting().Fading; w.hue(0) != render.Mainland || fading != 0 {
		t.Errorf("rejoined, the hue is %v, fading at %v", w.hue(0), fading)
	}
}

func TestTheMainlandYieldsOnlyToAMuchLargerIsland(t *testing.T) {
	w := worldOf(100, path(0, 20), path(30, 49))
	w.Apply(&message.Frame{Added: path(49, 52)}, nil)
	w.run(1)
	held := w.hue(0) == render.Mainland
	w.Apply(&message.Frame{Added: path(52, 70)}, nil)
	w.run(1)
	if !held || w.hue(0) == render.Mainland || w.hue(30) != render.Mainland {
		t.Errorf("held %v, and then the hues are %v and %v", held, w.hue(0), w.hue(30))
	}
}

func TestAHueNeverJumps(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := worldOf(42, path(0, 41))
		shown := [render.Hues]float64{render.Mainland: 1} // the share of each hue in node 0
		for _, n := range rapid.SliceOfN(rapid.Int32Range(0, 3), 40, 40).Draw(t, "toggled") {
			frame := message.Frame{Added: path(n, n+1)}
			if _, present := w.links[frame.Added[0]]; present {
				frame.Added, frame.Removed = nil, frame.Added
			}
			w.Apply(&frame, nil)
			w.Update(0.1, panel, 10)
			r, now := w.Scene().Resting(), [render.Hues]float64{}
			now[r.Nodes[0].Tint.Hue] += 1 - r.Fading
			now[r.Nodes[0].Tint.Was] += r.Fading
			for hue := range now {
				if math.Abs(now[hue]-shown[hue]) > 0.2 {
					t.Fatalf("from %v to %v in a tenth of a second", shown, now)
				}
			}
			shown = now
		}
	})
}

func TestReadinessFallsWhileTheLayoutIsBehind(t *testing.T) {
	for _, calm := range []bool{false, true} {
		w, random := worldOf(400), rand.New(rand.NewPCG(1, 2))
		var frame message.Frame
		for n := int32(1); n < 400; n++ {
			frame.Added = append(frame.Added, sim.Link{Source: random.Int32N(n), Target: n, Weight: 1})
		}
		w.Calm = calm
		before := w.Readiness()
		w.Apply(&frame, nil)
		w.run(0.04)
		behind := w.Readiness()
		w.run(40)
		version := w.Scene().Version
		w.run(1)
		if before != 1 || behind > 0.6 || behind*700*30 < 9000 || w.Readiness() != 1 || w.Scene().Version != version {
			t.Errorf("calm %v: readiness went from %v by %v to %v, and at rest is %v", calm, before, behind, w.Readiness(), w.Scene().Version == version)
		}
	}
}

func TestACutLinkAndASilencedNodeLoseTheirFootprints(t *testing.T) {
	w := chain()
	w.wave(true, 0)
	w.wave(false, 1)
	w.Apply(&message.Frame{Removed: path(0, 1), Status: message.Status{Shown: message.Shown{Avalanche: sim.Avalanche{Size: 2}}}}, nil)
	w.SetSilenced([]int32{0})
	if s := w.Scene(); len(s.Trail) != 0 || len(s.Footprint) != 1 {
		t.Errorf("trail %v, footprint %v", s.Trail, s.Footprint)
	}
}
