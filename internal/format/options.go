package format

import (
	"maps"
	"slices"
	"strings"

	"brink/internal/graph"
	"brink/internal/meter"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/recording"
)

// The options that this package acts on. It hands the others to the readers of text.
const (
	Select  = "select"  // the dataset or sheet
	Quality = "quality" // the labels of the sorted units to keep
	Kind    = "kind"    // which may also be Network
	Network = "network"
)

// mostUnpacked caps the bytes that a binary or compressed file may unpack to.
const mostUnpacked = 1e9

// Options say how to open a file.
type Options struct {
	// Given holds the answers to the questions that a file may raise, by the name of the option.
	Given map[string]string
	// Limit is the most bytes that are read in order or unpacked. A file that is read at random may be larger.
	Limit    int64
	Progress meter.Func
}

// Check returns an error unless some kind of file could take an option's value.
func Check(option, value string) error {
	switch {
	case option == Select || option == Quality:
		if strings.TrimSpace(value) == "" {
			return text.New("read.option.empty", "option", option)
		}
		return nil
	case option == Kind && value == Network, graph.Check(option, value) == nil:
		return nil
	case slices.ContainsFunc(graph.Options(), func(o graph.Option) bool { return o.Name == option }) && !table.Among(option, "columns encoding"):
		return graph.Check(option, value)
	}
	return new(recording.Options).Set(option, value)
}

// forText returns the options that are left for a reader of text.
func (o Options) forText() map[string]string {
	left := maps.Collect(maps.All(o.Given))
	delete(left, Select)
	delete(left, Quality)
	if left[Kind] == Network {
		delete(left, Kind)
	}
	return left
}
