package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"time"

	"github.com/spf13/cobra"

	"brink/assets"
	"brink/cmd/internal/analyze"
	"brink/cmd/internal/console"
	"brink/internal/experiment"
	"brink/internal/format"
	"brink/internal/limit"
	"brink/internal/meter"
	"brink/internal/wholefile"
	"brink/sim"
	"brink/sim/analysis"
	"brink/sim/message"
	"brink/sim/recording"
	"brink/sim/scenario"
)

// modelAvalanches is how many of the model's avalanches the data is compared with.
const modelAvalanches = 50_000

// analyzeJob holds the flags of brink analyze.
type analyzeJob struct {
	reading                      readingFlags
	options                      analysis.Options
	raster                       stretchFlag
	out, model                   string
	window                       time.Duration
	example, json, allAvalanches bool
}

func newAnalyzeCommand() *cobra.Command {
	var job analyzeJob
	command := &cobra.Command{
		Use:     "analyze FILE...",
		Aliases: []string{"analyse"},
		Short:   "Test whether a recording is critical, and compare it with the model",
		Long: `Analyze reads spike times, a raster, binned counts, a table of avalanches or a list of sizes,
and says how it read them. A FILE is text, a workbook, MATLAB, HDF5 (NWB and SONATA too),
NumPy, any of these gzipped, or a Kilosort folder; - is standard input. A scorecard of
tests says on which side of criticality the data lie. Below it come the power laws, the
scaling relation, the shapes, the branching ratio and the controls. Several files, wells
or windows give one table.`,
		Example: `  brink analyze spikes.csv --out results
  brink analyze plate.csv --well D2 --bin 4ms --size channels
  brink analyze session.nwb
  brink analyze kilosort4 --quality good
  brink analyze before.csv after.csv --out results
  brink analyze plate.csv --well each --window 5min
  brink analyze sizes.txt --size-range auto: --json
  brink analyze --example`,
		Args: func(_ *cobra.Command, paths []string) error {
			if job.example == (len(paths) == 0) {
				return nil
			}
			return errors.New("name one file of data or several, or give --example")
		},
		RunE: job.run,
	}
	job.addFlags(command)
	return command
}

// An analysisResult is the report on one recording, or on several.
type analysisResult interface {
	Print(io.Writer) error
	PrintJSON(io.Writer) error
	Save(folder string) error
}

func (job *analyzeJob) run(command *cobra.Command, names []string) error {
	paths, err := expandAll(names)
	if err := cmp.Or(err, expandEach(&job.model)); err != nil {
		return err
	}
	if err := checkCount("replicates", job.options.Replicates, 100, 1_000_000); err != nil {
		return err
	}
	model, err := job.openModel(command)
	if err != nil {
		return err
	}
	result, err := job.analyse(command, paths, model)
	if err != nil {
		return err
	}
	var unsaved error
	if job.out != "" {
		unsaved = result.Save(job.out)
	}
	if job.json {
		return errors.Join(unsaved, result.PrintJSON(command.OutOrStdout()))
	}
	return errors.Join(unsaved, result.Print(command.OutOrStdout()))
}

// openModel returns the network to compare with: --model, or the built-in one of seed 1.
func (job *analyzeJob) openModel(command *cobra.Command) (*scenario.Run, error) {
	if job.model != "" {
		file, err := openNetwork(command, job.model, parameterFlags{}, nil)
		return file.Run, err
	}
	var opening message.Snapshot
	params, err := scenario.Resolve(nil, sim.MaxNodes)
	if err := cmp.Or(err, json.Unmarshal(assets.Opening(), &opening)); err != nil {
		return nil, err
	}
	net, err := sim.NewNetwork(params.Nodes, opening.Links)
	if err != nil {
		return nil, err
	}
	return scenario.Adopt(params, net)
}

// analyse reads the data and makes the folder before it starts the long work, so
// that a fault in either shows at once.
func (job *analyzeJob) analyse(command *cobra.Command, paths []string, model *scenario.Run) (analysisResult, error) {
	const steps = 1000
	bar := console.NewProgress(command.ErrOrStderr(), "Analysing", steps)
	defer bar.Close()
	show := func(from, to, done float64) { bar.Set(int(steps * (from + (to-from)*done))) }
	files, err := job.read(command, paths, model, func(done float64) error {
		show(0, 0.3, done)
		return command.Context().Err()
	})
	if err != nil {
		return nil, err
	}
	several := experiment.Several(files, job.window)
	if err := job.makeFolder(analyze.Files(job.out, several), append(paths, job.model)); err != nil {
		return nil, err
	}
	a := &experiment.Analysis{Data: files[0].Data, Options: job.options, Model: model, ModelAvalanches: modelAvalanches, ModelSpikes: math.Inf(1)}
	stages := map[string][2]float64{"stage.sampling": {0.3, 0.32}, "stage.binning": {0.32, 0.4}, "stage.fitting": {0.4, 1}}
	runner := experiment.Runner{Progress: func(stage string, done float64) { show(stages[stage][0], stages[stage][1], done) }}
	if several {
		c := &experiment.Comparison{Shared: a, Files: files, Window: job.window, Unmatched: job.allAvalanches}
		return analyze.Compared{Comparison: c}, runner.Run(command.Context(), c.Parts())
	}
	if err := runner.Run(command.Context(), a.Parts()); err != nil {
		return nil, fmt.Errorf("%s: %w", append(paths, files[0].Name)[0], err)
	}
	one := experiment.Compared{Name: files[0].Name, Report: a.Report, Binned: a.Binned}
	return analyze.Result{Compared: one, From: job.raster.from, To: job.raster.to}, nil
}

func (job *analyzeJob) read(command *cobra.Command, paths []string, model *scenario.Run, progress meter.Func) ([]recording.Part, error) {
	if job.example {
		data, err := recording.Simulate(model.Model().Network(), job.options.Seed, progress)
		return []recording.Part{{Name: "Simulated example", Data: data}}, err
	}
	return analyze.ReadAll(paths, command.InOrStdin(), format.Options{Given: job.reading, Limit: limit.FileBytes(), Progress: progress})
}

// makeFolder refuses a folder in which a result would replace an input.
func (job *analyzeJob) makeFolder(results, inputs []string) error {
	if job.out == "" {
		return nil
	}
	for _, path := range results {
		if checkApart("out", path, inputs...) != nil {
			return console.Usagef("--out is %q, where the results would replace %s; choose another folder", job.out, path)
		}
	}
	if err := os.MkdirAll(job.out, 0o777); err != nil {
		return fmt.Errorf("cannot make the folder for --out: %w", err)
	}
	return wholefile.Check(results[0])
}
