//go:build js && wasm

package main

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"syscall/js"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/game"
	"brink/render"
)

// The HTML learns of changes that the user did not make this often, and on a slow
// device no more than once in this many frames.
const (
	publishEvery  = 200 * time.Millisecond
	publishFrames = 4
)

// A page is the app's game.Host in a browser.
type page struct {
	js    js.Value
	app   *game.App
	ratio float64
	calm  bool
	size  [2]int // of the screen, in pixels

	graphics graphics

	publishedAt time.Time
	frames      int // since then
	ready       bool
	controls    []game.Control
	scene       *scene
}

func (p *page) Cores() int { return p.js.Get("cores").Int() }

func (p *page) PrefersCalm() bool { return p.calm }

func (p *page) Metrics() (ratio, sidebar float64) { return p.ratio, 0 }

func (p *page) Draw(canvas *render.Canvas, _ render.Rect) { p.graphics.drawn(canvas) }

func (p *page) Save(name string, data []byte) (string, error) {
	if strings.HasSuffix(name, ".png") {
		if problem := p.graphics.readBackProblem(); problem != "" {
			return "", errors.New(problem)
		}
	}
	p.js.Call("save", name, uint8Array(data))
	return "", nil
}

func (p *page) Controls() []game.Control {
	button := func(group, id, label, help string) game.Control {
		c := game.NewButton(id, label, help, func() { p.js.Call("request", id) })
		c.Group, c.Wide = group, group != game.MainGroup
		return c
	}
	screenGroup := game.MainGroup
	if p.app != nil && p.app.Look().UI == "compact" {
		screenGroup = game.ZoomGroup // a small embed needs it most
	}
	return []game.Control{
		button(game.MainGroup, "share", "Share", "Get a link to this set-up, or the code that embeds it in a course page."),
		button(screenGroup, "fullscreen", "Full screen", "Fill the screen, or return to the page."),
		button(game.ChartsGroup, "tables", "Show the data as tables", "The numbers behind each chart, and what the chart means."),
		button(game.MoreGroup, "licences", "Licences", "The notices of the software that Brink is built on."),
		button(game.FilesGroup, "open", "Open a file", "A network, a recording or a lesson. You can also drop it on the page. It stays on this device."),
	}
}

// A scene is all that the page's script presents besides the controls.
type scene struct {
	game.Look
	Ready        bool          `json:"ready"`
	Link         [][2]string   `json:"link"`
	Regions      []game.Region `json:"regions"`
	Size         [2]int        `json:"size"`
	News         string        `json:"news"`
	Problem      string        `json:"problem"`
	Announcement string        `json:"announcement"`
}

func (p *page) Update() {
	p.frames++
	p.size[0], p.size[1] = ebiten.ScreenSize()
	if ready := p.app.State().Ready; ready != p.ready || p.frames >= publishFrames && time.Since(p.publishedAt) > publishEvery {
		p.ready = ready
		p.publish()
	}
}

// publish hands the page's script what has changed of all that it presents.
func (p *page) publish() {
	p.publishedAt, p.frames = time.Now(), 0
	controls := p.app.Controls()
	if !slices.EqualFunc(controls, p.controls, game.Control.LooksLike) {
		p.controls = controls
		p.js.Call("presentControls", marshal(controls))
	}
	news, problem := p.app.Notice()
	now := &scene{p.app.Look(), p.ready, p.app.Link(), p.app.Regions(), p.size, news, problem, p.app.Announcement()}
	if !reflect.DeepEqual(now, p.scene) {
		p.scene = now
		p.js.Call("presentScene", marshal(now))
	}
}
