package workbook

import (
	"strings"

	"github.com/thedatashed/xlsxreader"

	"brink/internal/format/array"
	"brink/internal/table"
	"brink/sim/input"
)

// Text returns a sheet as tab-separated UTF-8, which package table reads back cell for
// cell. Line N is row N, and the empty columns to the left of the table are dropped.
//
// A number has the digits that are stored, whatever its format, so a date or a time is a
// number of days. A formula gives its stored value, and is an error without one.
func (b *Book) Text(sheet string) ([]byte, error) {
	part := b.reader.GetSheetFileForSheetName(sheet)
	if part == nil {
		return nil, input.Errorf(0, "the workbook has no sheet %s", table.Quote(sheet))
	}
	l, err := b.survey(part)
	if err != nil {
		return nil, err
	}
	if err := b.budget.Spend(l.separators()); err != nil {
		return nil, err
	}
	w := writer{budget: b.budget, places: l.places, left: l.left, at: place{1, l.left}}
	if err := b.eachRow(sheet, w.row); err != nil {
		return nil, err
	}
	if len(w.places) > 0 {
		return nil, array.Damaged("cell %s cannot be read", w.places[0])
	}
	return append(w.text, '\n'), nil
}

// eachRow calls visit for the rows that xlsxreader's goroutine sends, until the first
// error. The goroutine has ended when it returns.
func (b *Book) eachRow(sheet string, visit func(xlsxreader.Row) error) (err error) {
	b.archive.lent = true
	for row := range b.reader.ReadRows(sheet) {
		if err == nil {
			err = visit(row)
			b.archive.recalled.Store(err != nil)
		}
	}
	b.archive.lent = false
	b.archive.recalled.Store(false)
	return err
}

// separators returns how many tabs and line ends the text has, at most.
func (l *layout) separators() (count int64) {
	var last place
	for _, p := range l.places {
		if p.row > last.row {
			last.column = l.left
		}
		count += int64(p.row - last.row + max(p.column-last.column, 0))
		last = p
	}
	return count
}

// A writer puts the values from xlsxreader in their places.
type writer struct {
	budget *array.Budget
	places []place // of the values that are still to come
	left   int32
	at     place
	text   []byte
}

func (w *writer) row(row xlsxreader.Row) error {
	if row.Error != nil || len(row.Cells) > len(w.places) {
		return array.Damaged("a cell of row %d cannot be read", row.Index)
	}
	for i, cell := range row.Cells {
		if cell.Value == "" {
			continue
		}
		text := cellText(cell)
		if err := w.budget.Spend(int64(len(text))); err != nil {
			return err
		}
		w.moveTo(w.places[i])
		w.text = append(w.text, text...)
	}
	w.places = w.places[len(row.Cells):]
	return nil
}

func (w *writer) moveTo(p place) {
	for ; w.at.row < p.row; w.at.row++ {
		w.text, w.at.column = append(w.text, '\n'), w.left
	}
	for ; w.at.column < p.column; w.at.column++ {
		w.text = append(w.text, '\t')
	}
}

// cellText returns a value on one line, and quoted if need be.
func cellText(cell xlsxreader.Cell) string {
	if cell.Type == xlsxreader.TypeNumerical && strings.Trim(cell.Value, "0123456789.eE+-") == "" {
		return cell.Value
	}
	const carriageReturn = "_x000D_" // as Excel writes one before a line feed
	return table.Cell(strings.Map(func(r rune) rune {
		if r == '\n' || r == '\r' {
			return ' '
		}
		return r
	}, strings.ReplaceAll(cell.Value, carriageReturn, "")))
}
