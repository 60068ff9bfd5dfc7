package engine

import (
	"errors"

	"brink/sim"
	"brink/sim/message"
	"brink/sim/scenario"
)

func (e *Engine) start(setup message.Setup) error {
	run, err := e.newRun(setup)
	if err != nil {
		return err
	}
	e.unload()
	if !setup.Reuse {
		e.opened, e.names, e.source = nil, nil, ""
	}
	e.adopt(run)
	e.frame.Params, e.frame.Notice = nil, "" // they were of the last run
	e.rewiring = rewiring{on: !run.Done() && !setup.Reuse, untilCritical: setup.UntilCritical}
	e.recount()
	return nil
}

func (e *Engine) newRun(setup message.Setup) (*scenario.Run, error) {
	if setup.Reuse && e.opened != nil {
		return scenario.Adopt(setup.Params, e.openedWith(setup.Params.Threshold))
	}
	if setup.Snapshot == nil {
		return scenario.Start(setup.Params)
	}
	net, err := sim.NewNetwork(setup.Params.Nodes, setup.Snapshot.Links)
	if err != nil {
		return nil, err
	}
	run, err := scenario.Resume(setup.Params, net, setup.Snapshot.Checkpoint)
	if err == nil {
		run.Recall(setup.Snapshot.Trace)
	}
	return run, err
}

// openedWith returns the file's network. Its nodes keep their own thresholds
// unless the user has since chosen another.
func (e *Engine) openedWith(threshold int) *sim.Network {
	if threshold == e.openedThreshold {
		return e.opened
	}
	net := e.opened.Clone()
	for node := range net.Nodes() {
		net.SetThreshold(node, threshold)
	}
	return net
}

// adopt makes run the one that is shown, as a new network.
func (e *Engine) adopt(run *scenario.Run) {
	e.run = run
	e.trial, e.show, e.observer = shownTrial{}, show{}, observer{stale: true}
	e.frame.Network = &message.Network{Nodes: run.Params().Nodes, Names: e.names, Source: e.source}
	e.frame.Waves = nil
	e.resurvey()
}

func (e *Engine) change(setup message.Setup) error {
	old := e.run.Params()
	p, err := changed(old, setup)
	if err != nil {
		return err
	}
	if err := e.run.Change(p); err != nil {
		return err
	}
	if p != setup.Params || e.frame.Params != nil {
		e.frame.Params = &p
	}
	e.rewiring.untilCritical = e.rewiring.untilCritical && setup.UntilCritical
	if p.Rewirings != old.Rewirings {
		e.rewiring.on, e.rewiring.endless = !e.run.Done(), false
	}
	if p.Rewirings != old.Rewirings || p.Threshold != old.Threshold || p.AvalancheRule() != old.AvalancheRule() {
		e.networkChanged()
		e.recount()
		if e.study.model = nil; e.study.data != nil && e.view.Recording {
			e.analyse()
		}
	}
	if p.Rule() != old.Rule() && !e.rewiring.on {
		e.frame.Notice = "That setting acts while the network rewires. Choose Rewire to see it at work."
	}
	e.resurvey()
	return nil
}

// changed returns the parameters that a Change leads to. The display may have
// sent it before hearing of a file or a stimulant, which it must not undo.
func changed(now scenario.Params, setup message.Setup) (scenario.Params, error) {
	if setup.Was == nil || *setup.Was == now {
		return setup.Params, nil
	}
	values, was := now.Values(), setup.Was.Values()
	for name, value := range setup.Params.Values() {
		if value != was[name] {
			values[name] = value
		}
	}
	return scenario.Resolve(values, message.MaxNodes)
}

func (e *Engine) stimulate() error {
	if e.raisedThresholds() == 0 {
		return errors.New("every threshold is already 0, so a stimulant has nothing to lower")
	}
	p := e.run.Params()
	p.StimulantAt = max(e.run.Evolution().Rewirings(), 1)
	if err := e.run.Change(p); err != nil {
		return err
	}
	e.frame.Params = &p
	e.resumeRewiring()
	e.rewiring.endless = e.rewiring.endless || p.Rewirings < 2*p.StimulantAt // leave time to recover
	return nil
}

func (e *Engine) raisedThresholds() (count int) {
	net := e.run.Evolution().Network()
	for node := range net.Nodes() {
		count += min(net.Threshold(node), 1)
	}
	return count
}

// newSampler returns a sampler on net, whose parameters are known to be valid.
func newSampler(net *sim.Network, p scenario.Params, stream uint64) *sim.Sampler {
	sampler, err := sim.NewSampler(net, p.AvalancheRule(), p.Seed, stream)
	if err != nil {
		panic(err)
	}
	return sampler
}
