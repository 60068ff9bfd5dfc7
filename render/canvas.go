// Package render draws what it is handed: the network, charts, text and the
// desktop's widgets. It changes nothing but pixels and its own caches.
//
// Lengths are in points, which a [Canvas] scales to the screen's pixels.
package render

import (
	_ "embed"
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
)

//go:embed shapes.kage
var shaderSource []byte

// A Rect is a rectangle, in points from the top left.
type Rect struct{ X, Y, W, H float64 }

// Inset returns r shrunk by margin on every side.
func (r Rect) Inset(margin float64) Rect {
	return Rect{r.X + margin, r.Y + margin, r.W - 2*margin, r.H - 2*margin}
}

// Contains reports whether the point is inside r.
func (r Rect) Contains(x, y float64) bool {
	return x >= r.X && x < r.X+r.W && y >= r.Y && y < r.Y+r.H
}

// The shader's modes, besides an outline's width.
const (
	filled  = 0
	glowing = -1
	glyphic = -2
)

// A Canvas batches shapes and text, and remembers what is on the screen.
type Canvas struct {
	screen *ebiten.Image
	scale  float64 // pixels per point
	light  bool
	theme  *theme
	shader *ebiten.Shader
	atlas  atlas
	layer  layer
	drawn  map[Rect]any // what each region of the screen shows

	forgotten bool // no image holds what it should
	batch     batch
	svg       *svg // if not nil, it takes boxes, rings, lines and text in place of the batch
}

// NewCanvas returns a canvas, or an error if the fonts or shader are broken.
func NewCanvas() (*Canvas, error) {
	shader, err := ebiten.NewShader(shaderSource)
	if err != nil {
		return nil, err
	}
	c := &Canvas{shader: shader, drawn: map[Rect]any{}}
	return c, c.atlas.load()
}

// Begin starts a frame. The screen must keep its pixels from frame to frame. It
// is wiped if it, the scale, the theme or the arrangement of panels is new.
// The arrangement is any comparable value.
func (c *Canvas) Begin(screen *ebiten.Image, scale float64, light bool, arrangement any) {
	if c.forgotten || scale != c.scale {
		c.atlas.reset(scale)
	}
	if c.forgotten || screen != c.screen || scale != c.scale || light != c.light || c.drawn[Rect{}] != arrangement {
		clear(c.drawn)
		c.forgotten = false
		c.screen, c.scale, c.light, c.drawn[Rect{}] = screen, scale, light, arrangement
		c.theme = newTheme(light)
		c.layer.discard()
		// Fill would copy from an image of ebiten's, which a lost context leaves blank.
		screen.Clear()
		size := screen.Bounds().Size()
		c.block(Rect{W: float64(size.X) / scale, H: float64(size.Y) / scale}.Inset(-2), c.theme.background)
		c.flush(screen)
	}
}

// Forget has the next frame paint everything afresh, glyphs included. Call it
// between frames, when the graphics card has lost its images.
func (c *Canvas) Forget() { c.forgotten = true }

// End sends what is left of the frame to the screen.
func (c *Canvas) End() { c.flush(c.screen) }

// Unfinished reports whether a large network needs more frames to be painted.
func (c *Canvas) Unfinished() bool { return c.layer.resting != nil }

// Screen returns the image that the present frame is painted on.
func (c *Canvas) Screen() *ebiten.Image { return c.screen }

// Close frees the canvas's images.
func (c *Canvas) Close() {
	c.layer.discard()
	c.shader.Deallocate()
	if c.atlas.image != nil {
		c.atlas.image.Deallocate()
	}
}

// stale reports whether a region shows anything but content, a comparable
// value. If so it wipes the region, and the caller must paint it.
func (c *Canvas) stale(r Rect, content any) bool {
	if r.W <= 0 || r.H <= 0 || c.drawn[r] == content {
		return false
	}
	c.drawn[r] = content
	c.block(r, c.theme.background)
	return true
}

// Pixels returns the pixels that a rectangle covers.
func (c *Canvas) Pixels(r Rect) image.Rectangle {
	round := func(v float64) int { return int(math.Round(v * c.scale)) }
	return image.Rect(round(r.X), round(r.Y), round(r.X+r.W), round(r.Y+r.H))
}

func (c *Canvas) flush(onto *ebiten.Image) {
	if b := &c.batch; b.shapes > 0 {
		options := ebiten.DrawTrianglesShaderOptions{Images: [4]*ebiten.Image{c.atlas.image}}
		onto.DrawTrianglesShader32(b.vertices, b.indices, c.shader, &options)
		b.empty()
	}
}

// flushWithin sends the batch to the screen, clipped to r.
func (c *Canvas) flushWithin(r Rect) {
	c.flush(c.screen.SubImage(c.Pixels(r)).(*ebiten.Image))
}
