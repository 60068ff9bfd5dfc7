// Package scenario names the experiments and their parameters, and runs them.
//
// One table, [Parameters], yields the command-line flags, the URL keys, the
// controls, their validation and the reference page.
package scenario

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"brink/internal/text"
	"brink/sim"
	"brink/sim/internal/action"
)

// MaxSeed is the largest seed: the largest integer that JSON and JavaScript
// carry exactly.
const MaxSeed = 1<<53 - 1

// Params is a complete set-up. [Parameters] describes each field.
type Params struct {
	Scenario       string
	Nodes          int
	Connectivity   float64
	Activating     float64
	HoldActivating bool
	Beta           float64
	Threshold      int
	Window         int
	Exhaust        int
	MaxDuration    int
	Starts         int
	Rewirings      int
	StimulantAt    int
	StimulantSpan  int
	Seed           uint64

	// RewiringRule is the parameter rule. Left zero, it and TrialRate are the scenario's.
	RewiringRule string
	TrialRate    float64

	// Actions is what is done to the run on the way, as AT:VERB=VALUE joined by
	// semicolons. docs/actions.md lists the verbs.
	Actions string
}

// A Kind is the type of a parameter's values.
type Kind uint8

// The kinds of parameter.
const (
	Integer Kind = iota
	Real
	Switch
	Choice
	Script // a list of actions
)

// A role says what becomes of a parameter that is changed during a run.
type role uint8

const (
	fixed    role = iota // it cannot be
	steering             // it bears on the network's course, so the change is an action
	watching             // it bears only on avalanches, or on when the run ends
)

// A Parameter describes one field of [Params].
type Parameter struct {
	Name     string // the flag and the URL key
	Label    string // plain words first, the symbol second
	Help     string // one line
	Kind     Kind
	Min, Max float64 // of an Integer or a Real
	role     role
	choices  func() []string // of a Choice
	field    func(*Params) any
}

// Parameters returns the table of parameters, in the order of the reference page.
func Parameters() []Parameter { return slices.Clone(parameters()) }

// parameters is the table. Labels and help are in assets/text.
var parameters = sync.OnceValue(func() []Parameter {
	table := []Parameter{
		{Name: "scenario", Kind: Choice, choices: presetNames, field: func(p *Params) any { return &p.Scenario }},
		{Name: "nodes", Kind: Integer, Min: 2, Max: sim.MaxNodes, field: func(p *Params) any { return &p.Nodes }},
		{Name: "connectivity", Kind: Real, Max: 64, field: func(p *Params) any { return &p.Connectivity }},
		{Name: "activating", role: steering, Kind: Real, Max: 1, field: func(p *Params) any { return &p.Activating }},
		{Name: "hold-activating", role: steering, Kind: Switch, field: func(p *Params) any { return &p.HoldActivating }},
		{Name: "beta", role: steering, Kind: Real, Max: 50, field: func(p *Params) any { return &p.Beta }},
		{Name: "threshold", role: steering, Kind: Integer, Max: 8, field: func(p *Params) any { return &p.Threshold }},
		{Name: "window", role: steering, Kind: Integer, Min: 2, Max: 10000, field: func(p *Params) any { return &p.Window }},
		{Name: "exhaust", role: watching, Kind: Integer, Min: 1, Max: 100000, field: func(p *Params) any { return &p.Exhaust }},
		{Name: "max-duration", role: watching, Kind: Integer, Min: 1, Max: 1000000, field: func(p *Params) any { return &p.MaxDuration }},
		{Name: "starts", role: watching, Kind: Integer, Min: 1, Max: sim.MaxNodes, field: func(p *Params) any { return &p.Starts }},
		{Name: "rewirings", role: watching, Kind: Integer, Max: 1e9, field: func(p *Params) any { return &p.Rewirings }},
		{Name: "stimulant-at", role: steering, Kind: Integer, Max: 1e9, field: func(p *Params) any { return &p.StimulantAt }},
		{Name: "stimulant-span", role: steering, Kind: Integer, Max: 1e9, field: func(p *Params) any { return &p.StimulantSpan }},
		{Name: "seed", Kind: Integer, Max: MaxSeed, field: func(p *Params) any { return &p.Seed }},
		{Name: "rule", Kind: Choice, choices: ruleNames, field: func(p *Params) any { return &p.RewiringRule }},
		{Name: "trial-rate", role: steering, Kind: Real, Min: 0.000001, Max: 1, field: func(p *Params) any { return &p.TrialRate }},
		{Name: "actions", Kind: Script, field: func(p *Params) any { return &p.Actions }},
	}
	for i, p := range table {
		table[i].Label, table[i].Help = text.English().Say("control."+p.Name), text.English().Say("control."+p.Name+".help")
	}
	return table
})

// Lookup returns the parameter with the given name.
func Lookup(name string) (Parameter, error) {
	var names []string
	for _, p := range parameters() {
		if p.Name == name {
			return p, nil
		}
		names = append(names, p.Name)
	}
	return Parameter{}, text.New("refusal.parameter", "name", name, "names", strings.Join(names, ", "))
}

// Choices returns the values of a Choice, and nil for any other kind.
func (p Parameter) Choices() []string {
	if p.choices == nil {
		return nil
	}
	return p.choices()
}

// Allowed says in words which values the parameter takes.
func (p Parameter) Allowed() string { return p.describe("allowed.", "").Error() }

// describe returns the sentence for the parameter's kind, out of a family.
func (p Parameter) describe(family, value string) *text.Phrase {
	kind := [...]string{Integer: "integer", Real: "real", Switch: "switch", Choice: "choice", Script: "script"}[p.Kind]
	return text.New(family+kind, "name", p.Name, "value", value, "low", p.Min, "high", p.Max, "choices", strings.Join(p.Choices(), ", "))
}

// Get returns the parameter's value in from, as text that Set reads back exactly.
func (p Parameter) Get(from Params) string {
	from = from.completed()
	switch value := p.field(&from).(type) {
	case *float64:
		return decimal(*value)
	case *int:
		return strconv.Itoa(*value)
	case *uint64:
		return strconv.FormatUint(*value, 10)
	case *bool:
		return strconv.FormatBool(*value)
	default:
		return *value.(*string)
	}
}

// Set stores a value written as text. If it is not allowed, in is unchanged
// and the error names the value and what is allowed.
func (p Parameter) Set(in *Params, value string) error {
	if p.Kind == Script {
		actions, err := action.Parse(value, -1)
		assign(p.field(in).(*string), action.Format(actions), err == nil)
		return err
	}
	if !p.store(in, strings.TrimSpace(value)) {
		return p.describe("refusal.", value)
	}
	return nil
}

func (p Parameter) store(in *Params, value string) bool {
	number, err := strconv.ParseFloat(value, 64)
	inRange := err == nil && number >= p.Min && number <= p.Max
	whole := inRange && number == float64(int64(number))
	switch field := p.field(in).(type) {
	case *float64:
		return assign(field, number, inRange)
	case *int:
		return assign(field, int(number), whole)
	case *uint64:
		return assign(field, uint64(number), whole)
	case *bool:
		on, err := strconv.ParseBool(value)
		return assign(field, on, err == nil)
	default:
		return assign(field.(*string), value, slices.Contains(p.Choices(), value))
	}
}

func assign[T any](field *T, value T, valid bool) bool {
	if valid {
		*field = value
	}
	return valid
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
