// Package workbook reads the sheets of an Excel workbook (.xlsx) as tab-separated text.
//
// Package xlsxreader finds the sheets and the values of their cells. It trusts its
// file: it passes over broken XML and wrong checksums, allocates what a count claims,
// and panics on a negative index. So each part is checked before it is handed over.
package workbook

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/thedatashed/xlsxreader"

	"brink/internal/format/array"
	"brink/sim/input"
)

// The parts of the archive that xlsxreader looks for by name.
const (
	workbookPart      = "xl/workbook.xml"
	relationshipsPart = "xl/_rels/workbook.xml.rels"
	stringsPart       = "xl/sharedStrings.xml"
	stylesPart        = "xl/styles.xml"
)

const (
	mostSheets  = 4096 // xlsxreader's time grows as their square
	stringBytes = 16   // what a string takes besides its characters
	heldCopies  = 4    // bytes that xlsxreader may hold for each byte of a part that it keeps
)

// A Book is an open workbook. It is for one goroutine.
type Book struct {
	budget  *array.Budget
	archive *archive
	reader  *xlsxreader.XlsxFileCloser
	sheets  []string
}

// Open reads a workbook into memory, still packed, and finds its sheets.
func Open(file *io.SectionReader, budget *array.Budget) (*Book, error) {
	data, err := array.NewSource(file, budget).Stored(0, file.Size()).Bytes(0, file.Size())
	if err != nil {
		return nil, err
	}
	b := &Book{budget: budget, archive: &archive{data: bytes.NewReader(data), budget: budget}}
	parts, err := b.checkedParts()
	if err != nil {
		return nil, err
	}
	b.reader, err = xlsxreader.OpenReaderZip(&zip.ReadCloser{Reader: zip.Reader{File: parts}})
	if err != nil {
		return nil, cmp.Or(b.archive.failure, error(input.Errorf(0,
			"the workbook is damaged, or is of the strict kind: save it as an ordinary .xlsx file or as CSV")))
	}
	if err := b.findSheets(); err != nil {
		return nil, err
	}
	return b, nil
}

// Sheets returns the names of the sheets that hold any value, in order.
func (b *Book) Sheets() []string { return b.sheets }

func (b *Book) findSheets() error {
	for _, name := range b.reader.Sheets {
		part := b.reader.GetSheetFileForSheetName(name)
		if err := b.budget.Spend(int64(part.UncompressedSize64)); err != nil {
			return err
		}
		filled, err := b.holdsValue(part)
		if err != nil {
			return err
		}
		if filled {
			b.sheets = append(b.sheets, name)
		}
	}
	return nil
}

// checkedParts returns the parts of the archive, having checked those that xlsxreader
// reads when it opens. The styles are replaced by a part that has none, since they
// would only turn numbers into dates, without their fractions of a second.
func (b *Book) checkedParts() ([]*zip.File, error) {
	parts, err := b.archive.parts()
	if err != nil {
		return nil, err
	}
	var unpacked int64
	for _, part := range parts {
		unpacked += int64(part.UncompressedSize64)
	}
	for _, part := range parts {
		if part.Name == workbookPart || part.Name == relationshipsPart || strings.EqualFold(part.Name, stringsPart) {
			if err := b.checkKept(part, unpacked); err != nil {
				return nil, err
			}
		}
	}
	i := slices.IndexFunc(parts, func(part *zip.File) bool { return part.Name == workbookPart })
	if i < 0 {
		return nil, input.Errorf(0, "the archive is not an .xlsx workbook: save it as one, or as CSV")
	}
	styles := *parts[i]
	styles.Name = stylesPart
	return slices.Insert(parts, 0, &styles), nil // the first of a name is the one that is found
}

// checkKept checks a part that xlsxreader keeps in memory, in an archive of so many unpacked bytes.
func (b *Book) checkKept(part *zip.File, unpacked int64) error {
	if err := b.budget.Spend(int64(part.UncompressedSize64) * heldCopies); err != nil {
		return err
	}
	sheets := 0
	return b.walk(part, func(token xml.Token, depth int) error {
		start, _ := token.(xml.StartElement)
		if start.Name.Local == "sheet" || start.Name.Local == "Relationship" {
			sheets++
		}
		if sheets > mostSheets {
			return input.Errorf(0, "the workbook has more than the limit of %d sheets", mostSheets)
		}
		if depth != 1 {
			return nil
		}
		// The root of the shared strings counts the cells that use one, and each of those takes more than a string.
		count, _ := strconv.ParseInt(attribute(start, "count"), 10, 64)
		if count < 0 || count > unpacked/stringBytes {
			return array.Damaged("it claims %d cells of text", count)
		}
		return b.budget.Spend(count * stringBytes)
	})
}
