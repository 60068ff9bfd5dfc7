//go:build js && wasm

package main

import (
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/game"
	"brink/internal/text"
)

// A clip is the app's side of page/clip.ts, which does the recording.
type clip struct {
	pressed bool          // its button, since the last frame
	blank   *ebiten.Image // one clear pixel
}

// secondsLeft is 0 unless a clip is being recorded.
func (*clip) secondsLeft() int { return js.Global().Get("brinkClip").Call("secondsLeft").Int() }

func (c *clip) control(l *text.Language) game.Control {
	longest := js.Global().Get("brinkClip").Get("longest").Int()
	button := game.NewButton("clip", l.Say("clip.record"), l.Say("page.clip.help", "seconds", longest), func() { c.pressed = true })
	button.Group, button.Wide = game.FilesGroup, true
	if left := c.secondsLeft(); left > 0 {
		button.Label, button.Primary = l.Say("clip.stop", "seconds", left), true
	}
	return button
}

// drawn touches the screen while a clip is recorded. Ebiten does not present a
// screen that is unchanged, and the video would then have no frames for a pause.
func (c *clip) drawn(screen *ebiten.Image) {
	if c.secondsLeft() == 0 {
		return
	}
	if c.blank == nil {
		c.blank = ebiten.NewImage(1, 1)
	}
	screen.DrawImage(c.blank, nil)
}

// toggleClip answers the button inside the loop, where pixels can be read back.
// A browser that scrambles them would record noise.
func (p *page) toggleClip() {
	if !p.clip.pressed {
		return
	}
	p.clip.pressed = false
	if p.clip.secondsLeft() == 0 && p.graphics.checkReadBack() != nil {
		p.app.Warn(text.For(p.app.Look().Language).Say("page.clip.unreadable"))
		return
	}
	p.js.Call("request", "clip")
	p.publish()
}
