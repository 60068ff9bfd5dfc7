//go:build nowindow

package main

import (
	"context"
	"errors"
)

// openWindow refuses. Without the window, which loads the system's libraries,
// the program is static.
func openWindow(context.Context, map[string]string, string) error {
	return errors.New("this build has no window: open brink.html in a browser, or use a build without 'nowindow' in its name\n" +
		"The commands all work: try 'brink evolve', or 'brink --help' for the rest")
}
