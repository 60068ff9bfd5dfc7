package game

import (
	"strings"

	"brink/internal/text"
	"brink/sim/scenario"
)

// withReadings gives the language's decimal mark to each slider that stands between its stops.
func withReadings(controls []Control, l *text.Language) []Control {
	for i, c := range controls {
		if c.Kind == Slider && c.Reading == c.Value {
			controls[i].Reading = l.Numeral(c.Value)
		}
	}
	return controls
}

// typed has a field show and take numbers as the language writes them. It still takes the point.
func (f form) typed(c Control, kind scenario.Kind) Control {
	if c.Kind != Field {
		return c
	}
	l, act := f.Language(), c.Act
	switch kind {
	case scenario.Integer:
		c.Act = func(value string) error { return act(l.TypedCount(value)) }
	case scenario.Real:
		c.Value, c.Reading = l.Numeral(c.Value), l.Numeral(c.Reading)
		c.Act = func(value string) error { return act(l.TypedDecimal(value)) }
	case scenario.Script:
		c.Act = func(value string) error { return act(typedActions(value, l)) }
	}
	return c
}

// typedActions reads cut=0,3 as cut=0.3, and leaves alone a list such as silence=0,3.
func typedActions(typed string, l *text.Language) string {
	actions := strings.Split(typed, ";")
	for i, action := range actions {
		head, value, _ := strings.Cut(action, "=")
		verb := strings.TrimSpace(head[strings.LastIndex(head, ":")+1:])
		switch p, unknown := scenario.Lookup(verb); {
		case value == "":
		case unknown == nil && p.Kind == scenario.Integer:
			actions[i] = head + "=" + l.TypedCount(value)
		case unknown == nil || verb == "cut" || verb == "sprout":
			actions[i] = head + "=" + l.TypedDecimal(value)
		}
	}
	return strings.Join(actions, ";")
}
