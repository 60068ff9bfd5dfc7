package message

import (
	"brink/sim"
	"brink/sim/chart"
	"brink/sim/scenario"
)

// A Frame is the answer to one Tick. It carries what changed since the frame
// before. The display sends no Tick until it has the last answer, so a slow
// display gets fewer frames and none ever queue.
type Frame struct {
	Handled int // how many commands the engine has taken, ticks included
	Status  Status

	Network        *Network // if not nil, a new network, whose links are in Added
	Added, Removed []sim.Link
	Activity       []byte // each node's recent mean activity, from 0 to 255, while rewiring
	Waves          []Wave
	Charts         []Chart

	Params  *scenario.Params // if not nil, the engine itself changed the set-up
	Report  *Report          // if not nil, news of the recording
	File    *File            // the answer to Export
	Notice  string
	Problem string // why a command was refused; the run is as it was
}

// A Network announces a new set of nodes.
type Network struct {
	Nodes  int
	Names  []string // empty if the nodes are only numbered
	Source string   // the name of the file that it came from, if any
}

// A Wave is one step of the visible avalanche.
type Wave struct {
	Active []int32 // empty once it has ended
	First  bool
}

// A Chart is a chart with one of the names above.
type Chart struct {
	Name string
	chart.Chart
}

// A File is something for the user to save.
type File struct {
	Name string
	Data []byte
}

// A Report tells how the analysis of a recording stands. The zero Report says
// that there is none.
type Report struct {
	Source       string
	Read         bool     // the file has been read, and there is something to chart
	Fresh        bool     // it has only just been read,
	InSpikes     bool     // and its sizes are usually counted in spikes
	MeanInterval float64  // between spikes, in seconds; 0 if there are no spike times
	Lines        []string // sentences, and titles marked with Heading
	Option       string   // an option for Choose, which an unread file needs,
	Choices      []string // and its values, if they can be listed
}

// Heading begins a line of a Report that is a title.
const Heading = "\x00"

// Status is the state of the run.
type Status struct {
	Rewiring     bool // as opposed to setting off avalanches
	Rewirings    int
	Links        int
	Connectivity float64
	Branching    float64
	Activating   float64
	Activity     float64
	Traced       bool // there is a trace of rewirings to chart; a file brings none
	Thresholds   int  // how many nodes have a threshold above 0

	Avalanches int // in the histograms, runaways included
	Runaways   int
	Pinned     int
	Pooled     int // avalanches sampled so far on the pool's networks

	Shown    Shown
	Trial    ShownTrial
	Findings Findings

	Task     string  // what is being done to a recording, if anything
	Progress float64 // and how far that is, from 0 to 1
}

// Shown is the visible avalanche, as far as it has run.
type Shown struct {
	sim.Avalanche
	Kicked bool // the user started it
	Ended  bool
}

// ShownTrial is the trial on the trial chart.
type ShownTrial struct {
	sim.Trial
	Stage Stage
}

// A Stage is how far a trial has been shown.
type Stage uint8

// The stages.
const (
	NoTrial Stage = iota
	Listening
	Trying
	Judged
)

// Findings are the statistics of the histograms, written for a reader.
type Findings struct {
	Size, Duration, Scaling string // exponents with their errors, or "none"
	Predicted               string // what the first two predict for the third
	Collapse, CollapseError string
	MeanSize                string
	Largest                 int
}

// Verdict says what became of the trial's move.
func (t ShownTrial) Verdict() string {
	if t.Kept {
		return "kept"
	}
	return "undone"
}
