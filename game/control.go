package game

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"brink/sim/scenario"
)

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
	Progress Kind = "progress" // its value is from 0 to 1
)

// The groups of controls, in the order that a host presents them.
const (
	BarGroup    = "bar"  // all that ui=compact shows, with the card and the zoom
	CardGroup   = "card" // a lesson, a report or the like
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
	ID       string   `json:"id"` // its name for the key hide; empty for text
	Group    string   `json:"group"`
	Kind     Kind     `json:"kind"`
	Label    string   `json:"label"`
	Help     string   `json:"help"`
	Value    string   `json:"value"`
	Options  []Option `json:"options,omitempty"`
	Stop     int      `json:"stop"`    // the option that a slider stands at, or nearest to
	Reading  string   `json:"reading"` // a slider's or a select's value, for a reader
	Primary  bool     `json:"primary"`
	Wide     bool     `json:"wide"` // a button that takes a row to itself
	Disabled bool     `json:"disabled"`

	Act    func(value string) error `json:"-"`
	absent bool                     // it has no use just now
}

// LooksLike reports whether the two controls would be presented alike.
func (c Control) LooksLike(other Control) bool {
	return c.ID == other.ID && c.Kind == other.Kind && c.Label == other.Label && c.Help == other.Help && c.Value == other.Value &&
		c.Primary == other.Primary && c.Disabled == other.Disabled && slices.Equal(c.Options, other.Options)
}

// Controls returns the controls to present now.
func (a *App) Controls() []Control {
	return slices.DeleteFunc(a.allControls(), func(c Control) bool {
		inCompact := c.Group == BarGroup || c.Group == CardGroup || c.Group == ZoomGroup
		return c.absent || slices.Contains(a.display.hide, c.ID) || a.display.ui == "none" || a.display.ui == "compact" && !inCompact
	})
}

// controlIDs returns the names of the controls outside the card.
func (a *App) controlIDs() (ids []string) {
	for _, c := range a.fixedControls() {
		ids = append(ids, c.ID)
	}
	return ids
}

// Do works a control. The error, which is also shown, says why a value was refused.
func (a *App) Do(id, value string) error {
	for _, c := range a.allControls() {
		if c.ID == id && c.Act != nil {
			return a.notice.refuse(c.Act(value))
		}
	}
	return a.notice.refuse(fmt.Errorf("there is no control %.40q", id))
}

func (c Control) only(present bool) Control { c.absent = !present; return c }

func (c Control) unless(disabled bool) Control { c.Disabled = disabled; return c }

func (c Control) primary(on bool) Control { c.Primary = on; return c }

func (c Control) wide() Control { c.Wide = true; return c }

func inGroup(group string, controls ...Control) []Control {
	for i := range controls {
		controls[i].Group = group
	}
	return controls
}

// NewButton returns a button that calls press.
func NewButton(id, label, help string, press func()) Control {
	return Control{ID: id, Kind: Button, Label: label, Help: help, Act: func(string) error { press(); return nil }}
}

// chooser returns a control with a value, which it finds among its options.
func chooser(kind Kind, id, label, help, value string, options []Option, act func(string) error) Control {
	c := Control{ID: id, Kind: kind, Label: label, Help: help, Value: value, Options: options, Reading: value, Act: act}
	if c.Stop = indexOf(options, value); c.Stop >= 0 {
		c.Reading = options[c.Stop].Label
		return c
	}
	gap := func(o Option) float64 {
		x, _ := strconv.ParseFloat(o.Value, 64)
		y, _ := strconv.ParseFloat(value, 64)
		return math.Abs(x - y)
	}
	c.Stop = 0
	for i, o := range options {
		if gap(o) < gap(options[c.Stop]) {
			c.Stop = i
		}
	}
	return c
}

// setting returns the control of one key of the link.
func (a *App) setting(kind Kind, key, label, help, value string, options ...Option) Control {
	return chooser(kind, key, label, help, value, options, func(value string) error { return a.Set(map[string]string{key: value}) })
}

// parameter returns the control of one row of the parameter table.
func (a *App) parameter(name string, stops ...Option) Control {
	p, err := scenario.Lookup(name)
	if err != nil {
		panic(err)
	}
	kind := Field
	if p.Kind == scenario.Switch {
		kind = Toggle
	} else if len(stops) > 0 {
		kind = Slider
	}
	return a.setting(kind, name, p.Label, p.Help, p.Get(a.params), stops...)
}

// stopsAt returns a slider's stops.
func stopsAt(values ...float64) []Option {
	stops := make([]Option, len(values))
	for i, x := range values {
		stops[i].Value = strconv.FormatFloat(x, 'f', -1, 64)
		stops[i].Label = stops[i].Value
	}
	return stops
}

// evenly returns low/per, (low+1)/per, and so on up to high/per.
func evenly(low, high int, per float64) (values []float64) {
	for i := low; i <= high; i++ {
		values = append(values, float64(i)/per)
	}
	return values
}
