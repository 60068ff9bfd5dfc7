package jobs

import (
	"brink/sim/internal/action"
	"brink/sim/message"
)

// A network counts as sound before an edit if it is near-critical and sparse.
// Each state is left at a stricter bound than it is entered at, so that the
// caption does not flicker with λ.
const (
	soundBranching, soundConnectivity = 0.93, 1.3
	damagedBelow, healedFrom          = 0.9, 0.96  // λ
	crowdedBy, thinnedTo              = 0.15, 0.05 // links per node more than before

	settlesBelow        = 1.5        // λ, under any rule of spreading damage
	upsetBy, backWithin = 0.15, 0.04 // shares of the links before
)

// health follows a sound network through the user's edits.
type health struct {
	state    message.Health
	acted    int
	since    int              // the first of the edits
	baseline *action.Measures // before the edits; nil if the network was not sound, or its thresholds have changed since
}

func (h *health) update(records []action.Record, now action.Measures) message.Health {
	h.follow(records, func(m action.Measures) bool {
		return m.Branching >= soundBranching && m.Connectivity < soundConnectivity
	})
	switch {
	case h.baseline == nil:
	case h.state == message.Intact && now.Connectivity > h.baseline.Connectivity+crowdedBy && added(records, h.since):
		h.state = message.Crowded
	case now.Branching < damagedBelow && h.state == message.Intact:
		h.state = message.Damaged
	case h.state == message.Damaged && now.Branching >= healedFrom,
		h.state == message.Crowded && now.Connectivity <= h.baseline.Connectivity+thinnedTo:
		h.state = message.Healed
	}
	return h.state
}

// updateByLinks is update for the rules of spreading damage. Each settles at a λ of
// its own, and swings widely about it, so they are judged by K.
func (h *health) updateByLinks(records []action.Record, now action.Measures) message.Health {
	h.follow(records, func(m action.Measures) bool { return m.Branching >= soundBranching && m.Branching < settlesBelow })
	if h.baseline == nil {
		return h.state
	}
	switch change := now.Connectivity/h.baseline.Connectivity - 1; {
	case h.state == message.Intact && change > upsetBy && added(records, h.since):
		h.state = message.Crowded
	case h.state == message.Intact && change < -upsetBy && !added(records, h.since):
		h.state = message.Damaged
	case h.state == message.Damaged && change > -backWithin, h.state == message.Crowded && change < backWithin:
		h.state = message.Healed
	}
	return h.state
}

// follow begins afresh after each action.
func (h *health) follow(records []action.Record, sound func(action.Measures) bool) {
	if len(records) == h.acted {
		return
	}
	*h = health{acted: len(records), since: lastSound(records, sound)}
	if h.since >= 0 {
		h.baseline = &records[h.since].Before
	}
}

// lastSound returns the last edit that was made to a sound network, or -1. Another
// threshold makes another kind of network, so the search stops there.
func lastSound(records []action.Record, sound func(action.Measures) bool) int {
	for i := len(records) - 1; i >= 0 && records[i].Verb != "threshold" && records[i].Verb != "stimulant-at"; i-- {
		if records[i].IsEdit() && sound(records[i].Before) {
			return i
		}
	}
	return -1
}

// added reports whether the actions from one on added links in all. After others, K may rise as the network heals.
func added(records []action.Record, since int) bool {
	change := 0.0
	for _, r := range records[since:] {
		change += r.After.Connectivity - r.Before.Connectivity
	}
	return change > 0
}
