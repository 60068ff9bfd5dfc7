package remote

import (
	"brink/sim/chart"
	"brink/sim/message"
)

// A Mirror is what the main engine has told the app so far.
type Mirror struct {
	Status   message.Status
	Ready    bool   // the status is of the run that was last started
	Source   string // the file that the network came from, if any
	Networks int    // counts those that have been shown
	Report   message.Report
	Roles    []string // that the user has given so far to the columns of the report's preview
	Charts   map[string]*chart.Chart

	// Needle is λ for the gauge. Under noise λ jitters faster than can be read.
	Needle float64
}

// Absorb takes in a frame. ready says whether it is of the run last started.
func (m *Mirror) Absorb(frame *message.Frame, ready bool) {
	m.Status, m.Ready = frame.Status, ready
	for i := range frame.Charts {
		m.Charts[frame.Charts[i].Name] = &frame.Charts[i].Chart
	}
	if frame.Network != nil {
		m.Networks++
	}
	if frame.Network != nil && ready {
		m.Source, m.Needle = frame.Network.Source, frame.Status.Branching
	}
	if frame.Report != nil {
		m.Report, m.Roles = *frame.Report, nil
	}
}

// MoveNeedle has the needle follow λ, smoothly while the network rewires.
func (m *Mirror) MoveNeedle(elapsed float64, playing bool) {
	share := 1.0
	if m.Status.Rewiring && playing {
		share = min(3*elapsed, 1)
	}
	m.Needle += (m.Status.Branching - m.Needle) * share
}
