package workbook

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"io"
	"sync/atomic"

	"brink/internal/format/array"
	"brink/internal/table"
)

// No part of a workbook comes near these. They bound the memory of an XML decoder.
const (
	mostDepth      = 64
	mostTokenBytes = 1 << 20
)

// An archive is the packed workbook, in memory. Reading it pauses, except while it is
// lent to xlsxreader's goroutine, which may not.
type archive struct {
	data    *bytes.Reader
	budget  *array.Budget
	failure error // of the latest pause

	lent     bool
	recalled atomic.Bool // the goroutine is to find nothing more
}

func (a *archive) ReadAt(p []byte, at int64) (int, error) {
	if a.recalled.Load() {
		return 0, io.ErrClosedPipe
	}
	if !a.lent {
		a.failure = a.budget.Spend(0)
	}
	if a.failure != nil {
		return 0, a.failure
	}
	return a.data.ReadAt(p, at)
}

func (a *archive) parts() ([]*zip.File, error) {
	directory, err := zip.NewReader(a, a.data.Size())
	if err != nil {
		return nil, a.explain("its archive", err)
	}
	return directory.File, array.CheckEntries(directory.File, a.data.Size(), a.budget)
}

// explain turns the error of a decoder into that of the pause which caused it, if one did.
func (a *archive) explain(what string, err error) error {
	return cmp.Or(a.failure, array.Damaged("%s cannot be read (%.80s)", what, err.Error()))
}

// walk calls visit for each token of an XML part, with the number of elements that are
// then open, until visit returns an error. If it reaches the end, the part is
// well-formed and has the right checksum.
func (b *Book) walk(part *zip.File, visit func(token xml.Token, depth int) error) error {
	unpacked, err := part.Open()
	if err != nil {
		return b.archive.explain(table.Quote(part.Name), err)
	}
	defer unpacked.Close()
	allowance := &io.LimitedReader{R: unpacked}
	decoder := xml.NewDecoder(allowance)
	for tokens, depth := 0, 0; err == nil; tokens++ {
		allowance.N = mostTokenBytes
		token, readErr := decoder.Token()
		switch token.(type) {
		case xml.StartElement:
			depth++
		case xml.EndElement:
			depth--
		}
		switch {
		case allowance.N == 0 || depth > mostDepth:
			return array.Damaged("%s is too long or too deep in one place", table.Quote(part.Name))
		case readErr == io.EOF && tokens > 0:
			return nil
		case readErr != nil:
			return b.archive.explain(table.Quote(part.Name), readErr)
		}
		err = visit(token, depth)
	}
	return err
}

// attribute returns the value of an attribute or, as xlsxreader does, the last of several.
func attribute(start xml.StartElement, name string) (value string) {
	for _, a := range start.Attr {
		if a.Name.Local == name {
			value = a.Value
		}
	}
	return value
}
