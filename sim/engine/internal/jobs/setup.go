package jobs

import (
	"io"
	"math"
	"strconv"

	"brink/internal/format"
	"brink/internal/text"
	"brink/sim"
	"brink/sim/message"
	"brink/sim/netfile"
	"brink/sim/scenario"
)

// setup starts runs, changes them as the user asks, and saves them.
type setup struct {
	idle
	*Session
	announced scenario.Params
}

// Follow tells the app of the changes that a link's actions make on the way.
func (j *setup) Follow() {
	if j.announced != j.run.Params() {
		j.announced = j.run.Params()
		j.announceParams()
	}
	records, undoable := j.run.Acted()
	j.Status.Undoable, j.Status.ActedAt = undoable, 0
	if len(records) > 0 {
		j.Status.ActedAt = records[len(records)-1].At
	}
}

func (j *setup) Handle(c *message.Command) error {
	switch c.Kind {
	case message.Start:
		return j.start(*c.Setup)
	case message.Change, message.Act, message.Stimulate, message.Undo:
		defer j.announceParams() // also after a refusal, which the app could not foresee
		if j.Status.Replaying() {
			return text.New("refusal.replaying")
		}
		old := j.run.Params()
		before, _ := j.run.Acted()
		err := j.alter(c)
		if after, _ := j.run.Acted(); len(after) != len(before) || j.run.Params().Threshold != old.Threshold {
			j.edits++
		}
		return err
	}
	return nil
}

func (j *setup) alter(c *message.Command) error {
	switch c.Kind {
	case message.Change:
		return j.change(c.Given)
	case message.Act:
		return j.run.Act(c.Name)
	case message.Stimulate:
		return j.stimulate()
	}
	return j.undo()
}

func (j *setup) start(s message.Setup) error {
	var from origin
	if s.Reuse {
		from = j.origin
	}
	run, err := newRun(s, from)
	if err == nil {
		j.replace(run, from)
	}
	return err
}

func newRun(s message.Setup, from origin) (*scenario.Run, error) {
	if from.network != nil {
		return scenario.Adopt(s.Params, from.withThreshold(s.Params.Threshold))
	}
	if s.Snapshot == nil {
		return scenario.Start(s.Params)
	}
	net, err := sim.NewNetwork(s.Params.Nodes, s.Snapshot.Links)
	if err != nil {
		return nil, err
	}
	unacted := s.Params // or those at the snapshot's own moment would count as done
	unacted.Actions = ""
	run, err := scenario.Resume(unacted, net, s.Snapshot.Checkpoint)
	if err != nil {
		return nil, err
	}
	run.Recall(s.Snapshot.Trace)
	if s.Params.Actions == "" {
		return run, nil
	}
	return run, run.Act(s.Params.Actions)
}

// withThreshold returns the file's network. Its nodes keep their own thresholds
// unless the user has since chosen another.
func (o origin) withThreshold(threshold int) *sim.Network {
	if threshold == o.threshold {
		return o.network
	}
	net := o.network.Clone()
	for node := range net.Nodes() {
		net.SetThreshold(node, threshold)
	}
	return net
}

// change takes only the values that the user gave, so that it cannot undo a
// file or a stimulant that the app had yet to hear of.
func (j *setup) change(pairs [][2]string) error {
	old, given := j.run.Params(), map[string]string{}
	values := old.Values()
	for _, pair := range pairs {
		given[pair[0]], values[pair[0]] = pair[1], pair[1]
	}
	p, err := scenario.Resolve(values, message.MaxNodes)
	if err != nil || p == old {
		return err
	}
	j.dropSuperseded(given)
	if err := j.run.Adjust(given); err != nil {
		return err
	}
	if p.Rule() != old.Rule() && !j.Status.Rewiring {
		j.Frame.Notice = j.say("news.needs-rewiring")
	} else if p.Beta != old.Beta && j.View.Live {
		j.Frame.Notice = j.say("news.beta", "beta", p.Beta, "percent", 100/(1+math.Exp(p.Beta)))
	}
	return nil
}

// dropSuperseded undoes the last action if it set the one parameter that is now
// given, at this same moment. A slider dragged while paused is then one action.
func (j *setup) dropSuperseded(given map[string]string) {
	records, undoable := j.run.Acted()
	if undoable == 0 || len(given) != 1 || j.run.Params().StimulantAt > 0 { // after which an equal threshold is still a change
		return
	}
	if last := records[len(records)-1]; given[last.Verb] != "" && last.At == j.run.Model().Rewirings() {
		j.run.Undo()
	}
}

func (j *setup) stimulate() error {
	if j.raisedThresholds() == 0 {
		return text.New("refusal.no-thresholds")
	}
	return j.run.Adjust(map[string]string{"stimulant-at": strconv.Itoa(max(j.run.Model().Rewirings(), 1))})
}

func (j *setup) undo() error {
	was := j.run.Model().Rewirings()
	if !j.run.Undo() {
		return text.New("refusal.nothing-to-undo")
	}
	if now := j.run.Model().Rewirings(); now < was {
		j.Frame.Notice = j.say("news.undone", "rewirings", now)
	}
	return nil
}

func (j *setup) File(name string) func(io.Writer) error {
	switch f := format.All().ForSaving(name); {
	case f.Write != nil && name == "network"+f.Extensions[0]:
		return func(w io.Writer) error { return f.Write(w, netfile.File{Run: j.run, Names: j.origin.nodeNames}) }
	case name == message.TraceCSV:
		return func(w io.Writer) error { return netfile.WriteTrace(w, j.run.Trace()) }
	}
	return nil
}
