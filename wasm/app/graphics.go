//go:build js && wasm

package main

import (
	"bytes"
	"slices"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/internal/text"
	"brink/render"
)

// graphics is what the page knows of its WebGL context.
type graphics struct {
	lost    bool
	canvas  *render.Canvas // nil until the first frame
	waiting []js.Value     // functions to call once the screen is whole
}

// repaint has the next frame paint everything afresh.
func (g *graphics) repaint() {
	if g.canvas != nil {
		g.canvas.Forget()
	}
}

// drawn is called at the end of each frame. A microtask runs after ebiten has
// sent the frame, and before the browser takes it off the canvas.
func (g *graphics) drawn(canvas *render.Canvas) {
	g.canvas = canvas
	if canvas.Unfinished() {
		return
	}
	for _, f := range g.waiting {
		js.Global().Call("queueMicrotask", f)
	}
	g.waiting = nil
}

// checkReadBack says why pixels do not come back as they were drawn, if they do
// not. Call it inside the loop.
func (g *graphics) checkReadBack() error {
	if g.lost {
		return text.New("page.picture.lost")
	}
	const side, level = 8, 100
	const noise = 8 // some browsers add a little, which does not show
	written, copied := ebiten.NewImage(side, side), ebiten.NewImage(side, side)
	defer written.Deallocate()
	defer copied.Deallocate()
	pixels := bytes.Repeat([]byte{level}, 4*side*side)
	written.WritePixels(pixels)
	copied.DrawImage(written, nil) // so that ebiten cannot answer from its own memory
	copied.ReadPixels(pixels)
	if slices.Min(pixels) < level-noise || slices.Max(pixels) > level+noise {
		return text.New("page.picture.scrambled")
	}
	return nil
}
