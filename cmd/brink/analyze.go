package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"brink/assets"
	"brink/cmd/internal/analyze"
	"brink/cmd/internal/console"
	"brink/internal/experiment"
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
	reading       recording.Options
	options       analysis.Options
	raster        stretchFlag
	out, model    string
	example, json bool
}

func newAnalyzeCommand() *cobra.Command {
	var job analyzeJob
	command := &cobra.Command{
		Use:     "analyze FILE",
		Aliases: []string{"analyse"},
		Short:   "Test whether a recording is critical, and compare it with the model",
		Long: `Analyze reads spike times, a table of avalanches, a list of sizes or a table of values
and counts, and says how it read them. It fits and tests power laws, checks the
scaling relation and the shapes, estimates the branching ratio, and runs two controls.
A FILE of - is standard input.`,
		Example: `  brink analyze spikes.csv --out results
  brink analyze plate.csv --well D2 --bin 4ms --size channels
  brink analyze sizes.txt --size-range auto: --json
  brink analyze --example`,
		Args: func(_ *cobra.Command, paths []string) error {
			if job.example && len(paths) == 0 || !job.example && len(paths) == 1 {
				return nil
			}
			return errors.New("name one file of data, or give --example")
		},
		RunE: func(command *cobra.Command, paths []string) error { return job.run(command, append(paths, "")[0]) },
	}
	job.addFlags(command)
	return command
}

func (job *analyzeJob) run(command *cobra.Command, path string) error {
	if err := expandEach(&path, &job.model); err != nil {
		return err
	}
	if err := cmp.Or(
		checkCount("replicates", job.options.Replicates, 100, 1_000_000),
		checkApartFromAll(job.out, path, job.model),
	); err != nil {
		return err
	}
	model, err := job.openModel(command)
	if err != nil {
		return err
	}
	result := analyze.Result{Name: "Simulated example"}
	if !job.example {
		result.Name = filepath.Base(path)
	}
	if result.Binned, result.Report, err = job.analyse(command, path, model); err != nil {
		return fmt.Errorf("%s: %w", cmp.Or(path, result.Name), err)
	}
	var unsaved error
	if job.out != "" {
		unsaved = result.Save(job.out, job.raster.from, job.raster.to)
	}
	if job.json {
		return errors.Join(unsaved, console.PrintJSON(command.OutOrStdout(), result.Report))
	}
	return errors.Join(unsaved, result.Print(command.OutOrStdout()))
}

// checkApartFromAll refuses a folder in which a result would replace an input.
func checkApartFromAll(folder string, inputs ...string) error {
	for _, path := range analyze.Files(folder) {
		if folder != "" && checkApart("out", path, inputs...) != nil {
			return console.Usagef("--out is %q, where the results would replace %s; choose another folder", folder, path)
		}
	}
	return nil
}

// openModel returns the network to compare with: --model, or the app's opening one.
func (job *analyzeJob) openModel(command *cobra.Command) (*scenario.Run, error) {
	if job.model != "" {
		file, err := openNetwork(command, job.model, parameterFlags{})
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
func (job *analyzeJob) analyse(command *cobra.Command, path string, model *scenario.Run) (*analysis.Binned, *analysis.Report, error) {
	const steps = 1000
	bar := console.NewProgress(command.ErrOrStderr(), "Analysing", steps)
	defer bar.Close()
	show := func(from, to, done float64) { bar.Set(int(steps * (from + (to-from)*done))) }
	data, err := job.read(command, path, model, func(done float64) error {
		show(0, 0.3, done)
		return command.Context().Err()
	})
	if err != nil {
		return nil, nil, err
	}
	if err := job.makeFolder(); err != nil {
		return nil, nil, err
	}
	a := experiment.Analysis{Data: data, Options: job.options, Model: model, ModelAvalanches: modelAvalanches, ModelSpikes: math.Inf(1)}
	stages := map[string][2]float64{"stage.sampling": {0.3, 0.32}, "stage.binning": {0.32, 0.35}, "stage.fitting": {0.35, 1}}
	runner := experiment.Runner{Progress: func(stage string, done float64) { show(stages[stage][0], stages[stage][1], done) }}
	err = runner.Run(command.Context(), a.Parts())
	return a.Binned, a.Report, err
}

func (job *analyzeJob) read(command *cobra.Command, path string, model *scenario.Run, progress func(float64) error) (*recording.Data, error) {
	if job.example {
		return recording.Simulate(model.Model().Network(), job.options.Seed, progress)
	}
	job.reading.Progress = progress
	return analyze.Read(path, command.InOrStdin(), maxFileBytes, job.reading)
}

func (job *analyzeJob) makeFolder() error {
	if job.out == "" {
		return nil
	}
	if err := os.MkdirAll(job.out, 0o777); err != nil {
		return fmt.Errorf("cannot make the folder for --out: %w", err)
	}
	return wholefile.Check(analyze.Files(job.out)[0])
}
