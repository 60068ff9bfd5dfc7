package desktop

import (
	"context"
	"maps"
	"runtime"

	"github.com/atotto/clipboard"
	"github.com/hajimehoshi/ebiten/v2"

	"brink/game"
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
	app, err := game.New(w, values)
	if app == nil {
		w.jobs.close()
		return nil, err
	}
	w.app, w.opener.app, w.saver.app, w.sharer.app = app, app, app, app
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
	share := game.NewButton("share", "Share", "Copy a link to this set-up.", w.sharer.share)
	fullScreen := game.NewButton("fullscreen", "Full screen", "Fill the screen, or return to a window.", func() {
		ebiten.SetFullscreen(!ebiten.IsFullscreen())
	})
	share.Group, fullScreen.Group = game.MainGroup, game.MainGroup
	controls := []game.Control{share, fullScreen}
	if w.opener.chooser.available() {
		controls = append(controls, game.Control{
			ID: "choose-file", Group: game.FilesGroup, Kind: game.Button, Label: "Open a file…", Wide: true,
			Help: "A network, a recording or a lesson. You can also drop the file on this window.",
			Act:  func(string) error { return w.opener.choose() },
		})
	}
	return append(controls, game.Control{
		ID: "open", Group: game.FilesGroup, Kind: game.Field, Label: "Open a path or a link", Act: w.opener.openText,
		Help: "Type or paste a link, or the path of a network, a recording or a lesson. You can also drop the file on this window.",
	}, game.Control{
		ID: "address", Group: game.FilesGroup, Kind: game.Field, Label: "Address for shared links", Value: w.sharer.address, Act: w.sharer.setAddress,
		Help: "Where your course keeps its copy of brink.html. Share then gives links that open anywhere.",
	})
}

func (w *window) Metrics() (ratio, sidebar float64) {
	return ebiten.Monitor().DeviceScaleFactor(), sidebarWidth
}

func (w *window) Update() {
	w.jobs.deliver()
	w.calm.follow(ebiten.IsFocused())
	if dropped := ebiten.DroppedFiles(); dropped != nil {
		w.opener.openDropped(dropped)
	}
	if pasteStruck() {
		w.jobs.startUnawaited(func() func() {
			text, err := clipboard.ReadAll()
			return func() { w.paste(text, err) }
		})
	}
	w.sidebar.update(w.app)
}

// paste adds text to the field that is being typed in or, failing that, follows it as a link.
func (w *window) paste(text string, err error) {
	values, isLink := parseLink(text)
	switch {
	case err != nil:
		w.app.Warn("The clipboard holds no text, or cannot be read. On Linux, it needs xclip, xsel or wl-clipboard.")
	case w.sidebar.typing:
		w.sidebar.insert(text)
	case isLink:
		_ = w.opener.follow(values) // the app shows the error
	default:
		w.app.Warn("The clipboard holds no link to Brink.")
	}
}

func (w *window) Draw(canvas *render.Canvas, area render.Rect) { w.sidebar.draw(canvas, area) }
