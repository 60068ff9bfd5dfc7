package game

import (
	"maps"
	"strings"
	"testing"
	"time"

	"brink/render"
	"brink/sim/engine"
	"brink/sim/message"
)

// A bench is a host without a screen. Its engines run in step with the app,
// and all that passes goes over the wire, as in the page.
type bench struct {
	*App
	t       *testing.T
	calm    bool
	engines map[*inline]bool
	saved   map[string][]byte
}

type inline struct {
	*engine.Engine
	frame *message.Frame
	bench *bench
}

func (e *inline) Send(c *message.Command) {
	if frame := e.Handle(message.Decode[message.Command](message.Encode(c))); frame != nil {
		e.frame = message.Decode[message.Frame](message.Encode(frame))
	}
}

func (e *inline) Receive() (frame *message.Frame) { frame, e.frame = e.frame, nil; return frame }

func (e *inline) Close() { e.Engine.Close(); delete(e.bench.engines, e) }

type benchHost struct{ *bench }

func (h benchHost) StartEngine() Engine {
	e := &inline{Engine: engine.New(), bench: h.bench}
	h.engines[e] = true
	return e
}

func (h benchHost) Save(name string, data []byte) (string, error) {
	h.saved[name] = data
	return "", nil
}
func (h benchHost) Cores() int                        { return 2 }
func (h benchHost) Controls() []Control               { return nil }
func (h benchHost) PrefersCalm() bool                 { return h.calm }
func (h benchHost) Metrics() (ratio, sidebar float64) { return 1, 0 }
func (h benchHost) Update()                           {}
func (h benchHost) Draw(*render.Canvas, render.Rect)  {}

func values(link string) map[string]string {
	all := map[string]string{}
	for pair := range strings.FieldsFuncSeq(link, func(r rune) bool { return r == '&' }) {
		key, value, _ := strings.Cut(pair, "=")
		all[key] = value
	}
	return all
}

// open starts an app on a link, and waits until it is ready.
func open(t *testing.T, link string) *bench { return (&bench{t: t}).open(link) }

func (b *bench) open(link string) *bench {
	b.engines, b.saved = map[*inline]bool{}, map[string][]byte{}
	app, err := New(benchHost{b}, values(link))
	if app == nil {
		b.t.Fatal(err)
	}
	b.App, app.layout.Width, app.layout.Height = app, 1000, 660
	b.t.Cleanup(app.Close)
	b.settle()
	return b
}

func (b *bench) frame() {
	b.update(0.1)
	b.session.World.Scene()
	for e := range maps.Clone(b.engines) {
		for range 5 {
			e.Work()
		}
	}
}

func (b *bench) until(what string, done func() bool) {
	b.t.Helper()
	for limit := time.Now().Add(5 * time.Minute); !done(); b.frame() {
		if time.Now().After(limit) {
			b.t.Fatalf("%s never came: %+v", what, b.session.Run.Status)
		}
	}
}

// settle waits until all that has been asked of the engine has been answered.
func (b *bench) settle() {
	b.frame()
	b.frame()
	b.frame()
	b.until("readiness", func() bool { return b.session.Run.Ready })
}

func (b *bench) do(id, value string) {
	b.t.Helper()
	if _, shown := b.control(id); !shown {
		b.t.Fatalf("%s is not on offer", id)
	}
	if err := b.Do(id, value); err != nil {
		b.t.Fatal(err)
	}
	b.settle()
}

func (b *bench) control(id string) (Control, bool) {
	for _, c := range b.Controls() {
		if c.ID == id {
			return c, true
		}
	}
	return Control{}, false
}

func (b *bench) cardText() (text string) {
	for _, c := range b.controls.card() {
		if !c.absent {
			text += c.Label + "\n"
			if c.Kind == Fold {
				text += c.Reading + "\n" + c.Help + "\n"
			}
		}
	}
	return text
}

func (b *bench) link() string { return fragment(b.Link()) }

func fragment(link [][2]string) string {
	var pairs []string
	for _, pair := range link {
		pairs = append(pairs, pair[0]+"="+pair[1])
	}
	return strings.Join(pairs, "&")
}
