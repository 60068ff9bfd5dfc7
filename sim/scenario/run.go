package scenario

import (
	"brink/internal/model"
	"brink/internal/text"
	"brink/internal/trait"
	"brink/sim"
	"brink/sim/internal/rule/paper"
)

// patience is how many times its planned rewirings the critical scenario may
// take in all, while it waits for a near-critical moment that may never come.
const patience = 4

// A Run is a scenario in progress: an evolving network, the stimulant's
// schedule, its actions, and a trace of what happened.
type Run struct {
	setup  Params // that it began with
	params Params // in force
	script script
	model  model.Model
	trace  tracer
}

// Start begins the scenario on a random network.
func Start(p Params) (*Run, error) {
	r, err := p.rule()
	if err != nil {
		return nil, err
	}
	net, err := r.network(p.Nodes, p.Connectivity, p.Activating, p.Seed)
	if err != nil {
		return nil, err
	}
	for node := range p.Nodes {
		net.SetThreshold(node, p.Threshold)
	}
	return Adopt(p, net)
}

// Adopt begins the scenario on a copy of net, which keeps its own thresholds
// and sets the number of nodes.
func Adopt(p Params, net *sim.Network) (*Run, error) { return newRun(p, net, nil) }

// Resume continues a run exactly from its parameters, network and checkpoint.
// The trace starts at the checkpoint. p is the run's [Run.Setup], whose actions
// up to the checkpoint count as done.
func Resume(p Params, net *sim.Network, at sim.Checkpoint) (*Run, error) { return newRun(p, net, &at) }

func newRun(p Params, net *sim.Network, at *sim.Checkpoint) (*Run, error) {
	p.Nodes = net.Nodes()
	p.Starts = min(p.Starts, p.Nodes)
	if err := p.checkActions(sim.MaxNodes); err != nil {
		return nil, err
	}
	r := &Run{setup: p, script: script{actions: p.actions()}}
	for at != nil && r.script.done < len(r.script.actions) && r.script.actions[r.script.done].At <= at.Rewirings {
		r.script.done++
	}
	r.params = r.script.inForce(p)
	var err error
	if r.model, err = r.params.resume(net, at); err != nil {
		return nil, err
	}
	if err := checkEditable(r.model, r.script.actions); err != nil {
		return nil, err
	}
	r.trace.plan(r.params.Rewirings - r.model.Rewirings())
	r.actOnTime()
	r.trace.record(r.model)
	return r, nil
}

// Params returns the set-up now in force.
func (r *Run) Params() Params { return r.params }

// Model returns the live model, to observe. It is for Brink's own packages.
func (r *Run) Model() model.Model { return r.model }

// Evolution returns the live evolution, to observe, or nil if the run has a rule
// other than the paper's. Rewire through the run.
func (r *Run) Evolution() *sim.Evolution {
	m, _ := r.model.(paper.Model)
	return m.Evolution
}

// Done reports whether the scenario has had its rewirings. The critical
// scenario then goes on to the first near-critical snapshot, if one comes.
func (r *Run) Done() bool {
	done, planned := r.model.Rewirings(), r.params.Rewirings
	if done < planned {
		return false
	}
	return !r.params.Preset().Has(trait.EndsNearCritical) || done >= patience*planned || r.model.NearCritical()
}

// Rewire makes one rewiring trial, or under the local rule a window's worth, of
// which it returns one. It may be called after Done.
func (r *Run) Rewire() (trial sim.Trial) {
	r.step(func() { trial = r.model.Rewire() })
	return trial
}

// Explain is Rewire that also returns what the trial measured, if the rule can say.
func (r *Run) Explain() (trial sim.Trial, evidence sim.Evidence) {
	explainer, can := r.model.(model.Explainer)
	if !can {
		return r.Rewire(), sim.Evidence{}
	}
	r.step(func() { trial, evidence = explainer.Explain() })
	return trial, evidence
}

// step surrounds one step of the rule with all that is due.
func (r *Run) step(rewire func()) {
	before := r.model.Rewirings()
	r.dose(before, before+1)
	rewire()
	r.dose(before+1, r.model.Rewirings()) // the counts that a step of many trials has passed over
	r.actOnTime()
	r.trace.record(r.model)
}

// dose lowers the thresholds that are due at the rewirings from one count up to
// another. Nodes take their turns in order of number, which a random network makes
// a random order.
func (r *Run) dose(from, to int) {
	p := &r.params
	if p.StimulantAt == 0 {
		return
	}
	span := max(p.StimulantSpan, 1)
	dosedBy := func(rewirings int) int { return min(max(rewirings-p.StimulantAt, 0), span) * p.Nodes / span }
	for node := dosedBy(from); node < dosedBy(to); node++ {
		r.model.SetThreshold(node, 0)
	}
}

// Change puts p in force from the next trial on. A new threshold is given to
// every node. The seed, the number of nodes and the rule cannot change during a run.
// Unlike [Run.Adjust], it adds no action to a run that has none.
func (r *Run) Change(p Params) error {
	if p.Seed != r.params.Seed || p.Nodes != r.params.Nodes {
		return text.New("refusal.fixed", "seed", r.params.Seed, "nodes", r.params.Nodes)
	}
	if p.completed().RewiringRule != r.params.completed().RewiringRule {
		return text.New("refusal.action.fixed", "name", "rule")
	}
	p.Actions = r.params.Actions
	if len(r.script.actions) > 0 {
		// An earlier action might undo the change when the run is resumed.
		return r.Adjust(p.Values())
	}
	if err := r.putInForce(p, p.Threshold != r.params.Threshold); err != nil {
		return err
	}
	r.setup = p
	return nil
}

func (r *Run) putInForce(p Params, newThreshold bool) error {
	if err := r.model.Configure(p.settings()); err != nil {
		return err
	}
	for node := 0; newThreshold && node < p.Nodes; node++ {
		r.model.SetThreshold(node, p.Threshold)
	}
	if len(r.trace.rows) == 1 {
		r.trace.plan(p.Rewirings - r.model.Rewirings())
	}
	r.params = p
	return nil
}
