package experiment

import (
	"fmt"
	"io"

	"brink/internal/text"
	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/scenario"
	"brink/sim/signature"
)

// The size of the paper's pool for Figure 3.
const (
	PoolNetworks   = 10
	AvalanchesEach = 10_000
)

// RepeatSeed returns the seed of one repeat of a study. It is easy to work out,
// so that a user can run that repeat alone.
func RepeatSeed(study uint64, repeat int) uint64 {
	return (100*study + uint64(repeat)) & scenario.MaxSeed
}

// A Pool is the avalanches of several networks that were grown alike.
type Pool struct {
	*Sample
	Params         scenario.Params // of every network, with the seed of the whole study
	AvalanchesEach int

	// SharedSeed draws all avalanches from the study's seed, as brink reproduce
	// does. In the app each network draws them from its own.
	SharedSeed bool
}

// NewPool returns the paper's number of networks and avalanches, for a set-up.
func NewPool(p scenario.Params) *Pool {
	return &Pool{Sample: NewSample(chart.Green, p.Nodes, PoolNetworks), Params: p, AvalanchesEach: AvalanchesEach}
}

func seedAlone(p scenario.Params) scenario.Params { return scenario.Params{Seed: p.Seed} }

// newPapersPool grows the default scenario, which is the paper's Figure 3.
func newPapersPool(basis scenario.Params, _ *sim.Network) Experiment {
	p, err := scenario.Resolve(nil, sim.MaxNodes)
	if err != nil {
		panic(err)
	}
	p.Seed = basis.Seed
	return NewPool(p)
}

// Parts has one part for each network.
func (p *Pool) Parts() (parts []Part) {
	for number, tally := range p.Tallies {
		network := p.Params
		network.Seed = RepeatSeed(p.Params.Seed, number)
		seed := network.Seed
		if p.SharedSeed {
			seed = p.Params.Seed
		}
		parts = append(parts, Part{Grow: &network, Measure: func(run *scenario.Run, progress Progress) error {
			sampler, err := run.Model().NewSampler(p.Params.AvalancheRule(), seed, uint64(number))
			if err != nil {
				return err
			}
			return (&Outcome{Tally: tally}).countUpTo(p.AvalanchesEach, sampler, progress)
		}})
	}
	return parts
}

// Subject returns the sample that takes the place of the present network's.
func (p *Pool) Subject() *Sample { return p.Sample }

func (p *Pool) Version(view message.View) any { return p.Sample.Version(view) }

// Chart draws the four panels.
func (p *Pool) Chart(name string, view message.View, _ *message.Status) func() chart.Chart {
	panel := Panel(name, view)
	if panel == nil {
		return nil
	}
	return func() chart.Chart {
		layer := p.Layer(view)
		layer.Label = text.For(view.Language).Say("series.pool")
		return panel(layer)
	}
}

// Summary sets the exponents beside the paper's.
func (p *Pool) Summary(view message.View) []string {
	l, r := text.For(view.Language), p.Report(view)
	beside := func(key string, e signature.Estimate, paper float64) string {
		return l.Say(key, "exponent", text.Estimate(e.Exponent, e.Error), "paper", paper)
	}
	return []string{
		beside("pool.size", r.Size.Estimate, signature.PaperSize),
		beside("pool.duration", r.Duration.Estimate, signature.PaperDuration),
		beside("pool.scaling", r.Scaling.Estimate, signature.PaperScaling),
		beside("pool.predicted", r.Scaling.Predicted, signature.PaperError),
	}
}

// WriteTable gives each network's own exponents, on the default ranges.
func (p *Pool) WriteTable(w io.Writer) error {
	table := "seed,avalanches,runaways,size_exponent,duration_exponent,scaling_exponent\n"
	for number := range p.Tallies {
		r := signature.Measure(p.Tallies[number:number+1], signature.OptionsFor(p.Nodes))
		table += fmt.Sprintf("%d,%d,%d", RepeatSeed(p.Params.Seed, number), r.Avalanches, r.Runaways)
		for _, e := range []signature.Estimate{r.Size.Estimate, r.Duration.Estimate, r.Scaling.Estimate} {
			table += ","
			if e.Known() {
				table += fmt.Sprintf("%.4f", *e.Exponent)
			}
		}
		table += "\n"
	}
	_, err := io.WriteString(w, table)
	return err
}
