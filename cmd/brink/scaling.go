package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"brink/cmd/internal/console"
	"brink/cmd/internal/figure"
	"brink/internal/experiment"
	"brink/internal/finitesize"
	"brink/internal/trait"
	"brink/internal/wholefile"
	"brink/sim"
	"brink/sim/message"
	"brink/sim/scenario"
	"brink/sim/stats"
	"brink/sim/words"
)

// maxNetworks keeps the seeds of one study apart from those of the next.
const maxNetworks = 100

// scalingJob holds the flags of brink scaling.
type scalingJob struct {
	sizes           []int
	networks, count int
	out, plot       string
	json            bool
	given           parameterFlags
}

func newScalingCommand() *cobra.Command {
	var job scalingJob
	command := &cobra.Command{
		Use:   "scaling",
		Short: "Measure the exponents at several sizes of network",
		Long: `Scaling grows networks of each size on all cores, and sets off avalanches in them. It
gives each size's three exponents, how they move with the fitted range, and the exponent
with which the largest avalanches grow. Ctrl-C reports the networks that are finished.`,
		Example: `  brink scaling --plot scaling.png
  brink scaling --rule local --sizes 1024,8192,65536 --out scaling.csv
  brink scaling --rule spin --sizes 256,1024 --json`,
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return job.run(command) },
	}
	flags := command.Flags()
	flags.IntSliceVar(&job.sizes, "sizes", []int{1024, 4096}, "The numbers of `nodes`, with commas between them.")
	flags.IntVar(&job.networks, "networks", 6, "How many networks to grow at each size.")
	flags.IntVar(&job.count, "count", 10_000, "How many avalanches to set off in each network.")
	flags.StringVar(&job.out, "out", "", "Write every exponent, on every range, to this .csv `file`.")
	flags.StringVar(&job.plot, "plot", "", "Draw the exponents and the collapse in this .svg or .png `file`.")
	flags.BoolVar(&job.json, "json", false, "Print the result as JSON.")
	job.given = addParameterFlags(command, "scenario", "rule", "trial-rate", "beta", "window", "exhaust", "max-duration", "seed")
	return command
}

func (job scalingJob) run(command *cobra.Command) error {
	setups, err := job.setups()
	if err != nil {
		return err
	}
	job.given.noteIgnored(command, setups...)
	study, planned := experiment.NewScaling(setups, job.networks, job.count), 0
	for _, p := range setups {
		planned += job.networks * p.Rewirings
	}
	progress := console.NewProgress(command.ErrOrStderr(), "Rewirings", planned)
	stopped := experiment.Runner{
		Jobs: runtime.GOMAXPROCS(0), Rewired: func(_ *scenario.Run, rewirings int) { progress.Add(rewirings) },
	}.Run(command.Context(), study.Parts())
	progress.Close()

	sizes, p := study.Sizes(message.View{}), setups[0]
	if len(sizes) == 0 {
		return stopped
	}
	result := scalingResult{p.Scenario, p.RewiringRule, sizes, finitesize.NewCollapse(sizes), p.Seed, stopped == nil}
	return cmp.Or(errors.Join(job.save(study, result), result.print(command.OutOrStdout(), job.json)), stopped)
}

// setups checks the flags, and returns the parameters of each size, smallest first.
func (job scalingJob) setups() (setups []scenario.Params, err error) {
	if err := cmp.Or(
		checkCount("networks", job.networks, 2, maxNetworks), checkCount("count", job.count, 1, maxAvalanches),
		checkOutput("out", job.out, ".csv"), checkOutput("plot", job.plot, ".svg", ".png"),
	); err != nil {
		return nil, err
	}
	job.given.fallBackOn("seed", strconv.FormatUint(job.given.seed(), 10))
	for _, nodes := range slices.Sorted(slices.Values(job.sizes)) {
		if err := checkCount("sizes", nodes, 16, sim.MaxNodes); err != nil {
			return nil, err
		}
		if len(setups) > 0 && setups[len(setups)-1].Nodes == nodes {
			return nil, console.Usagef("--sizes has %d twice; give --networks for more networks of a size", nodes)
		}
		given := maps.Clone(job.given)
		given["nodes"] = strconv.Itoa(nodes)
		p, err := given.resolve(sim.MaxNodes)
		if err != nil {
			return nil, err
		}
		fitted := finitesize.Options(nodes, p.MaxDuration, stats.Nodes).DurationRange
		if fitted.Max > p.MaxDuration {
			return nil, console.Usagef("--max-duration is %d, but must be at least %d to fit durations on %s", p.MaxDuration, fitted.Max, words.Counted(nodes, "node"))
		}
		setups = append(setups, p)
	}
	return setups, nil
}

func (job scalingJob) save(study *experiment.Scaling, result scalingResult) error {
	var errs []error
	if job.out != "" {
		errs = append(errs, wholefile.Write(job.out, study.WriteTable))
	}
	if job.plot != "" {
		panels := chartsOf(study, experiment.ScalingCharts()...)
		errs = append(errs, figure.Figure{Caption: result.headline(), Panels: panels}.Save(job.plot))
	}
	return errors.Join(errs...)
}

// scalingResult is what brink scaling prints.
type scalingResult struct {
	Scenario string              `json:"scenario"`
	Rule     string              `json:"rule"`
	Sizes    []finitesize.Size   `json:"sizes"`
	Collapse finitesize.Collapse `json:"collapse"`
	Seed     uint64              `json:"seed"`
	Finished bool                `json:"finished"`
}

func (r scalingResult) headline() string {
	return fmt.Sprintf("Scenario %s, rule %s, seed %d. Errors are over networks.", r.Scenario, r.Rule, r.Seed)
}

func (r scalingResult) print(w io.Writer, asJSON bool) error {
	if asJSON {
		return console.PrintJSON(w, r)
	}
	table := tabwriter.NewWriter(w, 0, 0, 3, ' ', 0)
	fmt.Fprintln(table, r.headline())
	for _, size := range r.Sizes {
		printSize(table, size)
	}
	fmt.Fprintln(table, "\nThe last column is the exponent on a window that doubles, from sizes 3 to 24 or durations 3 to 12.")
	if (scenario.Params{Scenario: r.Scenario, RewiringRule: r.Rule}).Preset().Has(trait.SpreadsDamage) {
		fmt.Fprintln(table, damageNote(stats.Spikes))
	}
	if r.Collapse.Cutoff.Known() {
		fmt.Fprintf(table, "The cut-off of the sizes grows as N^D, with D = %s.\n", r.Collapse.Cutoff.Text())
	} else if len(r.Sizes) > 1 {
		fmt.Fprintln(table, "No exponent D of the cut-off: it needs two sizes, each with two networks, a fit of the sizes and at most 10% runaways.")
	}
	return table.Flush()
}

func printSize(table io.Writer, size finitesize.Size) {
	fmt.Fprintf(table, "\n%s: %s on %s, with %s\n", words.Counted(size.Nodes, "node"), words.Counted(size.Avalanches, "avalanche"),
		words.Counted(size.Networks, "network"), words.Counted(size.Runaways, "runaway"))
	var verdicts []string
	for i, e := range size.Exponents() {
		fitted, windows := "No fit", []string{}
		if e.Known() {
			fitted = e.Text() + " on " + e.Range.String()
		}
		if e.Verdict != "" {
			fitted += " *"
		}
		for _, window := range e.Windows {
			windows = append(windows, fmt.Sprintf("%.2f", window.Exponent))
		}
		fmt.Fprintf(table, "  %s\t%s\t%s\n", [...]string{"Sizes", "Durations", "Size against duration"}[i], fitted, strings.Join(windows, " "))
		if e.Verdict != "" && !slices.Contains(verdicts, e.Verdict) {
			verdicts = append(verdicts, e.Verdict)
		}
	}
	for _, verdict := range verdicts {
		fmt.Fprintf(table, "  * %s\n", verdict)
	}
	if size.Networks == 1 {
		fmt.Fprintln(table, "  With one network, these errors leave out the differences between networks, which are far larger.")
	}
}
