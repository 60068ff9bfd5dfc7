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
)

// health follows a sound network through the user's edits.
type health struct {
	state    message.Health
	acted    int
	since    int              // the first of the edits
	baseline *action.Measures // before the edits; nil if the network was not sound, or its thresholds have changed since
}

func (h *health) update(records []action.Record, now action.Measures) message.Health {
	if len(records) != h.acted {
		*h = health{acted: len(records), since: lastSound(records)}
		if h.since >= 0 {
			h.baseline = &records[h.since].Before
		}
	}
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

// lastSound returns the last edit that was made to a sound network, or -1. Another
// threshold makes another kind of network, so the search stops there.
func lastSound(records []action.Record) int {
	for i := len(records) - 1; i >= 0 && records[i].Verb != "threshold" && records[i].Verb != "stimulant-at"; i-- {
		if before := records[i].Before; records[i].IsEdit() && before.Branching >= soundBranching && before.Connectivity < soundConnectivity {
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
