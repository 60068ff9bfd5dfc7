package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/spf13/cobra"

	"brink/cmd/internal/console"
	"brink/cmd/internal/figure"
	"brink/internal/adopt"
	"brink/internal/experiment"
	"brink/internal/format"
	"brink/internal/trait"
	"brink/internal/wholefile"
	"brink/sim"
	"brink/sim/chart"
	"brink/sim/netfile"
	"brink/sim/scenario"
	"brink/sim/words"
)

// evolveJob holds the flags of brink evolve.
type evolveJob struct {
	from, out, trace, plot string
	at                     int
	json                   bool
	given                  parameterFlags
	reading                readingFlags
}

func newEvolveCommand() *cobra.Command {
	var job evolveJob
	command := &cobra.Command{
		Use:   "evolve",
		Short: "Let a network rewire itself, and save it",
		Long: `Evolve lets a network rewire itself, by default in the scenario grow, and reports
where it ends up. Ctrl-C saves the run so far, and --from continues it exactly.`,
		Example: `  brink evolve --seed 1 --out net.json --trace trace.csv
  brink evolve --scenario prune --plot prune.png
  brink evolve --scenario critical --out net.json     # stop when branching is within 0.01 of 1
  brink evolve --rule local --nodes 65536 --out large.json
  brink evolve --rule lattice --out lattice.json      # a rival rule, in its own scenario
  brink evolve --from net.json --rewirings 60000 --out longer.json
  brink evolve --from connectome.csv --out rewired.graphml
  brink evolve --seed 1 --actions 30000:cut=0.3 --rewirings 50000 --plot healing.png`,
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return job.run(command) },
	}
	flags := command.Flags()
	flags.StringVar(&job.from, "from", "", "Resume the run or rewire the network in this `file`: "+networkFormats+".")
	flags.StringVar(&job.out, "out", "", "Save the network to this `file`: "+alternatives(networkExtensions(", which can be resumed"))+".")
	flags.StringVar(&job.trace, "trace", "", "Write K, λ, p and the activity over time to this .csv `file`.")
	flags.StringVar(&job.plot, "plot", "", "Draw the trace in this .svg or .png `file`.")
	flags.IntVar(&job.at, "at", 0, "Stop as soon as this many rewirings have been made, as the key at of a shared link does.")
	flags.BoolVar(&job.json, "json", false, "Print the result as JSON.")
	job.reading = addNetworkFlags(command)
	job.given = addParameterFlags(command)
	return command
}

func (job evolveJob) run(command *cobra.Command) error {
	if err := expandEach(&job.from); err != nil {
		return err
	}
	if err := cmp.Or(job.check(), checkCount("at", job.at, 0, 1e9)); err != nil {
		return err
	}
	file, err := job.start(command)
	if err != nil {
		return err
	}
	run := file.Run
	job.given.noteIgnored(command, run.Setup())
	planned, done := run.Params().Rewirings, run.Done
	if command.Flags().Changed("at") {
		planned, done = job.at, func() bool { return run.Model().Rewirings() >= job.at }
		if made := run.Model().Rewirings(); made > job.at {
			return console.Usagef("--at is %d, but %s has had %s", job.at, job.from, words.Counted(made, "rewiring"))
		}
	}
	progress := console.NewProgress(command.ErrOrStderr(), "Rewiring", planned-run.Model().Rewirings())
	interrupted := experiment.Runner{Rewired: func(_ *scenario.Run, rewirings int) { progress.Add(rewirings) }}.Rewire(command.Context(), run, done)
	progress.Close()

	if err := errors.Join(job.save(command, file), job.print(command.OutOrStdout(), run, done())); err != nil {
		return err
	}
	if interrupted != nil && format.All().ForSaving(job.out).Resumes {
		return fmt.Errorf("interrupted; to go on, run: brink evolve --from %s --out %[1]s", job.out)
	}
	if waiting := run.Waiting(); interrupted == nil && waiting != "" {
		command.PrintErrf("The run ended before the actions %.60s; a higher --rewirings reaches them.\n", waiting)
	}
	if interrupted == nil && !command.Flags().Changed("at") && run.Params().Preset().Has(trait.EndsNearCritical) && !run.Model().NearCritical() {
		command.PrintErrln("Branching never came within 0.01 of 1, so this is not a near-critical snapshot.")
	}
	return interrupted
}

func (job evolveJob) check() error {
	// A saved run may be brought up to date in place, but imported data is kept.
	imported := job.from
	if format.All().ForSaving(imported).Resumes {
		imported = ""
	}
	return cmp.Or(
		checkOutput("out", job.out, networkExtensions("")...),
		checkOutput("trace", job.trace, ".csv"),
		checkOutput("plot", job.plot, ".svg", ".png"),
		checkApart("out", job.out, imported),
		checkApart("trace", job.trace, job.out, job.from),
	)
}

// start returns the run to rewire.
func (job evolveJob) start(command *cobra.Command) (file netfile.File, err error) {
	if job.from == "" {
		job.given.fallBackOn("scenario", adopt.Scenario(job.given["rule"]))
		job.given.fallBackOn("seed", strconv.FormatUint(job.given.seed(), 10))
		params, err := job.given.resolve(sim.MaxNodes)
		if err == nil {
			file.Run, err = scenario.Start(params)
		}
		return file, err
	}
	if _, given := job.given["connectivity"]; given {
		return file, console.Usagef("--connectivity cannot go with --from, because the file supplies the links")
	}
	if file, err = openNetwork(command, job.from, job.given, job.reading); err != nil {
		return file, err
	}
	done, planned := file.Run.Model().Rewirings(), file.Run.Params().Rewirings
	if _, given := job.given["rewirings"]; given && planned < done {
		return file, console.Usagef("--rewirings is %d, but it counts from the start and %s has had %d; for %[1]d more, give %[4]d",
			planned, job.from, done, done+planned)
	}
	if done > 0 && file.Run.Done() && job.given["actions"] == "" && !command.Flags().Changed("at") {
		command.PrintErrf("%s has had its %s; a higher --rewirings takes it further.\n", job.from, words.Counted(done, "rewiring"))
	}
	return file, nil
}

// save writes every file that was asked for, even if one of them fails.
func (job evolveJob) save(command *cobra.Command, file netfile.File) error {
	var errs []error
	run := file.Run
	if job.out != "" {
		errs = append(errs, saveNetwork(command, job.out, file))
	}
	if job.trace != "" {
		errs = append(errs, wholefile.Write(job.trace, func(w io.Writer) error { return netfile.WriteTrace(w, run.Trace()) }))
	}
	if job.plot != "" {
		params := run.Params()
		panel := scenario.TraceChart(run.Trace(), params)
		panel.Title = params.Preset().Title
		panel.Note = fmt.Sprintf("%s, seed %d", words.Counted(params.Nodes, "node"), params.Seed)
		errs = append(errs, figure.Figure{Panels: []chart.Chart{panel}}.Save(job.plot))
	}
	return errors.Join(errs...)
}

// evolveResult is what brink evolve prints.
type evolveResult struct {
	Scenario     string  `json:"scenario"`
	Rule         string  `json:"rule"`
	Nodes        int     `json:"nodes"`
	Links        int     `json:"links"`
	Rewirings    int     `json:"rewirings"`
	Connectivity float64 `json:"connectivity"`
	Branching    float64 `json:"branching"`
	Activating   float64 `json:"activating"`
	Activity     float64 `json:"activity"`
	Seed         uint64  `json:"seed"`
	Finished     bool    `json:"finished"`
}

func (job evolveJob) print(w io.Writer, run *scenario.Run, finished bool) error {
	evolution, net := run.Model(), run.Model().Network()
	r := evolveResult{
		Scenario: run.Params().Scenario, Rule: run.Params().RewiringRule, Seed: run.Params().Seed, Finished: finished,
		Nodes: net.Nodes(), Links: net.LinkCount(), Connectivity: net.Connectivity(), Activating: net.Activating(),
		Rewirings: evolution.Rewirings(), Branching: evolution.Branching(), Activity: evolution.Activity(),
	}
	if job.json {
		return console.PrintJSON(w, r)
	}
	name := r.Scenario
	if r.Rule != "paper" && r.Rule != name {
		name += ", rule " + r.Rule
	}
	_, err := fmt.Fprintf(w, `%s and %s after %s (%s, seed %d)
  Links per node K     %.3f
  Branching λ          %.3f
  Activating share p   %.3f
`, words.Counted(r.Nodes, "node"), words.Counted(r.Links, "link"), words.Counted(r.Rewirings, "rewiring"),
		name, r.Seed, r.Connectivity, r.Branching, r.Activating)
	return err
}
