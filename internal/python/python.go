// Package python runs the scripts with which tests have other tools write or read files.
package python

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

// Find returns an interpreter that has the modules, which are separated by spaces.
// Without one the test is skipped, or fails if the variable CI is true.
func Find(t testing.TB, modules string) string {
	t.Helper()
	const check = "import importlib.util as u, sys; assert all(map(u.find_spec, sys.argv[1:]))"
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.Command(python, append([]string{"-c", check}, strings.Fields(modules)...)...).Run() == nil {
			return python
		}
	}
	if os.Getenv("CI") == "true" {
		t.Fatalf("no Python has %s", modules)
	}
	t.Skipf("needs Python with %s", modules)
	return ""
}

// Write runs a script, whose first argument is a new folder, and returns that folder.
func Write(t testing.TB, modules, script string, arguments ...string) string {
	t.Helper()
	folder := t.TempDir()
	if out, err := exec.Command(Find(t, modules), append([]string{script, folder}, arguments...)...).CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", script, err, out)
	}
	return folder
}
