package desktop

import (
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"brink/game"
	"brink/render"
)

// update takes in the mouse and keyboard, and rebuilds the widgets.
func (s *sidebar) update(app *game.App) {
	if s.canvas == nil {
		return
	}
	x, y := ebiten.CursorPositionF()
	s.mouse(app, x, y)
	s.keyboard(app)
	s.build(app)
	s.placeFooter(app, s.help)
	s.scroll = max(min(s.scroll, s.height-s.column.H), 0)
	s.place()

	s.help = ""
	for _, region := range app.Regions() {
		if region.Area.Contains(x, y) {
			s.help = region.Help
		}
	}
	hovered := s.itemAt(x/app.Scale(), y/app.Scale())
	for i := range s.items {
		it := &s.items[i]
		it.Hovered, it.Focused = it == hovered, s.ring && it.key != "" && it.key == s.focus
		if it.Focused || it.Hovered && !s.ring {
			s.help = it.control.Help
		}
	}
}

func (s *sidebar) itemAt(x, y float64) *item {
	for i := range s.items {
		if it := &s.items[i]; it.key != "" && !it.Disabled && it.Contains(x, y) && s.column.Contains(x, y) {
			return it
		}
	}
	return nil
}

func (s *sidebar) find(key string) *item {
	for i := range s.items {
		if key != "" && s.items[i].key == key {
			return &s.items[i]
		}
	}
	return nil
}

// mouse takes the cursor's position in pixels.
func (s *sidebar) mouse(app *game.App, pixelX, pixelY float64) {
	x, y := pixelX/app.Scale(), pixelY/app.Scale()
	_, wheel := ebiten.Wheel()
	if s.area.Contains(x, y) {
		s.scroll -= 40 * wheel
	} else if wheel != 0 {
		app.Zoom(math.Pow(1.15, wheel), pixelX, pixelY)
	}
	if moved := [2]float64{x, y}; moved != s.cursor {
		s.cursor = moved
		app.Pointer(0, game.Move, pixelX, pixelY)
	}
	hovered := s.itemAt(x, y)
	if inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonLeft) {
		app.Pointer(0, game.Press, pixelX, pixelY)
		s.finishTyping(app)
		s.focus, s.ring = "", false
		if hovered != nil {
			s.focus = hovered.key
		} else if s.area.Contains(x, y) && y > s.column.H {
			app.Warn("") // a click on the footer dismisses it
		}
		s.pressed = s.focus
	}
	held := s.find(s.pressed)
	if held != nil && held.Kind == render.Slider {
		share := (x - held.X - render.SliderInset) / (held.W - 2*render.SliderInset)
		slide(app, held.control, int(math.Round(share*float64(len(held.control.Options)-1))))
	}
	if inpututil.IsMouseButtonJustReleased(ebiten.MouseButtonLeft) {
		app.Pointer(0, game.Release, pixelX, pixelY)
		s.pressed = ""
		if held != nil && held == hovered && held.press != nil {
			held.press()
		}
	}
}

func slide(app *game.App, c game.Control, stop int) {
	if value := c.Options[min(max(stop, 0), len(c.Options)-1)].Value; value != c.Value {
		_ = app.Do(c.ID, value) // the app shows the error
	}
}
