package main

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"brink/internal/format"
	"brink/sim/recording"
)

func (job *analyzeJob) addFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.SortFlags = false
	option := func(set func(option, value string) error, name, usage string) {
		flags.Func(name, usage, func(value string) error { return set(name, value) })
	}
	flags.StringVar(&job.out, "out", "", "Write the figures, the tables and the report into this `folder`.")
	flags.BoolVar(&job.json, "json", false, "Print the result as JSON.")
	flags.BoolVar(&job.example, "example", false, "Analyse a recording simulated by Brink, in place of a file.")

	option(job.options.Set, "bin", "The `width` of a bin, such as 4ms (default the mean interval between spikes, or the file's own bin).")
	option(job.options.Set, "threshold", "Count only what exceeds this `level`: spikes in a bin, a percentile of the bins such as 35%, or median (default 0).")
	option(job.options.Set, "size", "The `measure` of size: spikes, or distinct channels (default spikes).")
	option(job.options.Set, "size-range", "Fit sizes on this `range`: LO:HI, LO: for no upper bound, or auto: for the lower bound of Clauset, Shalizi and Newman (default the widest that is straight).")
	option(job.options.Set, "duration-range", "Fit durations on this `range`, likewise.")
	flags.IntVar(&job.options.Replicates, "replicates", 1000, "How many synthetic samples the bootstrap draws.")
	flags.Uint64Var(&job.options.Seed, "seed", 1, "The seed of the bootstrap, the shuffle and the model's avalanches.")
	flags.StringVar(&job.model, "model", "", "Compare with the network in this `file` (default that of the scenario critical, with seed 1).")
	flags.Var(&job.raster, "raster", "Draw the raster over these seconds (default up to 30 avalanches).")

	flags.Func("window", "Cut spike times into windows of this `length`, such as 5min, and compare them.", job.setWindow)
	flags.BoolVar(&job.allAvalanches, "unmatched", false, "In a comparison, fit all the avalanches of each recording, and not equal numbers.")

	job.reading = readingFlags{}
	job.reading.addSelect(command)
	job.reading.add(command, format.Check, format.Quality, "The `labels` of the sorted units to keep, such as good or good,mua (default all).")
	reading := func(name, usage string) { job.reading.add(command, new(recording.Options).Set, name, usage) }
	reading("well", "The `name` of the well to read from a plate, each to compare them, or all to pool them.")
	reading("unit", "The `unit` of the times: s, ms, us, ns, min, a step such as 0.1ms, or a sampling rate such as 20kHz (default the file's, or s). For a raster or binned counts, the length of one bin.")
	reading("kind", "The `kind` of file, where it is unclear: spikes, columns or rows (of spike times), binned, raster-rows, raster-columns, avalanches, sizes or counts.")
	reading("columns", "The `roles` of the columns, by number or name, such as time=2,channel=1.")
	reading("decimal", "The decimal `mark`, where it is unclear: point or comma.")
	reading("encoding", "The code `page` of a file that is not Unicode, such as windows-1251 or shift_jis.")
	reading("bad-rows", "The `action` for a broken row: refuse the file, or skip the row (default refuse).")
}

func (job *analyzeJob) setWindow(text string) error {
	length, err := recording.ParseWidth(text)
	if err != nil {
		return errors.New("it must be a time with its unit, such as 90s or 5min, up to 24hr")
	}
	job.window = time.Duration(math.Round(1e9 * length.Seconds()))
	return nil
}

// A stretchFlag is a stretch of time in seconds, as a pflag.Value.
type stretchFlag struct{ from, to float64 }

func (*stretchFlag) Type() string   { return "FROM:TO" }
func (*stretchFlag) String() string { return "" }

func (s *stretchFlag) Set(text string) error {
	fromText, toText, _ := strings.Cut(text, ":")
	from, badFrom := strconv.ParseFloat(fromText, 64)
	to, badTo := strconv.ParseFloat(toText, 64)
	if badFrom != nil || badTo != nil || !(from < to) || math.IsInf(to-from, 0) {
		return errors.New("it must be FROM:TO in seconds, with TO after FROM")
	}
	*s = stretchFlag{from, to}
	return nil
}
