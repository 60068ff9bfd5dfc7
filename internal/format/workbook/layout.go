package workbook

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io"
	"strconv"
	"strings"

	"brink/internal/format/array"
	"brink/sim/input"
)

// The size of Excel's grid.
const (
	mostRows    = 1 << 20
	mostColumns = 1 << 14
)

// A sheet is rows of cells. A cell's v is a number, or the index of a shared string if
// its type is s; f is its formula; t is a text of its own. A row or a cell without a
// reference r comes next after the one before it.
//
//	<row r="2">
//	  <c r="A2" t="s"><v>7</v></c>
//	  <c r="C2"><f>2*C1</f><v>0.5</v></c>
//	  <c t="inlineStr"><is><t>AVAL</t></is></c>
//	</row>

// A place is a row and a column, both counted from 1.
type place struct{ row, column int32 }

// A layout is where the values of a sheet are, which xlsxreader knows only of cells
// with a reference. It takes less memory than the XML, which has been charged for.
type layout struct {
	places []place // of each cell that xlsxreader gives, in order
	left   int32   // the first column with a value

	at     place
	cell   *cell  // nil between cells
	inside string // the element that the latest token opened
}

// A cell is what has been seen of a c element.
type cell struct {
	dataType string
	values   int // v and t elements
	formula  bool
	filled   bool
}

// holdsValue reads a sheet as far as its first value or formula.
func (b *Book) holdsValue(sheet *zip.File) (bool, error) {
	var l layout
	err := b.walk(sheet, func(token xml.Token, _ int) error {
		if l.cell != nil && (l.cell.filled || l.cell.formula) {
			return io.EOF
		}
		return l.visit(token)
	})
	if err == io.EOF {
		return true, nil
	}
	return false, err
}

// survey checks the whole of a sheet, and returns its layout.
func (b *Book) survey(sheet *zip.File) (*layout, error) {
	l := &layout{left: mostColumns}
	return l, b.walk(sheet, func(token xml.Token, _ int) error { return l.visit(token) })
}

func (l *layout) visit(token xml.Token) error {
	inside := l.inside
	l.inside = ""
	switch token := token.(type) {
	case xml.StartElement:
		l.inside = token.Name.Local
		return l.start(token)
	case xml.EndElement:
		if token.Name.Local == "c" && l.cell != nil {
			return l.endCell()
		}
	case xml.CharData:
		if l.cell == nil || inside != "v" && inside != "t" {
			return nil
		}
		l.cell.filled = true
		if l.cell.dataType == "s" && bytes.HasPrefix(token, []byte("-")) {
			return array.Damaged("cell %s refers to a text that does not exist", l.at)
		}
	}
	return nil
}

func (l *layout) start(start xml.StartElement) error {
	switch name := start.Name.Local; {
	case l.cell != nil && (name == "row" || name == "c"):
		return array.Damaged("cell %s holds another", l.at)
	case l.cell != nil && (name == "v" || name == "t"):
		l.cell.values++
	case l.cell != nil && name == "f":
		l.cell.formula = true
	case name == "row" && !strings.HasSuffix(start.Name.Space, "Drawing"): // the anchor of a control has a row too
		return l.startRow(attribute(start, "r"))
	case name == "c":
		l.cell = &cell{dataType: attribute(start, "t")}
		return l.startCell(attribute(start, "r"))
	}
	return nil
}

func (l *layout) startRow(reference string) error {
	row := int64(l.at.row) + 1
	if reference != "" {
		row, _ = strconv.ParseInt(reference, 10, 64)
	}
	if row <= int64(l.at.row) || row > mostRows {
		return array.Damaged("row %d follows row %d", row, l.at.row)
	}
	l.at = place{row: int32(row)}
	return nil
}

func (l *layout) startCell(reference string) error {
	column := l.at.column + 1
	if letters := strings.TrimRight(reference, "0123456789"); letters != "" {
		column = columnOf(letters)
	}
	if column <= l.at.column || column > mostColumns || l.at.row == 0 {
		return array.Damaged("a cell of row %d is out of place", l.at.row)
	}
	l.at.column = column
	return nil
}

func (l *layout) endCell() error {
	c := l.cell
	l.cell = nil
	switch {
	case c.formula && !c.filled && (c.dataType != "str" || c.values == 0): // a formula may give an empty text
		return input.Errorf(int(l.at.row), "cell %s has a formula but not its value: open the workbook in a spreadsheet and save it", l.at)
	case c.values > 1: // of which xlsxreader would give the first
		return input.Errorf(int(l.at.row), "cell %s has text in several fonts: open the workbook in a spreadsheet and save it", l.at)
	case c.values == 1:
		l.places = append(l.places, l.at)
	}
	if c.filled {
		l.left = min(l.left, l.at.column)
	}
	return nil
}

// columnOf returns 1 for A and 27 for AA, and 0 for what names no column.
func columnOf(letters string) (column int32) {
	for _, letter := range strings.ToUpper(letters) {
		if letter < 'A' || letter > 'Z' || column > mostColumns {
			return 0
		}
		column = 26*column + letter - 'A' + 1
	}
	return column
}

// String returns a reference such as AB12.
func (p place) String() string {
	text := strconv.Itoa(int(p.row))
	for column := p.column; column > 0; column = (column - 1) / 26 {
		text = string('A'+(column-1)%26) + text
	}
	return text
}
