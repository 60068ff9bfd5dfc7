package format

import (
	"cmp"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"

	"brink/internal/format/array"
	"brink/internal/format/dataset"
	"brink/internal/graph"
	"brink/internal/phrasebook"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
	"brink/sim/netfile"
	"brink/sim/recording"
)

// A Document is a source as text, which can be read once, as a network or as a recording.
type Document struct {
	file    File
	bytes   int64 // 0 if unknown
	options Options
	close   func()

	// These are zero for a file that was text already.
	container *text.Phrase // such as "an HDF5 file"
	dataset   dataset.Dataset
	table     dataset.Table
}

// Close releases what the document holds.
func (d *Document) Close() { d.close() }

// Qualities returns the values of the option quality that are worth offering.
func (d *Document) Qualities() []string { return d.table.Qualities }

// unpack replaces a gzipped file by its content, and returns the head of that.
func (d *Document) unpack(budget array.Budget) (head []byte, err error) {
	if err := d.file.store(d.options.Limit); err != nil {
		return nil, err
	}
	inside := File{Name: strings.TrimSuffix(d.file.Name, ".gz")}
	if inside.Stream, d.bytes, err = gunzip(d.file.Content, budget); err != nil {
		return nil, err
	}
	d.file = inside
	return d.file.peek(headBytes)
}

// load reads the chosen dataset, whose text becomes the document's file.
func (d *Document) load(contents dataset.Contents, limit int64) (err error) {
	given := d.options.Given
	if d.dataset, err = contents.Choose(given[Select], given[Kind] == Network); err != nil {
		return err
	}
	loaded, err := d.dataset.Load(dataset.Request{Kind: given[Kind], Columns: given["columns"], Quality: given[Quality]})
	if err != nil {
		return err
	}
	if loaded.Bytes > 2*limit { // A value of one byte may stand for a spike, which takes many.
		return said.Fault(0, "read.file.unpacks", "limit", float64(limit/1e6))
	}
	d.file, d.table, d.bytes = File{}, *loaded, loaded.Bytes
	d.file.Stream, d.close = readPieces(loaded.Lines)
	return nil
}

// IsNetwork reports whether the document is a network rather than a recording. If only
// the user can tell, the error asks, as that of [recording.IsNetwork] does.
func (d *Document) IsNetwork() (bool, error) {
	if kind := d.options.Given[Kind]; kind != "" || d.dataset.OnlySpikes {
		return kind == Network, nil
	}
	if columns := d.options.Given["columns"]; columns != "" {
		return graph.Check("columns", columns) == nil, nil
	}
	head, err := d.file.peek(256 << 10)
	if err != nil || graph.Declares(head[:min(len(head), headBytes)]) {
		return true, err
	}
	isNetwork, err := recording.IsNetwork(d.file.Name, head)
	return isNetwork, d.located(err)
}

// ReadNetwork reads a network of any format, with the options of [netfile.Open].
func (d *Document) ReadNetwork(options netfile.Options) (netfile.File, error) {
	text, err := io.ReadAll(&limited{d.file.reader(), d.options.Limit, d.options.Limit})
	if err != nil {
		return netfile.File{}, err
	}
	options.Reading = d.options.forText()
	options.Progress = func(read int64) error { return d.options.Progress.Report(float64(read) / float64(len(text))) }
	file, err := netfile.Open(text, options)
	if len(file.Notes) > 0 && d.container != nil {
		file.Notes[0] = said.Keep(&file, "read.account.read-as", "format", d.described(&file, strings.TrimPrefix(file.Notes[0], "Read as ")))
	}
	return file, d.located(err)
}

// ReadRecording reads a recording of any format.
func (d *Document) ReadRecording() (*recording.Data, error) {
	options, err := d.recordingOptions()
	if err != nil {
		return nil, err
	}
	options.Name, options.Bytes, options.Progress = d.file.Name, d.bytes, d.options.Progress
	data, err := recording.Read(d.file.reader(), options)
	if err != nil || d.container == nil {
		return data, d.located(err)
	}
	account := &data.Account
	if d.table.Settled {
		account.Format, account.Columns = phrasebook.Put(account, cmp.Or(d.table.Layout, d.dataset.Layout)), []string{}
	}
	account.Format = phrasebook.Put(account, d.described(account, account.Format))
	for i, note := range d.table.Notes {
		account.Notes = slices.Insert(account.Notes, i, phrasebook.Put(account, note))
	}
	account.Unit = strings.Replace(account.Unit, "the header", "the file", 1) // package recording keeps a phrase for this too
	return data, nil
}

// recordingOptions adds what a dataset settles to the user's options, and refuses those that contradict it.
func (d *Document) recordingOptions() (options recording.Options, err error) {
	given := d.options.forText()
	if d.container != nil && !d.table.Typed {
		given["decimal"] = "point"
	}
	switch kind := given[Kind]; {
	case d.table.Columns != "" && given["columns"] != "":
		return options, said.Fault(0, "read.option.raster-columns")
	case d.table.Columns != "":
		given["columns"] = d.table.Columns
		delete(given, Kind)
	case d.table.Settled && kind != "" && !table.Among(kind, "spikes rows columns"):
		return options, said.Fault(0, "read.ask.only-spikes", "kind", table.Quote(kind)).SettledBy(Kind, "spikes")
	case d.table.Settled && d.dataset.OnlySpikes:
		given[Kind] = "spikes"
	}
	for _, option := range slices.Sorted(maps.Keys(given)) {
		err = errors.Join(err, options.Set(option, given[option]))
	}
	return options, err
}

// described puts where a dataset lies in the place of how its text was laid out.
func (d *Document) described(h phrasebook.Holder, format string) *text.Phrase {
	english, _, _ := strings.Cut(format, " (")
	kind := phrasebook.Find(h, english)
	if d.dataset.Path == "/" {
		return text.New("read.account.inside", "kind", kind, "container", d.container)
	}
	return text.New("read.account.inside-at", "kind", kind, "path", table.Quote(d.dataset.Path), "container", d.container)
}

// located turns the line of a fault into a row of the dataset, and fits its choices to that.
func (d *Document) located(err error) error {
	fault, ok := errors.AsType[*input.Error](err)
	if !ok || d.container == nil {
		return err
	}
	row := fault.Line
	if d.table.Header {
		row--
	}
	if row > 0 {
		fault.Cause = said.Keep(fault, "read.at-row", "row", float64(row), "cause", said.Cause(fault))
	}
	fault.Line = 0
	if d.table.Revise != nil {
		d.table.Revise(fault)
	}
	return fault
}
