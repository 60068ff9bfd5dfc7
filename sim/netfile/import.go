package netfile

import (
	"bytes"

	"brink/internal/adopt"
	"brink/internal/limit"
	"brink/sim/edgelist"
)

// importLinks opens an edge list or GraphML.
func importLinks(data []byte, options Options) (File, error) {
	run, read, err := adopt.Import(func(limits edgelist.Options) (*edgelist.File, error) {
		read, err := edgelist.Read(bytes.NewReader(data), limits)
		if err != nil {
			return nil, err
		}
		return read, limit.CheckLinks(read.Network.LinkCount(), options.MaxNodes)
	}, adopt.Options(options))
	if err != nil {
		return File{}, err
	}
	return File{Run: run, Names: read.Names, Notes: read.Account.Lines()}, nil
}
