package game

import (
	"brink/render"
	"brink/sim/message"
)

// A Host is what the page and the desktop window each provide. The app calls it
// only from New, from the loop, and from the methods that the host itself calls.
type Host interface {
	// StartEngine starts an engine that runs apart from the draw loop.
	StartEngine() Engine
	// Cores returns how many engines can usefully run at once.
	Cores() int
	// Save hands the user a file, and returns a sentence on where it went. It
	// must not block the loop: a host that asks first can Tell the app later.
	Save(name string, data []byte) (string, error)
	// Controls returns the controls that only this host has. It may be called
	// from New, before the host has the app.
	Controls() []Control
	// PrefersCalm reports whether the user has asked for reduced motion.
	PrefersCalm() bool

	// Metrics returns the screen's pixels per CSS pixel, and the width in
	// points that Draw needs at the right of the screen.
	Metrics() (ratio, sidebar float64)
	// Update is called once a frame, after the app has taken in the engine's
	// answer and laid out the screen, and before anything is drawn. It is the
	// place to pass on input, and may call any method of the app but Run and Close.
	Update()
	// Draw is called once a frame, after the app has drawn. The screen keeps its
	// pixels from the last frame. Draw must not change the app.
	Draw(canvas *render.Canvas, sidebar render.Rect)
}

// An Engine is the app's end of the line to an engine.
type Engine interface {
	// Send passes on a command, and does not wait.
	Send(*message.Command)
	// Receive returns the next frame, or nil if none has come.
	Receive() *message.Frame
	Close()
}
