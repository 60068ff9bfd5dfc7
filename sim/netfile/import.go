package netfile

import (
	"bytes"

	"brink/internal/adopt"
	"brink/sim/edgelist"
)

// importLinks opens a network with no history.
func importLinks(data []byte, options Options) (File, error) {
	run, read, err := adopt.Import(func(limits edgelist.Options) (*edgelist.File, error) {
		return edgelist.Read(bytes.NewReader(data), limits)
	}, adopt.Options(options))
	if err != nil {
		return File{}, err
	}
	return File{Run: run, Names: read.Names, Notes: read.Account.Lines()}, nil
}
