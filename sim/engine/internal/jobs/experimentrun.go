package jobs

import (
	"brink/internal/experiment"
	"brink/sim/message"
	"brink/sim/netfile"
	"brink/sim/scenario"
)

// An experimentRun takes an experiment's parts one at a time, as their networks
// come. A network that needs rewiring is ordered from the app's spare engines.
type experimentRun struct {
	experiment.Experiment
	task
	kind  experiment.Kind
	basis scenario.Params

	ready           []readyPart
	ordered         map[int]experiment.Part // by the number of the order
	parts, finished int
	failed          bool
}

type readyPart struct {
	experiment.Part
	saved []byte // its network, if a spare engine grew that
}

// newExperimentRun numbers its orders on from *orders.
func newExperimentRun(kind experiment.Kind, s *Session, orders *int) *experimentRun {
	r := &experimentRun{kind: kind, basis: kind.Basis(s.run.Params()), ordered: map[int]experiment.Part{}}
	r.Experiment = kind.New(r.basis, s.run.Model().Network().Clone())
	for _, part := range r.Parts() {
		r.parts++
		if part.Grow == nil || part.Grow.Rewirings == 0 {
			r.ready = append(r.ready, readyPart{Part: part})
			continue
		}
		*orders++
		r.ordered[*orders] = part
		s.Frame.Orders = append(s.Frame.Orders, message.Order{Number: *orders, Params: *part.Grow})
	}
	return r
}

// deliver ignores a network that another experiment ordered.
func (r *experimentRun) deliver(order int, saved []byte) {
	if part, wanted := r.ordered[order]; wanted {
		delete(r.ordered, order)
		r.ready = append(r.ready, readyPart{part, saved})
	}
}

func (r *experimentRun) work(s *Session) bool {
	if !r.busy() && len(r.ready) > 0 && !r.failed {
		r.begin(s.late, func(yield func() error) {
			err := unlessCancelled(r.measureReady(yield))
			r.failed = err != nil
			s.Refuse(err)
		})
	}
	return r.resume()
}

func (r *experimentRun) measureReady(yield func() error) error {
	for ; len(r.ready) > 0; r.ready = r.ready[1:] {
		part := r.ready[0]
		run, err := part.network()
		if err != nil {
			return err
		}
		if err := part.Measure(run, func(string, float64) error { return yield() }); err != nil {
			return err
		}
		r.finished++
	}
	return nil
}

func (p readyPart) network() (*scenario.Run, error) {
	switch {
	case p.Grow == nil:
		return nil, nil
	case p.Grow.Rewirings == 0:
		return scenario.Start(*p.Grow)
	}
	file, err := netfile.Open(p.saved, netfile.Options{MaxNodes: message.MaxNodes})
	return file.Run, err
}

func (r *experimentRun) status(view message.View, asked bool) message.Experiment {
	status := message.Experiment{Name: r.kind.Name, Asked: asked, Parts: r.parts, Finished: r.finished}
	if len(r.kind.Charts) > 0 {
		status.Chart = r.kind.Charts[0]
	}
	if r.finished == r.parts {
		status.Summary = r.Summary(view)
		switch e := r.Experiment.(type) {
		case *experiment.Pool:
			status.Scorecard = e.Scorecard(view)
		case *experiment.Response:
			status.Ranges = e.Ranges()
		}
	}
	return status
}
