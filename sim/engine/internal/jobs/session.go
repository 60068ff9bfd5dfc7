package jobs

import (
	"strconv"
	"time"

	"brink/internal/model"
	"brink/internal/text"
	"brink/internal/trait"
	"brink/sim"
	"brink/sim/message"
	"brink/sim/scenario"
	"brink/sim/signature"
)

// slice is the longest that a job keeps a command waiting.
const slice = 4 * time.Millisecond

// A Session is what the jobs share: the run, what the app wants to see, and what
// it is to be told.
type Session struct {
	View      message.View
	Readiness float64        // as in a Tick
	Status    message.Status // each field is written by one job, and may be read by all
	Frame     message.Frame  // the answer to the next tick, so far

	run         *scenario.Run // the one owner of the parameters in force
	edits       int           // counts changes to its network
	origin      origin
	recording   *userData         // from the reader; nil if there is none
	comparisons []signature.Layer // from an experiment, to lie under the histograms
	deadline    time.Time
}

// An origin is where a run's first network came from. It is zero for a random one.
type origin struct {
	name      string // of the file
	nodeNames []string
	network   *sim.Network // as it was read
	threshold int          // the parameter that came with it
}

// A version changes whenever the avalanches of the present network would.
type version struct {
	run   *scenario.Run
	edits int
	rule  sim.AvalancheRule
}

func (s *Session) version() version { return version{s.run, s.edits, s.run.Params().AvalancheRule()} }

// replace makes run the one that is shown, as a new network.
func (s *Session) replace(run *scenario.Run, from origin) {
	s.run, s.origin = run, from
	s.Frame.Network = &message.Network{Nodes: run.Params().Nodes, Names: from.nodeNames, Source: from.name, Damage: s.spreadsDamage()}
	if placed, is := run.Model().(model.Placed); is {
		s.Frame.Network.Grid = placed.Grid()
	}
	s.Frame.Waves, s.Frame.Notice = nil, ""
	s.announceParams()
}

func (s *Session) announceParams() {
	s.Frame.Params = &message.Params{Setup: s.run.Setup(), InForce: s.run.Params()}
}

// newSampler returns a sampler on the present network, whose parameters are known to be valid.
func (s *Session) newSampler(stream uint64) model.Sampler {
	p := s.run.Params()
	sampler, err := s.run.Model().NewSampler(p.AvalancheRule(), p.Seed, stream)
	if err != nil {
		panic(err)
	}
	return sampler
}

// raisedThresholds returns how many nodes have a threshold above 0, and are not silenced.
func (s *Session) raisedThresholds() (count int) {
	net := s.run.Model().Network()
	for node := range net.Nodes() {
		if net.Threshold(node) > 0 && !net.Silent(node) {
			count++
		}
	}
	return count
}

// concurrent reports whether the rule makes many trials in one step.
func (s *Session) concurrent() bool {
	_, is := s.run.Model().(model.Concurrent)
	return is
}

// explains reports whether the rule makes trials, and can show one.
func (s *Session) explains() bool {
	_, can := s.run.Model().(model.Explainer)
	return can
}

func (s *Session) spreadsDamage() bool { return s.run.Params().Preset().Has(trait.SpreadsDamage) }

func (s *Session) nodeName(node int32) string {
	if names := s.origin.nodeNames; len(names) > 0 {
		return names[node]
	}
	return strconv.Itoa(int(node))
}

// playing reports whether the model is to move: it rests behind a recording.
func (s *Session) playing() bool { return s.View.Playing && !s.View.Recording }

// showsActivity reports whether the picture is of the nodes' activity under
// noise, in place of avalanches.
func (s *Session) showsActivity() bool {
	return s.Status.Rewiring && !s.driven() && (!s.View.Live || s.Status.Stifled || s.Status.Replaying())
}

// driven reports whether it is of the answer to a steady drive.
func (s *Session) driven() bool { return s.View.Drive > 0 && !s.Status.Replaying() }

func (s *Session) say(key string, facts ...any) string {
	return text.For(s.View.Language).Say(key, facts...)
}

// Refuse tells the user of an error, unless it is nil.
func (s *Session) Refuse(err error) {
	if err != nil {
		s.Frame.Problem = text.For(s.View.Language).Explain(err)
	}
}

// BeginSlice gives the work that follows some slices of time.
func (s *Session) BeginSlice(count int) { s.deadline = time.Now().Add(time.Duration(count) * slice) }

func (s *Session) late() bool { return time.Now().After(s.deadline) }
