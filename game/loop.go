package game

import (
	"context"
	"math"
	"sync"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/game/internal/remote"
)

// Run shows the app until its window is closed or ctx ends. Call it from the
// main goroutine.
func (a *App) Run(ctx context.Context, options *ebiten.RunGameOptions) error {
	// The app animates by elapsed time, once a frame, and redraws only what changed.
	ebiten.SetTPS(ebiten.SyncWithFPS)
	ebiten.SetScreenClearedEveryFrame(false)
	return ebiten.RunGameWithOptions(&loop{ctx: ctx, app: a, last: time.Now()}, options)
}

// A loop is the app as an ebiten.Game.
type loop struct {
	ctx  context.Context
	app  *App
	last time.Time
	once sync.Once
}

func (l *loop) Update() error {
	if l.ctx.Err() != nil {
		return ebiten.Termination
	}
	l.once.Do(limitWindow)
	now := time.Now()
	l.app.update(min(now.Sub(l.last).Seconds(), remote.LongestFrame))
	l.app.host.Update()
	l.last = now
	return nil
}

func (l *loop) Draw(screen *ebiten.Image) {
	a := l.app
	a.painter.paint(a.painter.canvas, screen, a.layout.Scale)
	a.host.Draw(a.painter.canvas, a.layout.Sidebar)
}

// LayoutF gives the screen one pixel for each of the display's.
func (l *loop) LayoutF(width, height float64) (float64, float64) {
	factor := ebiten.Monitor().DeviceScaleFactor()
	s := &l.app.layout
	s.Width, s.Height = max(math.Floor(width*factor), 1), max(math.Floor(height*factor), 1)
	return s.Width, s.Height
}

// Layout is required by ebiten.Game, and not called where LayoutF exists.
func (l *loop) Layout(width, height int) (int, int) { return width, height }
