package matrix

import (
	"cmp"
	"io"
	"strconv"
	"strings"

	"brink/internal/graph"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
)

// A market reads the banner, the size and then the entries of a Matrix Market file.
type market struct {
	*Entries
	dense       bool // an array, which lists the values alone, column by column
	values      int  // numbers in an entry: 0 for a pattern, and 2 for a complex one
	nodes       int
	left        int64 // entries to come
	row, column int32 // of an array's next entry
}

// ReadMarket gives b the matrix of a Matrix Market file.
func ReadMarket(r io.Reader, b *graph.Builder) error {
	m := &market{Entries: Begin(b)}
	switch err := table.EachLine(r, b.Page(), text.New("read.kind.market"), &b.Account, m.readLine); {
	case err != nil:
		return err
	case m.nodes == 0 || m.left > 0:
		return said.Fault(0, "read.file.entries")
	case m.values == 0:
		said.Note(&b.Account, "read.network.no-signs")
	case m.symmetry == "skew-symmetric":
		said.Note(&b.Account, "read.network.skew")
	}
	return nil
}

func (m *market) readLine(line int, text string) error {
	switch {
	case m.symmetry == "":
		return m.readBanner(strings.Fields(strings.ToLower(strings.TrimLeft(text, "%"))), line)
	case text[0] == '%':
		return nil
	case m.nodes == 0:
		return m.readSize(strings.Fields(text), line)
	case m.left == 0:
		return input.Errorf(line, "there are more entries than the file declares")
	}
	m.left--
	return m.readEntry(strings.Fields(text), line)
}

func (m *market) readBanner(words []string, line int) error {
	allowed := [...]string{
		"matrixmarket", "matrix", "coordinate array",
		"real double integer unsigned-integer complex pattern", "general symmetric skew-symmetric hermitian",
	}
	words = append(words, make([]string, len(allowed))...)
	for i, choices := range allowed {
		if !table.Among(words[i], choices) {
			return input.Errorf(line, "word %d of the banner is %s; it must be one of %s", i+1, table.Quote(words[i]), strings.ReplaceAll(choices, " ", ", "))
		}
	}
	m.dense, m.values, m.symmetry = words[2] == "array", 1, words[4]
	if words[3] == "complex" {
		m.values = 2
	} else if words[3] == "pattern" && !m.dense {
		m.values = 0
	}
	return nil
}

func (m *market) readSize(cells []string, line int) error {
	size := make([]int, len(cells))
	valid := m.dense && len(cells) == 2 || !m.dense && len(cells) == 3
	for i, cell := range cells {
		n, err := strconv.Atoi(cell)
		size[i], valid = n, valid && err == nil && n >= 0
	}
	if !valid {
		return input.Errorf(line, "%s is not the size: it must count the rows, the columns and, unless they are an array, the entries", table.Quote(strings.Join(cells, " ")))
	}
	if size[0] != size[1] {
		return notSquare(line, size[0], size[1])
	}
	m.nodes, m.row = size[0], m.firstRow()
	switch n := int64(m.nodes); {
	case !m.dense:
		m.left = int64(size[2])
	case m.symmetry == "general":
		m.left = n * n
	default:
		m.left = n*(n+1)/2 - n*int64(m.row)
	}
	return m.builder.SetNodes(m.nodes, line)
}

func notSquare(line, rows, columns int) error {
	return said.Fault(line, "read.graph.not-square", "rows", float64(rows), "columns", float64(columns))
}

// firstRow returns the first that an array stores of the present column.
func (m *market) firstRow() int32 {
	switch m.symmetry {
	case "general":
		return 0
	case "skew-symmetric":
		return m.column + 1
	}
	return m.column
}

func (m *market) readEntry(cells []string, line int) error {
	indexes := 2
	if m.dense {
		indexes = 0
	}
	if len(cells) != indexes+m.values {
		return input.Errorf(line, "%s is not an entry, which in this file has %d numbers", table.Quote(strings.Join(cells, " ")), indexes+m.values)
	}
	value := append(cells[indexes:], "1")
	if imaginary, ok := graph.Number(cells[len(cells)-1]); m.values == 2 && (!ok || imaginary != 0) {
		return input.Errorf(line, "the entry has the imaginary part %s, so it has no sign", table.Quote(value[1]))
	}
	if m.dense {
		row, column := m.advance()
		return m.Add(row, column, value[0], line)
	}
	row, badRow := Index(cells[0], m.nodes, line)
	column, badColumn := Index(cells[1], m.nodes, line)
	if err := cmp.Or(badRow, badColumn); err != nil {
		return err
	}
	return m.Add(row, column, value[0], line)
}

// advance returns the place of an array's next entry, and moves on.
func (m *market) advance() (row, column int32) {
	row, column = m.row, m.column
	m.row++
	if int(m.row) == m.nodes {
		m.column++
		m.row = m.firstRow()
	}
	return row, column
}
