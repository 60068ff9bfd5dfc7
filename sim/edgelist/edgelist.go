// Package edgelist reads and writes networks in the formats that other tools
// share: edge lists and GraphML.
//
// The model's links are +1 or -1, with no self-links and no duplicates. Reading
// reduces any weighted graph to that form and reports what it changed.
package edgelist

import (
	"bufio"
	"bytes"
	"io"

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
}

// Read reads an edge list or GraphML, whichever r holds. A fault in the file is
// an [*input.Error].
//
// A positive weight becomes +1, a negative one -1, and a missing column of
// weights means +1. Rows for the same ordered pair are merged by the sign of
// their sum. Self-links and links of weight 0 are dropped.
func Read(r io.Reader, options Options) (*File, error) {
	if options.MaxNodes <= 0 || options.MaxNodes > sim.MaxNodes {
		options.MaxNodes = sim.MaxNodes
	}
	if options.Nodes < 0 || options.Nodes > options.MaxNodes {
		return nil, input.Errorf(0, "nodes is %d; it must be from 1 to %d", options.Nodes, options.MaxNodes)
	}
	buffered := bufio.NewReader(table.Watch(r, options.Progress))
	head, err := buffered.Peek(buffered.Size())
	if err != nil && err != io.EOF {
		return nil, err
	}
	if isMarkup(head) {
		return readGraphML(buffered, options)
	}
	return readList(buffered, options)
}

// isMarkup reports whether head starts with an XML declaration, comment or
// GraphML element, in UTF-8 or UTF-16.
func isMarkup(head []byte) bool {
	head = bytes.TrimLeft(bytes.ReplaceAll(head, []byte{0}, nil), "\ufeff\xff\xfe \t\r\n")
	for _, opening := range [...]string{"<?", "<!", "<graphml"} {
		if bytes.HasPrefix(head, []byte(opening)) {
			return true
		}
	}
	return false
}
