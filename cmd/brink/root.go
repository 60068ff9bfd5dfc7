package main

import (
	"strings"

	"github.com/spf13/cobra"

	"brink/cmd/internal/console"
	"brink/sim/message"
)

func newRootCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "brink",
		Version: version,
		Short:   "Watch a neural network wire itself to criticality",
		Long: `Brink shows a neural network wiring itself to criticality, sets off avalanches in
it and measures them (Rybarsch and Bornholdt 2014). With no command it opens a
window. The commands need no display.`,
		Example: `  brink                                  # avalanches on a critical network
  brink --scenario grow --nodes 2048     # watch a network grow from nothing
  brink evolve --out net.json            # grow one without a window
  brink avalanches net.json              # measure its exponents
  brink --open net.json                  # look at it`,
	}
	command.SetUsageTemplate(strings.ReplaceAll(command.UsageTemplate(), ".FlagUsages", ".FlagUsagesWrapped 100"))
	flags := command.Flags()
	open := flags.String("open", "", "Open this network or recording `file`.")
	theme := flags.String("theme", "", "The `name` of the colours: dark, or light for a projector.")
	flags.String("speed", "", "The `speed` to start at: slow, gentle, normal, fast or max.")
	flags.String("lesson", "", "Begin the lesson with this `number`.")
	given := addParameterFlags(command)

	command.RunE = func(command *cobra.Command, _ []string) error {
		if flags.Changed("theme") && *theme != "dark" && *theme != "light" {
			return console.Usagef("--theme is %q, but must be dark or light", *theme)
		}
		// With a file, the parameters can be judged only together with its own.
		if _, err := given.resolve(message.MaxNodes); err != nil && *open == "" {
			return err
		}
		for _, name := range []string{"theme", "speed", "lesson"} {
			if flag := flags.Lookup(name); flag.Changed {
				given[name] = flag.Value.String()
			}
		}
		return openWindow(command.Context(), given, *open)
	}
	return command
}
