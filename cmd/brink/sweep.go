package main

import (
	"cmp"
	"fmt"
	"runtime"
	"slices"

	"github.com/spf13/cobra"

	"brink/cmd/internal/console"
	"brink/cmd/internal/sweep"
	"brink/internal/trait"
	"brink/sim/scenario"
	"brink/sim/words"
)

// sweepJob holds the flags of brink sweep.
type sweepJob struct {
	sweepOutput
	vary                 []string
	repeats, count, jobs int
	shard                string
	fit                  fitFlags
	given                parameterFlags
}

func newSweepCommand() *cobra.Command {
	var job sweepJob
	command := &cobra.Command{
		Use:   "sweep --vary NAME=VALUES --out FILE",
		Short: "Run a scenario over a grid of parameters",
		Long: `Sweep runs a scenario, by default grow, at every combination of the varied values,
and sets off avalanches in each network. It writes one row for each run, and a plot.
If it is stopped in any way, the same command goes on from the finished runs.`,
		Example: `  brink sweep --scenario regimes --vary connectivity=0.5:2:0.1 --max-duration 200 --repeats 10 --out regimes.csv
  brink sweep --vary beta=3:8:1 --vary nodes=128,256,512 --repeats 5 --out beta.csv
  parallel brink sweep --vary beta=3:8:1 --repeats 10 --seed 1 --shard {}/4 --out part{}.csv ::: 1 2 3 4
  brink sweep merge part?.csv --out beta.csv`,
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return job.run(command) },
	}
	flags := command.Flags()
	flags.StringArrayVar(&job.vary, "vary", nil, "Vary a parameter: `NAME=FROM:TO:STEP` or NAME=A,B,C. Give it again for a grid.")
	flags.IntVar(&job.repeats, "repeats", 1, "How many runs to make at each point, each with its own seed.")
	flags.IntVar(&job.count, "count", 1000, "How many avalanches to set off in each run; 0 for none.")
	job.sweepOutput.addTo(command)
	flags.IntVar(&job.jobs, "jobs", 0, "How many runs to make at once (default one for each core).")
	flags.StringVar(&job.shard, "shard", "", "Make only part `I/N` of the runs, for brink sweep merge. It needs --seed.")
	job.fit.addTo(command)
	job.given = addParameterFlags(command)
	command.MarkFlagRequired("vary")
	command.AddCommand(newMergeCommand())
	return command
}

func (job sweepJob) run(command *cobra.Command) error {
	shard, err := job.check()
	if err != nil {
		return err
	}
	seed := job.seed()
	plan, err := sweep.NewPlan(sweep.Request{
		Vary: job.vary, Fixed: job.given, Repeats: job.repeats, Avalanches: job.count, Seed: seed, Fit: job.fit.options,
	})
	if err != nil {
		return console.Usagef("%w", err)
	}
	work, err := sweep.Resume(plan, shard, job.out)
	if err != nil {
		return err
	}
	job.noteRules(command, plan.Setups())
	if stifled := plan.Stifled(); stifled > 0 {
		command.PrintErrf("In %s no avalanche can spread, because --starts is not above the threshold.\n", words.Counted(stifled, "run"))
	}
	if unfinished := plan.Unfinished(); unfinished > 0 {
		command.PrintErrf("In %s an action comes after the planned rewirings; a higher --rewirings reaches it.\n", words.Counted(unfinished, "run"))
	}
	pending := len(work.Pending())
	if work.Len() > 0 {
		command.PrintErrf("Keeping %s from before, with %s to go.\n", words.Counted(work.Len(), "run"), words.Thousands(pending))
	}

	progress := console.NewProgress(command.ErrOrStderr(), "Sweeping", pending)
	err = work.Run(command.Context(), cmp.Or(job.jobs, runtime.GOMAXPROCS(0)), func() { progress.Add(1) })
	progress.Close()
	if err != nil && command.Context().Err() != nil {
		return fmt.Errorf("interrupted with %s kept; the same command goes on from there", words.Counted(work.Len(), "run"))
	} else if err != nil {
		return err
	}
	return job.finish(command, work.Table, job.shard == "")
}

// noteRules says what the rules ignore, and under which of them avalanches are damage.
func (job sweepJob) noteRules(command *cobra.Command, setups []scenario.Params) {
	job.given.noteIgnored(command, setups...)
	var noted []string
	for _, params := range setups {
		if job.count > 0 && params.Preset().Has(trait.SpreadsDamage) && !slices.Contains(noted, params.RewiringRule) {
			noted = append(noted, params.RewiringRule)
			command.PrintErrf("Rule %s: %s\n", params.RewiringRule, damageNote(job.fit.options(params).Unit))
		}
	}
}

// check refuses bad flags, and returns the shard.
func (job sweepJob) check() (shard sweep.Shard, err error) {
	if job.shard != "" {
		if shard, err = sweep.ParseShard(job.shard); err != nil {
			return shard, console.Usagef("%w", err)
		}
		if _, seeded := job.given["seed"]; !seeded {
			return shard, console.Usagef("--shard needs --seed, the same for every shard, so that they are parts of one sweep")
		}
		if job.plot != "" {
			return shard, console.Usagef("--plot cannot go with --shard; give it to brink sweep merge")
		}
	}
	return shard, cmp.Or(
		checkCount("repeats", job.repeats, 1, sweep.MaxRuns),
		checkCount("count", job.count, 0, maxAvalanches),
		checkCount("jobs", job.jobs, 0, 4096),
		job.sweepOutput.check(),
	)
}

// seed returns the seed that was given, or that of the sweep being resumed, or
// a new one.
func (job sweepJob) seed() uint64 {
	if _, given := job.given["seed"]; !given {
		if seed, found := sweep.EarlierSeed(job.out); found {
			return seed
		}
	}
	return job.given.seed()
}
