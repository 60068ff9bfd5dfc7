package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"brink/cmd/internal/console"
	"brink/sim/words"
)

// expand returns the files that a name with * or ? stands for, in order of
// name. Windows shells leave this to the program. Any other name, and that of
// a file that exists, stands for itself.
func expand(name string) ([]string, error) {
	if _, err := os.Lstat(name); err == nil || !strings.ContainsAny(name, "*?") {
		return []string{name}, nil
	}
	// Glob also gives a meaning to brackets and, except on Windows, to backslashes.
	pattern := strings.NewReplacer(`[`, `[[]`, `\`, `\\`).Replace(filepath.ToSlash(name))
	paths, err := filepath.Glob(filepath.FromSlash(pattern))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	paths = slices.DeleteFunc(paths, func(path string) bool { return isHidden(path) && !isHidden(name) })
	if len(paths) == 0 {
		return nil, fmt.Errorf("no file matches %s", name)
	}
	return paths, nil
}

func isHidden(path string) bool { return strings.HasPrefix(filepath.Base(path), ".") }

// expandAll returns the files of all the names.
func expandAll(names []string) (all []string, err error) {
	for _, name := range names {
		paths, err := expand(name)
		if err != nil {
			return nil, err
		}
		all = append(all, paths...)
	}
	return all, nil
}

// expandEach replaces each name with the one file that it must stand for.
func expandEach(names ...*string) error {
	for _, name := range names {
		paths, err := expand(*name)
		if err != nil {
			return err
		}
		if len(paths) > 1 {
			return console.Usagef("%s matches %s, such as %s and %s, but must name one", *name, words.Counted(len(paths), "file"), paths[0], paths[1])
		}
		*name = paths[0]
	}
	return nil
}
