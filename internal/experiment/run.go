package experiment

import (
	"context"

	"golang.org/x/sync/errgroup"

	"brink/internal/model"
	"brink/sim"
	"brink/sim/scenario"
)

// A Runner runs parts side by side, for a command. Its functions may be nil, and
// are called from several goroutines.
type Runner struct {
	Jobs     int                                    // how many parts at once
	Rewired  func(run *scenario.Run, rewirings int) // after every step, with the number that it made
	Progress func(stage string, done float64)
}

// Run begins the parts in order, and stops at the first error or when ctx ends.
func (r Runner) Run(ctx context.Context, parts []Part) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(max(r.Jobs, 1))
	for _, part := range parts {
		group.Go(func() error {
			run, err := r.grow(ctx, part.Grow)
			if err != nil {
				return err
			}
			return part.Measure(run, func(stage string, done float64) error {
				if r.Progress != nil {
					r.Progress(stage, done)
				}
				return ctx.Err()
			})
		})
	}
	return group.Wait()
}

func (r Runner) grow(ctx context.Context, p *scenario.Params) (*scenario.Run, error) {
	if p == nil || ctx.Err() != nil {
		return nil, ctx.Err()
	}
	run, err := scenario.Start(*p)
	if err != nil {
		return nil, err
	}
	return run, r.Rewire(ctx, run, run.Done)
}

// Rewire rewires until done says so or ctx ends. Either way the run can be
// saved and resumed.
func (r Runner) Rewire(ctx context.Context, run *scenario.Run, done func() bool) error {
	for !done() {
		if err := ctx.Err(); err != nil {
			return err
		}
		before := run.Model().Rewirings()
		run.Rewire()
		if r.Rewired != nil {
			r.Rewired(run, run.Model().Rewirings()-before)
		}
	}
	return nil
}

// spikesPerPause is how much sampling is done between two calls of pause. It
// takes well under a millisecond.
const spikesPerPause = 4096

// Avalanches sets off avalanches for as long as more says, which must not keep
// the profile. It calls pause first, and then often, in the middle of a long
// avalanche too; an error from that ends it.
func Avalanches(sampler model.Sampler, pause func() error, more func(a sim.Avalanche, profile []int32) bool) error {
	for spikes := spikesPerPause; ; {
		sampler.Start()
		for running := true; running; running = sampler.Step() {
			spikes += len(sampler.Active())
			if spikes <= spikesPerPause {
				continue
			}
			spikes = 0
			if err := pause(); err != nil {
				return err
			}
		}
		if !more(sampler.Current(), sampler.Profile()) {
			return nil
		}
	}
}
