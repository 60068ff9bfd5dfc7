package table

import (
	"cmp"
	"io"
	"slices"
	"strings"
	"unicode"

	"brink/internal/said"
	"brink/internal/text"
	"brink/sim/input"
)

// Each calls visit for every data row, and returns the first error. It can be
// called once. visit must not keep the row, and should clone a cell that it
// keeps, which would otherwise hold a whole chunk of the file in memory.
func (t *Table) Each(visit func(Row) error) error {
	for _, row := range t.Sample {
		if err := visit(row); err != nil {
			return err
		}
	}
	var row Row
	for {
		l, err := t.lines.next()
		if err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
		row = t.row(row.Cells, l)
		if len(row.Cells) == 0 {
			continue
		}
		if err := visit(row); err != nil {
			return err
		}
	}
}

// CheckWidth returns an error if row has more cells than the header or, without
// one, than the first row. Its cells may then be in the wrong columns.
func (t *Table) CheckWidth(row Row) error {
	if len(row.Cells) > mostColumns {
		return said.Fault(0, "read.table.columns-limit", "line", float64(row.Line), "columns", mostColumns)
	}
	model := t.Header
	if model.Line == 0 {
		model = t.Sample[0]
	}
	if len(row.Cells) <= len(model.Cells) || endsInRemarks(row, len(model.Cells)) {
		return nil
	}
	fault := said.Fault(row.Line, "read.table.cells",
		"row", Quote(row.text), "cells", float64(len(row.Cells)), "line", float64(model.Line), "expected", float64(len(model.Cells)))
	if t.Separator == ',' {
		fault.Cause = said.Keep(fault, "read.table.cells-comma", "cause", said.Cause(fault))
	}
	return fault
}

// endsInRemarks reports whether the cells of row past width are a comment.
func endsInRemarks(row Row, width int) bool {
	extra := row.Cells[width:]
	first := slices.IndexFunc(extra, func(cell string) bool { return cell != "" })
	return first < 0 || isComment(extra[first])
}

// Describe starts the account of a table that has been read to its end as the
// given kind of file.
func (t *Table) Describe(account *input.Account, kind *text.Phrase) {
	details := []*text.Phrase{text.New("read.as-is", "text", cmp.Or(t.lines.pages.name(), t.encoding)), text.New(separatorKey(t.Separator))}
	if t.wasList {
		details[1] = text.New("read.written.brackets")
	}
	if slices.ContainsFunc(t.Columns, (*Column).DecimalComma) {
		details = append(details, text.New("read.written.decimal-comma"))
	}
	if t.Header.Line == 0 {
		details = append(details, text.New("read.written.no-header"))
	}
	said.Format(account, kind, said.List("read.list.comma", details))
	t.lines.pages.noteDoubt(account)
	said.Skip(account, t.titles, "read.note.titles")
	said.Skip(account, t.comments, "read.note.comments")
}

// Head returns a copy of the table that ends with its sample, on which a reading can be tried.
func (t *Table) Head() *Table {
	head := *t
	head.lines, head.Columns = lines{ended: true}, nil
	for _, column := range t.Columns {
		head.Columns = append(head.Columns, new(*column))
	}
	return &head
}

// Preview returns the corner of the table, for a user who is to give roles to its columns.
func (t *Table) Preview(roles []string) *input.Preview {
	const mostColumns, mostRows, mostRunes = 12, 5, 24
	corner := func(row Row) (cells []string) {
		for i := range min(len(t.Columns), mostColumns) {
			cells = append(cells, strings.Map(printable, shortened(row.Cell(i), mostRunes)))
		}
		return cells
	}
	preview := &input.Preview{Names: corner(t.Header), Roles: roles}
	for _, row := range t.Sample[:min(len(t.Sample), mostRows)] {
		preview.Rows = append(preview.Rows, corner(row))
	}
	return preview
}

func printable(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}
