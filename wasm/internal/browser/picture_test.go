package browser

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/draw"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
)

func testScript(t testing.TB, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", name))
	check(t, err)
	return string(text)
}

// newProbedTab returns a tab whose pages have testdata/probe.js.
func newProbedTab(t testing.TB, width, height int) *tab {
	t.Helper()
	p := newTab(t, width, height)
	p.inject(testScript(t, "probe.js"))
	return p
}

// settle waits until a paused app has stopped drawing. It needs the probe.
func (p *tab) settle() { p.Helper(); p.run(`probe.still(350)`) }

func decode(t testing.TB, data []byte) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(data))
	check(t, err)
	return picture
}

// crop returns a part of a picture, with its corner at the origin.
func crop(picture image.Image, part image.Rectangle) *image.RGBA {
	out := image.NewRGBA(image.Rectangle{Max: part.Size()})
	draw.Draw(out, out.Rect, picture, part.Min, draw.Src)
	return out
}

func (p *tab) screenshot() []byte {
	p.Helper()
	return call(p, page.CaptureScreenshot, page.CaptureScreenshotParams{OptimizeForSpeed: new(true)}).Data
}

// keep saves a screenshot if BRINK_SHOTS asks for them.
func (p *tab) keep(label string) {
	p.Helper()
	if folder := os.Getenv("BRINK_SHOTS"); folder != "" {
		check(p, os.WriteFile(filepath.Join(folder, strings.ReplaceAll(p.Name(), "/", "-")+"-"+label+".png"), p.screenshot(), 0o666))
	}
}

// look returns the screen's pixels where an element is.
func (p *tab) look(selector string) *image.RGBA {
	p.Helper()
	b, ratio := p.box(selector), get[float64](p, "devicePixelRatio")
	pixel := func(css float64) int { return int(math.Round(css * ratio)) }
	screen := decode(p, p.screenshot())
	return crop(screen, image.Rect(pixel(b.X), pixel(b.Y), pixel(b.X+b.Width), pixel(b.Y+b.Height)).Intersect(screen.Bounds()))
}

// canvas returns the pixels that the app drew. It needs the probe.
func (p *tab) canvas() *image.RGBA {
	p.Helper()
	data, err := base64.StdEncoding.DecodeString(get[string](p, `document.querySelector("canvas").toDataURL().split(",")[1]`))
	check(p, err)
	picture := decode(p, data)
	return crop(picture, picture.Bounds())
}

// differing counts the pixels that differ visibly between two pictures.
func differing(a, b *image.RGBA) (count int) {
	if a.Rect != b.Rect {
		return max(len(a.Pix), len(b.Pix)) / 4
	}
	for i := 0; i < len(a.Pix); i += 4 {
		for channel := i; channel < i+3; channel++ {
			if x, y := a.Pix[channel], b.Pix[channel]; max(x, y)-min(x, y) > 16 {
				count++
				break
			}
		}
	}
	return count
}

// inked returns the share of a picture that is not the colour of its corner.
func inked(picture *image.RGBA) float64 {
	blank := crop(image.NewUniform(picture.At(0, 0)), picture.Rect)
	return float64(differing(picture, blank)) / float64(len(picture.Pix)/4)
}

// expectDrawn waits until an element shows something other than a plain ground.
// It leaves out the right quarter, where the zoom buttons are.
func (p *tab) expectDrawn(selector string) {
	p.Helper()
	p.wait(`document.querySelector(%s).getBoundingClientRect().width > 0`, selector)
	p.until("a picture in "+selector, func() bool {
		picture := p.look(selector)
		return inked(crop(picture, image.Rect(0, 0, picture.Rect.Dx()*3/4, picture.Rect.Dy()))) > 0.005
	})
}
