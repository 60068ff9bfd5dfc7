//go:build js && wasm

package main

import (
	"bytes"
	"slices"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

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

// readBackProblem tells the user why pixels do not come back as they were drawn,
// or is empty if they do. Call it inside the loop.
func (g *graphics) readBackProblem() string {
	if g.lost {
		return "No picture can be saved until the graphics return."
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
		return "The picture was not saved, because this browser scrambles it to resist fingerprinting. " +
			"Take a screenshot, or allow this site to read canvas data and save again."
	}
	return ""
}
