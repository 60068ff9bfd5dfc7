// Package scenario names the experiments and their parameters, and runs them.
//
// One table, [Parameters], yields the command-line flags, the URL keys, the
// controls, their validation and the reference page.
package scenario

import (
	"fmt"
	"strconv"
	"strings"

	"brink/sim"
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
}

// A Kind is the type of a parameter's values.
type Kind uint8

// The kinds of parameter.
const (
	Integer Kind = iota
	Real
	Switch
	Choice
)

// A Parameter describes one field of [Params].
type Parameter struct {
	Name     string // the flag and the URL key
	Label    string // plain words first, the symbol second
	Help     string // one line
	Kind     Kind
	Min, Max float64 // of an Integer or a Real
	field    func(*Params) any
}

// Parameters returns the table of parameters, in the order of the reference page.
func Parameters() []Parameter {
	return []Parameter{
		{"scenario", "Scenario", "The experiment to run. It supplies every parameter that you leave out.",
			Choice, 0, 0, func(p *Params) any { return &p.Scenario }},
		{"nodes", "Nodes N", "How many neurons the network has.",
			Integer, 2, sim.MaxNodes, func(p *Params) any { return &p.Nodes }},
		{"connectivity", "Starting links per node K", "The mean number of inputs of a node, before any rewiring.",
			Real, 0, 64, func(p *Params) any { return &p.Connectivity }},
		{"activating", "Activating share p", "The share of the starting links that excite their target. The rest inhibit it.",
			Real, 0, 1, func(p *Params) any { return &p.Activating }},
		{"hold-activating", "Hold the activating share", "After each rewiring, flip random links so that the activating share stays as set.",
			Switch, 0, 0, func(p *Params) any { return &p.HoldActivating }},
		{"beta", "Reliability β", "The inverse temperature during rewiring. Lower values mean more random firing.",
			Real, 0, 50, func(p *Params) any { return &p.Beta }},
		{"threshold", "Threshold Θ", "A node fires when its summed input is above this.",
			Integer, 0, 8, func(p *Params) any { return &p.Threshold }},
		{"window", "Rewiring window τ", "The steps over which a node measures its correlation with its inputs.",
			Integer, 2, 10000, func(p *Params) any { return &p.Window }},
		{"exhaust", "Exhaust time Ω", "In avalanches, a node tires in proportion to its activity over this many steps.",
			Integer, 1, 100000, func(p *Params) any { return &p.Exhaust }},
		{"max-duration", "Longest avalanche", "An avalanche still going after this many steps is cut off and counted as a runaway.",
			Integer, 1, 1000000, func(p *Params) any { return &p.MaxDuration }},
		{"starts", "Nodes started at once", "How many random nodes set off each avalanche. Above threshold 0, one alone cannot spread.",
			Integer, 1, sim.MaxNodes, func(p *Params) any { return &p.Starts }},
		{"rewirings", "Rewirings", "How many times a node tries adding or removing a link.",
			Integer, 0, 1e9, func(p *Params) any { return &p.Rewirings }},
		{"stimulant-at", "Stimulant at rewiring", "The rewiring at which thresholds begin to drop to 0. With 0 they never do.",
			Integer, 0, 1e9, func(p *Params) any { return &p.StimulantAt }},
		{"stimulant-span", "Stimulant spread over", "The rewirings over which thresholds drop, node by node. With 0 all drop at once.",
			Integer, 0, 1e9, func(p *Params) any { return &p.StimulantSpan }},
		{"seed", "Seed", "The same seed gives the same run on any machine.",
			Integer, 0, MaxSeed, func(p *Params) any { return &p.Seed }},
	}
}

// Lookup returns the parameter with the given name.
func Lookup(name string) (Parameter, error) {
	var names []string
	for _, p := range Parameters() {
		if p.Name == name {
			return p, nil
		}
		names = append(names, p.Name)
	}
	return Parameter{}, fmt.Errorf("%q is not a parameter; the parameters are %s", name, strings.Join(names, ", "))
}

// Allowed says in words which values the parameter takes.
func (p Parameter) Allowed() string {
	switch p.Kind {
	case Choice:
		var names []string
		for _, s := range Presets() {
			names = append(names, s.Name)
		}
		return "one of " + strings.Join(names, ", ")
	case Switch:
		return "true or false"
	case Integer:
		return "a whole number from " + decimal(p.Min) + " to " + decimal(p.Max)
	}
	return "a number from " + decimal(p.Min) + " to " + decimal(p.Max)
}

// Get returns the parameter's value in from, as text that Set reads back exactly.
func (p Parameter) Get(from Params) string {
	switch value := p.field(&from).(type) {
	case *float64:
		return decimal(*value)
	case *int:
		return strconv.Itoa(*value)
	case *uint64:
		return strconv.FormatUint(*value, 10)
	case *bool:
		return strconv.FormatBool(*value)
	}
	return from.Scenario
}

// Set stores the value written as text. If it is not allowed, in is unchanged
// and the error names the value and what is allowed.
func (p Parameter) Set(in *Params, text string) error {
	if !p.store(in, strings.TrimSpace(text)) {
		return fmt.Errorf("%s is %.40q, but must be %s", p.Name, text, p.Allowed())
	}
	return nil
}

func (p Parameter) store(in *Params, text string) bool {
	number, err := strconv.ParseFloat(text, 64)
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
		on, err := strconv.ParseBool(text)
		return assign(field, on, err == nil)
	}
	_, known := findPreset(text)
	return assign(&in.Scenario, text, known)
}

func assign[T any](field *T, value T, valid bool) bool {
	if valid {
		*field = value
	}
	return valid
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
