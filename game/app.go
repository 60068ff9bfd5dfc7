// Package game is the app: the ebiten loop, and the one list of controls. A
// [Host] puts it in a page or a window. The parts that it wires together are in
// internal: the set-up, the session, the screen, the world and the lessons.
package game

import (
	"errors"

	"brink/assets"
	"brink/game/internal/lesson"
	"brink/game/internal/remote"
	"brink/game/internal/screen"
	"brink/game/internal/session"
	"brink/game/internal/setup"
	"brink/game/internal/wording"
	"brink/game/internal/world"
	"brink/render"
	"brink/sim/message"
)

// An App is not safe for concurrent use: call it from the loop or its host's events.
type App struct {
	host     Host
	session  *session.Session
	layout   screen.Layout
	controls controls
	input    input
	painter  painter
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
	a := &App{host: host}
	resolver := setup.Resolver{Lessons: lessons, Controls: a.controls.names, Calm: host.PrefersCalm}
	s := session.New(resolver, func() remote.Engine { return host.StartEngine() }, host.Cores)
	s.OfferLanguages(libraryOf(host))
	s.World.Caption = func(f world.Focus) string { return wording.Node(f, s.Language()) }
	a.session = s
	a.painter = painter{Session: s, layout: &a.layout, canvas: canvas}
	a.input = input{form: form{s, &a.layout}, hand: hand{Session: s}, pressed: map[int]point{}}
	a.controls = controls{form: form{s, &a.layout}, ofHost: host.Controls, pictures: &a.painter.pictures, saveAnswers: a.saveAnswers}
	return a, s.Replace(values)
}

// Close stops the app's engines.
func (a *App) Close() { a.session.Run.Close() }

// update advances the app by elapsed seconds.
func (a *App) update(elapsed float64) {
	s, size := a.session, a.layout.Size
	size.Ratio, size.Sidebar = a.host.Metrics()
	a.layout = screen.Arrange(size, session.Content(s))
	s.World.Calm = a.host.PrefersCalm()
	if file := s.Update(a.layout.Names, elapsed); file != nil {
		a.save(file.Name, file.Data)
	}
	if file := s.Languages.Template; file != nil {
		s.Languages.Template = nil
		a.save(file.Name, file.Data)
	}
	a.input.follow()
	s.World.Update(elapsed, a.layout.Network, s.Display.Speed.StepsPerSecond())
	s.Notice.Refuse(a.painter.takePictures(a.save))
}

func (a *App) save(name string, data []byte) {
	if where, err := a.host.Save("brink-"+name, data); a.session.Notice.Refuse(err) == nil {
		a.Tell(where)
	}
}

// saveAnswers links each step to the page of a host that has a method Address, and otherwise to brink.html.
func (a *App) saveAnswers() {
	s, address := a.session, "brink.html"
	if host, ok := a.host.(interface{ Address() string }); ok {
		address = host.Address()
	}
	a.save("answers.html", []byte(s.Journal.Page(s.Language(), s.Display.Language, address)))
}

// LastStep returns the lesson's step that was last finished, for [encoding/json], and how many have been.
func (a *App) LastStep() (step any, finished int) {
	return a.session.Journal.Latest, a.session.Journal.Finished
}

// Set changes some values and keeps the rest. Naming a scenario starts it from
// its own defaults. If any value is not allowed, nothing changes, and the
// error, which is also shown, names it.
func (a *App) Set(changes map[string]string) error { return a.session.Set(changes) }

// Replace takes a whole new set-up, as when a link is followed. Values that are
// not allowed are left out; the error, which is also shown, names them.
func (a *App) Replace(values map[string]string) error { return a.session.Replace(values) }

// Link returns the values that restore this set-up and view, as keys and values
// in a fixed order. A lesson's step supplies its own, so those are left out.
// Once the user has changed the run, they lead to the last of those changes.
func (a *App) Link() [][2]string { return session.Address(a.session).Link() }

// Share is Link for the very network that is on the screen, with a sentence on
// anything that a link cannot carry.
func (a *App) Share() (link [][2]string, cautions []string) {
	shared, cautions := session.Shared(a.session)
	return shared.Link(), cautions
}

// Reset begins the present set-up from its first step, with the same seed.
func (a *App) Reset() { a.session.Reset() }

// Play sets the app going, or pauses it.
func (a *App) Play(on bool) { a.session.Run.Play(on) }

// Kick starts a visible avalanche at a node. The error, which is also shown,
// says if there is no such node.
func (a *App) Kick(node string) error { return a.Do("kick", node) }

// Open reads a network, a recording, a lesson or a language. If the file is refused,
// the reason is shown and the present run goes on.
func (a *App) Open(name string, data []byte) { a.OpenFiles(message.UserFile{Name: name, Data: data}) }

// OpenFiles is [App.Open] for one or more files, which may be read only in part. Several
// must be those of a spike sorter's folder, or else recordings, which are compared.
func (a *App) OpenFiles(files ...message.UserFile) {
	if len(files) > 0 {
		a.session.Open(files...)
	}
}

// Controls returns the controls to present now.
func (a *App) Controls() []Control { return withReadings(a.controls.shown(), a.session.Language()) }

// Do works a control. The error, which is also shown, says why a value was refused.
func (a *App) Do(id, value string) error { return a.session.Notice.Refuse(a.controls.do(id, value)) }

// Pointer reports a gesture of pointer number id, at a pixel of the screen.
func (a *App) Pointer(id int, gesture Gesture, x, y float64) {
	a.input.pointer(id, gesture, a.input.at(x, y))
}

// Zoom magnifies the network about a pixel of the screen, if that is on it.
func (a *App) Zoom(factor, x, y float64) { a.input.zoom(factor, a.input.at(x, y)) }

// Key reports a key pressed while the network has the focus, by its name in a
// browser. It returns whether the key means anything there.
func (a *App) Key(name string) bool {
	a.input.follow()
	return pressKey(a.input.form, &a.input.hand, name)
}

// Notice returns the news and the problem to show. Either may be empty.
func (a *App) Notice() (news, problem string) {
	return a.session.Notice.News, a.session.Language().Explain(a.session.Notice.Problem)
}

// Warn shows a problem that the host met. An empty one dismisses the notice.
func (a *App) Warn(problem string) {
	a.session.Notice = session.Notice{}
	if problem != "" {
		a.session.Notice.Problem = errors.New(problem)
	}
}

// Tell shows news from the host.
func (a *App) Tell(news string) { a.session.Notice.Tell(news) }

// Summary describes the picture in a few sentences, for a screen reader.
func (a *App) Summary() string { return wording.Summary(a.session) }

// Announcement is what a screen reader should say at once: the outcome of the
// user's own avalanche, or else the node that they have chosen.
func (a *App) Announcement() string { return wording.Announcement(a.session) }

// State returns the app's state. Until it is Ready, the measurements are 0.
func (a *App) State() State { return stateOf(a.session) }

// Look returns the app's look. Its language is a tag such as "de", with a private
// part, as in "de-x-0a1b2c3d", if the sentences came from a file.
func (a *App) Look() Look {
	look := lookOf(a.session)
	look.Language = a.session.Languages.InUse
	return look
}

// Regions returns what is on the screen.
func (a *App) Regions() []Region { return regionsOf(a.session, &a.layout) }

// Tables returns the data of each chart on the screen.
func (a *App) Tables() []Table { return tablesOf(a.session, &a.layout) }

// Scale returns the screen's pixels per point.
func (a *App) Scale() float64 { return a.layout.Scale }
