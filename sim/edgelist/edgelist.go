// Package edgelist reads and writes networks in the formats that other tools
// share. It writes edge lists and GraphML, and also reads adjacency matrices,
// Matrix Market, GML and Pajek. docs/networks.md describes them.
//
// The model's links are +1 or -1, with no self-links and no duplicates. Reading
// reduces any weighted graph to that form and reports what it changed.
package edgelist

import (
	"bufio"
	"bytes"
	"io"

	"brink/internal/graph"
	"brink/internal/graph/gml"
	"brink/internal/graph/graphml"
	"brink/internal/graph/matrix"
	"brink/internal/graph/pajek"
	"brink/internal/table"
	"brink/sim"
	"brink/sim/input"
)

// A File is a network as read.
type File struct {
	Network *sim.Network
	Names   []string // by node; nil if the file numbers its nodes
	Account input.Account
}

// Options are the settings of [Read]. The zero value is ready to use.
type Options struct {
	// Nodes is the number of nodes, for a file that cannot list the isolated
	// ones. If it is 0 the file decides.
	Nodes int

	// MaxNodes is the size past which a network is refused. If it is 0 the
	// limit is [sim.MaxNodes].
	MaxNodes int

	// Progress, if set, is told the number of bytes read, every 64 KB or
	// sooner. If it returns an error, Read stops and returns that error.
	Progress func(read int64) error

	// Reading holds options that settle how the file is read, by their names on
	// the command line, such as "columns". One that does not apply is an error.
	Reading map[string]string
}

// Read reads a network, whose format it tells by content. A fault in the file is
// an [*input.Error], and so is a question, whose answer goes into Options.Reading.
//
// A positive weight becomes +1, a negative one -1, and a missing column of
// weights means +1. Rows for the same ordered pair are merged by the sign of
// their sum. Self-links and links of weight 0 are dropped.
func Read(r io.Reader, options Options) (*File, error) {
	buffered := bufio.NewReader(table.Watch(r, options.Progress))
	head, err := buffered.Peek(buffered.Size())
	if err != nil && err != io.EOF {
		return nil, err
	}
	_, encoding, _ := table.Decode(bytes.NewReader(head)) // a reader will report a binary file
	b, err := graph.NewBuilder(graph.Settings{Nodes: options.Nodes, MaxNodes: options.MaxNodes, Reading: options.Reading}, encoding == "UTF-16")
	if err != nil {
		return nil, err
	}
	read := map[graph.Format]func(io.Reader, *graph.Builder) error{
		graph.Table: readTable, graph.GraphML: graphml.Read, graph.GML: gml.Read, graph.Pajek: pajek.Read, graph.MatrixMarket: matrix.ReadMarket,
	}[graph.Sniff(head)]
	if err := read(buffered, b); err != nil {
		return nil, err
	}
	network, names, err := b.Finish()
	if err != nil {
		return nil, err
	}
	return &File{Network: network, Names: names, Account: b.Account}, nil
}
