package desktop

import (
	"strings"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"brink/game"
	"brink/render"
)

// struck reports whether a key has just gone down, or repeats.
func struck(key ebiten.Key) bool {
	held := inpututil.KeyPressDuration(key)
	return inpututil.IsKeyJustPressed(key) || held > 24 && held%4 == 0
}

// pasteStruck reports whether Ctrl-V or Command-V has just gone down.
func pasteStruck() bool {
	return inpututil.IsKeyJustPressed(ebiten.KeyV) && (ebiten.IsKeyPressed(ebiten.KeyControl) || ebiten.IsKeyPressed(ebiten.KeyMeta))
}

// keyboard sends keys to the item in focus or, if there is none, to the network.
func (s *sidebar) keyboard(app *game.App) {
	switch it := s.find(s.focus); {
	case struck(ebiten.KeyTab):
		s.finishTyping(app)
		s.tab(ebiten.IsKeyPressed(ebiten.KeyShift))
	case struck(ebiten.KeyEscape):
		s.focus, s.typing = "", false
		app.Key("Escape")
		ebiten.SetFullscreen(false)
	case it == nil:
		steerNetwork(app)
	case s.typing:
		s.edit(app)
	case it.Kind == render.Slider && (struck(ebiten.KeyArrowLeft) || struck(ebiten.KeyArrowDown)):
		slide(app, it.control, it.control.Stop-1)
	case it.Kind == render.Slider && (struck(ebiten.KeyArrowRight) || struck(ebiten.KeyArrowUp)):
		slide(app, it.control, it.control.Stop+1)
	case it.press != nil && !it.Disabled && (inpututil.IsKeyJustPressed(ebiten.KeyEnter) || inpututil.IsKeyJustPressed(ebiten.KeySpace)):
		it.press()
	}
}

func steerNetwork(app *game.App) {
	for _, key := range []ebiten.Key{ebiten.KeyArrowLeft, ebiten.KeyArrowRight, ebiten.KeyArrowUp, ebiten.KeyArrowDown, ebiten.KeyEnter} {
		if struck(key) {
			app.Key(key.String())
		}
	}
	for _, typed := range ebiten.AppendInputChars(nil) {
		app.Key(string(typed))
	}
}

// tab moves the focus round the items and the network, and scrolls to it.
func (s *sidebar) tab(backwards bool) {
	keys, at := []string{""}, 0
	for _, it := range s.items {
		if it.key != "" && !it.Disabled {
			keys = append(keys, it.key)
			if it.key == s.focus {
				at = len(keys) - 1
			}
		}
	}
	at++
	if backwards {
		at += len(keys) - 2
	}
	s.focus, s.ring = keys[at%len(keys)], true
	if it := s.find(s.focus); it != nil {
		s.scroll += max(it.Y+it.H+margin-s.column.H, 0) + min(it.Y-margin, 0)
	}
}

func (s *sidebar) edit(app *game.App) {
	s.typed = ebiten.AppendInputChars(s.typed)
	if struck(ebiten.KeyBackspace) && len(s.typed) > 0 {
		s.typed = s.typed[:len(s.typed)-1]
	}
	if struck(ebiten.KeyEnter) {
		s.finishTyping(app)
	}
}

// insert adds the first line of a text to what is being typed.
func (s *sidebar) insert(text string) {
	line, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	s.typed = append(s.typed, []rune(strings.TrimSpace(line))...)
}

func (s *sidebar) finishTyping(app *game.App) {
	if it := s.find(s.focus); s.typing && it != nil && string(s.typed) != it.control.Value {
		_ = app.Do(it.key, string(s.typed)) // the app shows the error
	}
	s.typing = false
}
