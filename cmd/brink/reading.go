package main

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"strings"

	"github.com/spf13/cobra"

	"brink/internal/disk"
	"brink/internal/format"
	"brink/internal/graph"
	"brink/internal/limit"
	"brink/sim"
	"brink/sim/netfile"
)

// networkFormats names, for the help, what a network is read from.
const networkFormats = "a saved run, an edge list, a matrix, GraphML, GML, Pajek or Matrix Market, as text, a workbook or an array"

// readingFlags holds the flags that say how a file is read, by name.
type readingFlags map[string]string

// add gives a command a flag whose value check accepts.
func (given readingFlags) add(command *cobra.Command, check func(option, value string) error, name, usage string) {
	command.Flags().Func(name, usage, func(value string) error {
		given[name] = value
		return check(name, value)
	})
}

func (given readingFlags) addSelect(command *cobra.Command) {
	given.add(command, format.Check, format.Select, "The `name` of the sheet, variable or dataset to read, where a file holds several.")
}

// addNetworkFlags gives a command the flags for reading networks.
func addNetworkFlags(command *cobra.Command) readingFlags {
	given := readingFlags{}
	given.addSelect(command)
	for _, option := range graph.Options() {
		given.add(command, graph.Check, option.Name, option.Usage)
	}
	return given
}

// openNetwork opens a network file of any format, and says how it was read.
func openNetwork(command *cobra.Command, path string, given parameterFlags, reading readingFlags) (netfile.File, error) {
	options := format.Options{
		Given: map[string]string{format.Kind: format.Network}, Limit: limit.FileBytes(),
		Progress: func(float64) error { return command.Context().Err() },
	}
	maps.Copy(options.Given, reading)
	file, err := readNetwork(path, options, netfile.Options{Given: given, Seed: given.seed(), MaxNodes: sim.MaxNodes})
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

func readNetwork(path string, options format.Options, setup netfile.Options) (netfile.File, error) {
	files, err := disk.Files(path)
	if err != nil {
		return netfile.File{}, err
	}
	document, err := format.All().Open(format.Source{Name: path, Files: files}, options)
	if err != nil {
		return netfile.File{}, err
	}
	defer document.Close()
	return document.ReadNetwork(setup)
}
