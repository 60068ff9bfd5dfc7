// Package drive runs the model's long loops so that they can be interrupted.
package drive

import (
	"context"

	"brink/sim"
	"brink/sim/scenario"
)

// Rewire rewires until the run is done or ctx ends, and calls each after every
// trial. Either way the run can be saved and resumed.
func Rewire(ctx context.Context, run *scenario.Run, each func()) error {
	for !run.Done() {
		if err := ctx.Err(); err != nil {
			return err
		}
		run.Rewire()
		each()
	}
	return nil
}

// Avalanches sets off count avalanches, or fewer if ctx ends, and hands each
// finished one to visit, which must not keep the profile.
func Avalanches(ctx context.Context, sampler *sim.Sampler, count int, visit func(a sim.Avalanche, profile []int32)) error {
	for range count {
		// A runaway on a large network is too long to wait for.
		for sampler.Start(); ctx.Err() == nil && sampler.Step(); {
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		visit(sampler.Current(), sampler.Profile())
	}
	return nil
}
