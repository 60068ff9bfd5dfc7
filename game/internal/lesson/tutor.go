package lesson

import (
	"brink/sim"
	"brink/sim/message"
	"brink/sim/scenario"
)

// A Tutor follows a student through one step. The zero Tutor awaits the prediction.
type Tutor struct {
	Predicted bool
	Choice    int
	Facts     Facts // as they last stood while the step's conditions held; nil until then

	Start       int           // the node last kicked,
	kickedAt    int           // the count of commands then,
	result      message.Shown // and that avalanche, once it has ended
	trials      int
	stage       message.Stage
	stimulatedK float64
}

// A Scene is what the student has before them.
type Scene struct {
	Params   scenario.Params
	Status   message.Status
	Collapse float64
}

// Kicked notes that a node was fired, by the command with a number.
func (t *Tutor) Kicked(node, command int) {
	t.Start, t.kickedAt, t.result = node, command, message.Shown{}
}

// Watch notes what a frame shows that later frames will not.
func (t *Tutor) Watch(frame *message.Frame) {
	s := frame.Status
	if s.Shown.Kicked && s.Shown.Ended && frame.Handled > t.kickedAt {
		t.result = s.Shown
	}
	if s.Trial.Stage == message.Judged && t.stage != message.Judged {
		t.trials++
	}
	t.stage = s.Trial.Stage
	if s.Thresholds > 0 {
		t.stimulatedK = s.Connectivity
	}
}

// Check renews the facts, if the student has predicted and the step's conditions hold.
func (t *Tutor) Check(step Step, scene Scene) {
	if !t.Predicted {
		return
	}
	if facts := t.factsOf(scene); facts.Meet(step.Until) {
		t.Facts = facts
	}
}

func (t *Tutor) factsOf(scene Scene) Facts {
	s, f, p := scene.Status, scene.Status.Findings, scene.Params
	fixed := func(x float64) Fact { return measure(&x, 2) }
	node := func(number int) Fact { return measure(new(float64(number)), 0) }
	either := func(condition bool, then, otherwise Fact) Fact {
		if condition {
			return then
		}
		return otherwise
	}
	return Facts{
		"nodes": count(p.Nodes), "rewirings": count(s.Rewirings), "rewiring": either(s.Rewiring, count(1), count(0)),
		"connectivity": fixed(s.Connectivity), "branching": fixed(s.Branching), "activating": fixed(s.Activating), "activity": fixed(s.Activity),

		"start": either(t.result.Ended, node(t.Start), unknown()), "size": count(t.result.Size), "duration": count(t.result.Duration),

		"avalanches": count(s.Avalanches), "runaways": count(s.Runaways), "pooled": count(s.Pooled),
		"mean-size": measure(f.MeanSize, 1), "largest": count(f.Largest),
		"size-exponent": estimate(f.Size), "duration-exponent": estimate(f.Duration),
		"scaling-exponent": estimate(f.Scaling), "predicted-exponent": estimate(f.Predicted),
		"collapse": fixed(scene.Collapse), "best-collapse": measure(f.Collapse, 2), "collapse-error": measure(f.CollapseError, 3),

		"trials":     either(s.Trial.Stage == message.Judged && s.Trial.Move != sim.None, count(t.trials), unknown()),
		"trial-node": node(s.Trial.Node), "trial-before": fixed(s.Trial.Before), "trial-after": fixed(s.Trial.After),
		"trial-move":    either(s.Trial.Move == sim.Remove, word("lesson.dropping"), word("lesson.adding")),
		"trial-verdict": either(s.Trial.Kept, word("lesson.kept"), word("lesson.undone")),

		"since-stimulant":           either(p.StimulantAt > 0 && s.Rewirings >= p.StimulantAt, count(s.Rewirings-p.StimulantAt), unknown()),
		"connectivity-at-stimulant": fixed(t.stimulatedK),
	}
}
