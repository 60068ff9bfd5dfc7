package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"brink/cmd/internal/console"
	"brink/internal/experiment"
	"brink/internal/model"
	"brink/internal/trait"
	"brink/internal/wholefile"
	"brink/sim"
	"brink/sim/netfile"
	"brink/sim/scenario"
	"brink/sim/stats"
	"brink/sim/words"
)

// maxAvalanches bounds --count. The rows for --out wait in memory, 32 bytes each.
const maxAvalanches = 100_000_000

// avalanchesJob holds the flags of brink avalanches.
type avalanchesJob struct {
	count     int
	out, plot string
	json      bool
	fit       fitFlags
	given     parameterFlags
	reading   readingFlags
}

func newAvalanchesCommand() *cobra.Command {
	var job avalanchesJob
	command := &cobra.Command{
		Use:   "avalanches NETWORK...",
		Short: "Set off avalanches in networks, and fit their exponents",
		Long: `Avalanches sets off avalanches without noise, shared evenly among the networks, and
fits the exponents of their sizes and durations. Ctrl-C reports the avalanches so far.
In a saved run of the rule activity, spin or lattice, an avalanche is spreading damage.
A network is ` + networkFormats + ".",
		Example: `  brink avalanches net.json --count 100000 --out avalanches.csv
  brink avalanches net*.json --seed 1 --plot signatures.png --json
  brink avalanches net.json --size-range 10:500 --duration-range 5:
  brink avalanches threshold.json --starts 25`,
		Args: needFiles("network"),
		RunE: func(command *cobra.Command, paths []string) error { return job.run(command, paths) },
	}
	flags := command.Flags()
	flags.IntVar(&job.count, "count", 10_000, "How many avalanches to set off in all.")
	flags.StringVar(&job.out, "out", "", "Write one row for each avalanche to this .csv `file`.")
	flags.StringVar(&job.plot, "plot", "", "Draw the distributions, the scaling and the shapes in this .svg or .png `file`.")
	flags.BoolVar(&job.json, "json", false, "Print the result as JSON.")
	job.fit.addTo(command)
	job.reading = addNetworkFlags(command)
	job.given = addParameterFlags(command, "nodes", "threshold", "exhaust", "max-duration", "starts", "seed")
	return command
}

// A source is one network with its share of the avalanches.
type source struct {
	sampler model.Sampler
	params  scenario.Params
	count   int
	tally   stats.Tally
	rows    []sim.Avalanche // kept only for --out
}

func (s *source) isDamage() bool { return s.params.Preset().Has(trait.SpreadsDamage) }

func (job avalanchesJob) run(command *cobra.Command, patterns []string) error {
	paths, err := expandAll(patterns)
	if err != nil {
		return err
	}
	if err := cmp.Or(
		checkCount("count", job.count, len(paths), maxAvalanches),
		checkOutput("out", job.out, ".csv"),
		checkOutput("plot", job.plot, ".svg", ".png"),
		checkApart("out", job.out, paths...),
	); err != nil {
		return err
	}
	seed := job.given.seed()
	sources, err := job.open(command, paths, seed)
	if err != nil {
		return err
	}
	progress := console.NewProgress(command.ErrOrStderr(), "Avalanches", job.count)
	interrupted := job.sample(command.Context(), sources, progress)
	progress.Close()

	result := newAvalanchesResult(sources, job.fit, seed)
	result.Finished = interrupted == nil
	return cmp.Or(errors.Join(job.save(sources, result), result.print(command.OutOrStdout(), job.json)), interrupted)
}

// open gives each network a random stream of its own, so that the result does
// not depend on which core samples it, or when.
func (job avalanchesJob) open(command *cobra.Command, paths []string, seed uint64) ([]*source, error) {
	var sources []*source
	var setups []scenario.Params
	for i, path := range paths {
		file, err := openNetwork(command, path, job.given, job.reading)
		if err != nil {
			return nil, err
		}
		net, rule := file.Run.Model().Network(), file.Run.Params().AvalancheRule()
		sampler, err := file.Run.Model().NewSampler(rule, seed, uint64(i))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		s := &source{sampler: sampler, params: file.Run.Params(), count: (job.count + len(paths) - 1 - i) / len(paths)}
		sources, setups = append(sources, s), append(setups, s.params)
		if s.isDamage() != sources[0].isDamage() {
			return nil, console.Usagef("%s has the rule %s and %s the rule %s, whose avalanches are of different kinds and cannot be pooled",
				paths[0], sources[0].params.RewiringRule, path, s.params.RewiringRule)
		}
		lowest := lowestThreshold(net)
		if rule.Starts <= lowest && !s.isDamage() {
			command.PrintErrf("%s: No avalanche can spread: a node needs %d active inputs to fire, and each avalanche starts with %s. Try --starts %d.\n",
				path, lowest+1, words.Counted(rule.Starts, "node"), max(lowest+1, net.Nodes()/10))
		}
	}
	job.given.noteIgnored(command, setups...)
	return sources, nil
}

func lowestThreshold(net *sim.Network) int {
	lowest := net.Threshold(0)
	for node := range net.Nodes() {
		lowest = min(lowest, net.Threshold(node))
	}
	return lowest
}

// sample runs the networks side by side. The avalanches of one network come in
// turn, because exhaustion carries over from each to the next.
func (job avalanchesJob) sample(ctx context.Context, sources []*source, progress *console.Progress) error {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for _, s := range sources {
		if job.out != "" {
			s.rows = make([]sim.Avalanche, 0, s.count)
		}
		group.Go(func() error {
			unshown := 0 // most avalanches take less time than showing them would
			return experiment.Avalanches(s.sampler, ctx.Err, func(a sim.Avalanche, profile []int32) bool {
				s.tally.Add(a.Size, a.Duration, a.Spikes, a.Runaway, profile)
				if job.out != "" {
					s.rows = append(s.rows, a)
				}
				unshown++
				if unshown == 256 || a.Runaway {
					progress.Add(unshown)
					unshown = 0
				}
				return s.tally.Avalanches() < s.count
			})
		})
	}
	return group.Wait()
}

func (job avalanchesJob) save(sources []*source, result avalanchesResult) error {
	var errs []error
	if job.out != "" {
		var rows [][]sim.Avalanche
		for _, s := range sources {
			rows = append(rows, s.rows)
		}
		errs = append(errs, wholefile.Write(job.out, func(w io.Writer) error { return netfile.WriteAvalanches(w, rows...) }))
	}
	if job.plot != "" {
		errs = append(errs, result.figure().Save(job.plot))
	}
	return errors.Join(errs...)
}
