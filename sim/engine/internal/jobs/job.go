// Package jobs holds the work of the engine. Each job owns its state and has no
// reference to any other: they meet only in the [Session].
package jobs

import (
	"io"

	"brink/sim/chart"
	"brink/sim/message"
)

// All returns the jobs, in the order in which they hear of everything. A job
// may rely on what an earlier one has put in the session, and its charts and
// files take the place of an earlier one's.
func All(s *Session) []Job {
	return []Job{
		&setup{Session: s},
		&reader{Session: s},
		&rewiring{Session: s},
		&visibleAvalanche{Session: s},
		&drive{Session: s},
		&electrodes{Session: s},
		&frozenNodes{Session: s},
		&observer{Session: s},
		&verdicts{Session: s},
		&timeChart{Session: s},
		&inputsChart{Session: s},
		&histograms{Session: s},
		&experiments{Session: s},
		&recordingAnalysis{Session: s},
	}
}

// A Job is one strand of the engine's work. No method may take much longer than
// a slice. The session has a run by the time that any but Handle is called.
type Job interface {
	// Handle is given each command, and ignores those that are not its own. An
	// error refuses the command, and later jobs do not get it.
	Handle(*message.Command) error
	// Follow brings the job into line with the session. It is called after every
	// command and slice, and before Tick, so it must be quick if nothing has changed.
	Follow()
	// Tick advances what is shown by some seconds, and adds to the frame and the status.
	Tick(elapsed float64)
	// Work does one slice, and reports whether there was anything to do.
	Work() bool
	// Chart offers the chart with a name, or returns the zero Offer.
	Chart(name string) Offer
	// File returns the function that writes the file with a name, or nil.
	File(name string) func(io.Writer) error
	// Close ends any work in the background.
	Close()
}

// An Offer is a chart that is drawn only if the app's copy is stale.
type Offer struct {
	Version any // comparable, and different whenever anything but the view would change the chart
	Draw    func() chart.Chart
	Smooth  bool // it is cheap or seldom stale, and is redrawn without delay
}

// idle gives a job the methods that it has no use for.
type idle struct{}

func (idle) Handle(*message.Command) error     { return nil }
func (idle) Follow()                           {}
func (idle) Tick(float64)                      {}
func (idle) Work() bool                        { return false }
func (idle) Chart(string) Offer                { return Offer{} }
func (idle) File(string) func(io.Writer) error { return nil }
func (idle) Close()                            {}
