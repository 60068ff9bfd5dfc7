package game

import (
	"brink/game/internal/session"
	"brink/game/internal/setup"
	"brink/sim/message"
)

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
	Live         bool    `json:"live"`
	Language     string  `json:"lang"`
	Rule         string  `json:"rule"`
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
	UI        string `json:"ui"`
	Theme     string `json:"theme"`
	Projector bool   `json:"projector"`
	View      string `json:"view"`     // as the key view has it, or "recording"
	Imported  bool   `json:"imported"` // a link cannot restore what is shown, since it came from a file
	Language  string `json:"lang"`
	Tool      string `json:"tool"`
	Staged    bool   `json:"staged"`    // a lesson's card and the picture are to be in view together
	Replaying bool   `json:"replaying"` // there is a picture, although the app is not yet ready
}

func lookOf(s *session.Session) Look {
	d := s.Display
	look := Look{UI: d.UI, Theme: d.Theme, Projector: d.Projector, View: session.ViewName(s), Imported: s.Run.Source != "" && d.Lesson == 0, Language: d.Language, Tool: d.Tool}
	look.Replaying = s.Run.Ready && s.Run.Status.Replaying()
	if session.Staged(s) {
		look.View, look.Staged = setup.StandardView, true
	} else if s.Run.Report.Read {
		look.View, look.Imported = "recording", true
	}
	return look
}

func stateOf(s *session.Session) State {
	var m message.Status
	ready := s.Run.Ready && !s.Run.Status.Replaying()
	if ready {
		m = s.Run.Status
	}
	return State{
		Ready: ready, Live: s.Display.Live, Scenario: s.Params.Scenario, Seed: s.Params.Seed, Nodes: s.Params.Nodes, Playing: s.Run.Playing,
		Rewiring: m.Rewiring, Rewirings: m.Rewirings, Links: m.Links,
		Connectivity: m.Connectivity, Branching: m.Branching, Activating: m.Activating, Avalanches: m.Avalanches, Runaways: m.Runaways,
		Visible: Visible{m.Shown.Size, m.Shown.Duration, m.Shown.Kicked, m.Shown.Ended},
		Problem: s.Language().Explain(s.Notice.Problem), Language: s.Display.Language, Rule: s.Params.RewiringRule,
	}
}
