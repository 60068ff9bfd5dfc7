package jobs

import (
	"cmp"

	"brink/internal/throttle"
	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/scenario"
)

// observer turns the network into the changes that a frame carries, and charts
// its course. It owns the measurements in the status.
type observer struct {
	idle
	*Session
	seen     version
	links    []sim.Link // as the app has them, sorted by target and source
	activity []float32
	look     throttle.Throttle
}

// Handle has any command's effect shown in the next frame.
func (j *observer) Handle(*message.Command) error {
	j.look.Reset()
	return nil
}

func (j *observer) Tick(float64) {
	if j.seen.run != j.run {
		*j = observer{Session: j.Session}
	} else if j.seen == j.version() || j.Status.Trial.Withheld() {
		return
	}
	if !j.Status.Rewiring || !j.View.Playing {
		j.look.Reset() // there is nothing to crowd out
	}
	j.look.Do(0, j.observe)
}

func (j *observer) observe() {
	status, m := &j.Status, j.run.Model()
	net := m.Network()
	links := net.Links()
	j.Frame.Added, j.Frame.Removed = difference(j.links, links)
	j.links, j.seen = links, j.version()

	status.Rewirings, status.Links, status.Thresholds = m.Rewirings(), len(links), j.raisedThresholds()
	status.Traced = len(j.run.Trace()) > 1
	status.Connectivity, status.Activating = net.Connectivity(), net.Activating()
	status.Branching, status.Activity = m.Branching(), m.Activity()
	if !status.Rewiring {
		return
	}
	if j.activity == nil {
		j.activity = make([]float32, net.Nodes())
	}
	m.MeanActivity(j.activity)
	j.Frame.Activity = make([]byte, net.Nodes())
	for node, mean := range j.activity {
		j.Frame.Activity[node] = byte(255 * mean)
	}
}

func (j *observer) Chart(name string) Offer {
	if name != message.Time {
		return Offer{}
	}
	return Offer{Version: [2]any{j.seen, j.run.Params()}, Draw: func() chart.Chart {
		c, s := scenario.TraceChartIn(j.View.Language, j.run.Trace(), j.run.Params()), &j.Status
		c.Note = j.say("chart.time.note", "connectivity", s.Connectivity, "branching", s.Branching, "activating", s.Activating, "rewirings", s.Rewirings)
		return c
	}}
}

// difference compares two sorted lists of links. One that changed its sign is
// both removed and added.
func difference(old, now []sim.Link) (added, removed []sim.Link) {
	for len(old) > 0 && len(now) > 0 {
		order := cmp.Or(cmp.Compare(old[0].Target, now[0].Target), cmp.Compare(old[0].Source, now[0].Source))
		switch {
		case old[0] == now[0]:
			old, now = old[1:], now[1:]
		case order <= 0:
			removed, old = append(removed, old[0]), old[1:]
		default:
			added, now = append(added, now[0]), now[1:]
		}
	}
	return append(added, now...), append(removed, old...)
}
