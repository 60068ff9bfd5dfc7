//go:build js && wasm

package main

import (
	"reflect"
	"slices"
	"strings"
	"syscall/js"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"brink/game"
	"brink/internal/text"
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
	clip     clip

	publishedAt time.Time
	frames      int // since then
	ready       bool
	controls    []game.Control
	scene       *scene
}

func (p *page) Cores() int { return p.js.Get("cores").Int() }

func (p *page) PrefersCalm() bool { return p.calm }

func (p *page) Metrics() (ratio, sidebar float64) { return p.ratio, 0 }

func (p *page) Draw(canvas *render.Canvas, _ render.Rect) {
	p.clip.drawn(canvas.Screen())
	p.graphics.drawn(canvas)
}

func (p *page) Save(name string, data []byte) (string, error) {
	if strings.HasSuffix(name, ".png") {
		if err := p.graphics.checkReadBack(); err != nil {
			return "", err
		}
	}
	p.js.Call("save", name, uint8Array(data))
	return "", nil
}

func (p *page) Controls() []game.Control {
	var look game.Look
	if p.app != nil {
		look = p.app.Look()
	}
	l := text.For(look.Language)
	button := func(group, id string) game.Control {
		c := game.NewButton(id, l.Say("page."+id), l.Say("page."+id+".help"), func() { p.js.Call("request", id) })
		c.Group, c.Wide = group, group != game.MainGroup
		return c
	}
	screenGroup := game.MainGroup
	if look.UI == "compact" {
		screenGroup = game.ZoomGroup // a small embed needs it most
	}
	return []game.Control{
		button(game.MainGroup, "share"), button(screenGroup, "fullscreen"),
		button(game.ChartsGroup, "tables"), button(game.MoreGroup, "licences"), p.clip.control(l), button(game.FilesGroup, "open"),
	}
}

// A scene is all that the page's script presents besides the controls.
type scene struct {
	game.Look
	Ready         bool          `json:"ready"`
	Link          [][2]string   `json:"link"`
	Regions       []game.Region `json:"regions"`
	Size          [2]int        `json:"size"`
	News          string        `json:"news"`
	Problem       string        `json:"problem"`
	Announcement  string        `json:"announcement"`
	LastStep      any           `json:"lastStep"`
	StepsFinished int           `json:"stepsFinished"`
}

func (p *page) Update() {
	p.frames++
	p.toggleClip()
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
	step, finished := p.app.LastStep()
	now := &scene{p.app.Look(), p.ready, p.app.Link(), p.app.Regions(), p.size, news, problem, p.app.Announcement(), step, finished}
	if !reflect.DeepEqual(now, p.scene) {
		p.scene = now
		p.js.Call("presentScene", marshal(now))
	}
}
