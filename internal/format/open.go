package format

import (
	"cmp"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"brink/internal/format/array"
	"brink/internal/format/dataset"
	"brink/internal/format/kilosort"
	"brink/internal/table"
	"brink/sim/input"
)

// A Source is what makes one recording or network: a file, or those of a spike sorter's folder.
type Source struct {
	Name  string
	Files []File
}

// Gather makes a source of each file, but one of all those that lie beside a sorter's spike times.
func Gather(files []File) (sources []Source) {
	sortings := map[string]int{} // by folder: one more than the place of its source, once it has one
	for _, file := range files {
		if folder, name := filepath.Split(file.Name); kilosort.IsTimes(name) {
			sortings[folder] = 0
		}
	}
	for _, file := range files {
		folder, _ := filepath.Split(file.Name)
		switch place, sorted := sortings[folder]; {
		case !sorted || len(files) == 1:
			sources = append(sources, Source{file.Name, []File{file}})
		case place == 0:
			sources = append(sources, Source{cmp.Or(strings.TrimRight(folder, `/\`), "Kilosort"), []File{file}})
			sortings[folder] = len(sources)
		case !slices.ContainsFunc(sources[place-1].Files, func(f File) bool { return f.Name == file.Name }):
			sources[place-1].Files = append(sources[place-1].Files, file)
		}
	}
	return sources
}

// Open opens a source as far as its text. A binary one may ask which of its datasets is meant.
// The document must be closed.
func (t Table) Open(source Source, options Options) (*Document, error) {
	d := &Document{options: options, close: func() {}}
	budget := &array.Budget{Limit: min(options.Limit, mostUnpacked), Pause: func() error { return options.Progress.Report(0) }}
	contents, err := t.find(d, source, budget)
	switch {
	case err != nil:
		return nil, err
	case d.container != "":
		err = d.load(contents)
	case options.Given[Select] != "":
		err = input.Errorf(0, "%s was selected, but the file is text, which has no datasets or sheets", table.Quote(options.Given[Select]))
	case d.bytes > options.Limit:
		err = tooLarge(options.Limit)
	case d.file.Content == nil:
		d.file.Stream = &limited{d.file.Stream, options.Limit, options.Limit}
	}
	if quality := options.Given[Quality]; err == nil && quality != "" && d.table.Qualities == nil {
		err = input.Errorf(0, "units labelled %s were asked for, but the file has no labels", table.Quote(quality))
	}
	if err != nil {
		d.Close()
		return nil, err
	}
	return d, nil
}

// find gives a document its file of text, or else names its container and lists what is in that.
func (t Table) find(d *Document, source Source, budget *array.Budget) (none dataset.Contents, err error) {
	if len(source.Files) > 1 {
		d.container = "a spike sorter's folder"
		return findSorting(source.Files, budget)
	}
	d.file = source.Files[0]
	head, err := d.file.peek(headBytes)
	if d.file.Content != nil {
		d.bytes = d.file.Content.Size()
	}
	if err == nil && isGzip(head) {
		head, err = d.unpack(*budget)
	}
	f := t.sniff(head)
	if err != nil || f.Find == nil {
		return none, err
	}
	if err := d.file.store(budget.Limit); err != nil {
		return none, err
	}
	d.container = f.Name
	return f.Find(d.file.Content, budget)
}

func findSorting(files []File, budget *array.Budget) (dataset.Contents, error) {
	folder := map[string]*io.SectionReader{}
	for _, file := range files {
		if name := filepath.Base(file.Name); kilosort.Needs(name) {
			if err := file.store(budget.Limit); err != nil {
				return dataset.Contents{}, err
			}
			folder[name] = file.Content
		}
	}
	return kilosort.Find(folder, budget)
}
