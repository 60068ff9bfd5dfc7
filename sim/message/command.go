// Package message holds what passes between the app and its engine: commands
// in, frames out. Both ends are always of one build, so nothing here is a
// stable interface or a file format.
package message

import (
	"brink/sim"
	"brink/sim/scenario"
	"brink/sim/stats"
)

// MaxNodes is the size of the largest network in the app.
const MaxNodes = 1 << 16

// A Kind says what a command asks for, and which of its fields count.
type Kind uint8

// The kinds of command.
const (
	Tick      Kind = iota // Elapsed seconds have passed: adopt View, and answer with a frame
	Start                 // begin Setup
	Change                // put the parameters in Given in force during the run
	Act                   // add the actions in Name to the run
	Undo                  // go back to before the last action
	Rewire                // rewire, past the planned end if that has been reached
	Sample                // stop rewiring and set off avalanches
	Step                  // make one trial, or one step of the visible avalanche
	Explain               // play the next trial that has something to try in slow motion
	Kick                  // start a visible avalanche at the node Number
	Freeze                // pause at once, a kicked avalanche or an explained trial included
	Stimulate             // lower the thresholds from the next trial on
	Pin                   // keep the present histograms for comparison
	Unpin                 // drop all pinned histograms
	Export                // answer with the file called Name
	Open                  // read Files
	Choose                // read the last file again, with the option Name set to Data; with no Name, afresh
	Example               // analyse a recording simulated on the present network
	Record                // and the same through the electrode array
	Mimic                 // or one of unlinked neurons that share a rate
	Unload                // drop the recording, and any work on it
	Begin                 // begin the experiment Name
	Deliver               // Data is the saved run that the order Number asked for
	End                   // drop the experiment that was begun
	Learn                 // lay the sentences in Data over the language with the code Name
)

// The files that Export makes.
const (
	NetworkJSON    = "network.json"
	NetworkGraphML = "network.graphml"
	TraceCSV       = "trace.csv"
	AvalanchesCSV  = "avalanches.csv"
	RecordingsCSV  = "recordings.csv"
	ResultsCSV     = "results.csv"
)

// A Command is one request to the engine.
type Command struct {
	Kind      Kind
	Elapsed   float64
	Readiness float64 // with a Tick: how well the layout keeps up, above 0 up to 1; 0 if there is none
	View      *View
	Setup     *Setup
	Number    int
	Name      string
	Data      []byte
	Files     []UserFile
	Given     [][2]string // parameters by name, for a Change or for the network that an Open brings
	Quiet     bool        // an Open that the user did not ask for, and need not hear of
}

// A Setup says how a run begins.
type Setup struct {
	Params   scenario.Params
	Planned  bool      // the rewirings were given, so the run makes them all
	Reuse    bool      // start on the network last opened, not on a random one
	At       int       // the rewirings to replay before anything is shown
	Rewire   *bool     // whether it then rewires; nil to do so until it is done
	Snapshot *Snapshot // if not nil, the run is already this far
}

// A Snapshot is a run part-way, with every threshold 0.
type Snapshot struct {
	Links      []sim.Link
	Checkpoint sim.Checkpoint
	Trace      []scenario.Sample
}

// A Speed is the pace of what is shown. It never changes a result.
type Speed uint8

// The speeds.
const (
	Slow Speed = iota
	Gentle
	Normal
	Fast
	Max
)

// StepsPerSecond returns the pace of the visible avalanche.
func (s Speed) StepsPerSecond() float64 { return [...]float64{2, 5, 11, 20, 30}[s] }

// The names of the charts.
const (
	Sizes     = "sizes"
	Durations = "durations"
	Scaling   = "scaling"
	Shapes    = "shapes"
	Time      = "time"
	Trial     = "trial"
	Phase     = "phase"
	Inputs    = "inputs"
	Raster    = "raster"
	Bins      = "bins"

	Electrodes = "electrodes" // these two are of the visible avalanches
	Activity   = "activity"

	Subcritical   = "subcritical" // these three are the sizes in each regime
	Critical      = "critical"
	Supercritical = "supercritical"
)

// A View is what the display wants to be shown.
type View struct {
	Language string
	Playing  bool
	Live     bool // rewiring never ends by itself, and avalanches are shown all the while
	Speed    Speed
	Charts   [6]string // unused places are empty
	Drive    float64   // the rate of a steady drive, which is shown in place of avalanches

	Cumulative    bool
	Spikes        bool   // sizes count spikes, not distinct nodes
	SizeRange     string // as stats.ParseChoice reads it; empty for the default
	DurationRange string
	Collapse      float64 // the exponent that rescales the shapes; 0 for the best

	Recording bool    // the charts show the recording, over the model
	Bin       string  // its bin width, such as 4ms; empty for the mean interval between spikes
	Threshold string  // as the command line has it; empty for none
	Window    float64 // the seconds into which it is cut, to be compared; 0 for none
	Scroll    float64 // where its raster starts, from 0 to 1; negative for a lively stretch
}

// Unit returns what a size counts.
func (v View) Unit() stats.Unit {
	if v.Spikes {
		return stats.Spikes
	}
	return stats.Nodes
}
