package workbook

import (
	"bytes"
	"strings"
	"unicode"

	"brink/internal/format/array"
	"brink/internal/said"
	"brink/internal/table"
	"brink/sim/input"
)

// Text returns a sheet as tab-separated UTF-8, which package table reads back cell for
// cell. Line N is row N, and the empty columns to the left of the table are dropped.
//
// A number has the digits that are stored, whatever its format, so a date or a time is a
// number of days, unless it is stored as ISO 8601 text. A boolean is 0 or 1, and an error
// value is its name. A formula gives its stored value, and is an error without one.
func (b *Book) Text(sheet string) ([]byte, error) {
	part, ok := b.sheetParts[sheet]
	if !ok {
		return nil, input.Errorf(0, "the workbook has no sheet %s", table.Quote(sheet))
	}
	w := writer{budget: b.source.Budget, at: place{1, 1}, left: mostColumns}
	err := b.eachCell(part, func(c cell) error {
		text, err := b.valueText(c)
		if err != nil || text == "" {
			return err
		}
		return w.write(c.at, text)
	})
	if err != nil {
		return nil, err
	}
	return append(w.unindented(), '\n'), nil
}

func (b *Book) valueText(c cell) (string, error) {
	switch {
	case c.uncomputed:
		return "", said.Fault(c.at.row, "read.file.formula", "cell", c.at)
	case c.dataType == "s":
		return b.sharedString(c)
	case c.dataType == "" || c.dataType == "n":
		if number := strings.TrimSpace(c.value); strings.Trim(number, "0123456789.eE+-") == "" {
			return number, nil
		}
	}
	return cellText(c.value), nil
}

// cellText returns a text on one line, and quoted if need be.
func cellText(text string) string {
	return table.Cell(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' {
			return ' '
		}
		return r
	}, strings.ReplaceAll(text, "\r\n", "\n")))
}

// A writer puts values, which come in order, in their places.
type writer struct {
	budget *array.Budget
	text   []byte
	at     place
	left   int // the first column with a value
}

func (w *writer) write(at place, value string) error {
	if at.row > w.at.row {
		w.at.column = 1
	}
	separators := at.row - w.at.row + at.column - w.at.column
	if err := w.budget.Spend(int64(separators + len(value))); err != nil {
		return err
	}
	for ; w.at.row < at.row; w.at.row++ {
		w.text = append(w.text, '\n')
	}
	for ; w.at.column < at.column; w.at.column++ {
		w.text = append(w.text, '\t')
	}
	w.text, w.left = append(w.text, value...), min(w.left, at.column)
	return nil
}

// unindented drops the empty columns in place. Only the last row settles how many they are.
func (w *writer) unindented() []byte {
	indent := bytes.Repeat([]byte{'\t'}, w.left-1)
	text := w.text[:0]
	for line := range bytes.Lines(w.text) {
		text = append(text, bytes.TrimPrefix(line, indent)...)
	}
	return text
}
