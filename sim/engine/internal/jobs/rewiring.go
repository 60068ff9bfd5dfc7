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
// Status.Rewiring and Status.Trial.
type rewiring struct {
	idle
	*Session
	of            *scenario.Run
	untilCritical bool
	pastPlan      bool    // the run has been done once, and now goes on until the user stops it
	credit        float64 // the trials that the speed allows before the next tick
	trial         explainedTrial
}

func (j *rewiring) Follow() {
	if j.of != j.run {
		*j = rewiring{Session: j.Session, of: j.run, pastPlan: j.run.Done()}
		j.Status.Rewiring = !j.pastPlan && j.origin.network == nil
	}
	j.Status.Trial = j.trial.status()
}

func (j *rewiring) Handle(c *message.Command) error {
	switch c.Kind {
	case message.Start:
		j.Follow()
		j.untilCritical = !c.Setup.Planned && j.run.Params().Preset().Has(trait.StopsWhenCritical)
	case message.Change:
		if slices.ContainsFunc(c.Given, func(pair [2]string) bool { return pair[0] == "rewirings" }) {
			j.untilCritical, j.pastPlan = false, j.run.Done()
			j.Status.Rewiring = !j.pastPlan
		}
	case message.Rewire:
		j.Status.Rewiring = true
	case message.Stimulate:
		p := j.run.Params()
		j.Status.Rewiring, j.pastPlan = true, j.pastPlan || p.Rewirings < 2*p.StimulantAt // leave time to recover
	case message.Sample:
		j.stop()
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

func (j *rewiring) Tick(elapsed float64) {
	j.trial.advance(elapsed, j.View)
	switch rate := j.trialsPerSecond(); {
	case !j.Status.Rewiring || !j.playing() || j.Status.Shown.Kicked && j.Status.Shown.Running() || j.trial.running():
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

// trialsPerSecond returns a pace at which a scenario takes under a minute at
// normal speed. It is 0 in slow motion, where trials are explained one by one.
func (j *rewiring) trialsPerSecond() float64 {
	p := j.run.Params()
	if j.View.Speed == message.Max || p.Preset().Has(trait.ShowsResult) && !j.pastPlan {
		return math.Inf(1)
	}
	normal := max(0.7*float64(p.Nodes), min(float64(p.Rewirings)/45, 30*float64(p.Nodes)))
	// While K is below 1 nearly every new link joins two islands, which takes time to see.
	k := min(j.Status.Connectivity, 1)
	return normal * (0.3 + 0.7*k*k*k*k) * [...]float64{message.Slow: 0, message.Gentle: 0.1, message.Normal: 1, message.Fast: 4}[j.View.Speed]
}

func (j *rewiring) Work() bool {
	worked := false
	for j.Status.Rewiring && j.credit >= 1 && !(worked && j.late()) {
		j.credit--
		j.trial, worked = explainedTrial{}, true
		j.run.Rewire()
		j.afterTrial()
	}
	return worked
}

// afterTrial moves on to avalanches if rewiring has reached its end.
func (j *rewiring) afterTrial() {
	j.edits++
	m := j.run.Model()
	if j.pastPlan {
		return
	}
	j.pastPlan = j.run.Done()
	if !j.pastPlan && !(j.untilCritical && m.NearCritical()) {
		return
	}
	news := "news.finished"
	if m.NearCritical() {
		news = "news.critical"
	}
	j.Frame.Notice, j.untilCritical = j.say(news, "rewirings", m.Rewirings()), false
	j.stop()
}

func (j *rewiring) stop() { j.Status.Rewiring, j.trial = false, explainedTrial{} }

// explain makes one trial, to be revealed.
func (j *rewiring) explain() {
	j.trial = newExplainedTrial(j.run.Explain())
	j.afterTrial()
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
	if !j.Status.Rewiring || j.Status.Shown.Running() {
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
