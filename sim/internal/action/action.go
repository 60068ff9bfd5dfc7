// Package action reads and writes what is done to a run, and carries out the
// verbs that edit its network. The other verbs are parameters, which package
// scenario knows.
package action

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"brink/internal/text"
)

// The limits on a run's actions. The second keeps a link within what browsers open.
const (
	MaxActions = 1000
	MaxBytes   = 50_000
	MaxAt      = 1_000_000_000
)

// An Action is done once the run has made At rewirings.
type Action struct {
	At          int
	Verb, Value string
}

func (a Action) String() string { return strconv.Itoa(a.At) + ":" + a.Verb + "=" + a.Value }

// Format writes actions as AT:VERB=VALUE, joined by semicolons.
func Format(actions []Action) string {
	written := make([]string, len(actions))
	for i, a := range actions {
		written[i] = a.String()
	}
	return strings.Join(written, ";")
}

// Parse reads what Format writes, and puts it in order of time. An action
// without its AT is at now, or is refused if now is negative. Verbs and values
// are not checked.
func Parse(written string, now int) (actions []Action, err error) {
	for part := range strings.SplitSeq(written, ";") {
		if strings.TrimSpace(part) == "" {
			continue
		}
		a, ok := parseOne(part, now)
		if !ok {
			return nil, text.New("refusal.action.form", "action", strings.TrimSpace(part))
		}
		actions = append(actions, a)
	}
	return Merge(actions, nil)
}

func parseOne(written string, now int) (a Action, ok bool) {
	head, value, hasValue := strings.Cut(written, "=")
	a = Action{At: now, Verb: strings.TrimSpace(head), Value: strings.Join(items(value), ",")}
	if at, verb, timed := strings.Cut(head, ":"); timed {
		var err error
		if a.At, err = strconv.Atoi(strings.TrimSpace(at)); err != nil {
			return a, false
		}
		a.Verb = strings.TrimSpace(verb)
	}
	return a, hasValue && 0 <= a.At && a.At <= MaxAt
}

// items splits a list at its commas and spaces.
func items(list string) []string { return strings.Fields(strings.ReplaceAll(list, ",", " ")) }

// Merge returns both lists in order of time, within the limits. Of two actions
// at one time, that of the first list comes first.
func Merge(first, second []Action) ([]Action, error) {
	all := slices.Concat(first, second)
	slices.SortStableFunc(all, func(a, b Action) int { return cmp.Compare(a.At, b.At) })
	if len(all) > MaxActions || len(Format(all)) > MaxBytes {
		return nil, text.New("refusal.action.limit", "actions", MaxActions, "characters", MaxBytes)
	}
	return all, nil
}

// A Record is an action that has been done, with what it did to the network.
type Record struct {
	Action
	Before, After Measures
}

// Measures are K and λ.
type Measures struct{ Connectivity, Branching float64 }
