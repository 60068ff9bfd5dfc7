// Package adopt begins a run on a network that came from a file, whatever its format.
package adopt

import (
	"cmp"
	"maps"
	"strconv"

	"brink/internal/limit"
	"brink/internal/text"
	"brink/internal/trait"
	"brink/sim"
	"brink/sim/edgelist"
	"brink/sim/scenario"
)

// Options are those of package netfile, which describes them.
type Options struct {
	Given    map[string]string
	Seed     uint64
	MaxNodes int
	Progress func(read int64) error
	Reading  map[string]string
}

// Import reads a network with no history, and begins a run on it. If the file
// sets any threshold it keeps them all; otherwise they are the scenario's.
func Import(read func(edgelist.Options) (*edgelist.File, error), options Options) (*scenario.Run, *edgelist.File, error) {
	// Read the count as Resolve will, so that a bad one gets the same error.
	var given scenario.Params
	if text, ok := options.Given["nodes"]; ok {
		nodes, _ := scenario.Lookup("nodes")
		nodes.Max = float64(options.MaxNodes)
		if err := nodes.Set(&given, text); err != nil {
			return nil, nil, err
		}
	}
	file, err := read(edgelist.Options{Nodes: given.Nodes, MaxNodes: options.MaxNodes, Progress: options.Progress, Reading: options.Reading})
	if err != nil {
		return nil, nil, err
	}
	net, highest := file.Network, 0
	if err := limit.CheckLinks(net.LinkCount(), options.MaxNodes); err != nil {
		return nil, nil, err
	}
	for node := range net.Nodes() {
		highest = max(highest, net.Threshold(node))
	}
	values := Values(net, options.Seed)
	if threshold, _ := scenario.Lookup("threshold"); highest > 0 {
		values["threshold"] = strconv.Itoa(min(highest, int(threshold.Max)))
	}
	run, err := Begin(net, values, options)
	return run, file, err
}

// Values returns the parameters that describe a network with no history.
func Values(net *sim.Network, seed uint64) map[string]string {
	connectivity, _ := scenario.Lookup("connectivity")
	return map[string]string{
		"nodes":        strconv.Itoa(net.Nodes()),
		"connectivity": strconv.FormatFloat(min(net.Connectivity(), connectivity.Max), 'f', -1, 64),
		"seed":         strconv.FormatUint(seed, 10),
	}
}

// Scenario returns the scenario to fall back on under a rule: that of the same
// name, or else grow.
func Scenario(rule string) string {
	return cmp.Or(scenario.Params{Scenario: rule}.Preset().Name, "grow")
}

// Begin starts a scenario on net. The nodes keep their own thresholds only if
// values has one and none is given.
func Begin(net *sim.Network, values map[string]string, options Options) (*scenario.Run, error) {
	values["scenario"] = Scenario(options.Given["rule"])
	wanted := scenario.Params{Scenario: cmp.Or(options.Given["scenario"], values["scenario"]), RewiringRule: options.Given["rule"]}
	if wanted.Preset().Has(trait.OnLattice) && net.Wiring().Fine == nil {
		return nil, text.New("refusal.lattice.network") // before any complaint about its size, which would mislead
	}
	keepThresholds := values["threshold"] != "" && options.Given["threshold"] == ""
	params, err := Override(values, net, options)
	if err != nil {
		return nil, err
	}
	if !keepThresholds {
		SetThresholds(net, params.Threshold)
	}
	return scenario.Adopt(params, net)
}

// Override completes the values that go with net, with the given ones on top.
func Override(values map[string]string, net *sim.Network, options Options) (scenario.Params, error) {
	if _, given := options.Given["connectivity"]; given {
		return scenario.Params{}, text.New("read.option.connectivity")
	}
	maps.Copy(values, options.Given)
	params, err := scenario.Resolve(values, options.MaxNodes)
	if err == nil && params.Nodes != net.Nodes() {
		err = text.New("read.option.nodes-differ", "given", float64(params.Nodes), "nodes", float64(net.Nodes()))
	}
	return params, err
}

// SetThresholds gives every node the same threshold.
func SetThresholds(net *sim.Network, threshold int) {
	for node := range net.Nodes() {
		net.SetThreshold(node, threshold)
	}
}
