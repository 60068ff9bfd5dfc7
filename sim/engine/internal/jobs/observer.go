package jobs

import (
	"cmp"
	"slices"

	"brink/internal/throttle"
	"brink/sim"
	"brink/sim/internal/action"
	"brink/sim/message"
)

// A network is dense from the first of these K until it falls below the second.
const denseAbove, sparseBelow = 2.2, 2.0

// observer turns the network into the changes that a frame carries. It owns
// the measurements in the status.
type observer struct {
	idle
	*Session
	seen      version
	links     []sim.Link // as the app has them, sorted by target and source
	silenced  []int32
	health    health
	activity  []float32
	replaying bool // at the last tick
	look      throttle.Throttle
}

// Handle has any command's effect shown in the next frame.
func (j *observer) Handle(*message.Command) error {
	j.look.Reset()
	return nil
}

func (j *observer) Tick(float64) {
	if j.seen.run != j.run {
		*j, j.Status.Dense = observer{Session: j.Session}, false
	} else if j.seen == j.version() || j.Status.Trial.Withheld() {
		return
	}
	if !j.Status.Replaying() && (!j.Status.Rewiring || !j.View.Playing || j.replaying) {
		j.look.Reset() // there is nothing to crowd out
	}
	j.replaying = j.Status.Replaying()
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
	j.judge(net)
	if !j.showsActivity() || status.Frozen != nil { // warm colours would hide which nodes are frozen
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

// judge says what kind of network it is, for the captions and the choice of charts.
func (j *observer) judge(net *sim.Network) {
	var silenced []int32
	for node := range net.Nodes() {
		if net.Silent(node) {
			silenced = append(silenced, int32(node))
		}
	}
	if !slices.Equal(silenced, j.silenced) {
		j.silenced, j.Frame.Silenced = silenced, &silenced
	}
	s := &j.Status
	records, _ := j.run.Acted()
	now := action.Measures{Connectivity: s.Connectivity, Branching: s.Branching}
	if j.spreadsDamage() { // which is worth counting at any threshold and any K
		s.Stifled, s.Health = false, j.health.updateByLinks(records, now)
		return
	}
	s.Stifled = s.Thresholds == net.Nodes()-len(silenced) && j.run.Params().Starts == 1
	s.Dense = s.Connectivity > denseAbove || s.Dense && s.Connectivity > sparseBelow
	s.Health = j.health.update(records, now)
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
