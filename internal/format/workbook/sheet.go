package workbook

import (
	"encoding/xml"
	"strconv"
	"strings"

	"brink/internal/format/array"
)

// The size of Excel's grid.
const (
	mostRows    = 1 << 20
	mostColumns = 1 << 14
)

// A sheet is rows of cells. A cell's v is a number, or the index of a shared string if
// its type t is s; f is its formula; is holds a text of its own. A row or a cell without
// a reference r comes next after the one before it.
//
//	<row r="2">
//	  <c r="A2" t="s"><v>7</v></c>
//	  <c r="C2"><f>2*C1</f><v>0.5</v></c>
//	  <c t="inlineStr"><is><t>AVAL</t></is></c>
//	</row>

// A place is a row and a column, both counted from 1.
type place struct{ row, column int }

// A cell is what a c element holds.
type cell struct {
	at         place
	dataType   string
	value      string
	uncomputed bool // it has a formula but not its value
}

// A sheetParser knows the place of the latest cell.
type sheetParser struct {
	*parser
	at           place
	visit        func(cell) error
	uncalculated bool
}

// eachCell calls visit for the cells that hold a value or a formula, until the first error.
func (b *Book) eachCell(part string, visit func(cell) error) error {
	p := sheetParser{parser: b.parse(part), visit: visit, uncalculated: b.uncalculated}
	for range p.named("sheetData") {
		for child := range p.children() {
			switch child.Name.Local {
			case "row":
				p.readRow(attribute(child, "r"))
			case "c":
				p.fail(array.Damaged("a cell is in no row"))
			}
		}
	}
	return p.finish()
}

func (p *sheetParser) readRow(reference string) {
	above := p.at.row
	p.startRow(above, reference)
	for child := range p.children() {
		switch child.Name.Local {
		case "c":
			name := attribute(child, "r")
			letters := strings.TrimRight(name, "0123456789")
			if reference == "" && p.at.column == 0 { // the first cell may know what its row does not say
				p.startRow(above, name[len(letters):])
			}
			p.startCell(letters)
			p.readCell(child)
		case "row":
			p.fail(array.Damaged("row %d holds another", p.at.row))
		}
	}
}

func (p *sheetParser) startRow(above int, digits string) {
	row := above + 1
	if digits != "" {
		row, _ = strconv.Atoi(digits) // what is no number is out of range below
	}
	if row <= above || row > mostRows {
		p.fail(array.Damaged("row %d follows row %d", row, above))
	}
	p.at = place{row: row}
}

func (p *sheetParser) startCell(letters string) {
	column := p.at.column + 1
	if letters != "" {
		column = columnOf(letters)
	}
	if column <= p.at.column || column > mostColumns {
		p.fail(array.Damaged("a cell of row %d is out of place", p.at.row))
	}
	p.at.column = column
}

func (p *sheetParser) readCell(start xml.StartElement) {
	c := cell{at: p.at, dataType: attribute(start, "t")}
	var formula, stored bool
	for child := range p.children() {
		switch child.Name.Local {
		case "f":
			formula = true
		case "v":
			c.value, stored = p.text(), true
		case "is":
			c.value, c.dataType = p.richText(), "inlineStr"
		case "c", "row":
			p.fail(array.Damaged("cell %s holds another", p.at))
		}
	}
	emptyText := stored && c.dataType == "str" // which a formula may give
	c.uncomputed = formula && (c.value == "" && !emptyText || c.value == "0" && p.uncalculated)
	if p.err == nil && (formula || c.value != "") {
		p.fail(p.visit(c))
	}
}

// columnOf returns 1 for A and 27 for AA, and 0 for what names no column.
func columnOf(letters string) (column int) {
	for _, letter := range strings.ToUpper(letters) {
		if letter < 'A' || letter > 'Z' || column > mostColumns {
			return 0
		}
		column = 26*column + int(letter-'A') + 1
	}
	return column
}

// String returns a reference such as AB12.
func (p place) String() string {
	text := strconv.Itoa(p.row)
	for column := p.column; column > 0; column = (column - 1) / 26 {
		text = string(rune('A'+(column-1)%26)) + text
	}
	return text
}
