package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"brink/cmd/internal/console"
	"brink/sim/message"
)

func newRootCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "brink [FILE or LINK]",
		Args:    checkWindowArgs,
		Version: version,
		Short:   "Watch a neural network wire itself to criticality",
		Long: `Brink shows a neural network wiring itself to criticality, sets off avalanches in
it and measures them (Rybarsch and Bornholdt 2014). With no command it opens a
window. The commands need no display.`,
		Example: `  brink                                  # avalanches on a critical network
  brink --scenario grow --nodes 2048     # watch a network grow from nothing
  brink evolve --out net.json            # grow one without a window
  brink avalanches net.json              # measure its exponents
  brink net.json                         # look at it`,
		SuggestionsMinimumDistance: 2,
	}
	// A mistyped command is the cause of the unknown flags that follow it.
	command.SetFlagErrorFunc(func(failed *cobra.Command, err error) error {
		if failed != command {
			return err
		}
		return cmp.Or(checkWindowArgs(command, command.Flags().Args()), err)
	})
	command.SetUsageTemplate(strings.ReplaceAll(command.UsageTemplate(), ".FlagUsages", ".FlagUsagesWrapped 100"))
	flags := command.Flags()
	open := flags.String("open", "", "Open this `file` (a network, a recording, a lesson or a language) or link.")
	theme := flags.String("theme", "", "The `name` of the colours: dark, or light for a projector.")
	flags.String("speed", "", "The `speed` to start at: slow, gentle, normal, fast or max.")
	flags.String("lang", "", "The `code` of the window's language: en, de, es, fr or pt. It is the system's if not given.")
	flags.String("lesson", "", "Begin the lesson with this `number`.")
	flags.Bool("live", false, "Never stop rewiring, and show avalanches all the while. It is on if no parameter is given.")
	given := addParameterFlags(command)

	command.RunE = func(command *cobra.Command, args []string) error {
		if len(args) == 1 {
			*open = args[0]
		}
		if !strings.Contains(*open, "#") && !strings.Contains(*open, "://") { // in a link, ? is no wildcard
			if err := expandEach(open); err != nil {
				return err
			}
		}
		if flags.Changed("theme") && *theme != "dark" && *theme != "light" {
			return console.Usagef("--theme is %q, but must be dark or light", *theme)
		}
		// With a file, the parameters can be judged only together with its own.
		if _, err := given.resolve(message.MaxNodes); err != nil && *open == "" {
			return err
		}
		for _, name := range []string{"theme", "speed", "lang", "lesson", "live"} {
			if flag := flags.Lookup(name); flag.Changed {
				given[name] = flag.Value.String()
			}
		}
		return openWindow(command.Context(), given, *open)
	}
	return command
}

// checkWindowArgs allows one file or link, which is how a file manager hands a
// file over. Any other word is a mistyped command.
func checkWindowArgs(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if _, err := os.Stat(args[0]); err != nil && !strings.ContainsAny(args[0], `./\#*?`) {
		if similar := root.SuggestionsFor(args[0]); len(similar) > 0 {
			return fmt.Errorf("unknown command %q; did you mean %s?", args[0], alternatives(similar))
		}
		return fmt.Errorf("unknown command %q", args[0])
	}
	if len(args) > 1 || root.Flags().Changed("open") {
		return errors.New("the window opens one file or link at a time")
	}
	return nil
}
