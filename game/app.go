// Package game is the app: the ebiten loop, the set-up, the one list of
// controls, and the lessons. A [Host] puts it in a page or a window.
package game

import (
	"brink/assets"
	"brink/game/internal/layout"
	"brink/game/internal/lesson"
	"brink/game/internal/world"
	"brink/render"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/scenario"
)

// A Host is what the page and the desktop window each provide.
type Host interface {
	// StartEngine starts an engine that runs apart from the draw loop.
	StartEngine() Engine
	// Cores returns how many engines can usefully run at once.
	Cores() int
	// Save hands the user a file, and returns a sentence on where it went.
	Save(name string, data []byte) (string, error)
	// Controls returns the controls that only this host has.
	Controls() []Control
	// PrefersCalm reports whether the user has asked for reduced motion.
	PrefersCalm() bool

	// Metrics returns the screen's pixels per CSS pixel, and the width in
	// points that Draw needs at the right of the screen.
	Metrics() (ratio, sidebar float64)
	// Update is called once a frame, after the app's own update.
	Update()
	// Draw is called once a frame, after the app has drawn.
	Draw(canvas *render.Canvas, sidebar render.Rect)
}

// An App is not safe for concurrent use: call it from the loop or its host's events.
type App struct {
	host   Host
	engine connection
	canvas *render.Canvas
	world  *world.World

	values  map[string]string // the set-up as a link gives it: only what was asked for
	params  scenario.Params   // and what that resolves to
	preset  scenario.Preset
	display display
	source  string // the file that the network came from, if any
	playing bool

	status   message.Status
	ready    bool // the status is that of the present set-up
	needle   float64
	charts   map[string]*chart.Chart
	places   []layout.Point // the layout, if the run starts from the opening network
	screen   screen
	pointers pointers
	notice   notice

	lessons   []lesson.Lesson
	tutor     tutor
	pool      pool
	recording recording
	about     bool
	pictured  string // what the next PNG shows
	pictures  []string
}

// New returns an app that has the given set-up. A value that is not allowed is
// left out, and the error says why; the app is usable all the same, unless nil.
func New(host Host, values map[string]string) (*App, error) {
	canvas, err := render.NewCanvas()
	if err != nil {
		return nil, err
	}
	lessons, err := lesson.ReadAll(assets.Lessons())
	if err != nil {
		return nil, err
	}
	a := &App{
		host: host, engine: connection{Engine: host.StartEngine()}, canvas: canvas, world: world.New(),
		charts: map[string]*chart.Chart{}, lessons: lessons, pictured: wholeView,
	}
	a.world.Caption = nodeCaption
	return a, a.Replace(values)
}

// Close stops the app's engines.
func (a *App) Close() {
	a.pool.stop()
	a.engine.Close()
}

// update advances the app by elapsed seconds.
func (a *App) update(elapsed float64) {
	a.world.Calm = a.host.PrefersCalm()
	a.screen.arrange(a)
	if frame := a.engine.poll(a.view(), elapsed); frame != nil {
		a.absorb(frame)
	}
	a.world.Update(elapsed, a.screen.network, a.display.speed.StepsPerSecond())
	a.steady(elapsed)
	a.advancePool(elapsed)
	a.advanceLesson()
	a.notice.age(elapsed)
	a.takePictures()
}

func (a *App) view() message.View {
	d := a.display
	if a.recording.shown() {
		d.spikes = a.recording.spikes
	}
	return message.View{
		Playing: a.playing, Speed: d.speed, Charts: a.screen.names,
		Cumulative: d.cumulative, Spikes: d.spikes, Collapse: d.collapse,
		SizeRange: d.sizeRange, DurationRange: d.durationRange,
		Recording: a.recording.shown(), Bin: a.recording.bin, Scroll: a.recording.scroll,
	}
}

// absorb takes in a frame. One that answers a tick from before the last start
// still applies, to the network that it is of, but the app is not yet ready.
func (a *App) absorb(frame *message.Frame) {
	a.status, a.ready = frame.Status, a.engine.current(frame)
	if a.ready {
		a.tutor.watch(frame)
	}
	a.world.Apply(frame, a.placesFor(frame))
	for i := range frame.Charts {
		a.charts[frame.Charts[i].Name] = &frame.Charts[i].Chart
	}
	if frame.Network != nil && a.ready {
		a.source, a.needle = frame.Network.Source, frame.Status.Branching
		if a.source != "" {
			a.cancelPool()
		}
	}
	if frame.Params != nil && a.ready {
		a.adopt(*frame.Params)
	}
	if frame.Report != nil {
		a.takeReport(*frame.Report)
	}
	if frame.File != nil {
		a.save(frame.File.Name, frame.File.Data)
	}
	if frame.Notice != "" {
		a.notice.tell(frame.Notice)
	}
	if frame.Problem != "" {
		a.notice.warn(frame.Problem)
	}
}

// steady moves the gauge's needle. Branching depends on the state, so under
// noise it jitters faster than can be read.
func (a *App) steady(elapsed float64) {
	if a.status.Rewiring && a.playing {
		a.needle += (a.status.Branching - a.needle) * min(3*elapsed, 1)
	} else {
		a.needle = a.status.Branching
	}
}
