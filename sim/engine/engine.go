// Package engine runs a scenario for the app, in short slices: commands in,
// frames out. It is a goroutine on the desktop and a Web Worker in the page.
//
// The engine itself only schedules. The work is done by the jobs of
// internal/jobs. The clock decides only how much is done by when: what is done
// follows from the seed and the commands.
package engine

import (
	"bytes"
	"slices"
	"time"

	"brink/internal/text"
	"brink/sim/engine/internal/jobs"
	"brink/sim/message"
)

// rest is the time without a tick after which nobody is taken to be watching.
const rest = 2 * time.Second

// An Engine is not safe for concurrent use. Its first command, but for Learn, must be Start.
type Engine struct {
	session  *jobs.Session
	jobs     []jobs.Job
	turn     int // of the job that last worked
	charts   sentCharts
	files    []*message.File // a frame carries one, and the rest wait
	lastTick time.Time
}

// New returns an idle engine. Close it after use.
func New() *Engine {
	session := new(jobs.Session)
	return &Engine{session: session, jobs: jobs.All(session), charts: sentCharts{}}
}

// Close ends the work in the background.
func (e *Engine) Close() {
	for _, job := range e.jobs {
		job.Close()
	}
}

// Handle carries out a command. It returns a frame for a Tick, and otherwise nil.
func (e *Engine) Handle(c *message.Command) *message.Frame {
	e.session.Frame.Handled++
	if c.Kind == message.Tick {
		e.session.Readiness = c.Readiness
		return e.tick(*c.View, c.Elapsed)
	}
	e.session.Refuse(e.obey(c))
	e.charts.hurry()
	return nil
}

// obey hands a command to each job in turn, until one refuses it.
func (e *Engine) obey(c *message.Command) error {
	if c.Kind == message.Export {
		return e.export(c.Name)
	}
	if c.Kind == message.Learn {
		sentences, err := text.File{Name: c.Name, Data: c.Data}.Read()
		text.Define(c.Name, sentences)
		return err
	}
	for _, job := range e.jobs {
		if err := job.Handle(c); err != nil {
			return err
		}
	}
	e.follow()
	return nil
}

// Work does one short slice of whatever is waiting, each job in its turn. It
// reports whether there was any. If not, there is none until the next command.
func (e *Engine) Work() bool {
	if time.Since(e.lastTick) > rest {
		return false
	}
	e.session.BeginSlice(1)
	for range e.jobs {
		e.turn = (e.turn + 1) % len(e.jobs)
		if e.jobs[e.turn].Work() {
			e.follow()
			return true
		}
	}
	return false
}

func (e *Engine) follow() {
	for _, job := range e.jobs {
		job.Follow()
	}
}

func (e *Engine) tick(view message.View, elapsed float64) *message.Frame {
	s := e.session
	e.lastTick = time.Now()
	if view != s.View {
		s.View = view
		e.charts.hurry()
	}
	s.BeginSlice(1)
	for _, job := range e.jobs {
		job.Follow()
		job.Tick(elapsed)
	}
	s.Frame.Charts = e.charts.renew(view, e.jobs)
	if len(e.files) > 0 {
		s.Frame.File = e.files[0]
		e.files = slices.Delete(e.files, 0, 1)
	}
	frame := s.Frame
	frame.Status, s.Frame = s.Status, message.Frame{Handled: frame.Handled}
	return &frame
}

// export has the last job that offers a file write it.
func (e *Engine) export(name string) error {
	for _, job := range slices.Backward(e.jobs) {
		if write := job.File(name); write != nil {
			var out bytes.Buffer
			if err := write(&out); err != nil {
				return err
			}
			e.files = append(e.files, &message.File{Name: name, Data: out.Bytes()})
			return nil
		}
	}
	return text.New("refusal.export", "name", name)
}
