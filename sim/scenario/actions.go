package scenario

import (
	"slices"
	"strings"

	"brink/internal/text"
	"brink/sim/internal/action"
)

// changeable returns the parameters that can change during a run. Each is a verb.
func changeable() (names []string) {
	for _, p := range parameters() {
		if p.role != fixed {
			names = append(names, p.Name)
		}
	}
	return names
}

// WithActions returns p with further actions, for a run that has made now
// rewirings. They are written as in [Params.Actions], and one that lacks its AT
// is at now. If any is not allowed, the error names it. maxNodes is as for [Resolve].
func (p Params) WithActions(now int, actions string, maxNodes int) (Params, error) {
	more, err := action.Parse(actions, now)
	if err != nil {
		return p, err
	}
	if len(more) == 0 {
		return p, text.New("refusal.action.form", "action", actions)
	}
	if more[0].At < now {
		return p, text.New("refusal.action.past", "action", more[0].String(), "now", now)
	}
	all, err := action.Merge(p.actions(), more)
	if err != nil {
		return p, err
	}
	next := p
	next.Actions = action.Format(all)
	if err := next.checkActions(maxNodes); err != nil {
		return p, err
	}
	return next, nil
}

// actions returns p's actions, or none if they cannot be read.
func (p Params) actions() []action.Action {
	actions, _ := action.Parse(p.Actions, -1)
	return actions
}

// checkActions goes through the actions as a run would.
func (p Params) checkActions(maxNodes int) error {
	actions, err := action.Parse(p.Actions, -1)
	if err != nil {
		return err
	}
	for _, a := range actions {
		if a.IsEdit() {
			_, err = a.Edit(p.Nodes, p.grid())
		} else if p, err = p.after(a); err == nil {
			err = p.check(maxNodes)
		}
		if err != nil {
			return text.New("refusal.action", "action", a.String(), "cause", err)
		}
	}
	return nil
}

// after returns the parameters that an action leaves in force.
func (p Params) after(a action.Action) (Params, error) {
	if a.IsEdit() {
		return p, nil
	}
	parameter, err := Lookup(a.Verb)
	if err != nil || parameter.role == fixed {
		return p, text.New("refusal.action.verb", "verb", a.Verb, "verbs", strings.Join(slices.Concat(action.Verbs(), changeable()), ", "))
	}
	err = parameter.Set(&p, a.Value)
	return p, err
}
