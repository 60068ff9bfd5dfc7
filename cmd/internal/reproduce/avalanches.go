package reproduce

import (
	"errors"
	"fmt"
	"slices"

	"brink/cmd/internal/figure"
	"brink/internal/experiment"
	"brink/sim/scenario"
	"brink/sim/signature"
	"brink/sim/stats"
	"brink/sim/words"
)

const paperExhaust = 1000

// A pool holds one tally for each network.
type pool []*stats.Tally

// avalanches is Figure 3, with the claim that the exhaust time matters little.
// Every exhaust time is tried on the same networks.
func (p planner) avalanches() (e figurePlan) {
	pools, parts := map[int]pool{}, [][]experiment.Part{}
	for _, exhaust := range []int{100, paperExhaust, 10_000} {
		params := p.params(settings{"scenario": "critical", "nodes": "1024", "rewirings": "30000"})
		params.Exhaust = exhaust
		sampled := experiment.NewPool(params)
		sampled.SharedSeed, sampled.AvalanchesEach = true, sampled.AvalanchesEach/p.shrink
		pools[exhaust], parts = sampled.Tallies, append(parts, sampled.Parts())
	}
	for network, first := range parts[0] {
		e.parts = append(e.parts, experiment.Part{Grow: first.Grow, Measure: func(run *scenario.Run, progress experiment.Progress) error {
			return errors.Join(first.Measure(run, progress), parts[1][network].Measure(run, progress), parts[2][network].Measure(run, progress))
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

func avalancheFigure(tallies pool, report signature.Report) figure.Figure {
	panels := signature.View{Cumulative: true}.Panels(signature.Layer{Label: "Model", Tally: stats.Pool(tallies...), Report: &report})
	return figure.Figure{
		Title:   "Avalanches in the evolved networks",
		Caption: fmt.Sprintf("%s on %d networks of 1,024 nodes", words.Counted(report.Avalanches, "avalanche"), len(tallies)),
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
	for omitted := range usual {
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
