package game

import (
	"bytes"
	"image"
	"image/png"
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/render"
)

func (a *App) paint(canvas *render.Canvas, onto *ebiten.Image, scale float64) {
	s := &a.screen
	canvas.Begin(onto, scale, a.display.theme == "light", *s)
	canvas.Network(s.network, a.world.Scene())
	canvas.Caption(s.caption, a.caption())
	canvas.Ticker(s.ticker, a.ticker())
	canvas.Gauge(s.gauge, render.Gauge{Branching: math.Round(100*a.needle) / 100, Band: criticalBand, Verdict: a.verdict()})
	for i, name := range s.names {
		canvas.Chart(s.charts[i], a.charts[name])
	}
	canvas.End()
}

// wholeView is the name of a picture of everything; the others are charts'.
const wholeView = "view"

// takePictures saves the pictures that were asked for. Reading pixels works only
// inside the loop, so the request waits for it.
func (a *App) takePictures() {
	for _, name := range a.pictures {
		if data, err := a.picture(name); a.notice.refuse(err) == nil {
			a.save(name+".png", data)
		}
	}
	a.pictures = nil
}

// picture paints afresh, at a size fit for a slide whatever the screen's.
func (a *App) picture(name string) ([]byte, error) {
	canvas, err := render.NewCanvas()
	if err != nil {
		return nil, err
	}
	defer canvas.Close()
	frame := render.Rect{W: 520, H: 340}
	whole := !slices.Contains(a.screen.names[:], name)
	if whole {
		frame = a.screen.stage
	}
	scale := float64(min(1920, ebiten.MaxImageSize())) / max(frame.W, frame.H)
	pixels := image.NewRGBA(image.Rect(0, 0, int(frame.W*scale), int(frame.H*scale)))
	target := ebiten.NewImage(pixels.Rect.Dx(), pixels.Rect.Dy())
	defer target.Deallocate()
	if whole {
		for a.paint(canvas, target, scale); canvas.Unfinished(); {
			a.paint(canvas, target, scale)
		}
	} else {
		canvas.Begin(target, scale, a.display.theme == "light", frame)
		canvas.Chart(frame, a.charts[name])
		canvas.End()
	}
	target.ReadPixels(pixels.Pix)
	var out bytes.Buffer
	err = (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&out, pixels)
	return out.Bytes(), err
}
