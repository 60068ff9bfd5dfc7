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

	"brink/cmd/internal/figure"
	"brink/internal/experiment"
	"brink/sim"
	"brink/sim/scenario"
)

// Figures is the number of figures in the paper.
const Figures = 5

// A Study is the work for some of the figures. It can be run once.
type Study struct {
	seed  uint64
	plans []figurePlan
}

// A figurePlan is the work for one figure.
type figurePlan struct {
	figure    int
	parts     []experiment.Part // of fixed length
	ensembles []*ensemble       // which run until they are stationary

	// conclude is called once all parts and ensembles have finished.
	conclude func() (figure.Figure, []Check)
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
	planners := [Figures]func() figurePlan{p.evolution, p.inhibition, p.avalanches, p.threshold, p.stimulant}
	s := Study{seed: p.seed}
	for _, number := range figures {
		e := planners[number-1]()
		e.figure = number
		s.plans = append(s.plans, e)
	}
	return s
}

// settings are parameters by name, as on the command line.
type settings map[string]string

// params returns the set-up of a run, with the study's seed.
func (p planner) params(given settings) scenario.Params {
	params, err := scenario.Resolve(given, sim.MaxNodes)
	if err != nil {
		panic("reproduce: " + err.Error())
	}
	params.Seed = p.seed
	params.Rewirings /= p.shrink
	params.StimulantAt /= p.shrink
	params.StimulantSpan /= p.shrink
	return params
}

// Rewirings returns the number of rewirings in all, if every run goes to its cap.
func (s Study) Rewirings() int {
	total := 0
	for _, e := range s.plans {
		for _, part := range e.parts {
			total += part.Grow.Rewirings
		}
		for _, runs := range e.ensembles {
			total += repeats * runs.params[0].Rewirings
		}
	}
	return total
}

// Run works on all cores, and writes each figure to the folder as soon as it is
// complete. It reports rewirings, made or found needless, to progress, from several
// goroutines. Even with an error, it returns the table of the figures that were written.
func (s Study) Run(ctx context.Context, folder string, progress func(rewirings int)) (Table, error) {
	var parts []experiment.Part
	tables := make([]Table, len(s.plans))
	for i, e := range s.plans {
		work := slices.Clone(e.parts)
		for _, runs := range e.ensembles {
			work = append(work, experiment.Part{Measure: func(_ *scenario.Run, p experiment.Progress) error {
				return runs.settle(func(rewirings int) error {
					progress(rewirings)
					return p("", 0) // which fails once the study has stopped
				})
			}})
		}
		var finished atomic.Int64
		for _, part := range work {
			parts = append(parts, experiment.Part{Grow: part.Grow, Measure: func(run *scenario.Run, p experiment.Progress) error {
				err := part.Measure(run, p)
				if err == nil && finished.Add(1) == int64(len(work)) {
					tables[i], err = e.save(folder, s.seed)
				}
				return err
			}})
		}
	}
	const batch = 100
	err := experiment.Runner{Jobs: runtime.GOMAXPROCS(0), Rewired: func(run *scenario.Run, _ int) {
		done := run.Model().Rewirings()
		if done%batch == 0 && done <= run.Params().Rewirings {
			progress(batch)
		}
	}}.Run(ctx, parts)
	whole := Table{Seed: s.seed, Runs: []Outcome{}}
	for _, t := range tables {
		whole.Checks, whole.Runs = append(whole.Checks, t.Checks...), append(whole.Runs, t.Runs...)
	}
	return whole, err
}

func (e figurePlan) save(folder string, seed uint64) (Table, error) {
	picture, checks := e.conclude()
	picture.Title = fmt.Sprintf("Figure %d. %s", e.figure, picture.Title)
	picture.Caption += fmt.Sprintf(", seed %d. Brink, after Rybarsch and Bornholdt (2014).", seed)
	if err := picture.SaveAll(filepath.Join(folder, "figure"+strconv.Itoa(e.figure))); err != nil {
		return Table{}, err
	}
	table := Table{Checks: checks}
	for i := range checks {
		checks[i].Figure = e.figure
	}
	for i, runs := range e.ensembles {
		table.Runs = append(table.Runs, runs.outcome())
		table.Runs[i].Figure = e.figure
	}
	return table, nil
}
