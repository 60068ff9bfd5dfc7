package scenario

import (
	"fmt"

	"brink/sim"
)

// patience is how many times its planned rewirings the critical scenario may
// take in all, while it waits for a near-critical moment that may never come.
const patience = 4

// A Run is a scenario in progress: an evolving network, the stimulant's
// schedule, and a trace of what happened.
type Run struct {
	params    Params
	evolution *sim.Evolution
	trace     tracer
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
func Adopt(p Params, net *sim.Network) (*Run, error) {
	evolution, err := sim.NewEvolution(net, p.Rule(), p.Seed)
	if err != nil {
		return nil, err
	}
	return newRun(p, evolution), nil
}

// Resume continues a run exactly from its parameters, network and checkpoint.
// The trace starts at the checkpoint.
func Resume(p Params, net *sim.Network, at sim.Checkpoint) (*Run, error) {
	evolution, err := sim.Resume(net, p.Rule(), p.Seed, at)
	if err != nil {
		return nil, err
	}
	return newRun(p, evolution), nil
}

func newRun(p Params, evolution *sim.Evolution) *Run {
	p.Nodes = evolution.Network().Nodes()
	p.Starts = min(p.Starts, p.Nodes)
	r := &Run{params: p, evolution: evolution}
	r.trace.plan(p.Rewirings - evolution.Rewirings())
	r.trace.record(evolution)
	return r
}

// Params returns the set-up now in force.
func (r *Run) Params() Params { return r.params }

// Evolution returns the live evolution, to observe. Rewire through the run.
func (r *Run) Evolution() *sim.Evolution { return r.evolution }

// Done reports whether the scenario has had its rewirings. The critical
// scenario then goes on to the first near-critical snapshot, if one comes.
func (r *Run) Done() bool {
	done, planned := r.evolution.Rewirings(), r.params.Rewirings
	if done < planned {
		return false
	}
	return r.params.Scenario != "critical" || done >= patience*planned || r.evolution.NearCritical()
}

// Rewire makes one rewiring trial. It may be called after Done.
func (r *Run) Rewire() sim.Trial {
	r.dose()
	trial := r.evolution.Rewire()
	r.trace.record(r.evolution)
	return trial
}

// Explain is Rewire that also returns what the trial measured.
func (r *Run) Explain() (sim.Trial, sim.Evidence) {
	r.dose()
	trial, evidence := r.evolution.Explain()
	r.trace.record(r.evolution)
	return trial, evidence
}

// dose lowers the thresholds that are due before the next trial. Nodes take
// their turns in order of number, which a random network makes a random order.
func (r *Run) dose() {
	p := r.params
	span, elapsed := max(p.StimulantSpan, 1), r.evolution.Rewirings()-p.StimulantAt
	if p.StimulantAt == 0 || elapsed < 0 || elapsed >= span {
		return
	}
	for node := elapsed * p.Nodes / span; node < (elapsed+1)*p.Nodes/span; node++ {
		r.evolution.SetThreshold(node, 0)
	}
}

// Change puts p in force from the next trial on. A new threshold is given to
// every node. The seed and the number of nodes cannot change during a run.
func (r *Run) Change(p Params) error {
	if p.Seed != r.params.Seed || p.Nodes != r.params.Nodes {
		return fmt.Errorf("this run has seed %d and %d nodes, and neither can change while it lasts", r.params.Seed, r.params.Nodes)
	}
	if err := r.evolution.SetRule(p.Rule()); err != nil {
		return err
	}
	if p.Threshold != r.params.Threshold {
		for node := range p.Nodes {
			r.evolution.SetThreshold(node, p.Threshold)
		}
	}
	if len(r.trace.rows) == 1 {
		r.trace.plan(p.Rewirings - r.evolution.Rewirings())
	}
	r.params = p
	return nil
}
