package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"brink/cmd/internal/console"
	"brink/cmd/internal/figure"
	"brink/internal/experiment"
	"brink/internal/response"
	"brink/internal/trait"
	"brink/internal/wholefile"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/scenario"
	"brink/sim/words"
)

// responseJob holds the flags of brink response.
type responseJob struct {
	networks  int
	out, plot string
	json      bool
	given     parameterFlags
	reading   readingFlags
}

func newResponseCommand() *cobra.Command {
	var job responseJob
	command := &cobra.Command{
		Use:   "response NETWORK",
		Short: "Drive a network steadily, and measure its dynamic range",
		Long: `Response fires a network's nodes at random, at rates from 0.00001 to 10 per step, and
measures the mean activity. The dynamic range is the span of rates, in dB, over which that
rises from 10% to 90%. Random networks from K = 0 to 3 are measured beside it.
A network is ` + networkFormats + ".",
		Example: `  brink response net.json --plot response.png
  brink response net.json --networks 0 --json     # this network alone`,
		Args: cobra.MatchAll(needFiles("network"), cobra.MaximumNArgs(1)),
		RunE: func(command *cobra.Command, paths []string) error { return job.run(command, paths[0]) },
	}
	flags := command.Flags()
	flags.IntVar(&job.networks, "networks", 2, "How many random networks to compare with at each K.")
	flags.StringVar(&job.out, "out", "", "Write every network's response curve to this .csv `file`.")
	flags.StringVar(&job.plot, "plot", "", "Draw the curve, and the range against K, in this .svg or .png `file`.")
	flags.BoolVar(&job.json, "json", false, "Print the result as JSON.")
	job.reading = addNetworkFlags(command)
	job.given = addParameterFlags(command, "nodes", "threshold", "exhaust", "seed")
	return command
}

func (job responseJob) run(command *cobra.Command, path string) error {
	if err := cmp.Or(
		expandEach(&path), checkCount("networks", job.networks, 0, maxNetworks),
		checkOutput("out", job.out, ".csv"), checkOutput("plot", job.plot, ".svg", ".png"),
	); err != nil {
		return err
	}
	if err := checkApart("out", job.out, path); err != nil {
		return err
	}
	file, err := openNetwork(command, path, job.given, job.reading)
	if err != nil {
		return err
	}
	p, net := file.Run.Params(), file.Run.Model().Network()
	if p.Preset().Has(trait.SpreadsDamage) {
		return fmt.Errorf("%s is a run of the rule %s, which has no silent state for a drive to act on", path, p.RewiringRule)
	}
	p.Seed = job.given.seed()
	study := experiment.NewResponse(p, net, job.networks)
	stopped := runParts(command, study.Parts())
	if study.Curve.Points == nil {
		return stopped
	}
	result := responseResult{
		Nodes: net.Nodes(), Connectivity: study.Connectivity, Range: study.Curve.Range(), Curve: study.Curve,
		Baseline: study.Curve.Baseline(), SelfExcited: study.Curve.SelfExcited(),
		RandomNodes: study.ComparedNodes, Random: study.MeanRanges(), Seed: p.Seed, Finished: stopped == nil,
	}
	return cmp.Or(errors.Join(job.save(study, result), job.print(command.OutOrStdout(), study, result)), stopped)
}

// runParts runs parts on all cores, and shows how many are finished.
func runParts(command *cobra.Command, parts []experiment.Part) error {
	progress := console.NewProgress(command.ErrOrStderr(), "Networks", len(parts))
	defer progress.Close()
	for i, part := range parts {
		parts[i].Measure = func(run *scenario.Run, report experiment.Progress) error {
			defer progress.Add(1)
			return part.Measure(run, report)
		}
	}
	return experiment.Runner{Jobs: runtime.GOMAXPROCS(0)}.Run(command.Context(), parts)
}

func chartsOf(e experiment.Experiment, names ...string) (charts []chart.Chart) {
	for _, name := range names {
		charts = append(charts, e.Chart(name, message.View{}, nil)())
	}
	return charts
}

func (job responseJob) save(study *experiment.Response, result responseResult) error {
	var errs []error
	if job.out != "" {
		errs = append(errs, wholefile.Write(job.out, study.WriteTable))
	}
	if job.plot != "" {
		panels := chartsOf(study, experiment.ResponseChart, experiment.RangeChart)[:1+min(len(result.Random), 1)]
		errs = append(errs, figure.Figure{Caption: result.headline(), Panels: panels}.Save(job.plot))
	}
	return errors.Join(errs...)
}

// responseResult is what brink response prints.
type responseResult struct {
	Nodes        int      `json:"nodes"`
	Connectivity float64  `json:"connectivity"`
	Range        *float64 `json:"dynamic_range"`
	Baseline     float64  `json:"baseline"`
	SelfExcited  bool     `json:"self_excited"`
	response.Curve
	RandomNodes int                    `json:"random_nodes"`
	Random      []experiment.MeanRange `json:"random"`
	Seed        uint64                 `json:"seed"`
	Finished    bool                   `json:"finished"`
}

func (r responseResult) headline() string {
	return fmt.Sprintf("%s with K = %.2f (seed %d)", words.Counted(r.Nodes, "node"), r.Connectivity, r.Seed)
}

func (job responseJob) print(w io.Writer, study *experiment.Response, r responseResult) error {
	if job.json {
		return console.PrintJSON(w, r)
	}
	table := tabwriter.NewWriter(w, 0, 0, 3, ' ', 0)
	fmt.Fprintf(table, "%s\n  %s\n", r.headline(), strings.Join(study.Summary(message.View{}), "\n  "))
	if len(r.Random) > 0 {
		fmt.Fprintf(table, "\nRandom networks of %s, with activating links and threshold 0\n  K\tRange, dB\tOn with no drive\tUnder the least\t\n", words.Counted(r.RandomNodes, "node"))
	}
	for _, m := range r.Random {
		decibels, remark := fmt.Sprintf("%.1f", m.Range), ""
		if m.Networks > 1 {
			decibels += fmt.Sprintf(" ± %.1f", max(m.Error, 0.1))
		}
		if m.SelfExcited {
			remark = "self-excited"
		}
		fmt.Fprintf(table, "  %v\t%s\t%.1f%%\t%.1f%%\t%s\n", m.Connectivity, decibels, 100*m.Resting, 100*m.Baseline, remark)
	}
	return table.Flush()
}
