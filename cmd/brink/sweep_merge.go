package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"brink/cmd/internal/console"
	"brink/cmd/internal/sweep"
	"brink/sim/words"
)

func newMergeCommand() *cobra.Command {
	var output sweepOutput
	command := &cobra.Command{
		Use:   "merge SHARD... --out FILE",
		Short: "Join the shards of a sweep",
		Long: `Merge joins the files of a sweep's shards into the table and the plot that one
machine would have written. It fails if a run is missing or the sweeps differ.`,
		Example: "  brink sweep merge part*.csv --out sweep.csv",
		Args:    needFiles("shard"),
		RunE: func(command *cobra.Command, patterns []string) error {
			if err := output.check(); err != nil {
				return err
			}
			paths, err := expandAll(patterns)
			if err != nil {
				return err
			}
			table, err := sweep.Merge(paths)
			if err != nil {
				return err
			}
			if err := table.Save(output.out); err != nil {
				return err
			}
			return output.finish(command, table, true)
		},
	}
	output.addTo(command)
	return command
}

// sweepOutput holds the flags that brink sweep and its merge share.
type sweepOutput struct {
	out, plot string
	json      bool
}

func (o *sweepOutput) addTo(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&o.out, "out", "", "Write one row for each run to this .csv `file`.")
	flags.StringVar(&o.plot, "plot", "", "Draw the plot in this .svg or .png `file` (default both, named after --out).")
	flags.BoolVar(&o.json, "json", false, "Print the result as JSON.")
}

func (o sweepOutput) check() error {
	if o.out == "" {
		return console.Usagef("--out is missing; it names the .csv file for the runs")
	}
	return cmp.Or(checkOutput("out", o.out, ".csv"), checkOutput("plot", o.plot, ".svg", ".png"))
}

// finish plots a saved table, if it is a whole sweep, and says what was written.
func (o sweepOutput) finish(command *cobra.Command, table sweep.Table, whole bool) error {
	files := []string{o.out}
	if stem := strings.TrimSuffix(o.out, filepath.Ext(o.out)); o.plot != "" {
		files = append(files, o.plot)
	} else if whole {
		files = append(files, stem+".svg", stem+".png")
	}
	for _, path := range files[1:] {
		if err := table.Figure().Save(path); err != nil {
			return err
		}
	}
	if o.json {
		return console.PrintJSON(command.OutOrStdout(), struct {
			Runs  int      `json:"runs"`
			Seed  uint64   `json:"seed"`
			Files []string `json:"files"`
		}{table.Len(), table.Seed(), files})
	}
	_, err := fmt.Fprintf(command.OutOrStdout(), "%s (seed %d) in %s\n", words.Counted(table.Len(), "run"), table.Seed(), strings.Join(files, ", "))
	return err
}
