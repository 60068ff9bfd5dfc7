// Package experiment holds the long measurements that the app and the commands
// share. An experiment lists its parts and keeps their results. It does not know
// where they run: a command gives them to a [Runner], and the app's engine takes them
// a slice at a time.
package experiment

import (
	"io"

	"brink/internal/trait"
	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/scenario"
)

// An Experiment may be asked for its results whenever no part is at work, and
// gives what it has so far.
type Experiment interface {
	// Parts returns the work. Parts may run in any order, or at once.
	Parts() []Part
	// Version returns a comparable value that changes whenever the charts would.
	Version(message.View) any
	// Chart returns a function that draws the chart with a name, or nil if the
	// experiment has none of that name. present is the network on the screen.
	Chart(name string, view message.View, present *message.Status) func() chart.Chart
	// Summary returns the results as sentences.
	Summary(message.View) []string
	// WriteTable writes the results as CSV.
	WriteTable(io.Writer) error
}

// A Part grows one network, and takes what it needs from it.
type Part struct {
	Grow    *scenario.Params // nil if it needs no network, and then the run is nil
	Measure func(*scenario.Run, Progress) error
}

// Progress is called every few milliseconds with a stage of a part, by the key
// of its name, and the share of it that is done. An error cancels the part.
type Progress func(stage string, done float64) error

// During returns the progress of one stage.
func (p Progress) During(stage string) func(done float64) error {
	return func(done float64) error { return p(stage, done) }
}

// A Kind is an experiment that the app can begin from the present set-up.
type Kind struct {
	Name   string
	View   string      // the view that has a button for it, if any
	Trait  trait.Trait // of the scenarios that begin it unasked, if any
	Charts []string    // that it alone has; the first is shown in the standard view

	// Basis reduces the set-up to what the experiment depends on, for New, which
	// may keep the network.
	Basis func(scenario.Params) scenario.Params
	New   func(scenario.Params, *sim.Network) Experiment
}

// Kinds returns the table of experiments. An [Analysis] is not in it, because
// it begins from a file.
func Kinds() []Kind {
	return []Kind{
		{Name: "phase", Trait: trait.ComparesRegimes, Charts: []string{message.Phase}, Basis: withoutConnectivity, New: newPhaseDiagram},
		{Name: "pool", View: "figure3", Basis: seedAlone, New: newPapersPool},
		{Name: "scaling", View: "scaling", Charts: ScalingCharts(), Basis: seedAndRule, New: newQuickScaling},
		{Name: "response", View: "response", Charts: []string{ResponseChart, RangeChart}, Basis: whole, New: newQuickResponse},
	}
}
