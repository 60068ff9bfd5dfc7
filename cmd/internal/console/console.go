// Package console holds the manners that all commands share: results go to
// standard output, progress and remarks to standard error, and the exit status
// tells bad usage from a failed run.
package console

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/spf13/cobra"
)

// The exit statuses.
const (
	succeeded = 0
	failed    = 1
	misused   = 2
)

type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

// Usagef returns an error that blames the command line, formatted as by
// fmt.Errorf. A command that returns one ends with exit status 2.
func Usagef(format string, args ...any) error {
	return usageError{fmt.Errorf(format, args...)}
}

// Execute runs a command line, reports any error, and returns the exit status.
// An error is bad usage if it comes from [Usagef] or arises before a command's
// RunE begins. Commands find ctx in their Context method.
func Execute(ctx context.Context, root *cobra.Command, args []string, stdout, stderr io.Writer) int {
	begun := false
	beforeEachRun(root, func() { begun = true })
	root.SetArgs(append([]string{}, args...)) // cobra takes nil to mean os.Args
	root.SetOut(stdout)
	root.SetErr(stderr)
	root.SilenceErrors, root.SilenceUsage = true, true

	command, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return succeeded
	case !begun || errors.As(err, new(usageError)):
		fmt.Fprintf(stderr, "%s: %v\nRun '%s --help' for the options.\n", root.Name(), err, command.CommandPath())
		return misused
	case errors.Is(err, context.Canceled):
		fmt.Fprintf(stderr, "%s: interrupted\n", root.Name())
	default:
		fmt.Fprintf(stderr, "%s: %v\n", root.Name(), err)
	}
	return failed
}

func beforeEachRun(command *cobra.Command, do func()) {
	if run := command.RunE; run != nil {
		command.RunE = func(command *cobra.Command, args []string) error {
			do()
			return run(command, args)
		}
	}
	for _, child := range command.Commands() {
		beforeEachRun(child, do)
	}
}

// PrintJSON writes a result as one indented JSON object.
func PrintJSON(w io.Writer, result any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(result)
}

// A Number is a measurement that may be missing. In JSON it is null if it is
// NaN or infinite.
type Number float64

// MarshalJSON implements json.Marshaler.
func (n Number) MarshalJSON() ([]byte, error) {
	if math.IsNaN(float64(n)) || math.IsInf(float64(n), 0) {
		return []byte("null"), nil
	}
	return json.Marshal(float64(n))
}
