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
	baseline *action.Measures // before the edits; nil if the network was not sound, or the rule has changed since
}

func (h *health) update(records []action.Record, now action.Measures) message.Health {
	if len(records) != h.acted {
		*h = health{acted: len(records), baseline: baselineOf(records)}
	}
	switch {
	case h.baseline == nil:
	case now.Connectivity > h.baseline.Connectivity+crowdedBy && h.state == message.Intact && added(records):
		h.state = message.Crowded
	case now.Branching < damagedBelow && h.state == message.Intact:
		h.state = message.Damaged
	case h.state == message.Damaged && now.Branching >= healedFrom,
		h.state == message.Crowded && now.Connectivity <= h.baseline.Connectivity+thinnedTo:
		h.state = message.Healed
	}
	return h.state
}

// baselineOf returns the last sound state in the latest series of edits.
func baselineOf(records []action.Record) *action.Measures {
	for i := len(records) - 1; i >= 0 && records[i].IsEdit(); i-- {
		if before := records[i].Before; before.Branching >= soundBranching && before.Connectivity < soundConnectivity {
			return &before
		}
	}
	return nil
}

// added reports whether the last action added links. After any other, K may rise as the network heals.
func added(records []action.Record) bool {
	last := records[len(records)-1]
	return last.After.Connectivity > last.Before.Connectivity
}
