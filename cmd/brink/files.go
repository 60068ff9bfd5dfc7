package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"brink/cmd/internal/analyze"
	"brink/cmd/internal/console"
	"brink/internal/format"
	"brink/internal/wholefile"
	"brink/sim"
	"brink/sim/netfile"
)

// maxFileBytes is the size of the largest file that a command reads.
const maxFileBytes = 2_000_000_000

// readNetwork reads a file or a pipe, within the limit.
func readNetwork(path string, options netfile.Options) (netfile.File, error) {
	file, err := os.Open(path)
	if err != nil {
		return netfile.File{}, err
	}
	defer file.Close()
	content, regular := analyze.Section(file)
	if !regular {
		data, err := io.ReadAll(io.LimitReader(file, maxFileBytes+1))
		if err != nil {
			return netfile.File{}, err
		}
		content = format.InMemory(data)
	}
	if content.Size() > maxFileBytes {
		return netfile.File{}, errors.New("the file is larger than the limit of 2 GB")
	}
	return format.All().ReadNetwork(path, content, options)
}

// openNetwork opens a network file of any format, and says how it was read.
func openNetwork(command *cobra.Command, path string, given parameterFlags) (netfile.File, error) {
	file, err := readNetwork(path, netfile.Options{
		Given: given, Seed: given.seed(), MaxNodes: sim.MaxNodes,
		Progress: func(int64) error { return command.Context().Err() },
	})
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return file, fmt.Errorf("cannot read %s: %w", path, cause.Err)
	}
	if err != nil {
		return file, fmt.Errorf("%s: %w", path, err)
	}
	if len(file.Notes) > 0 {
		command.PrintErrf("%s: %s\n", path, strings.Join(file.Notes, "\n  "))
	}
	return file, nil
}

// networkFormats names, for the help, the formats from which a network is read.
func networkFormats() string {
	var names []string
	for _, f := range format.All().Networks() {
		names = append(names, f.Name)
	}
	return alternatives(names)
}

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
