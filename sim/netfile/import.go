package netfile

import (
	"bytes"
	"strconv"

	"brink/sim/edgelist"
	"brink/sim/scenario"
)

// importLinks opens an edge list or GraphML. If the file sets any threshold it
// keeps them all; otherwise they are the scenario's.
func importLinks(data []byte, options Options) (File, error) {
	// Read the count as Resolve will, so that a bad one gets the same error.
	var given scenario.Params
	if text, ok := options.Given["nodes"]; ok {
		nodes, _ := scenario.Lookup("nodes")
		nodes.Max = float64(options.MaxNodes)
		if err := nodes.Set(&given, text); err != nil {
			return File{}, err
		}
	}
	read, err := edgelist.Read(bytes.NewReader(data), edgelist.Options{
		Nodes: given.Nodes, MaxNodes: options.MaxNodes, Progress: options.Progress,
	})
	if err != nil {
		return File{}, err
	}
	net, highest := read.Network, 0
	for node := range net.Nodes() {
		highest = max(highest, net.Threshold(node))
	}
	values := valuesFor(net, options.Seed)
	if threshold, _ := scenario.Lookup("threshold"); highest > 0 {
		values["threshold"] = strconv.Itoa(min(highest, int(threshold.Max)))
	}
	run, err := begin(net, values, options)
	return File{Run: run, Names: read.Names, Notes: read.Account.Lines()}, err
}
