// Package table reads rows and columns of text as people and their programs
// save them: in any common encoding, with any line end, separator and decimal
// mark, and under titles and comments. It judges the layout from the first rows
// and streams the rest. What the columns mean is left to its callers.
package table

import (
	"io"
	"slices"
	"strings"

	"brink/internal/said"
)

// The sample that decides the layout ends at whichever of these comes first.
const (
	sampleLines = 1000
	sampleBytes = 256 << 10
)

// mostColumns are described. A row may have more cells.
const mostColumns = 1 << 17

// A Row is one record. Its cells are trimmed and unquoted, and the empty ones at
// its end are left off.
type Row struct {
	Line  int
	Cells []string
	Loose bool // the row is short, and its spaces do not show which cells are empty

	text string
}

// Text returns the row as the file has it.
func (r Row) Text() string { return r.text }

// Cell returns cell i, which is empty past the end of the row.
func (r Row) Cell(i int) string {
	if i < len(r.Cells) {
		return r.Cells[i]
	}
	return ""
}

// A Table is an open file whose layout is known.
type Table struct {
	Columns   []*Column
	Header    Row   // Line is 0 if there is none
	Sample    []Row // the first data rows, which Each visits too
	Separator byte

	lines    lines
	encoding string
	options  Options
	wasList  bool
	whole    bool // the sample is all of the table
	titles   int
	comments int
	comment  string
}

// Options are what the caller knows of a table.
type Options struct {
	// Known says how many of a row's cells are names that the caller expects in a header.
	Known func(names []string) int
	// Mark is the decimal mark, or 0 to judge it column by column.
	Mark byte
	// Page is a name from package codepage, or empty to judge the encoding.
	Page string
	// Booleans turns the cells true and false into 1 and 0.
	Booleans bool
	// Cut says that the text is only the head of a file, and ends in the middle of a line.
	Cut bool
}

// Open reads the first rows of r and works out the layout.
func Open(r io.Reader, options Options) (*Table, error) {
	text, encoding, err := Decode(r)
	if err != nil {
		return nil, err
	}
	t, known := &Table{encoding: encoding, options: options}, options.Known
	if t.lines.source, t.wasList, err = unlisted(text); err != nil {
		return nil, err
	}
	if encoding == "UTF-8" {
		t.lines.pages.page = options.Page
	}
	sample, err := t.readSample()
	if err != nil {
		return nil, err
	}
	t.Separator = chooseSeparator(sample)
	if t.Separator == ',' && isOneColumn(sample, known) {
		t.Separator = noSeparator
	}
	for _, l := range sample {
		if _, declares := declaredSeparator(l.text); declares {
			continue
		}
		if row := t.row(nil, l); len(row.Cells) > 0 {
			t.Sample = append(t.Sample, row)
		}
	}
	if len(t.Sample) == 0 {
		return nil, said.Fault(0, "read.file.empty")
	}
	t.describeColumns(t.takeHeader(sample, known))
	return t, nil
}

// readSample returns the first lines. Of a run of comments it keeps the last.
func (t *Table) readSample() ([]line, error) {
	var sample []line
	for size := 0; len(sample) < sampleLines && (size < sampleBytes || len(sample) < 8 && size < maxLineBytes/2 || len(sample) < 2); {
		l, err := t.lines.next()
		if err == io.EOF {
			t.whole = !t.options.Cut
			return sample[:len(sample)-count(t.options.Cut && len(sample) > 1)], nil
		} else if err != nil {
			return nil, err
		}
		if isComment(l.text) && len(t.comment) < headBytes {
			t.comment += shortened(l.text, 200) + "\n"
		}
		if last := len(sample) - 1; last >= 0 && isComment(l.text) && isComment(sample[last].text) {
			sample[last] = l
			t.comments++
			continue
		}
		sample = append(sample, l)
		size += len(l.text)
	}
	return sample, nil
}

// row splits l into cells, reusing their storage. A comment has none.
func (t *Table) row(cells []string, l line) Row {
	if isComment(l.text) {
		t.comments++
		return Row{Cells: cells[:0]}
	}
	cells = split(cells[:0], l.text, t.Separator)
	for i, cell := range cells {
		switch {
		case !t.options.Booleans || len(cell) < 4 || isDigit(cell[0]):
		case strings.EqualFold(cell, "true"):
			cells[i] = "1"
		case strings.EqualFold(cell, "false"):
			cells[i] = "0"
		}
	}
	return t.placed(Row{Line: l.number, Cells: cells, text: l.text})
}

func (t *Table) placed(row Row) Row {
	if t.Separator == ' ' && len(row.Cells) > 0 && len(row.Cells) < len(t.Header.Cells) {
		cells, ok := place(row.Cells, row.text, t.Header.text)
		row.Cells, row.Loose = cells, !ok
	}
	return row
}

// takeHeader takes the titles, the header and a row of units off the sample, and
// returns the units.
func (t *Table) takeHeader(sample []line, known func([]string) int) (units Row) {
	header, start := findHeader(t.Sample, known)
	t.titles = start
	if header >= 0 {
		t.Header, t.titles = t.Sample[header], header
		if start < len(t.Sample) && isUnits(t.Sample[start]) {
			units = t.Sample[start]
			start++
		}
	} else if names := commentedHeader(sample, t.Sample[start], t.Separator, known); names != nil {
		t.Header = Row{Line: t.Sample[start].Line - 1, Cells: names}
		t.comments--
	}
	t.Sample = t.Sample[start:]
	if t.Separator == ' ' {
		t.Header.Cells = joinWords(joinUnits(t.Header.Cells), t.Sample, known)
	}
	if header >= 0 && countsRows(t.Sample) && len(t.Sample[0].Cells) == len(t.Header.Cells)+1 {
		t.Header.Cells = slices.Insert(t.Header.Cells, 0, "")
	}
	for i, row := range t.Sample {
		t.Sample[i] = t.placed(row)
	}
	return units
}

func (t *Table) describeColumns(units Row) {
	width := len(t.Header.Cells)
	for _, row := range t.Sample {
		width = max(width, len(row.Cells))
	}
	t.Columns = make([]*Column, min(width, mostColumns))
	for i := range t.Columns {
		t.Columns[i] = &Column{Index: i, Name: t.Header.Cell(i), Unit: strings.Trim(units.Cell(i), "[]() ")}
	}
	for _, row := range t.Sample {
		for i, cell := range row.Cells[:min(len(row.Cells), mostColumns)] {
			if !IsMissing(cell) {
				t.Columns[i].Sample = append(t.Columns[i].Sample, cell)
			}
		}
	}
	for _, column := range t.Columns {
		column.survey()
		if t.options.Mark != 0 {
			column.mark = t.options.Mark
		}
	}
}

// PromoteHeader makes the first data row the header. It is for a header of
// numbers, which only the caller can recognise.
func (t *Table) PromoteHeader() {
	t.titles += count(t.Header.Line > 0)
	t.Header, t.Sample = t.Sample[0], t.Sample[1:]
	t.describeColumns(Row{})
}

// DemoteHeader makes the header the first data row.
func (t *Table) DemoteHeader() {
	t.Header, t.Sample = Row{}, slices.Insert(t.Sample, 0, t.Header)
	t.describeColumns(Row{})
}

// Fold turns a table of one row, without a header, into one of so many columns.
func (t *Table) Fold(columns int) {
	row := t.Sample[0]
	t.Sample = nil
	for cells := range slices.Chunk(row.Cells, columns) {
		if slices.Max(cells) != "" {
			t.Sample = append(t.Sample, Row{Line: row.Line, Cells: cells, text: cells[0]})
		}
	}
	t.describeColumns(Row{})
}

// Comment returns the first comments of the file, one to a line.
func (t *Table) Comment() string { return t.comment }

// Continues reports whether there may be rows after the sample.
func (t *Table) Continues() bool { return !t.whole }
