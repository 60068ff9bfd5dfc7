package jobs

import (
	"slices"

	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/scenario"
)

// recentRows is how many samples span the time chart in live mode.
const recentRows = 400

// timeChart charts the network's course. In live mode it shows only the last
// minute or so, from samples of its own, because the run's trace thins out.
type timeChart struct {
	idle
	*Session
	of     *scenario.Run
	recent []scenario.Sample
	acted  int
}

// span returns the rewirings that the chart covers in live mode: half as many
// again as the scenario plans, within reason.
func (j *timeChart) span() int {
	p := j.run.Params()
	if !j.explains() { // and so goes more slowly
		return 20 * p.Nodes
	}
	return min(max(3*p.Rewirings/2, 45*p.Nodes), 2000*p.Nodes)
}

func (j *timeChart) Follow() {
	now := j.run.Model().Rewirings()
	records, _ := j.run.Acted()
	switch {
	case j.of != j.run || !j.View.Live:
		j.of, j.recent, j.acted = j.run, nil, len(records)
		return
	case j.recent == nil || now < j.recent[0].Rewiring:
		j.recent = slices.Clone(j.run.Trace())
	case j.acted == len(records) && now < j.recent[len(j.recent)-1].Rewiring+j.span()/recentRows+1:
		return
	}
	undone := len(records) < j.acted
	j.recent = slices.DeleteFunc(j.recent, func(s scenario.Sample) bool { return s.Rewiring < now-j.span() || undone && s.Rewiring >= now })
	j.recent, j.acted = append(j.recent, j.present()), len(records)
}

func (j *timeChart) present() scenario.Sample {
	m := j.run.Model()
	net := m.Network()
	return scenario.Sample{Rewiring: m.Rewirings(), Connectivity: net.Connectivity(), Branching: m.Branching(), Activating: net.Activating(), Activity: m.Activity()}
}

func (j *timeChart) Chart(name string) Offer {
	if name != message.Time {
		return Offer{}
	}
	s := &j.Status
	return Offer{Version: [4]any{j.run, j.run.Params(), s.Rewirings, s.Branching + s.Connectivity}, Draw: j.draw}
}

func (j *timeChart) draw() chart.Chart {
	s, trace := &j.Status, j.run.Trace()
	if j.recent != nil {
		trace = j.recent
	}
	if j.acted > 0 { // so that an action shows at once
		trace = append(slices.Clip(trace), j.present())
	}
	c := scenario.TraceChartIn(j.View.Language, trace, j.run.Params())
	c.Note = j.say("chart.time.note", "connectivity", s.Connectivity, "branching", s.Branching, "activating", s.Activating, "rewirings", s.Rewirings)
	if j.recent != nil {
		span := float64(j.span())
		c.X.Min = max(float64(trace[len(trace)-1].Rewiring)-0.92*span, 0)
		c.X.Max = c.X.Min + span
	}
	return c
}
