package jobs

import (
	"cmp"
	"io"
	"slices"

	"brink/internal/experiment"
	"brink/internal/text"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/scenario"
	"brink/sim/signature"
)

// experiments runs the experiment that the scenario brings, and the one that
// the user asks for. It owns Status.Experiment and Status.Pooled.
type experiments struct {
	*Session
	brought, asked *experimentRun // each may be nil
	of             *scenario.Run
	params         scenario.Params
	orders         int // how many networks have been ordered
}

// running returns the experiments, the one that has the screen first.
func (j *experiments) running() []*experimentRun {
	return slices.DeleteFunc([]*experimentRun{j.asked, j.brought}, func(r *experimentRun) bool { return r == nil })
}

func (j *experiments) Follow() {
	p := j.run.Params()
	if j.of == j.run && j.params == p {
		return
	}
	if j.of != j.run {
		j.switchTo(&j.asked, nil)
	}
	j.of, j.params = j.run, p
	kinds := experiment.Kinds()
	at := slices.IndexFunc(kinds, func(kind experiment.Kind) bool { return p.Preset().Has(kind.Trait) })
	if at < 0 || j.origin.network != nil {
		j.switchTo(&j.brought, nil)
	} else if j.brought == nil || j.brought.basis != kinds[at].Basis(p) {
		j.switchTo(&j.brought, &kinds[at])
	}
}

// switchTo ends the experiment in a place, and begins one of a kind there unless that is nil.
func (j *experiments) switchTo(place **experimentRun, kind *experiment.Kind) {
	if *place != nil {
		(*place).cancel()
	}
	*place = nil
	if kind != nil {
		*place = newExperimentRun(*kind, j.Session, &j.orders)
	}
}

func (j *experiments) Handle(c *message.Command) error {
	switch c.Kind {
	case message.Begin:
		kinds := experiment.Kinds()
		at := slices.IndexFunc(kinds, func(kind experiment.Kind) bool { return kind.Name == c.Name })
		if at < 0 {
			return text.New("refusal.experiment", "name", c.Name)
		}
		j.switchTo(&j.asked, &kinds[at])
	case message.End:
		j.switchTo(&j.asked, nil)
	case message.Deliver:
		for _, r := range j.running() {
			r.deliver(c.Number, c.Data)
		}
	}
	return nil
}

func (j *experiments) Work() bool {
	for _, r := range j.running() {
		if r.work(j.Session) {
			return true
		}
	}
	return false
}

// An experiment may have avalanches to put in place of the present network's, or
// some to lay under them.
type (
	replacer interface{ Subject() *experiment.Sample }
	comparer interface {
		Comparisons(message.View) []signature.Layer
	}
)

func (j *experiments) Tick(float64) {
	status := &j.Status
	status.Experiment, status.Pooled, j.comparisons = message.Experiment{}, 0, nil
	if j.asked != nil && j.asked.failed {
		j.switchTo(&j.asked, nil)
	}
	for _, r := range slices.Backward(j.running()) {
		under := status.Experiment.Chart
		status.Experiment = r.status(j.View, r == j.asked)
		status.Experiment.Chart = cmp.Or(status.Experiment.Chart, under)
		if e, can := r.Experiment.(replacer); can {
			status.Pooled, status.Findings = e.Subject().Avalanches(), e.Subject().Findings(j.View)
		}
		if e, can := r.Experiment.(comparer); can {
			j.comparisons = e.Comparisons(j.View)
		}
	}
}

func (j *experiments) Chart(name string) Offer {
	for _, r := range j.running() {
		if draw := r.Chart(name, j.View, &j.Status); draw != nil {
			return Offer{Version: [4]any{r, r.Version(j.View), j.Status.Connectivity, j.Status.Driven}, Draw: draw}
		}
	}
	if name == message.Phase { // which the user may choose in any scenario
		return Offer{Draw: func() chart.Chart { return chart.Chart{Title: j.say("chart.phase"), Note: j.say("chart.phase.absent")} }}
	}
	for _, kind := range experiment.Kinds() {
		if slices.Contains(kind.Charts, name) { // its view has the axes before it is begun
			return Offer{Version: [2]any{j.run, j.Status.Driven}, Draw: func() chart.Chart {
				return kind.New(kind.Basis(j.run.Params()), j.run.Model().Network()).Chart(name, j.View, &j.Status)()
			}}
		}
	}
	return Offer{}
}

func (j *experiments) File(name string) func(io.Writer) error {
	if running := j.running(); name == message.ResultsCSV && len(running) > 0 {
		return running[0].WriteTable
	}
	return nil
}

func (j *experiments) Close() {
	for _, r := range j.running() {
		r.cancel()
	}
}
