package engine

import (
	"fmt"
	"math"
	"slices"

	"brink/sim"
	"brink/sim/message"
)

const (
	showStream = math.MaxUint64 // apart from the streams that number a pool's networks

	// Past hurryAfter steps an avalanche is shown ever faster, so that a runaway
	// takes seconds and not minutes.
	hurryAfter = 60
)

// A show is the visible avalanche. It has a sampler of its own, so that neither
// its pace nor the user's clicks reach the histograms.
type show struct {
	sampler *sim.Sampler
	stale   bool // the network has changed since the sampler was made
	shown   message.Shown
	free    bool    // it plays on although the app is paused
	credit  float64 // in steps; negative during the pause after an avalanche
}

func (s *show) running() bool { return s.shown.Size > 0 && !s.shown.Ended }

func (e *Engine) kick(node int) error {
	if nodes := e.run.Params().Nodes; node < 0 || node >= nodes {
		return fmt.Errorf("node is %d, but must be from 0 to %d", node, nodes-1)
	}
	e.startShow(node)
	e.show.free, e.show.credit, e.rewiring.credit = true, 0, 0
	return nil
}

func (e *Engine) startShow(nodes ...int) {
	s := &e.show
	if s.sampler == nil || s.stale {
		s.sampler, s.stale = newSampler(e.run.Evolution().Network(), e.run.Params(), showStream), false
	}
	s.sampler.Start(nodes...)
	s.shown = message.Shown{Avalanche: s.sampler.Current(), Kicked: len(nodes) > 0}
	e.frame.Waves = append(e.frame.Waves, message.Wave{Active: slices.Clone(s.sampler.Active()), First: true})
}

// stepShow shows the next steps as one wave, or starts a new avalanche.
func (e *Engine) stepShow(steps int) {
	s := &e.show
	if !s.running() {
		e.startShow()
		return
	}
	var active []int32
	for i := 0; i < steps && (i == 0 || !e.late()); i++ {
		if s.shown.Ended = !s.sampler.Step(); s.shown.Ended {
			break
		}
		active = append(active, s.sampler.Active()...)
	}
	slices.Sort(active)
	s.shown.Avalanche = s.sampler.Current()
	e.frame.Waves = append(e.frame.Waves, message.Wave{Active: slices.Compact(active)})
}

// endShow drops the visible avalanche, unless the user started it.
func (e *Engine) endShow() {
	if !e.show.shown.Kicked || e.show.shown.Ended {
		e.show.shown = message.Shown{}
	}
}

func (e *Engine) advanceShow(elapsed float64) {
	s := &e.show
	s.credit += elapsed * e.view.Speed.StepsPerSecond()
	for ; s.credit >= 1; s.credit-- {
		unprompted := e.view.Playing && !e.rewiring.on && !e.view.Recording
		if !unprompted && !(s.running() && (s.free || e.view.Playing)) {
			s.credit = 0
			return
		}
		e.stepShow(1 + max(s.shown.Duration-hurryAfter, 0)/10)
		if s.shown.Ended {
			s.credit -= lingering(s.shown, e.view.Speed)
		}
	}
}

// lingering returns the steps to wait after an avalanche: one after a lone
// spike, and time to read the result after a large one or the user's own.
func lingering(shown message.Shown, speed message.Speed) float64 {
	if shown.Kicked {
		return 3 * speed.StepsPerSecond()
	}
	return min(1+float64(shown.Size)/4, 14)
}
