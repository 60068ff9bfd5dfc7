package flash

import (
	"image"
	"image/color"
	"image/draw"
	"testing"
)

func TestMeter(t *testing.T) {
	for _, c := range []struct {
		name         string
		side, period int // in pixels, and in frames at 24 a second
		dark, bright uint8
		fails        bool
	}{
		{"a strobe", 200, 2, 0, 255, true},
		{"four a second", 200, 6, 0, 255, true},
		{"three a second", 200, 8, 0, 255, false},
		{"just over a quarter of the field", 150, 4, 0, 255, true},
		{"just under", 144, 4, 0, 255, false},
		{"a change of 0.102", 200, 4, 0, 90, true},
		{"a change of 0.098", 200, 4, 0, 88, false},
		{"all above 0.8", 200, 4, 235, 255, false},
	} {
		meter := Meter{PerSecond: 24}
		for i := range 36 {
			frame, grey := image.NewRGBA(image.Rect(0, 0, 400, 270)), c.dark
			if i%c.period < c.period/2 {
				grey = c.bright
			}
			draw.Draw(frame, image.Rect(189, 60, 189+c.side, 60+c.side), image.NewUniform(color.Gray{grey}), image.Point{}, draw.Src)
			meter.Add(frame)
		}
		if meter.Area > MostArea != c.fails {
			t.Errorf("%s flashes over %.3f of the field", c.name, meter.Area)
		}
	}
}
