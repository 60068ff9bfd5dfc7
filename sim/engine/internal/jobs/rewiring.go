package jobs

import (
	"math"
	"slices"

	"brink/internal/trait"
	"brink/sim"
	"brink/sim/message"
	"brink/sim/scenario"
)

// rewiring advances the run, at the user's speed, until it is done. It owns
// Status.Rewiring, Stopped, ReplayTo and Trial.
type rewiring struct {
	idle
	*Session
	of            *scenario.Run
	untilCritical bool
	pastPlan      bool    // the run has been done once, and now goes on until the user stops it
	afterReplay   *bool   // as in Setup.Rewire
	peak          float64 // the highest K so far
	credit        float64 // the trials that the speed allows before the next tick
	trial         explainedTrial
}

func (j *rewiring) Follow() {
	if j.of != j.run {
		*j = rewiring{Session: j.Session, of: j.run, pastPlan: j.run.Done()}
		j.Status.Rewiring = !j.pastPlan && j.origin.network == nil
		j.Status.Stopped, j.Status.ReplayTo = j.pastPlan && j.run.Model().Rewirings() > 0, 0
		for _, sample := range j.run.Trace() {
			j.peak = max(j.peak, sample.Connectivity)
		}
	}
	j.Status.Trial = j.trial.status()
}

func (j *rewiring) Handle(c *message.Command) error {
	switch c.Kind {
	case message.Start:
		j.start(c.Setup)
	case message.Change:
		if slices.ContainsFunc(c.Given, func(pair [2]string) bool { return pair[0] == "rewirings" }) {
			j.untilCritical, j.pastPlan = false, j.run.Done()
			if !j.View.Live {
				j.Status.Rewiring, j.Status.Stopped = !j.pastPlan, j.pastPlan
			}
		}
	case message.Rewire:
		j.Status.Rewiring = true
	case message.Stimulate:
		p := j.run.Params()
		j.Status.Rewiring, j.pastPlan = true, j.pastPlan || p.Rewirings < 2*p.StimulantAt // leave time to recover
	case message.Sample:
		j.stop(false)
	case message.Act:
		j.trial = explainedTrial{} // which would hold back the news of it
	case message.Undo:
		j.trial = explainedTrial{}
		if j.run.Model().Rewirings() < j.run.Params().Rewirings && j.pastPlan {
			j.pastPlan, j.Status.Stopped = false, false
		}
	case message.Explain:
		j.explainNextMove()
	case message.Step:
		j.step()
	case message.Kick:
		j.credit = 0
	case message.Freeze:
		j.credit, j.trial.whilePaused = 0, false
	}
	return nil
}

func (j *rewiring) start(setup *message.Setup) {
	j.Follow()
	j.untilCritical = !setup.Planned && j.run.Params().Preset().Has(trait.StopsWhenCritical)
	j.afterReplay = setup.Rewire
	if setup.At > j.run.Model().Rewirings() {
		j.Status.Rewiring, j.Status.ReplayTo = true, setup.At
	} else if setup.Rewire != nil {
		j.Status.Rewiring, j.Status.Stopped = *setup.Rewire, j.Status.Stopped && !*setup.Rewire
	}
}

func (j *rewiring) Tick(elapsed float64) {
	j.trial.advance(elapsed, j.View)
	j.peak = max(j.peak, j.Status.Connectivity)
	watching := j.Status.Shown.Kicked && j.Status.Shown.Running() && !j.View.Live
	switch rate := j.rate(); {
	case j.Status.Replaying():
		j.credit = math.Inf(1)
	case !j.Status.Rewiring || !j.playing() || watching || j.trial.running():
		j.credit = 0
	case rate == 0:
		j.credit = 0
		j.explain()
	case math.IsInf(rate, 1):
		j.credit = rate
	default:
		j.credit = min(j.credit, 1) + rate*elapsed
	}
	j.Status.Trial = j.trial.status()
}

// hurrying reports whether the run is on its way to a result that it is to show.
func (j *rewiring) hurrying() bool {
	p := j.run.Params()
	return p.Preset().Has(trait.ShowsResult) && !j.pastPlan && (!j.View.Live || j.run.Model().Rewirings() < p.Rewirings)
}

func (j *rewiring) rate() float64 {
	if j.hurrying() {
		return math.Inf(1)
	}
	if !j.explains() {
		return rewiringsPerSecond(j.run.Params().Nodes, j.View.Speed)
	}
	rate := trialsPerSecond(j.run.Params(), j.View.Speed, j.Status.Connectivity, j.peak, j.Readiness)
	if j.concurrent() {
		return concurrentPace * rate
	}
	return rate
}

func (j *rewiring) Work() bool {
	worked := false
	for j.Status.Rewiring && j.credit >= 1 && !(worked && j.late()) {
		before := j.run.Model().Rewirings()
		j.trial, worked = explainedTrial{}, true
		j.run.Rewire()
		j.credit -= float64(j.run.Model().Rewirings() - before)
		j.afterTrial(before)
	}
	return worked
}

// afterTrial ends a replay that has arrived, or moves on to avalanches if
// rewiring has reached its end. The step began after so many rewirings.
func (j *rewiring) afterTrial(before int) {
	j.edits++
	m, ended := j.run.Model(), j.reachedEnd()
	switch {
	case j.Status.Replaying() && j.Status.ReplayTo <= m.Rewirings():
		j.Status.ReplayTo, j.credit = 0, 0
		if rewire := j.afterReplay; rewire != nil && !*rewire || rewire == nil && (ended || j.pastPlan) {
			j.stop(ended)
		}
	case j.Status.Replaying():
	case j.View.Live:
		if planned := j.run.Params().Rewirings; ended || before < planned && planned <= m.Rewirings() {
			j.credit = 0 // it may have been hurrying
		}
	case ended:
		news := "news.finished"
		if m.NearCritical() {
			news = "news.critical"
		}
		j.Frame.Notice = j.say(news, "rewirings", m.Rewirings())
		j.stop(true)
	}
}

// reachedEnd reports whether the last trial brought the run to a place to stop.
func (j *rewiring) reachedEnd() bool {
	if j.pastPlan {
		return false
	}
	j.pastPlan = j.run.Done()
	// As from its link, a run with actions has all its planned rewirings.
	j.untilCritical = j.untilCritical && j.run.Params().Actions == ""
	ended := j.pastPlan || j.untilCritical && !j.View.Live && j.run.Model().NearCritical()
	j.untilCritical = j.untilCritical && !ended
	return ended
}

func (j *rewiring) stop(byBrink bool) {
	j.Status.Rewiring, j.Status.Stopped, j.Status.ReplayTo, j.trial = false, byBrink, 0, explainedTrial{}
}

// explain makes one trial, to be revealed. Where trials overlap, the first that it
// meets may have begun unobserved, and it then goes on to the next.
func (j *rewiring) explain() {
	j.explainStep()
	if j.concurrent() && j.trial.made && j.trial.evidence.Before.States == nil {
		j.explainStep()
	}
}

func (j *rewiring) explainStep() {
	before := j.run.Model().Rewirings()
	j.trial = newExplainedTrial(j.run.Explain())
	j.trial.made = j.explains()
	j.afterTrial(before)
}

// explainNextMove passes over trials with nothing to try, and plays the next one.
// Half of all trials have something, so the limit is only for a rule without moves.
func (j *rewiring) explainNextMove() {
	j.Status.Rewiring = true
	for range 100 {
		j.explain()
		if !j.trial.made || j.trial.Move != sim.None {
			break
		}
	}
	j.trial.whilePaused = true
}

// step shows one whole trial, unless the step is an avalanche's.
func (j *rewiring) step() {
	j.credit, j.trial.whilePaused = 0, false
	if !j.Status.Rewiring || j.Status.Shown.Running() && (!j.View.Live || j.Status.Shown.Kicked) {
		return
	}
	if !j.trial.status().Withheld() {
		j.explain()
	}
	j.trial.progress = finishedAt
}

func (j *rewiring) Chart(name string) Offer {
	if name != message.Trial {
		return Offer{}
	}
	return j.trial.offer(j.Session)
}
