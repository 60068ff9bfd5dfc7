package animation

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"math/rand/v2"
	"testing"
	"time"
)

var ground = color.RGBA{10, 14, 26, 255}

// glowAt returns a plain ground with a spot that fades into it.
func glowAt(x0 int) *image.RGBA {
	frame := image.NewRGBA(image.Rect(0, 0, 120, 50))
	for y := range 50 {
		for x := range 120 {
			glow := uint8(max(220-(x-x0)*(x-x0)-(y-25)*(y-25), 0))
			frame.SetRGBA(x, y, color.RGBA{ground.R + glow, ground.G + glow/2, ground.B, 255})
		}
	}
	return frame
}

// play encodes frames, and returns what a player shows after each.
func play(t *testing.T, frames ...*image.RGBA) (shown []*image.RGBA) {
	var g GIF
	for _, frame := range frames {
		g.Add(frame, 100*time.Millisecond)
	}
	film, err := gif.DecodeAll(bytes.NewReader(g.Finish()))
	if err != nil || len(film.Image) != len(frames) || film.LoopCount != 0 {
		t.Fatalf("got %+v, %v", film, err)
	}
	screen := image.NewRGBA(frames[0].Rect)
	for _, picture := range film.Image {
		draw.Draw(screen, screen.Rect, picture, image.Point{}, draw.Over)
		shown = append(shown, &image.RGBA{Pix: bytes.Clone(screen.Pix), Stride: screen.Stride, Rect: screen.Rect})
	}
	return shown
}

func worstDistance(a, b *image.RGBA) (worst int) {
	for i := range len(a.Pix) / 4 {
		worst = max(worst, at(a, i).distance(at(b, i)))
	}
	return worst
}

func TestColoursStayCloseAndLeaveNoTrail(t *testing.T) {
	frames := []*image.RGBA{glowAt(20), glowAt(20), glowAt(22), glowAt(100)}
	shown := play(t, frames...)
	for i := range frames {
		if worst := worstDistance(frames[i], shown[i]); worst > tolerance {
			t.Errorf("frame %d is off by %d", i, worst)
		}
	}
	for x := range 80 {
		if got := shown[3].RGBAAt(x, 25); got != ground {
			t.Fatalf("the spot left %v at %d", got, x)
		}
	}
}

func TestMoreColoursThanAPaletteHoldsAreRefined(t *testing.T) {
	noise := image.NewRGBA(image.Rect(0, 0, 60, 50))
	rand.NewChaCha8([32]byte{}).Read(noise.Pix)
	shown := play(t, noise, noise, noise, noise)
	if first, last := worstDistance(noise, shown[0]), worstDistance(noise, shown[3]); first <= tolerance || last > tolerance {
		t.Errorf("the first frame is off by %d, and the last by %d", first, last)
	}
}
