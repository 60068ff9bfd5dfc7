package scenario

import (
	"cmp"
	"slices"
	"sync"

	"brink/internal/text"
	"brink/internal/trait"
)

// A Preset is a named experiment.
type Preset struct {
	Name  string
	Title string
	Watch string // one sentence on what to look for

	traits trait.Trait

	// defaults is the set-up at the preset's own size. Counts of rewirings
	// scale with the number of nodes, so that each node gets as many turns.
	defaults Params
}

// Presets returns the experiments. The first is the default.
func Presets() []Preset { return slices.Clone(presets()) }

var presets = sync.OnceValue(func() []Preset {
	grow := Params{
		Nodes: 1024, Activating: 0.5, Beta: 5, Window: 100,
		Exhaust: 1000, MaxDuration: 2000, Starts: 1, Rewirings: 30000,
		RewiringRule: "paper", TrialRate: 0.03,
	}
	large := grow
	large.Nodes, large.Rewirings, large.RewiringRule = 16384, 30*16384, "local"

	prune := grow
	prune.Nodes, prune.Connectivity, prune.Rewirings = 512, 4, 40000

	inhibitionGrow := grow
	inhibitionGrow.Nodes, inhibitionGrow.Rewirings = 256, 30000
	inhibitionGrow.Activating, inhibitionGrow.HoldActivating = 0.8, true
	inhibitionPrune := inhibitionGrow
	inhibitionPrune.Connectivity, inhibitionPrune.Rewirings = 4, 150000

	threshold := grow
	threshold.Nodes, threshold.Connectivity, threshold.Rewirings = 256, 7, 120000
	threshold.Threshold, threshold.Beta = 1, 2
	stimulant := threshold
	stimulant.Nodes, stimulant.StimulantAt, stimulant.Rewirings = 128, 50000, 150000
	gradual := stimulant
	gradual.StimulantSpan = 40000

	regimes := grow
	regimes.Connectivity, regimes.Activating, regimes.Rewirings = 1, 1, 0
	regimes.MaxDuration = 300 // so that runaways are counted quickly

	blank := grow
	blank.Nodes, blank.Rewirings = 12, 0
	blank.MaxDuration = regimes.MaxDuration // a drawn loop is a runaway

	damage := grow
	damage.MaxDuration = 300
	lattice, spin, activity := damage, damage, damage
	lattice.RewiringRule, lattice.Nodes, lattice.Connectivity, lattice.Rewirings = "lattice", 256, 1, 20*256
	lattice.Beta, lattice.Window = 25, 200
	spin.RewiringRule, spin.Nodes, spin.Connectivity, spin.Rewirings = "spin", 256, 1, 10*256
	spin.Window = 200
	activity.RewiringRule, activity.Nodes, activity.Rewirings = "activity", 400, 30*400
	activity.Beta = 7

	return []Preset{
		newPreset("critical", grow, trait.EndsNearCritical|trait.ShowsResult),
		newPreset("grow", grow, trait.StopsWhenCritical),
		newPreset("large", large, 0),
		newPreset("prune", prune, 0),
		newPreset("inhibition-grow", inhibitionGrow, trait.HoldsInhibition),
		newPreset("inhibition-prune", inhibitionPrune, trait.HoldsInhibition),
		newPreset("threshold", threshold, trait.NeedsTwoInputs),
		newPreset("stimulant", stimulant, trait.NeedsTwoInputs),
		newPreset("stimulant-gradual", gradual, trait.NeedsTwoInputs),
		newPreset("regimes", regimes, trait.ComparesRegimes|trait.StartsStill),
		newPreset("blank", blank, trait.DrawnByHand|trait.StartsStill),
		newPreset("lattice", lattice, trait.SpreadsDamage|trait.OnLattice),
		newPreset("spin", spin, trait.SpreadsDamage|trait.SettlesAbove),
		newPreset("activity", activity, trait.SpreadsDamage|trait.SettlesAbove),
	}
})

func newPreset(name string, defaults Params, traits trait.Trait) Preset {
	english := text.English()
	return Preset{name, english.Say("scenario." + name), english.Say("scenario." + name + ".watch"), traits, defaults}
}

// Has reports whether the preset has a trait. It is for Brink's own packages.
func (s Preset) Has(t trait.Trait) bool { return s.traits&t != 0 }

func presetNames() (names []string) {
	for _, s := range presets() {
		names = append(names, s.Name)
	}
	return names
}

// Preset returns the experiment that p names, as it is under p's rule.
func (p Params) Preset() Preset {
	return presetNamed(p.Scenario).under(p.RewiringRule)
}

func presetNamed(name string) Preset {
	for _, s := range presets() {
		if s.Name == name {
			return s
		}
	}
	return Preset{}
}

// homeOf returns the preset that supplies a rule's parameters: that of the same
// name, or else the first.
func homeOf(rule string) Preset { return cmp.Or(presetNamed(rule), presets()[0]) }

// under returns the preset as it is under a rule. One of another kind than its own
// brings its β, its window, its cut-off, its traits and what to watch for.
func (s Preset) under(rule string) Preset {
	if rule == "" || rule == s.defaults.RewiringRule {
		return s
	}
	home := homeOf(rule)
	if home.Name == homeOf(s.defaults.RewiringRule).Name {
		return s
	}
	s.defaults.Beta, s.defaults.Window, s.defaults.MaxDuration = home.defaults.Beta, home.defaults.Window, home.defaults.MaxDuration
	s.traits = s.traits&^(trait.OfRule|trait.StopsWhenCritical|trait.NeedsTwoInputs) | home.traits&trait.OfRule
	s.Watch = home.Watch
	return s
}

// sized returns the preset's set-up for a network of the given size.
func (s Preset) sized(nodes int) Params {
	p := s.defaults
	for _, count := range []*int{&p.Rewirings, &p.StimulantAt, &p.StimulantSpan} {
		*count = *count * nodes / p.Nodes
	}
	p.Scenario, p.Nodes = s.Name, nodes
	return p
}
