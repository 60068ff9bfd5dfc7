package game

import (
	"math"
	"slices"
	"strconv"

	"brink/game/internal/screen"
	"brink/game/internal/session"
	"brink/game/internal/setup"
	"brink/sim/message"
	"brink/sim/scenario"
)

// A form makes controls for a session. A control's label and help are the
// sentences control.ID and control.ID.help.
type form struct {
	*session.Session
	layout *screen.Layout
}

func (f form) say(key string, facts ...any) string { return f.Language().Say(key, facts...) }

// text returns a title or a paragraph.
func (f form) text(kind Kind, key string, facts ...any) Control {
	return Control{Kind: kind, Label: f.say(key, facts...)}
}

func (f form) control(kind Kind, id string, act func(value string) error, facts ...any) Control {
	return Control{ID: id, Kind: kind, Label: f.say("control."+id, facts...), Help: f.say("control." + id + ".help"), Act: act}
}

func (f form) button(id string, press func(), facts ...any) Control {
	return f.control(Button, id, func(string) error { press(); return nil }, facts...)
}

// command returns a button that gives the engine an order.
func (f form) command(id string, kind message.Kind) Control {
	return f.button(id, func() { f.Run.Order(kind) })
}

// shortcut returns a button that sets keys of the link, given as keys and values in turn.
func (f form) shortcut(id string, pairs ...string) Control {
	return f.control(Button, id, func(string) error { return f.set(pairs...) })
}

func (f form) set(pairs ...string) error {
	changes := map[string]string{}
	for pair := range slices.Chunk(pairs, 2) {
		changes[pair[0]] = pair[1]
	}
	return f.Set(changes)
}

// setting returns the control of one key of the link.
func (f form) setting(kind Kind, key, value string, options ...Option) Control {
	for _, choice := range setup.Choices(key) {
		if session.Suits(f.Session, choice) {
			options = append(options, Option{choice, f.say("control." + key + "." + choice)})
		}
	}
	return f.control(kind, key, func(value string) error { return f.set(key, value) }).at(value, options)
}

// parameter returns the control of one row of the parameter table: a slider, if it has stops.
func (f form) parameter(name string, stops ...float64) Control {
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
	return f.typed(f.setting(kind, name, p.Get(f.Run.Params.InForce), f.stopsAt(stops...)...), p.Kind)
}

// stopsAt returns a slider's stops.
func (f form) stopsAt(values ...float64) []Option {
	stops := make([]Option, len(values))
	for i, x := range values {
		stops[i] = Option{decimal(x), f.Language().Decimal(x, -1)}
	}
	return stops
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// evenly returns low/per, (low+1)/per, and so on up to high/per.
func evenly(low, high int, per float64) (values []float64) {
	for i := low; i <= high; i++ {
		values = append(values, float64(i)/per)
	}
	return values
}

// at gives a control its options and a value, which it finds among them, or else
// stands nearest to.
func (c Control) at(value string, options []Option) Control {
	c.Value, c.Options, c.Reading = value, options, value
	c.Stop = slices.IndexFunc(options, func(o Option) bool { return o.Value == value })
	if c.Stop >= 0 {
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

func (c Control) only(present bool) Control { c.absent = c.absent || !present; return c }

func (c Control) unless(disabled bool) Control { c.Disabled = disabled; return c }

func (c Control) primary(on bool) Control { c.Primary = on; return c }

func (c Control) wide() Control { c.Wide = true; return c }
