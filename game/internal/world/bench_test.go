package world

import (
	"math/rand/v2"
	"testing"

	"brink/game/internal/layout"
	"brink/sim"
	"brink/sim/message"
)

// BenchmarkFrame is all that the world does for one frame. It matters most as wasm.
func BenchmarkFrame(b *testing.B) {
	for _, c := range []struct {
		name           string
		nodes          int
		rewiring, live bool
	}{
		{"avalanches/1024", 1024, false, false}, {"avalanches/16384", 16384, false, false},
		{"rewiring/1024", 1024, true, false}, {"rewiring/16384", 16384, true, false},
		{"live/1024", 1024, false, true}, {"live/16384", 16384, false, true},
	} {
		b.Run(c.name, func(b *testing.B) {
			random, w := rand.New(rand.NewPCG(1, 2)), New()
			links := make([]sim.Link, c.nodes)
			for i := range links {
				links[i] = sim.Link{Source: int32(i), Target: int32((i + 1 + random.IntN(c.nodes-1)) % c.nodes), Weight: 1}
			}
			w.Apply(&message.Frame{Network: &message.Network{Nodes: c.nodes}, Added: links}, layout.EvenDisc(c.nodes))
			w.PointAt(200, 150)
			drawn := 0
			for i := 0; b.Loop(); i++ {
				var frame message.Frame
				if c.rewiring {
					link := &links[i%c.nodes]
					frame.Removed = []sim.Link{*link}
					link.Weight = -link.Weight
					frame.Added, frame.Activity, frame.Status.Rewiring = []sim.Link{*link}, make([]byte, c.nodes), true
					frame.Activity[i%c.nodes] = 255
				} else if i%4 == 0 {
					frame.Waves = []message.Wave{{First: i%100 == 0}}
					for range c.nodes / 100 {
						frame.Waves[0].Active = append(frame.Waves[0].Active, random.Int32N(int32(c.nodes)))
					}
				}
				for j := 0; c.live && j < c.nodes/1024; j++ { // as many links move as in the busiest growth
					link := &links[(i*c.nodes/1024+j)%c.nodes]
					frame.Removed = append(frame.Removed, *link)
					link.Target = (link.Source + 1 + random.Int32N(int32(c.nodes-1))) % int32(c.nodes)
					frame.Added = append(frame.Added, *link)
				}
				frame.Status.Shown.Size = 1
				w.Apply(&frame, nil)
				w.Update(1.0/60, panel, 15)
				if scene := w.Scene(); scene.RestingVersion != drawn {
					drawn = scene.RestingVersion
					scene.Resting()
				}
			}
		})
	}
}
