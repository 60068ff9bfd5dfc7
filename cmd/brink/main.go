// Brink shows a neural network wiring itself to criticality, and measures its
// avalanches. With no command it opens a window; docs/commands.md describes
// the commands.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"brink/cmd/internal/console"
)

// version is set when linking, with -X main.version=.
var version = "development"

func main() {
	// The first Ctrl-C asks the command to wrap up, and the second ends it.
	ctx, restore := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, restore)
	os.Exit(run(ctx, os.Args[1:]))
}

// run runs a command line as this process, and returns its exit status.
func run(ctx context.Context, args []string) int {
	// Otherwise cobra refuses to run when Windows Explorer has started it.
	cobra.MousetrapHelpText = ""
	root := newBrink()
	if command, _, _ := root.Find(args); command == root {
		return runWindow(ctx, root, args)
	}
	return console.Execute(ctx, root, args, os.Stdout, os.Stderr)
}

// newBrink returns the whole command line.
func newBrink() *cobra.Command {
	root := newRootCommand()
	for _, newCommand := range []func() *cobra.Command{
		newEvolveCommand,
		newAvalanchesCommand,
		newReproduceCommand,
		newLicencesCommand,
		newAnalyzeCommand,
		newSweepCommand,
		newScalingCommand,
		newResponseCommand,
	} {
		root.AddCommand(newCommand())
	}
	return root
}
