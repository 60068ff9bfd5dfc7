package main

import "errors"

// openWindow runs the app in a window until it is closed. given holds the
// flags that the user gave, by name, and open is a file to open, or empty.
func openWindow(given map[string]string, open string) error {
	return errors.New("this build has no window; run 'brink --help' for the commands")
}
