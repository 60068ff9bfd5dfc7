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

	"brink/cmd/internal/console"
	"brink/internal/wholefile"
	"brink/sim"
	"brink/sim/edgelist"
	"brink/sim/netfile"
)

// maxFileBytes is the size of the largest file that a command reads.
const maxFileBytes = 2_000_000_000

// readWhole returns the content of a file or a pipe, within the limit.
func readWhole(path string) ([]byte, error) {
	tooLarge := fmt.Errorf("%s is larger than the limit of 2 GB", path)
	info, err := os.Stat(path)
	var data []byte
	switch {
	case err != nil:
	case info.Size() > maxFileBytes:
		return nil, tooLarge
	case info.Mode().IsRegular():
		data, err = os.ReadFile(path)
	default:
		data, err = readStream(path)
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("cannot read %s: %w", path, cause.Err)
	}
	if len(data) > maxFileBytes {
		return nil, tooLarge
	}
	return data, err
}

func readStream(path string) ([]byte, error) {
	stream, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer stream.Close()
	return io.ReadAll(io.LimitReader(stream, maxFileBytes+1))
}

// openNetwork opens a network file of any kind, and says how it was read.
func openNetwork(command *cobra.Command, path string, given parameterFlags) (netfile.File, error) {
	data, err := readWhole(path)
	if err != nil {
		return netfile.File{}, err
	}
	file, err := netfile.Open(data, netfile.Options{
		Given: given, Seed: given.seed(), MaxNodes: sim.MaxNodes,
		Progress: func(int64) error { return command.Context().Err() },
	})
	if err != nil {
		return file, fmt.Errorf("%s: %w", path, err)
	}
	if len(file.Notes) > 0 {
		command.PrintErrf("%s: %s\n", path, strings.Join(file.Notes, "\n  "))
	}
	return file, nil
}

func extensionOf(path string) string { return strings.ToLower(filepath.Ext(path)) }

// checkOutput finds out, before the work, whether a flag's file has one of the
// extensions and can be written. An empty path asks for no file.
func checkOutput(flag, path string, extensions ...string) error {
	if path == "" {
		return nil
	}
	if !slices.Contains(extensions, extensionOf(path)) {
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
	net := file.Run.Model().Network()
	return wholefile.Write(path, func(w io.Writer) error {
		switch extensionOf(path) {
		case ".graphml":
			return edgelist.WriteGraphML(w, net, file.Names)
		case ".csv":
			command.PrintErrf("An edge list holds no thresholds and no isolated nodes; read %s back with --nodes %d.\n", path, net.Nodes())
			return edgelist.WriteCSV(w, net, file.Names)
		}
		return netfile.WriteJSON(w, file.Run, file.Names)
	})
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
