// Package netfile opens and saves networks, and writes the tables of a run. The
// command line and the app share it, so their files are interchangeable.
// docs/commands.md describes the formats.
package netfile

import (
	"bytes"
	"cmp"
	"io"
	"maps"

	"brink/internal/adopt"
	"brink/internal/graph"
	"brink/internal/phrasebook"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/internal/trait"
	"brink/sim/scenario"
)

// Options say how [Open] sets up a run.
type Options struct {
	// Given holds parameters by name, which override those of the file. A
	// threshold applies to every node. A scenario other than the file's, or a
	// rule of another kind, starts afresh on the file's links. Nodes adds
	// isolated nodes to an edge list.
	Given map[string]string
	// Seed serves if neither Given nor the file has one.
	Seed uint64
	// MaxNodes is the caller's limit on the size of a network.
	MaxNodes int
	// Progress, if set, is told how many bytes have been read, of any file but a
	// saved run. If it returns an error, Open stops and returns that error.
	Progress func(read int64) error
	// Reading holds options that settle how a file is read, by their names on the
	// command line. One that does not apply is an error, as all are for a saved run.
	Reading map[string]string
}

// A File is an opened network.
type File struct {
	Run   *scenario.Run
	Names []string // one for each node, or none if the nodes are only numbered
	Notes []string // sentences on how the file was read, to be shown as text

	//lint:ignore U1000 package phrasebook reaches it through a promoted method
	book
}

// A book keeps the phrases behind the notes, for the app to translate.
type book = phrasebook.Book

// Open reads a saved run or any format of package edgelist, which it tells apart by
// content. A saved run resumes exactly where it stopped. Any other network
// begins the scenario grow, unless another is given or goes with the given rule.
func Open(data []byte, options Options) (File, error) {
	decoded := asUTF8(data)
	if !bytes.HasPrefix(bytes.TrimLeft(decoded, " \t\r\n"), []byte("{")) {
		return importLinks(data, options)
	}
	if err := graph.RefuseOptions(options.Reading, text.New("read.kind.run")); err != nil {
		return File{}, err
	}
	saved, err := load(decoded, options.MaxNodes)
	if err != nil {
		return File{}, err
	}
	file := File{Names: saved.names}
	if !beginsAfresh(saved.params, options.Given) {
		file.Run, err = resume(saved, options)
		return file, err
	}
	file.Run, err = adopt.Begin(saved.net, adopt.Values(saved.net, saved.params.Seed), adopt.Options(options))
	if err != nil {
		return file, err
	}
	begun := file.Run.Params()
	file.Notes = []string{said.Keep(&file, "read.network.afresh", "saved", describe(saved.params), "begun", describe(begun))}
	if saved.params.Preset().Has(trait.OnLattice) && !begun.Preset().Has(trait.OnLattice) {
		file.Notes = append(file.Notes, said.Keep(&file, "read.network.off-lattice"))
	}
	return file, nil
}

// asUTF8 returns data without its byte-order mark, and decoded if it is UTF-16.
func asUTF8(data []byte) []byte {
	text, encoding, _ := table.Decode(bytes.NewReader(data))
	if encoding == "UTF-16" {
		data, _ = io.ReadAll(text) // from memory
	}
	return bytes.TrimPrefix(data, []byte("\ufeff"))
}

// beginsAfresh reports whether the given scenario is another than the saved one, or
// the given rule is of another kind, to which the saved parameters are not suited.
func beginsAfresh(saved scenario.Params, given map[string]string) bool {
	return cmp.Or(given["scenario"], saved.Scenario) != saved.Scenario ||
		adopt.Scenario(cmp.Or(given["rule"], saved.RewiringRule)) != adopt.Scenario(saved.RewiringRule)
}

// describe names a scenario, and its rule if that is of another kind than its own.
func describe(p scenario.Params) *text.Phrase {
	if adopt.Scenario(p.RewiringRule) != adopt.Scenario(scenario.Params{Scenario: p.Scenario}.Values()["rule"]) {
		return text.New("read.network.under-rule", "scenario", p.Scenario, "rule", p.RewiringRule)
	}
	return text.New("read.as-is", "text", p.Scenario)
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
