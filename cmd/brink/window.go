//go:build !nowindow

package main

import (
	"context"
	"errors"
	"fmt"

	"brink/cmd/internal/console"
	"brink/game/desktop"
)

// openWindow runs the app in a window until it is closed or ctx ends. given holds
// the flags that the user gave, by name, and open is a file or link to open, or empty.
func openWindow(ctx context.Context, given map[string]string, open string) error {
	err := desktop.Run(ctx, given, open)
	var setup desktop.SetupError
	switch {
	case errors.As(err, &setup):
		return console.Usagef("%v", err)
	case errors.As(err, new(desktop.WindowError)):
		return fmt.Errorf("%w\nThe commands need no display: try 'brink evolve', or 'brink --help' for the rest", err)
	}
	return err
}
