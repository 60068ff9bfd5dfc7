package experiment

import (
	"cmp"

	"brink/internal/model"
	"brink/sim"
	"brink/sim/scenario"
	"brink/sim/stats"
)

// An Outcome is the avalanches of one network, or of several that are alike.
type Outcome struct {
	Tally     *stats.Tally
	TotalSize [2]int // by stats.Unit, with runaways as far as they came
}

// MeanSize includes runaways, at their size when cut off.
func (o Outcome) MeanSize(unit stats.Unit) float64 {
	return float64(o.TotalSize[unit]) / float64(o.Tally.Avalanches())
}

// count adds avalanches until there are enough, which is when share reaches 1.
func (o *Outcome) count(sampler model.Sampler, progress Progress, share func() float64) error {
	pause := func() error { return progress("stage.sampling", share()) }
	return Avalanches(sampler, pause, func(a sim.Avalanche, profile []int32) bool {
		o.Tally.Add(a.Size, a.Duration, a.Spikes, a.Runaway, profile)
		o.TotalSize[stats.Nodes] += a.Size
		o.TotalSize[stats.Spikes] += a.Spikes
		return share() < 1
	})
}

// countUpTo adds avalanches until there are a number more of them.
func (o *Outcome) countUpTo(avalanches int, sampler model.Sampler, progress Progress) error {
	if avalanches == 0 {
		return nil
	}
	before := o.Tally.Avalanches()
	return o.count(sampler, progress, func() float64 { return float64(o.Tally.Avalanches()-before) / float64(avalanches) })
}

// SweepRun returns one run of a sweep, be it brink sweep or the phase diagram.
// It does what brink evolve and then brink avalanches do with the run's seed. The
// avalanches go into outcome as they come, or into a new one if that is nil.
func SweepRun(p scenario.Params, avalanches int, outcome *Outcome, done func(*scenario.Run, *Outcome) error) Part {
	return Part{Grow: &p, Measure: func(run *scenario.Run, progress Progress) error {
		sampler, err := run.Model().NewSampler(run.Params().AvalancheRule(), p.Seed, 0)
		if err != nil {
			return err
		}
		into := cmp.Or(outcome, &Outcome{Tally: new(stats.Tally)})
		if err := into.countUpTo(avalanches, sampler, progress); err != nil {
			return err
		}
		return done(run, into)
	}}
}
