package main

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/stat"

	"brink/internal/experiment"
	"brink/internal/synthetic"
	"brink/internal/typical"
	"brink/sim"
	"brink/sim/analysis"
	"brink/sim/recording"
	"brink/sim/scenario"
	"brink/sim/signature"
	"brink/sim/stats"
)

// A source gives recordings that differ only in their noise.
type source struct {
	name   string
	step   recording.Width
	record func(take uint64) (*recording.Data, error)
}

// scatterTable sets the scatter of the exponents between recordings beside their stated errors.
func scatterTable(spikes, takes int) (string, error) {
	var sources []source
	for _, kind := range synthetic.Kinds() {
		if kind.Critical {
			sources = append(sources, source{kind.Name, recording.WidthOf(synthetic.Step), func(take uint64) (*recording.Data, error) {
				r := kind.Record(synthetic.Draw{Spikes: spikes, Seed: firstSeed, Take: take})
				return &recording.Data{Kind: recording.SpikeTimes, Recording: r, Units: []stats.Unit{stats.Spikes}}, nil
			}})
		}
	}
	net, err := exampleNetwork()
	if err != nil {
		return "", err
	}
	sources = append(sources, source{name: "Brink's example", record: func(take uint64) (*recording.Data, error) {
		return recording.Simulate(net.Clone(), firstSeed+take, nil)
	}})
	table := header(fmt.Sprintf("Scatter over %d recordings / stated error", takes), "Bin", "τ", "α", "Mean size", "Scaling deviation")
	for _, s := range sources {
		for i, bin := range [...]recording.Width{{}, s.step} {
			if i > 0 && bin == (recording.Width{}) {
				continue
			}
			reports, err := s.examine(bin, takes)
			if err != nil {
				return "", err
			}
			cells := []string{s.name, [...]string{"Default", "True step"}[i]}
			for which := range 4 {
				cells = append(cells, measureScatter(reports, which).String())
			}
			table += row(cells...)
		}
	}
	return table, nil
}

// exampleNetwork grows the network of brink analyze --example.
func exampleNetwork() (net *sim.Network, err error) {
	keep := func(run *scenario.Run, _ experiment.Progress) error { net = run.Model().Network(); return nil }
	err = experiment.Runner{}.Run(context.Background(), []experiment.Part{{Grow: new(typical.Params(1)), Measure: keep}})
	return net, err
}

func (s source) examine(bin recording.Width, takes int) ([]*analysis.Report, error) {
	reports := make([]*analysis.Report, takes)
	return reports, each(s.name, takes, func(i int) error {
		data, err := s.record(uint64(i + 1))
		if err != nil {
			return err
		}
		binned, err := analysis.Bin(data, analysis.Options{Bin: bin, Seed: 1, Replicates: 100}, nil)
		if err != nil {
			return err
		}
		report, err := binned.Examine(nil)
		if err == nil {
			reports[i] = &analysis.Report{Report: report.Report} // without its spikes
		}
		return err
	})
}

// A scatter is the standard deviation of an estimate over the recordings that give it,
// and the root mean square of its stated errors.
type scatter struct {
	deviation, stated float64
	given, of         int
}

func measureScatter(reports []*analysis.Report, which int) scatter {
	var values []float64
	squares := 0.0
	for _, r := range reports {
		if e := [...]signature.Estimate{r.Size.Estimate, r.Duration.Estimate, r.Scaling.Estimate, r.Scaling.Deviation}[which]; e.Known() {
			values, squares = append(values, *e.Exponent), squares+*e.Error**e.Error
		}
	}
	return scatter{stat.StdDev(values, nil), math.Sqrt(squares / float64(len(values))), len(values), len(reports)}
}

func (s scatter) String() string {
	switch {
	case s.given < 10:
		return fmt.Sprintf("given by %d", s.given)
	case s.given < s.of:
		return fmt.Sprintf("%.3f / %.3f (%d)", s.deviation, s.stated, s.given)
	}
	return fmt.Sprintf("%.3f / %.3f", s.deviation, s.stated)
}
