package screen

import (
	"testing"

	"pgregory.net/rapid"

	"brink/render"
	"brink/sim/message"
)

func TestPanelsTileAnyScreen(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := Size{Width: float64(rapid.IntRange(320, 4000).Draw(t, "width")), Height: float64(rapid.IntRange(260, 2200).Draw(t, "height")), Ratio: 1}
		s := Arrange(size, Content{
			Kind: Kind(rapid.IntRange(0, int(Spikes)).Draw(t, "kind")), Third: message.Time,
			ThirdMatters: rapid.Bool().Draw(t, "matters"), Caption: true, Gauge: true,
		})
		panels := append([]render.Rect{s.Caption, s.Network, s.Ticker, s.Gauge}, s.Charts[:]...)
		for i, p := range panels {
			if p.W < 0 || p.H < 0 || p.X+p.W > s.Stage.W+1e-6 || p.Y+p.H > s.Stage.H+1e-6 {
				t.Fatalf("%+v is outside %+v", p, s.Stage)
			}
			for _, q := range panels[:i] {
				if min(p.X+p.W, q.X+q.W)-max(p.X, q.X) > 1e-6 && min(p.Y+p.H, q.Y+q.H)-max(p.Y, q.Y) > 1e-6 {
					t.Fatalf("%+v overlaps %+v", p, q)
				}
			}
		}
	})
}
