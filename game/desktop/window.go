package desktop

import (
	"context"
	"maps"
	"runtime"
	"time"

	"github.com/atotto/clipboard"
	"github.com/hajimehoshi/ebiten/v2"

	"brink/game"
	"brink/internal/text"
	"brink/render"
)

const sidebarWidth = 286

// A window is the app's game.Host on the desktop.
type window struct {
	app     *game.App
	jobs    *jobs
	sidebar sidebar
	calm    *calm
	opener  *opener
	saver   *saver
	sharer  *sharer
	filmer  *filmer
}

// newWindow makes the app and opens what [Run] was given, but shows nothing yet.
func newWindow(ctx context.Context, values map[string]string, open string) (*window, error) {
	if linked, ok := parseLink(open); ok {
		maps.Copy(linked, values)
		values, open = linked, ""
	}
	w := &window{jobs: newJobs(ctx), sidebar: sidebar{unfolded: map[string]bool{}}}
	w.calm = newCalm(w.jobs, func() {
		if w.app != nil {
			w.app.Play(false)
		}
	})
	// The app lists the controls as it starts, so their owners must be there before it.
	chooser := newChooser(w.jobs)
	w.opener = &opener{jobs: w.jobs, chooser: chooser}
	w.saver = &saver{jobs: w.jobs, chooser: chooser}
	w.sharer = &sharer{jobs: w.jobs, copy: clipboard.WriteAll, address: loadAddress()}
	w.filmer = &filmer{jobs: w.jobs, saver: w.saver}
	app, err := game.New(w, values)
	if app == nil {
		w.jobs.close()
		return nil, err
	}
	w.app, w.opener.app, w.saver.app, w.sharer.app, w.filmer.app = app, app, app, app, app
	if err != nil {
		err = SetupError{err}
	} else if open != "" {
		err = w.opener.openNow(open)
	}
	if err != nil {
		w.close()
		return nil, err
	}
	return w, nil
}

func (w *window) close() {
	w.jobs.close()
	w.app.Close()
}

func (w *window) Cores() int { return runtime.GOMAXPROCS(0) }

func (w *window) PrefersCalm() bool { return w.calm.on }

func (w *window) Save(name string, data []byte) (string, error) { return w.saver.save(name, data) }

func (w *window) Controls() []game.Control {
	control := func(group string, kind game.Kind, id, key string, act func(string) error) game.Control {
		return game.Control{ID: id, Group: group, Kind: kind, Label: say(w.app, key), Help: say(w.app, key+".help"), Act: act, Wide: group != game.MainGroup}
	}
	controls := []game.Control{
		control(game.MainGroup, game.Button, "share", "window.share", func(string) error { w.sharer.share(); return nil }),
		control(game.MainGroup, game.Button, "fullscreen", "window.fullscreen", func(string) error { ebiten.SetFullscreen(!ebiten.IsFullscreen()); return nil }),
		w.filmer.control(time.Now()),
	}
	if w.opener.chooser.available() {
		controls = append(controls, control(game.FilesGroup, game.Button, "choose-file", "window.choose-file", func(string) error { return w.opener.choose() }))
	}
	address := control(game.FilesGroup, game.Field, "address", "window.address", w.sharer.setAddress)
	address.Value = w.sharer.address
	return append(controls, control(game.FilesGroup, game.Field, "open", "window.open", w.opener.openText), address)
}

// say returns a sentence in the app's language, or in English while there is no app yet.
func say(app *game.App, key string, facts ...any) string { return languageOf(app).Say(key, facts...) }

func languageOf(app *game.App) *text.Language {
	if app == nil {
		return text.English()
	}
	return text.For(app.Look().Language)
}

func (w *window) Metrics() (ratio, sidebar float64) {
	return ebiten.Monitor().DeviceScaleFactor(), sidebarWidth
}

func (w *window) Update() {
	w.jobs.deliver()
	w.filmer.update(time.Now())
	w.calm.follow(ebiten.IsFocused())
	if dropped := ebiten.DroppedFiles(); dropped != nil {
		w.opener.openDropped(dropped)
	}
	if pasteStruck() {
		w.jobs.startUnawaited(func() func() {
			given, err := clipboard.ReadAll()
			return func() { w.paste(given, err) }
		})
	}
	w.sidebar.update(w.app)
}

// paste adds text to the field that is being typed in or, failing that, follows it as a link.
func (w *window) paste(given string, err error) {
	values, isLink := parseLink(given)
	switch {
	case err != nil:
		w.app.Warn(say(w.app, "window.no-clipboard"))
	case w.sidebar.typing:
		w.sidebar.insert(given)
	case isLink:
		_ = w.opener.follow(values) // the app shows the error
	default:
		w.app.Warn(say(w.app, "window.no-link"))
	}
}

func (w *window) Draw(canvas *render.Canvas, area render.Rect) {
	w.filmer.film(canvas.Screen(), canvas.Pixels(render.Rect{W: area.X, H: area.H}), time.Now())
	w.sidebar.draw(canvas, area)
}
