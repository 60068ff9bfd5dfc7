package format

import (
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"brink/internal/format/array"
	"brink/internal/format/dataset"
	"brink/internal/format/kilosort"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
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
		if kilosort.IsTimes(filepath.Base(file.Name)) {
			sortings[filepath.Dir(file.Name)] = 0
		}
	}
	for _, file := range files {
		folder := filepath.Dir(file.Name)
		switch place, sorted := sortings[folder]; {
		case !sorted || len(files) == 1 || file.Name == "-":
			sources = append(sources, Source{file.Name, []File{file}})
		case place == 0:
			sortings[folder] = len(sources) + 1
			if folder == "." {
				folder = "Kilosort"
			}
			sources = append(sources, Source{folder, []File{file}})
		case !slices.ContainsFunc(sources[place-1].Files, func(f File) bool { return filepath.Clean(f.Name) == filepath.Clean(file.Name) }):
			sources[place-1].Files = append(sources[place-1].Files, file)
		}
	}
	return sources
}

// Open opens a source as far as its text. A binary one may ask which of its datasets is meant.
// The document must be closed.
func (t Table) Open(source Source, options Options) (*Document, error) {
	options.Given = maps.Clone(options.Given)
	if kind := options.Given[Kind]; kind != "" {
		options.Given[Kind] = strings.ToLower(strings.TrimSpace(kind)) // as the readers of text take it
	}
	d := &Document{options: options, close: func() {}}
	budget := &array.Budget{Limit: min(options.Limit, mostUnpacked), Pause: func() error { return options.Progress.Report(0) }}
	contents, err := t.find(d, source, budget)
	switch {
	case err != nil:
		return nil, err
	case d.container != nil:
		err = d.load(contents, budget.Limit)
	case options.Given[Select] != "":
		err = said.Fault(0, "read.option.select", "name", table.Quote(options.Given[Select]))
	case d.bytes > options.Limit:
		err = tooLarge(options.Limit)
	case d.file.Content == nil:
		d.file.Stream = &limited{d.file.Stream, options.Limit, options.Limit}
	}
	if quality := options.Given[Quality]; err == nil && quality != "" && d.table.Qualities == nil {
		err = said.Fault(0, "read.option.quality", "label", table.Quote(quality))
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
		d.container = text.New("read.container.sorter")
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
	d.container = f.Container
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
