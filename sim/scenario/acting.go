package scenario

import (
	"maps"
	"slices"

	"brink/internal/model"
	"brink/internal/text"
	"brink/sim"
	"brink/sim/internal/action"
	"brink/sim/internal/random"
)

// forActions is the family of a seed's random numbers that actions draw from. It
// is apart from those of packages sim and recording.
const forActions = 64

// Undo keeps a copy of the network before each action: at most this many, with
// at most this many nodes and links in all.
const (
	maxUndone    = 100
	maxUndoItems = 1 << 21
)

// A script is a run's actions, and how far the run has come in them.
type script struct {
	actions []action.Action
	done    int
	records []action.Record // of those done since the run was started or resumed
	undo    []moment        // before the last few of those
}

// A moment is all that a run returns to.
type moment struct {
	net   *sim.Network
	at    sim.Checkpoint
	trace tracer
}

// Setup returns the parameters that the run began with, and all its actions.
// Starting from them and rewiring as far leads to the same network.
func (r *Run) Setup() Params { return r.setup }

// Waiting returns the actions that are yet to come, as in [Params.Actions].
func (r *Run) Waiting() string { return action.Format(r.script.actions[r.script.done:]) }

// Act adds actions, as [Params.WithActions] takes them, and does those that are
// due. If any is not allowed, nothing changes.
func (r *Run) Act(actions string) error {
	setup, err := r.setup.WithActions(r.model.Rewirings(), actions, sim.MaxNodes)
	if err != nil {
		return err
	}
	if err := checkEditable(r.model, setup.actions()); err != nil {
		return err
	}
	r.setActions(setup.actions())
	r.actOnTime()
	return nil
}

func checkEditable(m model.Model, actions []action.Action) error {
	if _, can := m.(model.Editor); !can && slices.ContainsFunc(actions, action.Action.IsEdit) {
		return text.New("refusal.action.no-edits")
	}
	return nil
}

func (r *Run) setActions(actions []action.Action) {
	r.script.actions = actions
	r.setup.Actions = action.Format(actions)
	r.params.Actions = r.setup.Actions
}

// Adjust changes parameters by name, so that [Run.Setup] stays true: a change
// that bears on the course of a run under way becomes an action. A value that is
// in force already is passed over. If any is not allowed, nothing changes.
func (r *Run) Adjust(given map[string]string) error {
	next, setup, now := r.params, r.setup, r.model.Rewirings()
	var actions []action.Action
	for _, name := range slices.Sorted(maps.Keys(given)) {
		parameter, err := Lookup(name)
		if err != nil {
			return err
		}
		if err := parameter.Set(&next, given[name]); err != nil {
			return err
		}
		value := parameter.Get(next)
		isVerb := slices.ContainsFunc(r.script.actions[:r.script.done], func(a action.Action) bool { return a.Verb == name })
		switch {
		case value == parameter.Get(r.params):
		case parameter.role == fixed:
			return text.New("refusal.action.fixed", "name", name)
		case isVerb || parameter.role == steering && (now+r.script.done > 0 || name == "activating"): // which also shaped the first network
			actions = append(actions, action.Action{At: now, Verb: name, Value: value})
		default:
			_ = parameter.Set(&setup, value) // it has just been allowed
		}
	}
	if len(actions) > 0 {
		if _, err := setup.WithActions(now, action.Format(actions), sim.MaxNodes); err != nil {
			return err
		}
	}
	if err := r.begunWith(setup); err != nil || len(actions) == 0 {
		return err
	}
	return r.Act(action.Format(actions))
}

// begunWith changes the set-up, as if the run had had it from the start.
func (r *Run) begunWith(setup Params) error {
	if err := setup.check(sim.MaxNodes); err != nil {
		return err
	}
	if err := r.putInForce(r.script.inForce(setup), setup.Threshold != r.setup.Threshold); err != nil {
		return err
	}
	r.setup = setup
	return nil
}

// inForce returns the parameters that the actions done so far have made of a set-up.
func (s *script) inForce(p Params) Params {
	for _, a := range s.actions[:s.done] {
		p, _ = p.after(a) // they have been checked
	}
	return p
}

// actOnTime does the actions that are due. It follows every step, so a run that
// has made n rewirings has had all actions up to n.
func (r *Run) actOnTime() {
	for s := &r.script; s.done < len(s.actions) && s.actions[s.done].At <= r.model.Rewirings(); s.done++ {
		r.remember()
		record := action.Record{Action: s.actions[s.done], Before: measure(r.model)}
		if record.IsEdit() {
			edit, _ := record.Edit(r.params.Nodes, r.params.grid())
			// Its place among the actions of its own moment keeps its stream apart from theirs.
			place := s.done - slices.IndexFunc(s.actions, func(a action.Action) bool { return a.At == record.At })
			edit(r.model.(model.Editor), random.Key(r.params.Seed).Child(forActions).Child(uint64(record.At)).Child(uint64(place)).Stream())
		} else if next, _ := r.params.after(record.Action); r.putInForce(next, record.Verb == "threshold") != nil {
			panic("scenario: the rule refuses a parameter that the table allows")
		}
		record.After = measure(r.model)
		s.records = append(s.records, record)
	}
}

func measure(m model.Model) action.Measures {
	return action.Measures{Connectivity: m.Network().Connectivity(), Branching: m.Branching()}
}

func (r *Run) remember() {
	s, net := &r.script, r.model.Network()
	room := min(maxUndoItems/(net.Nodes()+net.LinkCount()), maxUndone)
	if room > 0 {
		s.undo = append(s.undo, moment{net.Clone(), r.model.Checkpoint(), tracer{slices.Clone(r.trace.rows), r.trace.spacing}})
	}
	s.undo = slices.Delete(s.undo, 0, max(len(s.undo)-room, 0))
}

// Acted returns the actions done since the run was started or resumed, and how
// many of them can be undone. It is for Brink's own packages.
func (r *Run) Acted() (records []action.Record, undoable int) {
	return r.script.records, len(r.script.undo)
}

// Undo takes the run back to the moment before its last action, and drops that
// action. It reports whether it could.
func (r *Run) Undo() bool {
	s := &r.script
	last := len(s.undo) - 1
	if last < 0 {
		return false
	}
	before := s.undo[last]
	s.done, s.records, s.undo = s.done-1, s.records[:len(s.records)-1], s.undo[:last]
	r.setActions(slices.Delete(s.actions, s.done, s.done+1))
	r.params, r.trace = s.inForce(r.setup), before.trace
	var err error
	if r.model, err = r.params.resume(before.net, &before.at); err != nil {
		panic(err) // it is a state that the run has been in
	}
	return true
}
