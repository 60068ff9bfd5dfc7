package engine

import (
	"fmt"
	"strconv"
	"strings"

	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
)

// In slow motion each window of a trial takes windowSeconds, and the verdict
// stays as long again.
const (
	windowSeconds = 2.0
	judgedAt      = 2.0
	finishedAt    = 3.0
	maxInputRows  = 7
)

// A shownTrial has been made already, and is revealed bit by bit.
type shownTrial struct {
	made     bool
	trial    sim.Trial
	evidence sim.Evidence
	progress float64 // in windows
	free     bool    // it plays on although the app is paused
}

func (t *shownTrial) running() bool { return t.made && t.progress < finishedAt }

// withheld reports whether showing the network would give the verdict away.
func (t *shownTrial) withheld() bool { return t.made && t.progress < judgedAt }

func (t *shownTrial) status() message.ShownTrial {
	if !t.made {
		return message.ShownTrial{}
	}
	return message.ShownTrial{Trial: t.trial, Stage: message.Listening + message.Stage(min(t.progress, judgedAt))}
}

// explain makes one trial, to be revealed.
func (e *Engine) explain() {
	trial, evidence := e.run.Explain()
	e.trial = shownTrial{made: true, trial: trial, evidence: evidence}
	if trial.Move == sim.None {
		e.trial.progress = judgedAt
	}
	e.afterTrial()
}

// explainNext passes over trials with nothing to try, and plays the next one.
func (e *Engine) explainNext() {
	e.resumeRewiring()
	for e.explain(); e.trial.made && e.trial.trial.Move == sim.None; {
		e.explain()
	}
	e.trial.free = true
}

func (e *Engine) stepTrial() {
	if !e.trial.withheld() {
		e.explain()
	}
	e.trial.progress = finishedAt
}

func (e *Engine) advanceTrial(elapsed float64) {
	t := &e.trial
	switch {
	case !t.running():
		return
	case e.view.Playing && e.view.Speed != message.Slow:
		t.progress = finishedAt
	case e.view.Playing || t.free:
		t.progress += elapsed / windowSeconds
	}
	e.charts.urgent = true
}

// trialChart is a raster of the node under its inputs, in the window before the
// move and the window after it.
func (e *Engine) trialChart() chart.Chart {
	t, window := &e.trial, float64(e.run.Params().Window)
	c := chart.Chart{
		Title: "One rewiring trial",
		Note:  "Press Step while rewiring, or choose slow motion",
		X:     chart.Axis{Label: "Time step; a stroke is a spike", Max: 2 * window},
		Y:     chart.Axis{Min: -0.5, Max: 2.8, Hidden: true},
	}
	if !t.made {
		return c
	}
	window = float64(len(t.evidence.Before.States))
	c.Note, c.X.Max = e.trialNote(), 2*window
	c.Marks = append(c.Marks, chart.Mark{Kind: chart.Band, Ink: chart.Grey, At: window, To: 2 * window})
	rows := map[int32]float64{}
	row := func(node int32, role string, ink chart.Ink, states []bool, start float64) {
		if _, known := rows[node]; !known {
			rows[node] = float64(len(rows))
			c.Marks = append(c.Marks, chart.Mark{Label: role + " " + e.name(node), Kind: chart.Horizontal, Ink: ink, At: rows[node]})
		}
		series := chart.Series{Style: chart.Ticks, Ink: ink}
		for step, on := range states {
			if x := start + float64(step) + 0.5; on && x <= t.progress*window {
				series.X, series.Y = append(series.X, x), append(series.Y, rows[node])
			}
		}
		c.Series = append(c.Series, series)
	}
	for i, seen := range []sim.Observation{t.evidence.Before, t.evidence.After} {
		if start := float64(i) * window; float64(i) <= t.progress {
			row(int32(t.trial.Node), "Node", chart.Orange, seen.States, start)
			for _, input := range seen.Inputs {
				role, ink := inputRole(input.Link, t.trial)
				if _, known := rows[input.Link.Source]; known || len(rows) <= maxInputRows || input.Link == t.trial.Link {
					row(input.Link.Source, role, ink, input.States, start)
				}
			}
		}
	}
	c.Y.Max = max(c.Y.Max, float64(len(rows))-0.2)
	return c
}

func inputRole(link sim.Link, trial sim.Trial) (string, chart.Ink) {
	role, ink := "Input", chart.Blue
	if link.Weight < 0 {
		role, ink = "Inhibiting input", chart.Pink
	}
	if link == trial.Link {
		role = "On trial: " + strings.ToLower(role)
	}
	return role, ink
}

func (e *Engine) trialNote() string {
	t := e.trial.status()
	move := "Adds"
	if t.Move == sim.Remove {
		move = "Drops"
	}
	switch {
	case t.Move == sim.None:
		return "No link to add or drop, so nothing changes"
	case t.Stage == message.Listening:
		return "The node listens to its inputs"
	case t.Stage == message.Trying:
		return fmt.Sprintf("Correlation %.2f. %s input %s and listens again", t.Before, move, e.name(t.Link.Source))
	}
	return fmt.Sprintf("%s input %s. Correlation %.2f, then %.2f: %s", move, e.name(t.Link.Source), t.Before, t.After, t.Verdict())
}

func (e *Engine) name(node int32) string {
	if len(e.names) > 0 {
		return e.names[node]
	}
	return strconv.Itoa(int(node))
}
