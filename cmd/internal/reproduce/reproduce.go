// Package reproduce repeats the experiments of Rybarsch and Bornholdt (2014),
// draws their five figures, and checks the paper's claims against the results.
package reproduce

import (
	"context"
	"fmt"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"brink/cmd/internal/drive"
	"brink/cmd/internal/figure"
	"brink/sim"
	"brink/sim/scenario"
)

// Figures is the number of figures in the paper.
const Figures = 5

// A Study is the work for some of the figures. It can be run once.
type Study struct {
	seed        uint64
	experiments []experiment
}

// An experiment is the work for one figure.
type experiment struct {
	figure int
	jobs   []job

	// conclude is called once all jobs have finished.
	conclude func() (figure.Figure, []Check)
}

// A job evolves one network and then takes what it needs from the run.
type job struct {
	params scenario.Params
	take   func(context.Context, *scenario.Run) error
}

// New plans the given figures, each from 1 to Figures. A figure depends on the
// seed alone, and not on the other figures or the number of cores.
func New(seed uint64, figures ...int) Study { return planner{seed: seed, shrink: 1}.study(figures) }

// A planner sets up the runs.
type planner struct {
	seed   uint64
	shrink int // divides every count of rewirings or avalanches; above 1 in tests only
}

func (p planner) study(figures []int) Study {
	plans := [Figures]func() experiment{p.evolution, p.inhibition, p.avalanches, p.threshold, p.stimulant}
	s := Study{seed: p.seed}
	for _, number := range figures {
		e := plans[number-1]()
		e.figure = number
		s.experiments = append(s.experiments, e)
	}
	return s
}

// settings are parameters by name, as on the command line.
type settings map[string]string

// params returns the set-up of one repeat of a run. Its seed is 100 times the
// study's plus the repeat, so that a user can run it alone.
func (p planner) params(given settings, repeat int) scenario.Params {
	params, err := scenario.Resolve(given, sim.MaxNodes)
	if err != nil {
		panic("reproduce: " + err.Error())
	}
	params.Seed = (100*p.seed + uint64(repeat)) & scenario.MaxSeed
	params.Rewirings /= p.shrink
	params.StimulantAt /= p.shrink
	params.StimulantSpan /= p.shrink
	return params
}

// Rewirings returns the number of rewirings that are planned in all.
func (s Study) Rewirings() int {
	total := 0
	for _, e := range s.experiments {
		for _, j := range e.jobs {
			total += j.params.Rewirings
		}
	}
	return total
}

// Run works on all cores, and writes each figure to the folder as soon as it is
// complete. It reports rewirings to progress, from several goroutines. Even
// with an error, it returns the checks of the figures that were written.
func (s Study) Run(ctx context.Context, folder string, progress func(rewirings int)) ([]Check, error) {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	checks := make([][]Check, len(s.experiments))
	for i, e := range s.experiments {
		var finished atomic.Int64
		for _, j := range e.jobs {
			group.Go(func() (err error) {
				if err = j.run(ctx, progress); err == nil && finished.Add(1) == int64(len(e.jobs)) {
					checks[i], err = e.save(folder, s.seed)
				}
				return err
			})
		}
	}
	err := group.Wait()
	return slices.Concat(checks...), err
}

func (j job) run(ctx context.Context, progress func(rewirings int)) error {
	const batch = 100
	run, err := scenario.Start(j.params)
	if err != nil {
		return err
	}
	err = drive.Rewire(ctx, run, func() {
		if done := run.Evolution().Rewirings(); done%batch == 0 && done <= j.params.Rewirings {
			progress(batch)
		}
	})
	if err != nil {
		return err
	}
	return j.take(ctx, run)
}

func (e experiment) save(folder string, seed uint64) ([]Check, error) {
	picture, checks := e.conclude()
	picture.Title = fmt.Sprintf("Figure %d. %s", e.figure, picture.Title)
	picture.Caption += fmt.Sprintf(", seed %d. Brink, after Rybarsch and Bornholdt (2014).", seed)
	if err := picture.SaveAll(filepath.Join(folder, "figure"+strconv.Itoa(e.figure))); err != nil {
		return nil, err
	}
	for i := range checks {
		checks[i].Figure = e.figure
	}
	return checks, nil
}
