// Package format holds the table of file formats, through which the commands and
// the engine open and save networks and recordings.
//
// Text is read by packages netfile and recording, which go by its content. Any other
// format lists its datasets, and the one that is chosen is presented to them as text.
// A new format is a package, and a row in [All].
package format

import (
	"io"
	"path/filepath"
	"slices"
	"strings"

	"brink/internal/format/array"
	"brink/internal/format/dataset"
	"brink/internal/format/hdf5"
	"brink/internal/format/matlab"
	"brink/internal/format/numpy"
	"brink/internal/text"
	"brink/sim/edgelist"
	"brink/sim/netfile"
)

// A Format is one way of laying out a file. A function that it lacks is nil.
type Format struct {
	Name       string       // of one that is written, as it stands in a sentence
	Container  *text.Phrase // the name of one that has Find
	Extensions []string     // in lower case; Write goes by the first

	// Sniff reports whether a file is of a binary format, from at most its first 4 KB.
	Sniff func(head []byte) bool
	// Find lists what such a file holds. It reads only what it needs to.
	Find func(*io.SectionReader, *array.Budget) (dataset.Contents, error)

	// Write saves a network.
	Write func(io.Writer, netfile.File) error
	// Resumes says that a run which Write has saved can go on exactly.
	Resumes bool
	// LosesNodes is a clause that warns the user, if Write leaves out isolated nodes.
	LosesNodes string
}

// A Table is a list of formats. A file is of the first that sniffs it, or else is text.
type Table []Format

// All returns every format.
func All() Table {
	return Table{
		{Name: "a saved run", Extensions: []string{".json"}, Write: writeRun, Resumes: true},
		{Name: "an edge list", Extensions: []string{".csv"}, Write: writeEdgeList, LosesNodes: "An edge list holds no thresholds and no isolated nodes"},
		{Name: "GraphML", Extensions: []string{".graphml"}, Write: writeGraphML},
		{Container: text.New("read.container.matlab"), Sniff: matlab.Sniff, Find: inArrays(matlab.Open)},
		{Container: text.New("read.container.matlab"), Sniff: matlab.SniffHDF5, Find: inArrays(openMATLAB73)},
		{Container: text.New("read.container.hdf5"), Sniff: hdf5.Sniff, Find: inArrays(hdf5.Open)},
		{Container: text.New("read.container.numpy"), Sniff: numpy.Sniff, Find: inArrays(numpy.Open)},
		{Container: text.New("read.container.npz"), Sniff: isNumPyArchive, Find: inArrays(numpy.OpenArchive)},
		{Container: text.New("read.container.workbook"), Sniff: isZip, Find: findSheets},
	}
}

// Writable returns the formats in which a network can be saved.
func (t Table) Writable() Table {
	return slices.DeleteFunc(slices.Clone(t), func(f Format) bool { return f.Write == nil })
}

// ForSaving returns the format that the extension of name picks, or the zero Format.
func (t Table) ForSaving(name string) Format {
	for _, f := range t.Writable() {
		if f.Extensions[0] == Extension(name) {
			return f
		}
	}
	return Format{}
}

// sniff returns the zero Format for text.
func (t Table) sniff(head []byte) Format {
	if i := slices.IndexFunc(t, func(f Format) bool { return f.Sniff != nil && f.Sniff(head) }); i >= 0 {
		return t[i]
	}
	return Format{}
}

// Extension returns the extension of a file's name, in lower case.
func Extension(name string) string { return strings.ToLower(filepath.Ext(name)) }

// inArrays finds the datasets in a format that is a tree of arrays.
func inArrays(open func(*io.SectionReader, *array.Budget) (*array.Node, error)) func(*io.SectionReader, *array.Budget) (dataset.Contents, error) {
	return func(file *io.SectionReader, budget *array.Budget) (dataset.Contents, error) {
		root, err := open(file, budget)
		if err != nil {
			return dataset.Contents{}, err
		}
		return dataset.Find(root, budget)
	}
}

func openMATLAB73(file *io.SectionReader, budget *array.Budget) (*array.Node, error) {
	root, err := hdf5.Open(file, budget)
	if err != nil {
		return nil, err
	}
	return matlab.FromHDF5(root), nil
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
