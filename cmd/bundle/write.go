package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"

	"brink/internal/wholefile"
)

// write puts the files into the folder out, and removes those of the last build
// that this one lacks. Anything else there is the user's, and stays.
func write(out string, files map[string][]byte) error {
	if err := os.MkdirAll(filepath.Join(out, "site"), 0o777); err != nil {
		return err
	}
	last := lastBuild(out)
	for name, data := range files {
		if err := wholefile.Write(filepath.Join(out, name), func(w io.Writer) error { _, err := w.Write(data); return err }); err != nil {
			return err
		}
	}
	for _, name := range last {
		if _, kept := files[name]; kept {
			continue
		}
		if err := os.Remove(filepath.Join(out, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}

// lastBuild returns the files that the site's present page names, in the form
// that [parts.linked] gives them.
func lastBuild(out string) (names []string) {
	page, _ := os.ReadFile(filepath.Join(out, "site", "index.html")) // there may be none
	for _, match := range regexp.MustCompile(`="(\w+(?:\.\w+)+)\?v=[0-9a-f]{10}"`).FindAllSubmatch(page, -1) {
		names = append(names, "site/"+string(match[1]))
	}
	return names
}
