package reproduce

import (
	"golang.org/x/sync/errgroup"

	"brink/internal/experiment"
	"brink/sim/scenario"
)

// repeats is the number of independent runs behind each claim about evolution.
const repeats = 4

// Lengths of time in turns. A turn is one rewiring for each node.
const (
	firstTest      = 1000 // long enough to show the slowest drift known: pruning takes some 1,600
	samplesPerTurn = 4
)

// longestTest caps the tested stretch, in rewirings, so that all figures take under
// 15 minutes on two cores. It is firstTest turns times a power of two at every size in use.
const longestTest = 2048 * firstTest

// An ensemble is the repeats of one run, which go on together until they are
// stationary. Its times are in rewirings.
type ensemble struct {
	name    string
	params  [repeats]scenario.Params // with the cap as their rewirings
	start   int                      // of the stretch that is tested: when the stimulant, if any, is all given
	end     int                      // of that stretch, and of the runs
	spacing int                      // of the samples
	traces  [repeats][]scenario.Sample
}

// ensemble adds the repeats of a run to the plan.
func (p planner) ensemble(plan *figurePlan, name string, given settings) *ensemble {
	params := p.params(given)
	e := &ensemble{name: name, start: params.StimulantAt + params.StimulantSpan, spacing: max(1, params.Nodes/samplesPerTurn/p.shrink)}
	e.end = e.start + firstTest*params.Nodes/p.shrink
	params.Rewirings = e.start + (e.end-e.start)*(longestTest/firstTest/params.Nodes)
	for repeat := range repeats {
		params.Seed = experiment.RepeatSeed(p.seed, repeat)
		e.params[repeat] = params
	}
	plan.ensembles = append(plan.ensembles, e)
	return e
}

// settle doubles the tested stretch until it is stationary or reaches the cap.
// It reports the rewirings that were not needed to progress too, and stops at an
// error from it.
func (e *ensemble) settle(progress func(rewirings int) error) (err error) {
	var runs [repeats]*scenario.Run
	for repeat, params := range e.params {
		if runs[repeat], err = scenario.Start(params); err != nil {
			return err
		}
	}
	for {
		var group errgroup.Group
		for repeat, run := range runs {
			group.Go(func() error { return e.extend(repeat, run, progress) })
		}
		if err := group.Wait(); err != nil {
			return err
		}
		spare := e.params[0].Rewirings - e.end
		if spare == 0 || e.outcome().Stationary {
			return progress(repeats * spare)
		}
		e.end += e.end - e.start
	}
}

// extend takes one repeat to the end. It keeps its own trace, because a run's is
// thinned too far to show both the first turns and a precise mean.
func (e *ensemble) extend(repeat int, run *scenario.Run, progress func(rewirings int) error) error {
	m := run.Model()
	for m.Rewirings() < e.end {
		run.Rewire()
		if m.Rewirings()%e.spacing != 0 {
			continue
		}
		e.traces[repeat] = append(e.traces[repeat], scenario.Sample{
			Rewiring: m.Rewirings(), Connectivity: m.Network().Connectivity(), Branching: m.Branching(),
			Activating: m.Network().Activating(), Activity: m.Activity(),
		})
		if err := progress(e.spacing); err != nil {
			return err
		}
	}
	return nil
}
