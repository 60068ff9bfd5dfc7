package main

import (
	"context"
	"io"
	"io/fs"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"brink/cmd/internal/console"
	"brink/internal/dialog"
)

// alertTime limits an alert, so that it cannot hold up a script that nobody watches.
const alertTime = time.Minute

// runWindow runs a command line that asks for the window. If that fails where
// nobody reads standard error, as after a double click, it shows why in a dialog.
func runWindow(ctx context.Context, root *cobra.Command, args []string) (status int) {
	var complaint strings.Builder
	// The copy comes first, since writing fails once Windows has lost its console.
	status = console.Execute(ctx, root, args, os.Stdout, io.MultiWriter(&complaint, os.Stderr))
	if status == 0 || hasReader(os.Stdin, os.Stderr) {
		return status
	}
	if program := dialog.Find(); program != nil {
		ctx, cancel := context.WithTimeout(ctx, alertTime)
		defer cancel()
		_ = program.Alert(ctx, strings.TrimSpace(complaint.String())) // there is nowhere left to report a failure
	}
	return status
}

// hasReader reports whether a person at a terminal, or a program at the end of
// a pipe, started this one. A desktop sends standard error to a log or nowhere.
func hasReader(stdin, stderr *os.File) bool {
	info, err := stderr.Stat()
	piped := err == nil && info.Mode()&fs.ModeNamedPipe != 0
	return piped || term.IsTerminal(int(stderr.Fd())) || term.IsTerminal(int(stdin.Fd()))
}
