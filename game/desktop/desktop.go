// Package desktop puts the app in a window, with drawn controls.
package desktop

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/game"
	"brink/render"
	"brink/sim/engine"
	"brink/sim/message"
)

const sidebarWidth = 286

// A SetupError says that a value given to Run is not allowed.
type SetupError struct{ error }

// A WindowError says that no window could be opened.
type WindowError struct{ error }

// Run shows the app in a window until that is closed or ctx ends. values are
// the keys of a link, and open is the path of a file to open, or empty.
func Run(ctx context.Context, values map[string]string, open string) error {
	w := &window{sidebar: sidebar{unfolded: map[string]bool{}}}
	app, err := game.New(w, values)
	if app == nil {
		return err
	}
	defer app.Close()
	if err != nil {
		return SetupError{err}
	}
	if w.app = app; open != "" {
		if err := w.openPath(open); err != nil {
			return err
		}
	}
	if runtime.GOOS == "linux" && os.Getenv("DISPLAY") == "" {
		return WindowError{errors.New("there is no display to open a window on")}
	}
	ebiten.SetWindowTitle("Brink")
	ebiten.SetWindowSize(1280, 760)
	ebiten.SetWindowSizeLimits(720, 440, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	if err := app.Run(ctx, nil); err != nil {
		return WindowError{fmt.Errorf("cannot show a window on this display: %w", err)}
	}
	return nil
}

// A window is the app's game.Host on the desktop.
type window struct {
	app     *game.App
	sidebar sidebar
}

func (w *window) Cores() int { return runtime.GOMAXPROCS(0) }

func (w *window) PrefersCalm() bool { return false }

func (w *window) Metrics() (ratio, sidebar float64) {
	return ebiten.Monitor().DeviceScaleFactor(), sidebarWidth
}

func (w *window) Update() {
	w.takeDroppedFile()
	w.sidebar.update(w.app)
}

func (w *window) Draw(canvas *render.Canvas, area render.Rect) { w.sidebar.draw(canvas, area) }

// A goroutine is an engine on the desktop.
type goroutine struct {
	commands chan *message.Command
	frames   chan *message.Frame
}

func (w *window) StartEngine() game.Engine {
	g := goroutine{make(chan *message.Command, 1024), make(chan *message.Frame, 1)}
	go engine.Serve(g.commands, g.frames)
	return g
}

func (g goroutine) Send(c *message.Command) { g.commands <- c }

func (g goroutine) Receive() *message.Frame {
	select {
	case frame := <-g.frames:
		return frame
	default:
		return nil
	}
}

func (g goroutine) Close() { close(g.commands) }
