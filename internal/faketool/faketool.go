// Package faketool stands shell scripts in for the system's programs, in tests.
package faketool

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// Install makes the given scripts, by name, the only programs on the PATH until
// the test ends. The scripts themselves keep the usual one.
func Install(t *testing.T, scripts map[string]string) {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("needs a POSIX shell")
	}
	folder := t.TempDir()
	for name, script := range scripts {
		if err := os.WriteFile(filepath.Join(folder, name), []byte("#!/bin/sh\nPATH=/usr/bin:/bin\n"+script+"\n"), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", folder)
}
