package reproduce

import (
	"context"
	"fmt"
	"slices"

	"brink/cmd/internal/drive"
	"brink/cmd/internal/figure"
	"brink/sim"
	"brink/sim/scenario"
	"brink/sim/signature"
	"brink/sim/stats"
	"brink/sim/words"
)

// The paper's sample for Figure 3.
const (
	networks       = 10
	avalanchesEach = 10_000
	paperExhaust   = 1000
)

// A pool holds one tally for each network.
type pool []*stats.Tally

// avalanches is Figure 3, with the claim that the exhaust time matters little.
// Every exhaust time is tried on the same networks.
func (p planner) avalanches() (e experiment) {
	pools := map[int]pool{100: make(pool, networks), paperExhaust: make(pool, networks), 10_000: make(pool, networks)}
	for i := range networks {
		params := p.params(settings{"scenario": "critical", "nodes": "1024", "rewirings": "30000"}, i)
		e.jobs = append(e.jobs, job{params, func(ctx context.Context, run *scenario.Run) (err error) {
			for exhaust, tallies := range pools {
				if tallies[i], err = p.sample(ctx, run, exhaust, i); err != nil {
					return err
				}
			}
			return nil
		}})
	}
	e.conclude = func() (figure.Figure, []Check) {
		usual := pools[paperExhaust]
		report := signature.Measure(usual, signature.Options{})
		checks := slices.Concat(signatureChecks(report), exhaustChecks(pools[100], usual, 100), exhaustChecks(pools[10_000], usual, 10_000))
		return avalancheFigure(usual, report), checks
	}
	return e
}

func (p planner) sample(ctx context.Context, run *scenario.Run, exhaust, stream int) (*stats.Tally, error) {
	rule := run.Params().AvalancheRule()
	rule.Exhaust = exhaust
	sampler, err := sim.NewSampler(run.Evolution().Network(), rule, p.seed, uint64(stream))
	if err != nil {
		return nil, err
	}
	tally := new(stats.Tally)
	return tally, drive.Avalanches(ctx, sampler, avalanchesEach/p.shrink, func(a sim.Avalanche, profile []int32) {
		tally.Add(a.Size, a.Duration, a.Spikes, a.Runaway, profile)
	})
}

func avalancheFigure(tallies pool, report signature.Report) figure.Figure {
	panels := signature.View{Cumulative: true}.Panels(signature.Layer{Label: "Model", Tally: stats.Pool(tallies...), Report: &report})
	return figure.Figure{
		Title:   "Avalanches in the evolved networks",
		Caption: fmt.Sprintf("%s on %d networks of 1,024 nodes", words.Counted(report.Avalanches, "avalanche"), networks),
		Panels:  panels[:],
	}
}

func signatureChecks(r signature.Report) []Check {
	return []Check{
		exponent("Size exponent τ", r.Size.Estimate, signature.PaperSize),
		exponent("Duration exponent α", r.Duration.Estimate, signature.PaperDuration),
		exponent("Size-duration exponent 1/σνz", r.Scaling.Estimate, signature.PaperScaling),
		exponent("The same for spikes", r.Scaling.Spikes, signature.PaperScaling),
		exponent("Cumulative size slope", r.Size.Cumulative.Estimate, signature.PaperSize-1),
		exponent("Cumulative duration slope", r.Duration.Cumulative.Estimate, signature.PaperDuration-1),
		within("Scaling relation: 1/σνz - (α - 1)/(τ - 1)", measured(r.Scaling.Deviation), 0, roughShare*signature.PaperScaling, "0"),
		about("Exponent that collapses the shapes", measured(signature.Estimate{Exponent: r.Collapse.Exponent, Error: r.Collapse.Error}), signature.PaperScaling),
	}
}

// exhaustChecks measures how far each exponent moves with the exhaust time. The
// two pools share their networks, so each is left out of both at once.
func exhaustChecks(changed, usual pool, exhaust int) []Check {
	shiftsWithout := func(omitted int) [3]float64 {
		to, from := changed.exponentsWithout(omitted), usual.exponentsWithout(omitted)
		return [3]float64{to[0] - from[0], to[1] - from[1], to[2] - from[2]}
	}
	var replicates [3][]float64
	for omitted := range networks {
		for i, shift := range shiftsWithout(omitted) {
			replicates[i] = append(replicates[i], shift)
		}
	}
	var checks []Check
	for i, shift := range shiftsWithout(-1) {
		name := fmt.Sprintf("Exhaust time %s: change in %s", words.Thousands(exhaust), [...]string{"τ", "α", "1/σνz"}[i])
		checks = append(checks, within(name, measurement{shift, stats.JackknifeError(replicates[i])}, 0, signature.PaperError, "about 0"))
	}
	return checks
}

// exponentsWithout returns τ, α and 1/σνz with one network, if any, left out.
func (tallies pool) exponentsWithout(omitted int) [3]float64 {
	var rest stats.Tally
	for i, tally := range tallies {
		if i != omitted {
			rest.Merge(tally)
		}
	}
	r := signature.Measure(pool{&rest}, signature.Options{})
	return [3]float64{measured(r.Size.Estimate).value, measured(r.Duration.Estimate).value, measured(r.Scaling.Estimate).value}
}
