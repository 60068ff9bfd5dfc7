package scenario

import (
	"cmp"

	"brink/internal/model"
	"brink/internal/model/paper"
	"brink/internal/text"
	"brink/internal/trait"
	"brink/sim"
)

// patience is how many times its planned rewirings the critical scenario may
// take in all, while it waits for a near-critical moment that may never come.
const patience = 4

// A Run is a scenario in progress: an evolving network, the stimulant's
// schedule, and a trace of what happened.
type Run struct {
	params Params
	model  model.Model
	trace  tracer
}

// Start begins the scenario on a random network.
func Start(p Params) (*Run, error) {
	net, err := sim.RandomNetwork(p.Nodes, p.Connectivity, p.Activating, p.Seed)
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
// The trace starts at the checkpoint.
func Resume(p Params, net *sim.Network, at sim.Checkpoint) (*Run, error) { return newRun(p, net, &at) }

func newRun(p Params, net *sim.Network, at *sim.Checkpoint) (*Run, error) {
	preset := p.Preset()
	m, err := rules()[cmp.Or(preset.rule, presets()[0].rule)](net, p.settings(), at)
	if err != nil {
		return nil, err
	}
	p.Nodes = net.Nodes()
	p.Starts = min(p.Starts, p.Nodes)
	r := &Run{params: p, model: m}
	r.trace.plan(p.Rewirings - m.Rewirings())
	r.trace.record(m)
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

// Rewire makes one rewiring trial. It may be called after Done.
func (r *Run) Rewire() sim.Trial {
	r.dose()
	trial := r.model.Rewire()
	r.trace.record(r.model)
	return trial
}

// Explain is Rewire that also returns what the trial measured, if the rule can say.
func (r *Run) Explain() (sim.Trial, sim.Evidence) {
	explainer, can := r.model.(model.Explainer)
	if !can {
		return r.Rewire(), sim.Evidence{}
	}
	r.dose()
	trial, evidence := explainer.Explain()
	r.trace.record(r.model)
	return trial, evidence
}

// dose lowers the thresholds that are due before the next trial. Nodes take
// their turns in order of number, which a random network makes a random order.
func (r *Run) dose() {
	p := r.params
	span, elapsed := max(p.StimulantSpan, 1), r.model.Rewirings()-p.StimulantAt
	if p.StimulantAt == 0 || elapsed < 0 || elapsed >= span {
		return
	}
	for node := elapsed * p.Nodes / span; node < (elapsed+1)*p.Nodes/span; node++ {
		r.model.SetThreshold(node, 0)
	}
}

// Change puts p in force from the next trial on. A new threshold is given to
// every node. The seed and the number of nodes cannot change during a run.
func (r *Run) Change(p Params) error {
	if p.Seed != r.params.Seed || p.Nodes != r.params.Nodes {
		return text.New("refusal.fixed", "seed", r.params.Seed, "nodes", r.params.Nodes)
	}
	if err := r.model.Configure(p.settings()); err != nil {
		return err
	}
	if p.Threshold != r.params.Threshold {
		for node := range p.Nodes {
			r.model.SetThreshold(node, p.Threshold)
		}
	}
	if len(r.trace.rows) == 1 {
		r.trace.plan(p.Rewirings - r.model.Rewirings())
	}
	r.params = p
	return nil
}
