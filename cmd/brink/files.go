package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"brink/cmd/internal/console"
	"brink/internal/format"
	"brink/internal/wholefile"
	"brink/sim/netfile"
)

// networkExtensions lists the extensions under which a network is saved, with a
// remark after any that can be resumed.
func networkExtensions(remark string) []string {
	var extensions []string
	for _, f := range format.All().Writable() {
		extension := f.Extensions[0]
		if f.Resumes {
			extension += remark
		}
		extensions = append(extensions, extension)
	}
	return extensions
}

// checkOutput finds out, before the work, whether a flag's file has one of the
// extensions and can be written. An empty path asks for no file.
func checkOutput(flag, path string, extensions ...string) error {
	if path == "" {
		return nil
	}
	if !slices.Contains(extensions, format.Extension(path)) {
		return console.Usagef("--%s is %q, but its extension picks the format and must be %s", flag, path, alternatives(extensions))
	}
	return wholefile.Check(path)
}

// checkApart refuses a flag's file if writing it would replace one of the others.
func checkApart(flag, path string, others ...string) error {
	for _, other := range others {
		if path != "" && other != "" && sameFile(path, other) {
			return console.Usagef("--%s is %q, but this command uses that file already; choose another name", flag, path)
		}
	}
	return nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return os.SameFile(infoA, infoB)
	}
	a, _ = filepath.Abs(a)
	b, _ = filepath.Abs(b)
	return a == b
}

// saveNetwork writes a network in the format that the extension of path names.
func saveNetwork(command *cobra.Command, path string, file netfile.File) error {
	f := format.All().ForSaving(path)
	if f.LosesNodes != "" {
		command.PrintErrf("%s; read %s back with --nodes %d.\n", f.LosesNodes, path, file.Run.Model().Network().Nodes())
	}
	return wholefile.Write(path, func(w io.Writer) error { return f.Write(w, file) })
}

// needFiles requires at least one argument, a file of the given kind.
func needFiles(kind string) cobra.PositionalArgs {
	return func(_ *cobra.Command, paths []string) error {
		if len(paths) == 0 {
			return fmt.Errorf("name at least one %s file", kind)
		}
		return nil
	}
}
