package format

import (
	"bufio"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"brink/internal/adopt"
	"brink/sim/edgelist"
	"brink/sim/netfile"
	"brink/sim/recording"
)

// headBytes is how much of a file is sniffed.
const headBytes = 4096

// A Table is a list of formats. A file belongs to the first that sniffs it, or
// else to the first with its extension, or else to the first fallback.
type Table []Format

// Networks returns the formats from which a network can be read.
func (t Table) Networks() Table { return t.where(Format.readsNetworks) }

// Writable returns the formats in which a network can be saved.
func (t Table) Writable() Table { return t.where(func(f Format) bool { return f.Write != nil }) }

func (f Format) readsNetworks() bool   { return f.ReadNetwork != nil || f.ReadRun != nil }
func (f Format) readsRecordings() bool { return f.ReadRecording != nil || f.StreamRecording != nil }

func (t Table) where(keep func(Format) bool) Table {
	return slices.DeleteFunc(slices.Clone(t), func(f Format) bool { return !keep(f) })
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

// Extension returns the extension of a file's name, in lower case.
func Extension(name string) string { return strings.ToLower(filepath.Ext(name)) }

func (t Table) find(name string, head []byte) Format {
	return slices.Concat(
		t.where(func(f Format) bool { return f.Sniff != nil && f.Sniff(head) }),
		t.where(func(f Format) bool { return slices.Contains(f.Extensions, Extension(name)) }),
		t.where(func(f Format) bool { return f.Fallback }),
	)[0]
}

// IsNetwork reports whether a file is a network rather than a recording. If only
// the user can tell, the error asks, as that of [recording.IsNetwork] does.
func (t Table) IsNetwork(name string, file *io.SectionReader) (bool, error) {
	head, err := firstBytes(file, headBytes)
	if err != nil {
		return false, err
	}
	f := t.where(func(f Format) bool { return f.readsNetworks() || f.readsRecordings() }).find(name, head)
	if f.IsNetwork != nil {
		return f.IsNetwork(name, file)
	}
	return f.readsNetworks(), nil
}

// ReadNetwork opens a network of any format, with the options of [netfile.Open].
func (t Table) ReadNetwork(name string, file *io.SectionReader, options netfile.Options) (netfile.File, error) {
	head, err := firstBytes(file, headBytes)
	if err != nil {
		return netfile.File{}, err
	}
	f := t.Networks().find(name, head)
	if f.ReadRun != nil {
		return f.ReadRun(file, options)
	}
	run, read, err := adopt.Import(func(limits edgelist.Options) (*edgelist.File, error) {
		return f.ReadNetwork(file, limits)
	}, adopt.Options(options))
	if err != nil {
		return netfile.File{}, err
	}
	return netfile.File{Run: run, Names: read.Names, Notes: read.Account.Lines()}, nil
}

// ReadRecording reads a recording of any format. Any r but an [*io.SectionReader]
// is taken for a pipe, which the caller must limit.
func (t Table) ReadRecording(name string, r io.Reader, options recording.Options) (*recording.Data, error) {
	file, atRandom := r.(*io.SectionReader)
	if atRandom {
		options.Bytes, r = file.Size(), io.NewSectionReader(file, 0, file.Size())
	}
	stream := bufio.NewReaderSize(r, headBytes)
	head, err := stream.Peek(headBytes)
	if err != nil && err != io.EOF {
		return nil, err
	}
	f := t.where(Format.readsRecordings).find(name, head)
	if f.StreamRecording != nil {
		return f.StreamRecording(stream, options)
	}
	if !atRandom {
		data, err := io.ReadAll(stream)
		if err != nil {
			return nil, err
		}
		file = InMemory(data)
	}
	return f.ReadRecording(file, options)
}
