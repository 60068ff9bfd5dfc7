// Package format holds the table of file formats, through which the commands and
// the engine open and save networks and recordings.
//
// A new format is a package with the functions of a [Format], and a row in [All].
// Their signatures name no type of this package, so it need not be imported.
package format

import (
	"bytes"
	"io"

	"brink/sim/edgelist"
	"brink/sim/netfile"
	"brink/sim/recording"
)

// A Format is one way of laying out a file. A function that it lacks is nil.
type Format struct {
	Name       string   // as it stands in a sentence
	Extensions []string // in lower case; Write goes by the first

	// Sniff reports whether a file is of this format, from at most its first 4 KB.
	Sniff func(head []byte) bool
	// Fallback gives the format any file that no other claims.
	Fallback bool
	// IsNetwork says which of the two a file is, where the format may be either.
	IsNetwork func(name string, file *io.SectionReader) (bool, error)

	// ReadNetwork reads a network with no history, and ReadRun one that may have
	// some. A format has one or the other.
	ReadNetwork func(*io.SectionReader, edgelist.Options) (*edgelist.File, error)
	ReadRun     func(*io.SectionReader, netfile.Options) (netfile.File, error)

	// ReadRecording reads at random, so a pipe is first copied into memory.
	// StreamRecording reads once, in order. A format has one or the other.
	ReadRecording   func(*io.SectionReader, recording.Options) (*recording.Data, error)
	StreamRecording func(io.Reader, recording.Options) (*recording.Data, error)

	// Write saves a network.
	Write func(io.Writer, netfile.File) error
	// Resumes says that a run which Write has saved can go on exactly.
	Resumes bool
	// LosesNodes is a clause that warns the user, if Write leaves out isolated nodes.
	LosesNodes string
}

// All returns every format.
func All() Table {
	return Table{
		{Name: "a saved run", Extensions: []string{".json"}, Sniff: opensWith("{"), ReadRun: openWhole, Write: writeRun, Resumes: true},
		{Name: "an edge list", Extensions: []string{".csv"}, Fallback: true, IsNetwork: isEdgeList, ReadRun: openWhole, Write: writeEdgeList,
			LosesNodes: "An edge list holds no thresholds and no isolated nodes"},
		{Name: "GraphML", Extensions: []string{".graphml"}, Sniff: opensWith("<"), ReadRun: openWhole, Write: writeGraphML},
		{Name: "a table of text", Extensions: []string{".csv"}, Fallback: true, StreamRecording: recording.Read},
	}
}

// opensWith sniffs for text that starts with a mark, after any byte-order mark and space.
func opensWith(mark string) func(head []byte) bool {
	return func(head []byte) bool {
		return bytes.HasPrefix(bytes.TrimLeft(bytes.TrimPrefix(head, []byte("\ufeff")), " \t\r\n"), []byte(mark))
	}
}

func isEdgeList(name string, file *io.SectionReader) (bool, error) {
	head, err := firstBytes(file, 256<<10)
	if err != nil {
		return false, err
	}
	return recording.IsNetwork(name, head)
}

// openWhole reads the three formats of [netfile.Open], which goes by content, so
// that any of them opens under the extension of another.
func openWhole(file *io.SectionReader, options netfile.Options) (netfile.File, error) {
	data, err := firstBytes(file, file.Size())
	if err != nil {
		return netfile.File{}, err
	}
	return netfile.Open(data, options)
}

func writeRun(w io.Writer, file netfile.File) error {
	return netfile.WriteJSON(w, file.Run, file.Names)
}

func writeEdgeList(w io.Writer, file netfile.File) error {
	return edgelist.WriteCSV(w, file.Run.Model().Network(), file.Names)
}

func writeGraphML(w io.Writer, file netfile.File) error {
	return edgelist.WriteGraphML(w, file.Run.Model().Network(), file.Names)
}
