package netfile

import (
	"bytes"

	"brink/internal/adopt"
	"brink/internal/phrasebook"
	"brink/internal/said"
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
	file := File{Run: run, Names: read.Names}
	phrasebook.Share(&file, &read.Account)
	for _, line := range said.Lines(&read.Account) {
		file.Notes = append(file.Notes, phrasebook.Put(&file, line))
	}
	return file, nil
}
