package jobs

import (
	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
)

// In slow motion each window of a trial takes windowSeconds, and the verdict
// stays as long again. The moments are counted in windows.
const (
	windowSeconds = 2.0
	judgedAt      = 2.0
	finishedAt    = 3.0
	maxInputRows  = 7
)

// An explainedTrial has been made already, and is revealed bit by bit.
type explainedTrial struct {
	sim.Trial
	made        bool
	evidence    sim.Evidence
	progress    float64 // in windows
	whilePaused bool    // it plays on although the app is paused
}

func newExplainedTrial(trial sim.Trial, evidence sim.Evidence) explainedTrial {
	t := explainedTrial{Trial: trial, made: true, evidence: evidence}
	if trial.Move == sim.None {
		t.progress = judgedAt
	}
	return t
}

func (t *explainedTrial) running() bool { return t.made && t.progress < finishedAt }

func (t *explainedTrial) status() message.ShownTrial {
	if !t.made {
		return message.ShownTrial{}
	}
	return message.ShownTrial{Trial: t.Trial, Stage: message.Listening + message.Stage(min(t.progress, judgedAt))}
}

func (t *explainedTrial) advance(elapsed float64, view message.View) {
	switch {
	case !t.running():
	case view.Playing && view.Speed != message.Slow:
		t.progress = finishedAt
	case view.Playing || t.whilePaused:
		t.progress += elapsed / windowSeconds
	}
}

func (t *explainedTrial) offer(s *Session) Offer {
	version := [3]any{t.status(), t.progress, s.run.Params().Window}
	return Offer{Version: version, Draw: func() chart.Chart { return t.chart(s) }, Smooth: true}
}

// chart is a raster of the node under its inputs, in the window before the move
// and the window after it.
func (t *explainedTrial) chart(s *Session) chart.Chart {
	c := chart.Chart{
		Title: s.say("chart.trial"),
		Note:  s.say(t.noteKey(), "name", s.nodeName(t.Link.Source), "before", t.Before, "after", t.After),
		X:     chart.Axis{Label: s.say("chart.trial.x"), Max: 2 * float64(s.run.Params().Window)},
		Y:     chart.Axis{Min: -0.5, Max: 2.8, Hidden: true},
	}
	window := float64(len(t.evidence.Before.States))
	if window == 0 {
		return c
	}
	c.X.Max = 2 * window
	c.Marks = append(c.Marks, chart.Mark{Kind: chart.Band, Ink: chart.Grey, At: window, To: 2 * window})
	rows := map[int32]float64{}
	row := func(node int32, role string, ink chart.Ink, states []bool, start float64) {
		if _, known := rows[node]; !known {
			rows[node] = float64(len(rows))
			c.Marks = append(c.Marks, chart.Mark{Label: s.say(role, "name", s.nodeName(node)), Kind: chart.Horizontal, Ink: ink, At: rows[node]})
		}
		c.Series = append(c.Series, spikeRow(states, start, t.progress*window, rows[node], ink))
	}
	for i, seen := range []sim.Observation{t.evidence.Before, t.evidence.After} {
		if float64(i) > t.progress {
			break
		}
		row(int32(t.Node), "chart.trial.node", chart.Orange, seen.States, float64(i)*window)
		for _, input := range seen.Inputs {
			if _, known := rows[input.Link.Source]; known || len(rows) <= maxInputRows || input.Link == t.Link {
				role, ink := t.roleOf(input.Link)
				row(input.Link.Source, role, ink, input.States, float64(i)*window)
			}
		}
	}
	c.Y.Max = max(c.Y.Max, float64(len(rows))-0.2)
	return c
}

// spikeRow has a stroke at height y for each step that is on, from x = start up to end.
func spikeRow(states []bool, start, end, y float64, ink chart.Ink) chart.Series {
	series := chart.Series{Style: chart.Ticks, Ink: ink}
	for step, on := range states {
		if x := start + float64(step) + 0.5; on && x <= end {
			series.X, series.Y = append(series.X, x), append(series.Y, y)
		}
	}
	return series
}

func (t *explainedTrial) roleOf(input sim.Link) (key string, ink chart.Ink) {
	key = "chart.trial.input"
	if input == t.Link {
		key = "chart.trial.tried"
	}
	if input.Weight < 0 {
		return key + ".inhibiting", chart.Pink
	}
	return key, chart.Blue
}

func (t *explainedTrial) noteKey() string {
	move := "trial.add"
	if t.Move == sim.Remove {
		move = "trial.remove"
	}
	switch stage := t.status().Stage; {
	case stage == message.NoTrial:
		return "trial.none-yet"
	case t.Move == sim.None:
		return "trial.no-move"
	case stage == message.Listening:
		return "trial.listening"
	case stage == message.Trying:
		return move
	case t.Kept:
		return move + ".kept"
	}
	return move + ".undone"
}
