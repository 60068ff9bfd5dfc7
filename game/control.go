package game

import "slices"

// A Kind says what sort of control, or of text, a host is to present.
type Kind string

// The kinds.
const (
	Button   Kind = "button"
	Toggle   Kind = "toggle" // its value is true or false
	Slider   Kind = "slider" // its stops are its options
	Select   Kind = "select"
	Field    Kind = "field"
	Title    Kind = "title"
	Prose    Kind = "prose"
	Remark   Kind = "remark"
	Verdict  Kind = "verdict"  // its value is pass or fail, if it judges a prediction
	Fold     Kind = "fold"     // a label and a reading, over the lines of its help; its value is pass, fail, cannot-tell or empty
	Grid     Kind = "grid"     // its value is lines of cells between tabs, the first a header
	Progress Kind = "progress" // its value is from 0 to 1
)

// The ids of the groups of controls, in the order that a host presents them. The
// last three fold away, under their controls' GroupLabel.
const (
	BarGroup    = "bar"   // all that ui=compact shows, with the tools, the card and the zoom
	ToolsGroup  = "tools" // for damaging the network
	CardGroup   = "card"  // a lesson, a report or the like
	MainGroup   = "main"
	ZoomGroup   = "zoom"
	ChartsGroup = "Charts"
	MoreGroup   = "More settings"
	FilesGroup  = "Open and save"
)

// An Option is one value that a slider or a select offers.
type Option struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

// A Control is described here once, with its behaviour, for both hosts.
type Control struct {
	ID         string   `json:"id"` // its name for the key hide; empty for text
	Group      string   `json:"group"`
	GroupLabel string   `json:"groupLabel"` // empty unless the group folds
	Kind       Kind     `json:"kind"`
	Label      string   `json:"label"`
	Help       string   `json:"help"`
	Value      string   `json:"value"`
	Options    []Option `json:"options,omitempty"`
	Stop       int      `json:"stop"`    // the option that a slider stands at, or nearest to
	Reading    string   `json:"reading"` // a slider's or a select's value, for a reader
	Primary    bool     `json:"primary"`
	Wide       bool     `json:"wide"` // a button that takes a row to itself
	Disabled   bool     `json:"disabled"`

	Act    func(value string) error `json:"-"`
	absent bool                     // it has no use just now
}

// LooksLike reports whether the two controls would be presented alike.
func (c Control) LooksLike(other Control) bool {
	return c.ID == other.ID && c.Reading == other.Reading && c.Kind == other.Kind && c.Label == other.Label && c.Help == other.Help && c.Value == other.Value &&
		c.Primary == other.Primary && c.Disabled == other.Disabled && slices.Equal(c.Options, other.Options)
}

// NewButton returns a button that calls press.
func NewButton(id, label, help string, press func()) Control {
	return Control{ID: id, Kind: Button, Label: label, Help: help, Act: func(string) error { press(); return nil }}
}
