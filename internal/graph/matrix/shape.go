package matrix

import (
	"strconv"
	"strings"

	"brink/internal/graph"
	"brink/internal/table"
)

// A Shape says where a table would have its labels and its entries, were it a matrix.
type Shape struct {
	labels   []string   // of the columns; nil if there are none
	labelled bool       // each row starts with its label
	start    int        // the line of the first row
	nodes    int        // the number of columns of entries
	filled   int        // of those, the columns up to the last that is not blank
	sample   [][]string // the entries of the first rows
}

// Options open a table so that its first row is the header and none is passed over as a
// title, as the rows of a sparse matrix would be.
func Options(b *graph.Builder) table.Options {
	return table.Options{Known: func([]string) int { return 2 }, Page: b.Page()}
}

// Labelled returns the shape of a table whose rows are labelled as its columns are, or
// nil. whole was opened with [Options].
func Labelled(whole *table.Table, insist bool) *Shape {
	const mostTitles = 10
	rows := append([]table.Row{whole.Header}, whole.Sample...)
	for i, header := range rows[:min(len(rows)-1, mostTitles)] {
		header.Cells = withoutPrefixOfR(header.Cells, rows[i+1])
		labels := header.Cells[1:]
		if rows[i+1].Cell(0) == header.Cells[0] && len(rows[i+1].Cells) == len(header.Cells)+1 {
			labels = header.Cells // R writes no corner
		} else if table.IsNumber(header.Cells[0]) {
			return nil
		}
		s := &Shape{labels: labels, labelled: true, start: rows[i+1].Line, nodes: len(labels)}
		if s.takeRows(rows[i+1:], insist) {
			return s
		}
	}
	return nil
}

// withoutPrefixOfR turns the V1, V2 or X1, X2 that R puts over unnamed columns into the
// numbers that it puts beside their rows, of which first is the first.
func withoutPrefixOfR(header []string, first table.Row) []string {
	corner := count(header[0] == "")
	numbers := make([]string, len(header))
	for i, name := range header[corner:] {
		numbers[corner+i] = strconv.Itoa(i + 1)
		if name != "V"+numbers[corner+i] && name != "X"+numbers[corner+i] {
			return header
		}
	}
	if first.Cell(0) != "1" || len(first.Cells) != len(header)-corner+1 {
		return header
	}
	return numbers
}

// takeRows reports whether rows hold entries under labels that the columns have too. For
// words, most will do, since some cells only send or only receive.
func (s *Shape) takeRows(rows []table.Row, insist bool) bool {
	columns, shared := map[string]bool{}, map[string]bool{}
	for _, label := range s.labels {
		columns[strings.ToLower(label)] = true
	}
	words, entries := 0, 0
	for _, row := range rows {
		if label := row.Cells[0]; columns[strings.ToLower(label)] {
			shared[label] = true
		}
		for _, cell := range row.Cells[1:] {
			words, entries = words+count(!isEntry(cell)), entries+1
		}
		if len(row.Cells) > s.nodes+1 {
			return false
		}
		s.sample = append(s.sample, row.Cells[1:])
	}
	switch {
	case s.nodes < 2 || 4*words > entries:
		return false
	case len(shared) == len(rows) && len(rows) > 1 && len(columns) == s.nodes:
		return true
	case table.IsNumber(rows[0].Cells[0]) || table.IsNumber(s.labels[s.nodes-1]):
		return false
	}
	return insist || len(shared) > 1 && 2*len(shared) > min(len(rows), s.nodes)
}

// Bare returns the shape of a table of numbers, whose rows have no labels.
func Bare(t *table.Table) *Shape {
	s, rows := &Shape{labels: t.Header.Cells, nodes: len(t.Columns), filled: len(t.Columns)}, t.Sample
	if t.Header.Line == 0 && len(rows) != s.nodes && len(rows) > 1 && countsColumns(rows[0].Cells, s.nodes) {
		s.labels, rows = rows[0].Cells, rows[1:]
	}
	for _, row := range rows {
		s.sample = append(s.sample, row.Cells)
	}
	if len(rows) == 0 {
		return s
	}
	s.start = rows[0].Line
	if len(s.labels) == 0 && t.Width(rows[0]) == len(rows) {
		s.nodes = max(s.nodes, len(rows))
	}
	return s
}

// countsColumns reports whether cells number the columns from 0 or 1, as pandas heads them.
func countsColumns(cells []string, columns int) bool {
	first := count(cells[0] == "1")
	for i, cell := range cells {
		if cell != strconv.Itoa(first+i) {
			return false
		}
	}
	return len(cells) == columns
}

func isEntry(cell string) bool { return table.IsNumber(cell) || isBlank(cell) }

// isBlank reports whether a cell is what people and programs write for no link.
func isBlank(cell string) bool { return table.IsPadding(cell) || cell == "-" || cell == "." }

func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
