package engine

import (
	"fmt"
	"math"

	"brink/sim/message"
	"brink/sim/words"
)

// rewiring is the phase in which the network changes.
type rewiring struct {
	on            bool
	untilCritical bool
	endless       bool    // the user asked for more than was planned
	credit        float64 // the trials that the speed allows before the next tick
}

// trialsPerSecond returns a pace at which a scenario takes under a minute
// at normal speed. In slow motion, trials are explained one by one instead.
func (e *Engine) trialsPerSecond() float64 {
	p := e.run.Params()
	if e.view.Speed == message.Max || p.Scenario == "critical" && !e.rewiring.endless {
		return math.Inf(1)
	}
	normal := max(0.7*float64(p.Nodes), min(float64(p.Rewirings)/45, 30*float64(p.Nodes)))
	// While K is below 1 nearly every new link joins two islands, which takes time to see.
	k := min(e.frame.Status.Connectivity, 1)
	return normal * (0.3 + 0.7*k*k*k*k) * [...]float64{message.Slow: 0, message.Gentle: 0.1, message.Normal: 1, message.Fast: 4}[e.view.Speed]
}

func (e *Engine) allowRewirings(elapsed float64) {
	r, rate := &e.rewiring, e.trialsPerSecond()
	switch {
	case !r.on || !e.view.Playing || e.view.Recording || e.show.running() || e.trial.running():
		r.credit = 0
	case rate == 0:
		r.credit = 0
		e.explain()
	case math.IsInf(rate, 1):
		r.credit = rate
	default:
		r.credit = min(r.credit, 1) + rate*elapsed
	}
}

// rewire spends one slice on the trials that are allowed.
func (e *Engine) rewire() bool {
	r := &e.rewiring
	if !r.on || r.credit < 1 {
		return false
	}
	e.trial = shownTrial{}
	for r.on && r.credit >= 1 {
		r.credit--
		e.run.Rewire()
		e.afterTrial()
		if e.late() {
			break
		}
	}
	return true
}

// afterTrial moves on to avalanches if rewiring has reached its end.
func (e *Engine) afterTrial() {
	e.networkChanged()
	evolution := e.run.Evolution()
	if e.rewiring.endless || !e.run.Done() && !(e.rewiring.untilCritical && evolution.NearCritical()) {
		return
	}
	outcome := "Finished"
	if evolution.NearCritical() {
		outcome = "Critical"
	}
	e.frame.Notice = fmt.Sprintf("%s after %s rewirings. Rewiring stops, and avalanches begin.", outcome, words.Thousands(evolution.Rewirings()))
	e.rewiring.untilCritical = false
	e.startSampling()
}

// networkChanged marks everything that was derived from the network as stale.
func (e *Engine) networkChanged() {
	e.observer.stale, e.census.stale, e.show.stale = true, true, true
}

func (e *Engine) resumeRewiring() {
	e.rewiring.on = true
	e.rewiring.endless = e.run.Done()
	e.endShow()
}

func (e *Engine) startSampling() {
	if e.rewiring.on {
		e.rewiring.on, e.trial = false, shownTrial{}
		e.observer.due = throttle{}
		e.recount()
	}
}
