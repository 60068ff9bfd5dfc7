package message

import (
	"brink/internal/model"
	"brink/internal/response"
	"brink/internal/scorecard"
	"brink/sim"
	"brink/sim/chart"
	"brink/sim/scenario"
	"brink/sim/signature"
)

// A Frame is the answer to one Tick. It carries what changed since the frame
// before. The display sends no Tick until it has the last answer, so a slow
// display gets fewer frames and none ever queue.
type Frame struct {
	Handled int // how many commands the engine has taken, ticks included
	Status  Status

	Network        *Network // if not nil, a new network, whose links are in Added
	Added, Removed []sim.Link
	Activity       []byte  // each node's recent mean activity, from 0 to 255, while rewiring
	Kept, Undone   []int32 // the nodes of a sample of the latest trials, if many are made at once
	Frozen         []bool  // if not empty, which nodes are frozen
	Waves          []Wave
	Charts         []Chart

	Params   *Params  // if not nil, they have changed
	Silenced *[]int32 // if not nil, the silenced nodes, which have changed
	Report   *Report  // if not nil, news of the recording
	File     *File    // the answer to Export
	Orders   []Order  // networks for spare engines to grow
	Notice   string
	Problem  string // why a command was refused; the run is as it was
}

// Params are those of the run.
type Params struct {
	Setup   scenario.Params // that it began with, and all its actions
	InForce scenario.Params
}

// A Network announces a new set of nodes.
type Network struct {
	Nodes  int
	Names  []string   // empty if the nodes are only numbered
	Source string     // the name of the file that it came from, if any
	Grid   model.Grid // that they lie on, or 0
	Damage bool       // its avalanches are spreading damage
}

// A Wave is one step of the visible avalanche.
type Wave struct {
	Active []int32 // empty once it has ended
	First  bool
	Driven bool // it is a step under a steady drive, and part of no avalanche
	Spikes int  // in its last step that had any, since a long avalanche is shown several steps at a time
}

// A Chart is a chart with one of the names above.
type Chart struct {
	Name string
	chart.Chart
}

// An Order asks for a network to be grown, and sent back with Deliver.
type Order struct {
	Number int
	Params scenario.Params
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
	Read         bool    // the file has been read, and there is something to chart
	Fresh        bool    // it has only just been read,
	InSpikes     bool    // and its sizes are usually counted in spikes
	MeanInterval float64 // between spikes, in seconds; 0 if there are no spike times
	Step         float64 // the seconds in a bin of the file's own, or 0
	Compares     bool    // several recordings
	Scorecard    *scorecard.Card
	Lines        []string
	Sections     []Section
	Questions    []Question
	Answered     bool // some question about the file has been
}

// A Section is detail that folds away under its title and its tag.
type Section struct {
	Title, Tag string
	Sentences  []string
}

// Status is the state of the run.
type Status struct {
	Rewiring     bool // as opposed to setting off avalanches
	Rewirings    int
	Links        int
	Connectivity float64
	Branching    float64
	Activating   float64
	Activity     float64
	Frozen       *float64 // the share of the nodes that are, if the rule tells
	Traced       bool     // there is a trace of rewirings to chart; a file brings none
	Thresholds   int      // how many nodes have a threshold above 0, and are not silenced
	Stifled      bool     // every node has, and an avalanche starts with one spike, so none can spread
	Dense        bool     // it has so many links that avalanches say little of its rewiring
	Health       Health
	Stopped      bool // Brink ended the rewiring, and not the user
	ReplayTo     int  // the rewirings that a link has to be replayed to; 0 once it has been
	ActedAt      int  // the rewiring of the last action
	Undoable     int  // actions

	Avalanches int // in the histograms, runaways included
	Runaways   int
	Pinned     int
	Pooled     int // avalanches that an experiment has put in place of those

	Shown      Shown
	Driven     response.Point // the drive and the settled activity under it; zero if there is none, or none yet
	Trial      ShownTrial
	Findings   Findings
	Experiment Experiment

	Task     string  // what is being done to a recording, if anything
	Progress float64 // and how far that is, from 0 to 1
}

// Replaying reports whether the run has yet to reach the moment that its link names.
func (s *Status) Replaying() bool { return s.ReplayTo > 0 }

// Health is what the user's edits have done to a network that was critical.
type Health uint8

// The states of health.
const (
	Intact  Health = iota // or it was not critical
	Damaged               // λ has fallen
	Crowded               // links were added
	Healed                // it was one of those two, and is back
)

// An Experiment tells how the experiment on the screen stands. The zero value
// says that there is none.
type Experiment struct {
	Name, Chart     string
	Asked           bool // the user began it, and may end it
	Parts, Finished int
	Summary         []string        // once all parts have finished
	Scorecard       *scorecard.Card // likewise, if it pools avalanches
	Ranges          Ranges          // or if it measures the response to a drive
}

// Ranges are dynamic ranges in dB: the network's own, and the widest among random networks
// with the K that gave it. One that is not known is nil.
type Ranges struct{ Own, Widest, WidestAt *float64 }

// Shown is the visible avalanche, as far as it has run.
type Shown struct {
	sim.Avalanche
	Kicked bool // the user started it
	Ended  bool
}

// Running reports whether there is an avalanche, and it goes on.
func (s Shown) Running() bool { return s.Size > 0 && !s.Ended }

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

// Withheld reports whether showing the network would give the verdict away.
func (t ShownTrial) Withheld() bool { return t.Stage == Listening || t.Stage == Trying }

// Findings are the statistics of the histograms. One that is not known is nil.
type Findings struct {
	Size, Duration, Scaling signature.Estimate
	Predicted               signature.Estimate // what the first two predict for the third
	Collapse, CollapseError *float64
	MeanSize                *float64
	Largest                 int
	Scorecard               *scorecard.Card // while the panel of shapes is shown
}
