// Package graph reduces a weighted graph, from a file of any format, to a network of
// the model. The readers below it, and package edgelist, know the syntax and feed a
// [Builder]. This package knows what names and values mean, checks each reading against
// the whole file, and asks where it cannot tell. docs/networks.md gives the rules.
package graph

import (
	"maps"
	"slices"

	"brink/internal/phrasebook"
	"brink/internal/said"
	"brink/sim"
	"brink/sim/input"
)

// Settings are the options of package edgelist, which describes them.
type Settings struct {
	Nodes, MaxNodes int
	Reading         map[string]string
}

// A Builder collects the nodes and the links of one file.
type Builder struct {
	Account input.Account

	settings Settings
	unused   map[string]string // the options that no reader has asked for
	nodes    nodeSet
	links    linkSet
	fields   fieldSet
	signs    signTally

	direction                              string // the option
	selfLinks, zeros, mutual, gapJunctions int    // edges of each kind
}

// NewBuilder checks the settings, of which a MaxNodes of 0 stands for the model's limit.
func NewBuilder(settings Settings, isUTF16 bool) (*Builder, error) {
	if settings.MaxNodes <= 0 || settings.MaxNodes > sim.MaxNodes {
		settings.MaxNodes = sim.MaxNodes
	}
	if settings.Nodes < 0 || settings.Nodes > settings.MaxNodes {
		return nil, said.Fault(0, "read.option.nodes", "nodes", float64(settings.Nodes), "limit", float64(settings.MaxNodes))
	}
	for _, option := range slices.Sorted(maps.Keys(settings.Reading)) {
		if err := Check(option, settings.Reading[option]); err != nil {
			return nil, err
		}
	}
	b := &Builder{settings: settings, unused: maps.Clone(settings.Reading)}
	b.nodes = nodeSet{index: map[string]int32{}, labels: map[int32]string{}, thresholds: map[int32]int{}}
	b.fields.attributes = map[string]*Field{}
	b.fields.given, _ = parseRoles(settings.Reading["columns"])
	b.direction = b.Option("direction")
	if list := settings.Reading["inhibiting"]; list != "" {
		b.signs.listed = items(list)
	}
	if !isUTF16 {
		b.Option("encoding")
	}
	return b, nil
}

// Link records an edge whose weight is known. It links both ways if it is mutual,
// unless the option direction says otherwise.
func (b *Builder) Link(from, to int32, weight float64, mutual bool, line int) error {
	switch {
	case from == to:
		b.selfLinks++
	case weight == 0:
		b.zeros++
	default:
		b.Account.Used++
		b.links.add(from, to, weight)
		if mutual && b.direction == "" || b.direction == "both-ways" {
			b.mutual++
			b.links.add(to, from, weight)
		}
	}
	if err := b.links.bound(b.settings.MaxNodes); err != nil {
		return said.Fault(line, "read.as-is", "text", err)
	}
	return nil
}

// Finish checks the reading, completes the account and returns the network. names is
// nil if the nodes are only numbered.
func (b *Builder) Finish() (network *sim.Network, names []string, err error) {
	if err := b.checkFields(); err != nil {
		return nil, nil, err
	}
	if err := RefuseOptions(b.unused, phrasebook.Find(&b.Account, b.Account.Format)); err != nil {
		return nil, nil, err
	}
	if given, count := b.settings.Nodes, b.nodes.count; given > 0 && given < count {
		return nil, nil, said.Fault(0, "read.option.nodes-few", "nodes", float64(count), "given", float64(given), "least", float64(count))
	}
	if b.nodes.count == 0 && b.settings.Nodes == 0 {
		return nil, nil, said.Fault(0, "read.ask.no-links").SettledBy("nodes")
	}
	b.nodes.useLabels()
	b.nodes.count = max(b.nodes.count, b.settings.Nodes)
	names = b.nodes.settleNames()
	b.noteEdges()
	network, err = sim.NewNetwork(b.nodes.count, b.links.signed(b.nodes.place, &b.Account))
	if err != nil {
		return nil, nil, input.Errorf(0, "%v", err)
	}
	for node, threshold := range b.nodes.thresholds {
		network.SetThreshold(int(b.nodes.place(node)), threshold)
	}
	return network, names, nil
}

// noteEdges tells the user what the reading added or left out.
func (b *Builder) noteEdges() {
	if b.mutual > 0 {
		said.Note(&b.Account, "read.network.mutual", "edges", b.mutual)
	}
	if b.gapJunctions > 0 && b.direction == "" {
		if b.settings.Reading["gap-junctions"] == "both-ways" {
			said.Note(&b.Account, "read.network.gaps-both", "gaps", b.gapJunctions)
		} else {
			said.Note(&b.Account, "read.network.gaps-listed", "gaps", b.gapJunctions)
		}
	}
	said.Skip(&b.Account, b.selfLinks, "read.network.self-links")
	said.Skip(&b.Account, b.zeros, "read.network.zeros")
}
