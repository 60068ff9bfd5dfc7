package session

import (
	"errors"
	"strconv"
	"strings"

	"brink/game/internal/layout"
	"brink/game/internal/opening"
	"brink/game/internal/remote"
	"brink/internal/text"
	"brink/internal/typical"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/scenario"
)

// A Run is the app's handle on the engine's run. The engine owns the parameters:
// the app asks for changes, and takes over what the engine then reports.
type Run struct {
	remote.Mirror
	Growers remote.Growers
	Playing bool
	Params  message.Params // as last reported, with the changes that have been asked for since

	engine           *remote.Connection
	started, changed int            // the numbers of the last Start, and of the last command that alters the parameters
	begun            int            // and of the last Begin or End
	places           []layout.Point // the layout, if the run starts from the opening network
}

func newRun(start func() remote.Engine, cores func() int) Run {
	return Run{
		Mirror:  remote.Mirror{Charts: map[string]*chart.Chart{}},
		Growers: remote.Growers{Start: start, Cores: cores}, engine: remote.Connect(start()),
	}
}

// Send passes on a command, and returns its number.
func (r *Run) Send(command message.Command) int { return r.engine.Send(command) }

// Order sends a command that has nothing but its kind.
func (r *Run) Order(kind message.Kind) { r.Send(message.Command{Kind: kind}) }

// Play sets the run going, or pauses it.
func (r *Run) Play(on bool) {
	r.Playing = on
	if !on && r.started > 0 {
		r.Order(message.Freeze)
	}
}

// Experiment begins the experiment with a name, or with none ends the present one.
func (r *Run) Experiment(name string) {
	r.Growers.Cancel()
	kind := message.Begin
	if name == "" {
		kind = message.End
	}
	r.begun = r.Send(message.Command{Kind: kind, Name: name})
}

// Close stops the engines.
func (r *Run) Close() {
	r.Growers.Cancel()
	r.engine.Close()
}

// start begins a run: on the file's network if there is one, and from the
// ready-made opening if that is what the parameters lead to. Should the opening
// not load, the run grows it and the error says why.
func (r *Run) start(setup message.Setup) (err error) {
	setup.Reuse, r.places = r.Source != "", nil
	if !setup.Reuse && growsTheOpening(setup.Params) {
		var o *opening.Opening
		o, err = opening.Load(setup.Params.Seed)
		if err == nil && o != nil && beginsAfter(setup, o.Checkpoint.Rewirings) {
			setup.Snapshot, r.places = &o.Snapshot, o.Places
		}
	}
	r.Growers.Cancel()
	r.started = r.Send(message.Command{Kind: message.Start, Setup: &setup})
	r.changed, r.Ready, r.Report = r.started, false, message.Report{}
	r.Params = message.Params{Setup: setup.Params, InForce: setup.Params}
	return err
}

// growsTheOpening reports whether p differs from an opening's set-up only in
// its actions, and in how avalanches are sampled.
func growsTheOpening(p scenario.Params) bool {
	want := typical.Params(p.Seed)
	want.Exhaust, want.MaxDuration, want.Starts, want.Actions = p.Exhaust, p.MaxDuration, p.Starts, p.Actions
	return p == want
}

// beginsAfter reports whether a set-up neither acts nor stops before a rewiring.
func beginsAfter(setup message.Setup, rewiring int) bool {
	first, _, _ := strings.Cut(setup.Params.Actions, ":")
	at, err := strconv.Atoi(first)
	return (err != nil || at >= rewiring) && (setup.At == 0 || setup.At >= rewiring)
}

// act asks for actions, unless it can be told already that they are not allowed.
func (r *Run) act(actions string) error {
	if r.Ready && r.Status.Replaying() {
		return text.New("refusal.replaying")
	}
	if err := r.foresee(actions); err != nil {
		return err
	}
	r.changed = r.Send(message.Command{Kind: message.Act, Name: actions})
	return nil
}

// change asks for parameters that have been checked.
func (r *Run) change(given [][2]string) {
	for _, pair := range given {
		parameter, _ := scenario.Lookup(pair[0])
		was := r.Params.InForce
		if parameter.Set(&r.Params.InForce, pair[1]) == nil && r.Params.InForce != was {
			_ = r.foresee(pair[0] + "=" + pair[1]) // the engine will say if it is refused
		}
	}
	r.changed = r.Send(message.Command{Kind: message.Change, Given: given})
}

// foresee adds actions to the set-up, so that a link has them before the engine answers.
func (r *Run) foresee(actions string) (err error) {
	now := 0
	if r.Ready {
		now = r.Status.Rewirings
	}
	r.Params.Setup, err = r.Params.Setup.WithActions(now, actions, message.MaxNodes)
	return err
}

// poll returns the next frame, if it has come, with the ready-made layout of any
// network that it brings. Parameters that a later command overtakes are dropped.
func (r *Run) poll(view message.View, elapsed, readiness float64) (frame *message.Frame, places []layout.Point, problem error) {
	defer r.MoveNeedle(elapsed, r.Playing)
	problem = r.Growers.Advance(r.engine, elapsed)
	if problem != nil {
		r.Experiment("")
	}
	frame = r.engine.Poll(view, elapsed, readiness)
	if frame == nil {
		return nil, nil, problem
	}
	r.Absorb(frame, frame.Handled >= r.started)
	if frame.Handled < r.changed {
		frame.Params = nil
	} else if frame.Params != nil {
		r.Params = *frame.Params
	}
	if frame.Network != nil && r.Ready && r.Source == "" {
		places = r.places
	}
	if frame.Handled >= max(r.started, r.begun) {
		r.Growers.Add(frame.Orders)
		if r.Status.Experiment.Name == "" {
			r.Growers.Cancel()
		}
	}
	if frame.Problem != "" {
		problem = errors.New(frame.Problem)
	}
	return frame, places, problem
}
