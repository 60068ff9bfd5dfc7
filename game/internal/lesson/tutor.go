package lesson

import (
	"brink/internal/scorecard"
	"brink/sim"
	"brink/sim/message"
	"brink/sim/scenario"
)

// A Tutor follows a student through one step. The zero Tutor awaits the prediction.
type Tutor struct {
	Predicted bool
	Choice    int
	Facts     Facts   // as they last stood while the step's conditions held; nil until then
	Progress  float64 // towards those conditions

	Start       int           // the node last kicked,
	kickedAt    int           // the count of commands then,
	result      message.Shown // and that avalanche, once it has ended
	trials      int
	stage       message.Stage
	stimulatedK float64
}

// A Scene is what the student has before them.
type Scene struct {
	Params    scenario.Params
	Status    message.Status
	Collapse  float64
	Scorecard *scorecard.Card // of the recording, the pool or the network; nil until there is one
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
	if s.Trial.Stage == message.Judged && t.stage != message.Judged && s.Trial.Move != sim.None {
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
	facts := t.factsOf(scene)
	t.Progress = facts.Progress(step.Until)
	if facts.Meet(step.Until) {
		t.Facts = facts
	}
}
