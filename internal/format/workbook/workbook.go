// Package workbook reads the sheets of an Excel workbook (.xlsx) as tab-separated text.
//
// It uses no library, because those that unmarshal XML by reflection weigh too much in
// WebAssembly. The one that was tried also passes over broken XML and wrong checksums,
// so every cell had to be parsed here anyway.
package workbook

import (
	"archive/zip"
	"cmp"
	"io"
	"path"
	"strings"

	"brink/internal/format/array"
	"brink/internal/said"
	"brink/internal/table"
	"brink/sim/input"
)

// Where these parts are, unless a relationship says otherwise.
const (
	workbookPart = "xl/workbook.xml"
	stringsPart  = "xl/sharedstrings.xml"
)

// mostSheets bounds the time that Open takes, since any number of sheets can name one part.
const mostSheets = 4096

// A Book is an open workbook. It is for one goroutine.
type Book struct {
	source *array.Source
	parts  map[string]*zip.File // by partName

	sheetParts map[string]string // by the name of the sheet
	filled     []string          // the sheets that hold any value

	// A program wrote the book that cannot calculate, and may have stored 0 for each formula.
	uncalculated bool

	stringsPart string
	shared      []string // nil until a cell needs one
}

// Open finds the sheets of a workbook, and reads each as far as its first value. The
// file must stay open while the book is used. The budget is charged for the XML that is
// unpacked, which bounds the time as well as the memory.
func Open(file *io.SectionReader, budget *array.Budget) (*Book, error) {
	b := &Book{source: array.NewSource(file, budget), parts: map[string]*zip.File{}, sheetParts: map[string]string{}}
	entries, err := b.source.Entries()
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		b.parts[partName("", entry.Name)] = entry
	}
	root, err := b.relationships("")
	if err != nil {
		return nil, err
	}
	if err := b.readWorkbook(cmp.Or(root.byType["officeDocument"], workbookPart)); err != nil {
		return nil, err
	}
	return b, nil
}

// Sheets returns the names of the sheets that hold any value, hidden or not, in order.
func (b *Book) Sheets() []string { return b.filled }

func (b *Book) readWorkbook(part string) error {
	if b.parts[part] == nil || path.Ext(part) != ".xml" {
		return notAWorkbook()
	}
	related, err := b.relationships(part)
	if err != nil {
		return err
	}
	b.stringsPart = cmp.Or(related.byType["sharedStrings"], stringsPart)
	p := b.parse(part)
	if p.err == nil && p.root != "workbook" {
		return notAWorkbook()
	}
	for child := range p.children() {
		if child.Name.Local == "calcPr" {
			b.uncalculated = table.Among(attribute(child, "fullCalcOnLoad"), "1 true")
		}
		if child.Name.Local != "sheets" {
			continue
		}
		for sheet := range p.named("sheet") {
			if id := attribute(sheet, "id"); id != "" { // an old module of macros has none
				p.fail(b.addSheet(unescape(attribute(sheet, "name")), related.byID[id]))
			}
		}
	}
	return p.finish()
}

func notAWorkbook() error {
	return said.Fault(0, "read.file.zip")
}

func (b *Book) addSheet(name, part string) error {
	switch {
	case len(b.sheetParts) == mostSheets:
		return input.Errorf(0, "the workbook has more than the limit of %d sheets", mostSheets)
	case b.sheetParts[name] != "":
		return array.Damaged("two sheets are called %s", table.Quote(name))
	case part == "":
		return array.Damaged("sheet %s is missing", table.Quote(name))
	}
	b.sheetParts[name] = part
	err := b.eachCell(part, func(cell) error { return io.EOF })
	if err != io.EOF {
		return err
	}
	b.filled = append(b.filled, name)
	return nil
}

// relationships are the names of the parts that one part refers to.
type relationships struct {
	byID   map[string]string
	byType map[string]string // by the last word of the type, which is the same in strict OOXML
}

// relationships returns those of a part, or those of the whole archive for "".
func (b *Book) relationships(part string) (relationships, error) {
	related := relationships{map[string]string{}, map[string]string{}}
	folder, file := path.Split(part)
	list := folder + "_rels/" + file + ".rels"
	if b.parts[list] == nil {
		return related, nil
	}
	p := b.parse(list)
	for link := range p.named("Relationship") {
		target := partName(folder, attribute(link, "Target"))
		related.byID[attribute(link, "Id")] = target
		related.byType[path.Base(attribute(link, "Type"))] = target
		p.fail(b.source.Spend(int64(len(target)) + 4*stringBytes))
	}
	return related, p.finish()
}

// partName returns the one spelling of a path, which is absolute or starts from folder.
// Case does not matter in the format, and some programs write backslashes.
func partName(folder, target string) string {
	target = strings.ToLower(strings.ReplaceAll(target, `\`, "/"))
	if path.IsAbs(target) {
		folder = ""
	}
	return path.Join("/", folder, target)[1:]
}
