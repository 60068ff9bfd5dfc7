package game

import (
	"bytes"
	"image"
	"image/png"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/game/internal/screen"
	"brink/game/internal/session"
	"brink/game/internal/wording"
	"brink/internal/chartcsv"
	"brink/internal/text"
	"brink/render"
)

// A painter draws a session, on the screen and into pictures.
type painter struct {
	*session.Session
	layout   *screen.Layout
	canvas   *render.Canvas
	pictures pictures
}

// pictures are named after a chart, or are of the whole view.
type pictures struct {
	subject string // that the user has chosen
	waiting []pictureFile
}

type pictureFile struct{ subject, extension string }

const wholeView = "view"

// The size of a saved chart, in points.
const chartWidth, chartHeight = 520, 340

func (p *painter) paint(canvas *render.Canvas, onto *ebiten.Image, scale float64) {
	s, l := p.Session, p.layout
	canvas.Begin(onto, scale, s.Display.Theme == "light", *l)
	canvas.Network(l.Network, s.World.Scene())
	canvas.Caption(l.Caption, wording.Caption(s))
	canvas.Ticker(l.Key, wording.Key(s))
	canvas.Ticker(l.FrozenKey, wording.FrozenKey(s))
	canvas.Ticker(l.Ticker, wording.Ticker(s))
	canvas.Gauge(l.Gauge, wording.Gauge(s))
	for i, name := range l.Names {
		canvas.Chart(l.Charts[i], s.Run.Charts[name])
	}
	canvas.End()
}

// takePictures saves the pictures that were asked for. Reading pixels works only
// inside the loop, so a request waits for it.
func (p *painter) takePictures(save func(name string, data []byte)) error {
	waiting := p.pictures.waiting
	p.pictures.waiting = nil
	for _, file := range waiting {
		data, err := p.encode(file)
		if err != nil {
			return err
		}
		save(file.subject+file.extension, data)
	}
	return nil
}

func (p *painter) encode(file pictureFile) ([]byte, error) {
	if file.extension == ".png" {
		return p.picture(file.subject)
	}
	description := p.Run.Charts[file.subject]
	if description == nil {
		return nil, text.New("refusal.no-chart")
	}
	var table bytes.Buffer
	if err := chartcsv.Write(&table, *description); err != nil || file.extension == ".csv" {
		return table.Bytes(), err
	}
	return render.ChartSVG(description, chartWidth, chartHeight, p.Display.Theme == "light", table.String())
}

// picture paints afresh, at a size fit for a slide whatever the screen's.
func (p *painter) picture(name string) ([]byte, error) {
	canvas, err := render.NewCanvas()
	if err != nil {
		return nil, err
	}
	defer canvas.Close()
	frame := render.Rect{W: chartWidth, H: chartHeight}
	whole := !p.layout.Shows(name)
	if whole {
		frame = p.layout.Stage
	}
	scale := float64(min(1920, ebiten.MaxImageSize())) / max(frame.W, frame.H)
	pixels := image.NewRGBA(image.Rect(0, 0, int(frame.W*scale), int(frame.H*scale)))
	target := ebiten.NewImage(pixels.Rect.Dx(), pixels.Rect.Dy())
	defer target.Deallocate()
	if whole {
		for p.paint(canvas, target, scale); canvas.Unfinished(); {
			p.paint(canvas, target, scale)
		}
	} else {
		canvas.Begin(target, scale, p.Display.Theme == "light", frame)
		canvas.Chart(frame, p.Run.Charts[name])
		canvas.End()
	}
	target.ReadPixels(pixels.Pix)
	var out bytes.Buffer
	err = (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&out, pixels)
	return out.Bytes(), err
}
