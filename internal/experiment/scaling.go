package experiment

import (
	"fmt"
	"io"
	"slices"

	"brink/internal/finitesize"
	"brink/internal/text"
	"brink/internal/trait"
	"brink/sim"
	"brink/sim/message"
	"brink/sim/scenario"
	"brink/sim/signature"
	"brink/sim/stats"
)

// A Scaling is the avalanches of networks that were grown alike at several sizes.
type Scaling struct {
	setups         []scenario.Params
	avalanchesEach int
	networks       [][]finitesize.Network // by size and repeat; with no tally until measured

	sizes    []finitesize.Size
	fittedTo scalingVersion
}

type scalingVersion struct {
	networks int
	language string
}

// NewScaling takes a set-up for each size, smallest first, with the seed of the whole study.
func NewScaling(setups []scenario.Params, networks, avalanchesEach int) *Scaling {
	s := &Scaling{setups: setups, avalanchesEach: avalanchesEach}
	for range setups {
		s.networks = append(s.networks, make([]finitesize.Network, networks))
	}
	return s
}

func seedAndRule(p scenario.Params) scenario.Params {
	return scenario.Params{Seed: p.Seed, RewiringRule: p.RewiringRule}
}

// newQuickScaling takes the sizes that a browser can grow under a rule in about a minute.
func newQuickScaling(basis scenario.Params, _ *sim.Network) Experiment {
	const networks = 5
	sizes := map[string][]string{"paper": {"256", "1024", "4096"}, "local": {"1024", "4096", "16384"}}[basis.RewiringRule]
	if sizes == nil {
		sizes = []string{"64", "144", "256"} // squares, for a lattice
	}
	var setups []scenario.Params
	for _, nodes := range sizes {
		p, err := scenario.Resolve(map[string]string{"rule": basis.RewiringRule, "nodes": nodes}, sim.MaxNodes)
		if err != nil {
			panic(err)
		}
		p.Seed = basis.Seed
		setups = append(setups, p)
	}
	return NewScaling(setups, networks, AvalanchesEach)
}

// Parts goes round the sizes, so that a study that is cut short has some of each.
func (s *Scaling) Parts() (parts []Part) {
	for repeat := range s.networks[0] {
		for i, p := range s.setups {
			p.Seed = RepeatSeed(p.Seed, repeat)
			parts = append(parts, SweepRun(p, s.avalanchesEach, nil, func(run *scenario.Run, outcome *Outcome) error {
				s.networks[i][repeat] = settled(run.Trace())
				s.networks[i][repeat].Tally = outcome.Tally
				return nil
			}))
		}
	}
	return parts
}

// settled returns K and λ as means over the last quarter of a trace.
func settled(trace []scenario.Sample) (network finitesize.Network) {
	last := trace[3*len(trace)/4:]
	for _, sample := range last {
		network.Connectivity += sample.Connectivity / float64(len(last))
		network.Branching += sample.Branching / float64(len(last))
	}
	return network
}

func (s *Scaling) measured(size int) []finitesize.Network {
	return slices.DeleteFunc(slices.Clone(s.networks[size]), func(n finitesize.Network) bool { return n.Tally == nil })
}

// Version counts the networks that have been measured.
func (s *Scaling) Version(view message.View) any {
	version := scalingVersion{language: view.Language}
	for size := range s.networks {
		version.networks += len(s.measured(size))
	}
	return version
}

// Sizes returns the results of each size that has any.
func (s *Scaling) Sizes(view message.View) []finitesize.Size {
	if s.Version(view) == s.fittedTo {
		return s.sizes
	}
	s.sizes, s.fittedTo = []finitesize.Size{}, s.Version(view).(scalingVersion)
	for i, p := range s.setups {
		if networks := s.measured(i); len(networks) > 0 {
			s.sizes = append(s.sizes, finitesize.Measure(view.Language, p.Nodes, networks, finitesize.Options(p.Nodes, p.MaxDuration, unitOf(p))))
		}
	}
	return s.sizes
}

func unitOf(p scenario.Params) stats.Unit {
	if p.Preset().Has(trait.SpreadsDamage) {
		return stats.Spikes
	}
	return stats.Nodes
}

// Summary has a sentence for each size, and one for the collapse.
func (s *Scaling) Summary(view message.View) (lines []string) {
	l, sizes := text.For(view.Language), s.Sizes(view)
	for _, size := range sizes {
		lines = append(lines, l.Say("scaling.size", "nodes", size.Nodes, "networks", size.Networks,
			"size", phrase(size.Size.Estimate), "duration", phrase(size.Duration.Estimate), "scaling", phrase(size.Scaling.Estimate)))
	}
	return append(lines, collapseSentence(finitesize.NewCollapse(sizes), l))
}

func phrase(e signature.Estimate) *text.Phrase { return text.Estimate(e.Exponent, e.Error) }

func collapseSentence(c finitesize.Collapse, l *text.Language) string {
	if !c.Cutoff.Known() {
		return l.Say("scaling.no-collapse")
	}
	return l.Say("scaling.collapse", "exponent", phrase(c.Cutoff))
}

// WriteTable has a row for each exponent of each size, on the fixed range and on each window.
func (s *Scaling) WriteTable(w io.Writer) error {
	table := "nodes,networks,avalanches,runaways,quantity,range,min,max,exponent,error,power_law\n"
	for _, size := range s.Sizes(message.View{}) {
		for _, e := range size.Exponents() {
			row := fmt.Sprintf("%d,%d,%d,%d,%s", size.Nodes, size.Networks, size.Avalanches, size.Runaways, e.Name)
			if e.Known() {
				table += fmt.Sprintf("%s,fixed,%d,%d,%.4f,%.4f,%t\n", row, e.Range.Min, e.Range.Max, *e.Exponent, *e.Error, e.Verdict == "")
			}
			for _, window := range e.Windows {
				table += fmt.Sprintf("%s,window,%d,%d,%.4f,%.4f,\n", row, window.Min, window.Max, window.Exponent, window.Error)
			}
		}
	}
	_, err := io.WriteString(w, table)
	return err
}
