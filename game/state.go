package game

import "brink/sim/message"

// State is what a page's script can learn of the app. Its keys are stable.
type State struct {
	Ready        bool    `json:"ready"`
	Scenario     string  `json:"scenario"`
	Seed         uint64  `json:"seed"`
	Nodes        int     `json:"nodes"`
	Playing      bool    `json:"playing"`
	Rewiring     bool    `json:"rewiring"`
	Rewirings    int     `json:"rewirings"`
	Links        int     `json:"links"`
	Connectivity float64 `json:"connectivity"`
	Branching    float64 `json:"branching"`
	Activating   float64 `json:"activating"`
	Avalanches   int     `json:"avalanches"`
	Runaways     int     `json:"runaways"`
	Visible      Visible `json:"visible"`
	Problem      string  `json:"problem"`
}

// Visible is the avalanche on the screen, as far as it has run.
type Visible struct {
	Size     int  `json:"size"`
	Duration int  `json:"duration"`
	Kicked   bool `json:"kicked"`
	Ended    bool `json:"ended"`
}

// A Look is what a host needs to dress itself to match the app.
type Look struct {
	UI       string `json:"ui"`
	Theme    string `json:"theme"`
	View     string `json:"view"`     // as the key view has it, or "recording"
	Imported bool   `json:"imported"` // a link cannot restore what is shown, since it came from a file
}

// Look returns the app's look.
func (a *App) Look() Look {
	look := Look{a.display.ui, a.display.theme, a.display.view, a.source != "" && a.display.lesson == 0}
	if a.recording.shown() {
		look.View, look.Imported = "recording", true
	}
	return look
}

// State returns the app's state. Until it is Ready, the measurements are 0.
func (a *App) State() State {
	var s message.Status
	if a.ready {
		s = a.status
	}
	return State{
		a.ready, a.params.Scenario, a.params.Seed, a.params.Nodes, a.playing,
		s.Rewiring, s.Rewirings, s.Links, s.Connectivity, s.Branching, s.Activating, s.Avalanches, s.Runaways,
		Visible{s.Shown.Size, s.Shown.Duration, s.Shown.Kicked, s.Shown.Ended}, a.notice.problem,
	}
}
