// Package netfile opens and saves networks, and writes the tables of a run. The
// command line and the app share it, so their files are interchangeable.
// docs/commands.md describes the formats.
package netfile

import (
	"bytes"
	"fmt"
	"maps"

	"brink/internal/adopt"
	"brink/sim/scenario"
)

// Options say how [Open] sets up a run.
type Options struct {
	// Given holds parameters by name, which override those of the file. A
	// threshold applies to every node. A scenario other than the file's starts
	// afresh on the file's links. Nodes adds isolated nodes to an edge list.
	Given map[string]string
	// Seed serves if neither Given nor the file has one.
	Seed uint64
	// MaxNodes is the caller's limit on the size of a network.
	MaxNodes int
	// Progress, if set, is told how many bytes of an edge list or GraphML have
	// been read. If it returns an error, Open stops and returns that error.
	Progress func(read int64) error
}

// A File is an opened network.
type File struct {
	Run   *scenario.Run
	Names []string // one for each node, or none if the nodes are only numbered
	Notes []string // sentences on how the file was read, to be shown as text
}

// Open reads a saved run, an edge list or GraphML, which it tells apart by
// content. A saved run resumes exactly where it stopped. Any other network
// begins the scenario grow, unless another is given.
func Open(data []byte, options Options) (File, error) {
	text := bytes.TrimPrefix(data, []byte("\ufeff"))
	if !bytes.HasPrefix(bytes.TrimLeft(text, " \t\r\n"), []byte("{")) {
		return importLinks(data, options)
	}
	saved, err := load(text, options.MaxNodes)
	if err != nil {
		return File{}, err
	}
	file := File{Names: saved.names}
	if name, given := options.Given["scenario"]; given && name != saved.params.Scenario {
		file.Notes = []string{fmt.Sprintf("The file is a run of %s; %s begins afresh on its links.", saved.params.Scenario, name)}
		file.Run, err = adopt.Begin(saved.net, adopt.Values(saved.net, saved.params.Seed), adopt.Options(options))
	} else {
		file.Run, err = resume(saved, options)
	}
	return file, err
}

func resume(saved savedRun, options Options) (*scenario.Run, error) {
	if saved.params.Actions != "" || options.Given["actions"] != "" {
		return resumeActing(saved, options)
	}
	params, err := adopt.Override(saved.params.Values(), saved.net, adopt.Options(options))
	if err != nil {
		return nil, err
	}
	if _, given := options.Given["threshold"]; given {
		adopt.SetThresholds(saved.net, params.Threshold)
	}
	return scenario.Resume(params, saved.net, saved.at)
}

// resumeActing keeps the run's actions a true account of it: the given
// parameters and actions come after those that it has had.
func resumeActing(saved savedRun, options Options) (*scenario.Run, error) {
	given := maps.Collect(maps.All(options.Given))
	overridden, err := adopt.Override(saved.params.Values(), saved.net, adopt.Options(options))
	if err != nil {
		return nil, err
	}
	saved.params.Seed = overridden.Seed
	actions := given["actions"]
	if threshold, ok := given["threshold"]; ok { // which applies to every node, even if it is in force
		actions = "threshold=" + threshold + ";" + actions
	}
	delete(given, "actions")
	delete(given, "threshold")
	run, err := scenario.Resume(saved.params, saved.net, saved.at)
	if err != nil {
		return nil, err
	}
	if err := run.Adjust(given); err != nil || actions == "" {
		return run, err
	}
	return run, run.Act(actions)
}
