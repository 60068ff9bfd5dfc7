package engine

import (
	"cmp"

	"brink/sim"
)

// An observer turns the network into the changes that a frame carries.
type observer struct {
	stale    bool
	links    []sim.Link // as the display has them, sorted by target and source
	activity []float32
	due      throttle
}

func (e *Engine) observe() {
	status := &e.frame.Status
	if e.observer.stale && (!e.trial.withheld() || e.frame.Network != nil) {
		e.observer.due.do(0, e.observeNetwork)
	}
	status.Rewiring, status.Shown, status.Trial = e.rewiring.on, e.show.shown, e.trial.status()
	status.Avalanches, status.Runaways = e.census.avalanches(), e.census.tallies[0].Runaways()
	status.Pinned, status.Pooled = len(e.pins), 0
	if e.pool.sample != nil {
		status.Pooled = e.pool.avalanches()
	}
	status.Task, status.Progress = "", 0
	for _, c := range []*chore{&e.study.chore, &e.reader.chore} {
		if c.busy() {
			status.Task, status.Progress = c.doing, c.progress
		}
	}
}

func (e *Engine) observeNetwork() {
	o, status, evolution := &e.observer, &e.frame.Status, e.run.Evolution()
	net := evolution.Network()
	links := net.Links()
	e.frame.Added, e.frame.Removed = difference(o.links, links)
	o.links, o.stale, e.charts.lagging = links, false, true

	status.Rewirings, status.Links, status.Thresholds = evolution.Rewirings(), len(links), e.raisedThresholds()
	status.Traced = len(e.run.Trace()) > 1
	status.Connectivity, status.Activating = net.Connectivity(), net.Activating()
	status.Branching, status.Activity = evolution.Branching(), evolution.Activity()
	if !e.rewiring.on {
		return
	}
	if o.activity == nil {
		o.activity = make([]float32, net.Nodes())
	}
	evolution.MeanActivity(o.activity)
	e.frame.Activity = make([]byte, net.Nodes())
	for node, mean := range o.activity {
		e.frame.Activity[node] = byte(255 * mean)
	}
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
