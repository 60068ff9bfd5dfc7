// Package engine runs a scenario for the app, in short slices: commands in,
// frames out. It is a goroutine on the desktop and a Web Worker in the page.
//
// The clock decides only how much is done by when. What is done follows from
// the seed and the commands.
package engine

import (
	"slices"
	"time"

	"brink/sim"
	"brink/sim/message"
	"brink/sim/scenario"
)

const (
	slice = 4 * time.Millisecond // the longest that Work keeps a command waiting
	rest  = 2 * time.Second      // with no tick for this long, nobody is watching
)

// An Engine is not safe for concurrent use. Its first command must be Start.
type Engine struct {
	run             *scenario.Run
	names           []string
	opened          *sim.Network // the network last read from a file, as it was read
	source          string       // and that file's name
	openedThreshold int          // and the parameter threshold that came with it
	view            message.View
	frame           message.Frame   // what the next tick is answered with
	exported        []*message.File // a frame carries one, and the rest wait
	lastTick        time.Time
	deadline        time.Time // of the slice in progress
	turn            int

	rewiring rewiring
	trial    shownTrial
	show     show
	census   census
	survey   survey
	pool     pool
	pins     []*sample
	reader   reader
	study    study
	observer observer
	charts   charts
}

// New returns an idle engine. Close it after use.
func New() *Engine { return &Engine{} }

// Close ends the work in the background.
func (e *Engine) Close() {
	for _, t := range e.tasks() {
		t.cancel()
	}
}

func (e *Engine) tasks() [5]*task {
	return [...]*task{&e.census.task, &e.survey.task, &e.pool.task, &e.reader.task, &e.study.task}
}

// Handle carries out a command. It returns a frame for a Tick, and otherwise nil.
func (e *Engine) Handle(c *message.Command) *message.Frame {
	e.frame.Handled++
	if c.Kind == message.Tick {
		return e.tick(*c.View, c.Elapsed)
	}
	if err := e.obey(c); err != nil {
		e.frame.Problem = err.Error()
	}
	e.charts.urgent, e.observer.due = true, throttle{}
	return nil
}

func (e *Engine) obey(c *message.Command) error {
	switch c.Kind {
	case message.Start:
		return e.start(*c.Setup)
	case message.Change:
		return e.change(*c.Setup)
	case message.Rewire:
		e.resumeRewiring()
	case message.Sample:
		e.startSampling()
	case message.Step:
		e.step()
	case message.Explain:
		e.explainNext()
	case message.Kick:
		return e.kick(c.Node)
	case message.Freeze:
		e.freeze()
	case message.Stimulate:
		return e.stimulate()
	case message.Pin:
		e.pin()
	case message.Unpin:
		e.pins = nil
	case message.Export:
		return e.export(c.Name)
	case message.Open:
		e.open(c)
	case message.Choose:
		return e.choose(c.Name, string(c.Data))
	case message.Pool:
		return e.addToPool(c.Node, c.Data)
	case message.Unpool:
		e.emptyPool()
	case message.Unload:
		e.unload()
	case message.Example:
		e.studyExample()
	}
	return nil
}

// Work does one short slice of whatever is waiting, each job in its turn. It
// reports whether there was any. If not, there is none until the next command.
func (e *Engine) Work() bool {
	now := time.Now()
	if now.Sub(e.lastTick) > rest {
		return false
	}
	e.deadline = now.Add(slice)
	jobs := [...]func() bool{e.rewire, e.count, e.survey.resume, e.pool.resume, e.reader.resume, e.study.resume}
	for range jobs {
		if e.turn++; jobs[e.turn%len(jobs)]() {
			return true
		}
	}
	return false
}

func (e *Engine) late() bool { return time.Now().After(e.deadline) }

func (e *Engine) tick(view message.View, elapsed float64) *message.Frame {
	e.lastTick = time.Now()
	e.deadline = e.lastTick.Add(slice)
	if old := e.view; view != old {
		e.view, e.charts.urgent, e.observer.due = view, true, throttle{}
		e.restudy(old)
	}
	e.advanceTrial(elapsed)
	e.advanceShow(elapsed)
	e.allowAvalanches(elapsed)
	e.observe()
	e.allowRewirings(elapsed)
	e.drawCharts()

	if len(e.exported) > 0 {
		e.frame.File = e.exported[0]
		e.exported = slices.Delete(e.exported, 0, 1)
	}
	frame := e.frame
	e.frame = message.Frame{Handled: frame.Handled, Status: frame.Status}
	return &frame
}

// freeze stops everything that plays, without waiting for a tick to say so.
func (e *Engine) freeze() {
	e.show.free, e.trial.free, e.rewiring.credit = false, false, 0
	if !e.rewiring.on {
		e.census.credit = 0
	}
}

func (e *Engine) step() {
	e.freeze()
	if e.rewiring.on && !e.show.running() {
		e.stepTrial()
	} else {
		e.stepShow(1)
	}
}
