// Package netfile opens and saves networks, and writes the tables of a run. The
// command line and the app share it, so their files are interchangeable.
// docs/commands.md describes the formats.
package netfile

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"strconv"

	"brink/sim"
	"brink/sim/internal/wiring"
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
	if _, given := options.Given["connectivity"]; given {
		return File{}, fmt.Errorf("connectivity is given, but the file supplies the links; leave it out")
	}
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
		file.Run, err = begin(saved.net, valuesFor(saved.net, saved.params.Seed), options)
	} else {
		file.Run, err = resume(saved, options)
	}
	return file, err
}

func resume(saved savedRun, options Options) (*scenario.Run, error) {
	params, err := override(saved.params.Values(), saved.net, options)
	if err != nil {
		return nil, err
	}
	if _, given := options.Given["threshold"]; given {
		setThresholds(saved.net, params.Threshold)
	}
	return scenario.Resume(params, saved.net, saved.at)
}

// valuesFor returns the parameters that describe a network with no history.
func valuesFor(net *sim.Network, seed uint64) map[string]string {
	connectivity, _ := scenario.Lookup("connectivity")
	return map[string]string{
		"scenario":     "grow",
		"nodes":        strconv.Itoa(net.Nodes()),
		"connectivity": strconv.FormatFloat(min(net.Connectivity(), connectivity.Max), 'f', -1, 64),
		"seed":         strconv.FormatUint(seed, 10),
	}
}

// begin starts a scenario on net. The nodes keep their own thresholds only if
// values has one and none is given.
func begin(net *sim.Network, values map[string]string, options Options) (*scenario.Run, error) {
	keepThresholds := values["threshold"] != "" && options.Given["threshold"] == ""
	params, err := override(values, net, options)
	if err != nil {
		return nil, err
	}
	if !keepThresholds {
		setThresholds(net, params.Threshold)
	}
	return scenario.Adopt(params, net)
}

// override completes the values that go with net, with the given ones on top.
func override(values map[string]string, net *sim.Network, options Options) (scenario.Params, error) {
	maps.Copy(values, options.Given)
	params, err := scenario.Resolve(values, options.MaxNodes)
	if err == nil && params.Nodes != net.Nodes() {
		err = fmt.Errorf("nodes is %d, but the file has %d; leave it out", params.Nodes, net.Nodes())
	}
	return params, cmp.Or(err, checkLinkCount(net.LinkCount(), options.MaxNodes))
}

func setThresholds(net *sim.Network, threshold int) {
	for node := range net.Nodes() {
		net.SetThreshold(node, threshold)
	}
}

// checkLinkCount holds a file to the limit that [scenario.Resolve] sets for a
// random network.
func checkLinkCount(links, maxNodes int) error {
	if limit := wiring.MaxLinks(maxNodes); links > limit {
		return fmt.Errorf("the network passes the limit of %d links", limit)
	}
	return nil
}
