package world

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"brink/render"
	"brink/sim"
	"brink/sim/message"
)

var panel = render.Rect{X: 10, Y: 20, W: 400, H: 300}

// chain returns a world of three nodes: 0 activates 1, which inhibits 2.
func chain() *World {
	w := New()
	w.Apply(&message.Frame{Network: &message.Network{Nodes: 3}, Added: []sim.Link{{Target: 1, Weight: 1}, {Source: 1, Target: 2, Weight: -1}}}, nil)
	return w
}

func (w *World) wave(first bool, active ...int32) {
	frame := message.Frame{Waves: []message.Wave{{Active: active, First: first}}}
	frame.Status.Shown.Size = 1
	w.Apply(&frame, nil)
}

func TestAnAvalancheLeavesAFootprintThatFadesAfterTheNext(t *testing.T) {
	w := chain()
	w.wave(true, 0)
	w.wave(false, 1)
	if s := w.Scene(); len(s.Pulses) != 1 || !s.Pulses[0].Inhibits || len(s.Trail) != 1 {
		t.Errorf("pulses %v, trail %v", s.Pulses, s.Trail)
	}
	w.wave(false)
	w.Update(5, panel, 10)
	if s := w.Scene(); len(s.Footprint) != 2 || len(s.Firing)+len(s.Pulses) != 0 {
		t.Errorf("at the end: %+v", s)
	}
	w.wave(true, 2)
	w.Update(5, panel, 10)
	if s := w.Scene(); len(s.Footprint) != 1 || len(s.Trail) != 0 {
		t.Errorf("after the next began: %+v", s)
	}
}

func TestNoNodeFlashesMoreThanThreeTimesASecond(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w, level := chain(), 0.0
		var rises []int
		for frame, fires := range rapid.SliceOfN(rapid.IntRange(0, 3), 120, 120).Draw(t, "firing") {
			w.wave(fires == 1, int32(fires/2))
			now := 0.0
			if g := w.glows.Get(w.nodes[0]); g != nil {
				now = g.level
			}
			if now > level {
				rises = append(rises, frame)
				if len(rises) > 3 && frame-rises[len(rises)-4] <= 60 {
					t.Fatalf("it brightened at frames %v", rises)
				}
			}
			w.Update(1.0/60, panel, 30)
			level = 0
			if g := w.glows.Get(w.nodes[0]); g != nil {
				level = g.level
			}
		}
	})
}

func TestTheWorldComesToRestAndDropsGoneLinks(t *testing.T) {
	w := chain()
	w.Apply(&message.Frame{Removed: []sim.Link{{Target: 1, Weight: 1}}}, nil)
	for range 600 {
		w.Update(1.0/30, panel, 10)
	}
	before := *w.Scene()
	w.Update(1.0/30, panel, 10)
	if after := w.Scene(); after.Version != before.Version || after.Camera != before.Camera || w.ends.Len() != 1 {
		t.Errorf("still changing, with %d links", w.ends.Len())
	}
}

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	w := chain()
	w.Update(0, panel, 10)
	before := w.Scene().Camera.Unproject(70, 90, panel)
	w.Zoom(3, 70, 90)
	if after := w.Scene().Camera.Unproject(70, 90, panel); math.Hypot(after.X-before.X, after.Y-before.Y) > 1e-9 {
		t.Errorf("%v moved to %v", before, after)
	}
}
