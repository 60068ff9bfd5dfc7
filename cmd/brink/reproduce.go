package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"brink/cmd/internal/console"
	"brink/cmd/internal/reproduce"
	"brink/internal/wholefile"
)

// reproduceJob holds the flags of brink reproduce.
type reproduceJob struct {
	out    string
	figure int
	json   bool
	given  parameterFlags
}

func newReproduceCommand() *cobra.Command {
	var job reproduceJob
	command := &cobra.Command{
		Use:   "reproduce",
		Short: "Redraw the paper's figures and check its claims",
		Long: `Reproduce repeats the experiments of Rybarsch and Bornholdt (2014) on all cores. It
writes Figures 1 to 5 as SVG and PNG, their data as CSV, and a table that sets each
claim of the paper against the measurement. Runs go on until they pass a test of
stationarity or reach a cap, and the table says which. A claim that does not agree is
a result, not a failure. Ctrl-C keeps the figures that are finished.`,
		Example: `  brink reproduce --out paper
  brink reproduce --figure 3 --seed 1 --out paper --json`,
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return job.run(command) },
	}
	flags := command.Flags()
	flags.StringVar(&job.out, "out", "", "Write the figures and the table to this `folder`.")
	flags.IntVar(&job.figure, "figure", 0, "Run only the figure with this `number`, from 1 to 5.")
	flags.BoolVar(&job.json, "json", false, "Print the table as JSON.")
	job.given = addParameterFlags(command, "seed")
	return command
}

func (job reproduceJob) run(command *cobra.Command) error {
	figures, stem := []int{1, 2, 3, 4, 5}, filepath.Join(job.out, "claims")
	if command.Flags().Changed("figure") {
		if err := checkCount("figure", job.figure, 1, reproduce.Figures); err != nil {
			return err
		}
		figures, stem = []int{job.figure}, fmt.Sprintf("%s%d", stem, job.figure)
	}
	if job.out == "" {
		return console.Usagef("--out is missing: name a folder for the figures and the table")
	}
	if err := cmp.Or(os.MkdirAll(job.out, 0o777), wholefile.Check(stem+".csv")); err != nil {
		return err
	}

	study := reproduce.New(job.given.seed(), figures...)
	progress := console.NewProgress(command.ErrOrStderr(), "Rewirings", study.Rewirings())
	table, stopped := study.Run(command.Context(), job.out, progress.Add)
	progress.Close()
	if len(table.Checks) == 0 {
		return stopped
	}
	return cmp.Or(errors.Join(table.Save(stem), job.print(command, table)), stopped)
}

func (job reproduceJob) print(command *cobra.Command, table reproduce.Table) error {
	if job.json {
		return console.PrintJSON(command.OutOrStdout(), table)
	}
	defer command.PrintErrf("The figures and the table are in %s.\n", job.out)
	return table.Print(command.OutOrStdout())
}
