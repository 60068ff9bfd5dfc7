package jobs

import (
	"io"

	"brink/internal/format"
	"brink/internal/text"
	"brink/sim"
	"brink/sim/message"
	"brink/sim/netfile"
	"brink/sim/scenario"
)

// setup starts runs, changes their parameters and saves them.
type setup struct {
	idle
	*Session
}

func (j *setup) Handle(c *message.Command) error {
	switch c.Kind {
	case message.Start:
		return j.start(*c.Setup)
	case message.Change:
		defer j.announceParams() // also after a refusal, which the app could not foresee
		return j.change(c.Given)
	case message.Stimulate:
		return j.stimulate()
	}
	return nil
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
	run, err := scenario.Resume(s.Params, net, s.Snapshot.Checkpoint)
	if err == nil {
		run.Recall(s.Snapshot.Trace)
	}
	return run, err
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
func (j *setup) change(given [][2]string) error {
	old := j.run.Params()
	values := old.Values()
	for _, pair := range given {
		values[pair[0]] = pair[1]
	}
	p, err := scenario.Resolve(values, message.MaxNodes)
	if err != nil {
		return err
	}
	if err := j.run.Change(p); err != nil {
		return err
	}
	if p.Threshold != old.Threshold {
		j.edits++
	}
	if p.Rule() != old.Rule() && !j.Status.Rewiring {
		j.Frame.Notice = j.say("news.needs-rewiring")
	}
	return nil
}

func (j *setup) stimulate() error {
	if j.raisedThresholds() == 0 {
		return text.New("refusal.no-thresholds")
	}
	p := j.run.Params()
	p.StimulantAt = max(j.run.Model().Rewirings(), 1)
	defer j.announceParams()
	return j.run.Change(p)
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
