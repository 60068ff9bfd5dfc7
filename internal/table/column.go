package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"brink/internal/said"
	"brink/internal/text"
)

// A Column describes one column, from the header and the first rows.
type Column struct {
	Index   int
	Name    string   // as the header has it; empty without one
	Unit    string   // the cell under Name in a row of units, without brackets
	Sample  []string // the cells of the first rows that are not missing
	Numeric bool     // most of Sample is numbers

	mark byte // the decimal mark; 0 if the sample does not show it
}

// Phrase names the column for a message.
func (c *Column) Phrase() *text.Phrase {
	if c.Name == "" {
		return text.New("read.column.numbered", "number", float64(c.Index+1))
	}
	return text.New("read.column.named", "number", float64(c.Index+1), "name", Quote(c.Name))
}

// Number reads the column's cell of row. A cell such as 1,500 is an error unless
// the column shows which its decimal mark is.
func (c *Column) Number(row Row) (Number, error) {
	cell := row.Cell(c.Index)
	if c.mark != 0 {
		if n, ok := Parse(cell, c.mark); ok {
			return n, nil
		}
		return Number{}, c.notNumber(row)
	}
	point, isPoint := Parse(cell, '.')
	comma, isComma := Parse(cell, ',')
	switch {
	case isPoint && isComma && point != comma:
		return Number{}, said.Fault(row.Line, "read.ask.decimal", "value", Quote(cell), "column", c.Phrase()).
			SettledBy("decimal", "point", "comma")
	case isPoint:
		return point, nil
	case isComma:
		return comma, nil
	}
	return Number{}, c.notNumber(row)
}

func (c *Column) notNumber(row Row) error {
	cell := row.Cell(c.Index)
	switch {
	case cell == "":
		return said.Fault(row.Line, "read.table.empty-cell", "column", c.Phrase())
	case IsNumber(cell):
		return said.Fault(row.Line, "read.table.mark", "value", Quote(cell), "column", c.Phrase(), "mark", fmt.Sprintf("%q", c.mark))
	}
	return said.Fault(row.Line, "read.table.not-number", "value", Quote(cell), "column", c.Phrase())
}

// AssumeMark sets the decimal mark, unless the column has shown its own.
func (c *Column) AssumeMark(mark byte) {
	if c.mark == 0 {
		c.mark = mark
	}
}

// DecimalComma reports whether the column's decimal mark is a comma.
func (c *Column) DecimalComma() bool { return c.mark == ',' }

// Numbers returns those cells of the sample that are numbers.
func (c *Column) Numbers() []Number {
	var numbers []Number
	for _, cell := range c.Sample {
		n, ok := Parse(cell, max(c.mark, ','))
		if c.mark == 0 {
			n, ok = Parse(cell, '.')
			if !ok {
				n, ok = Parse(cell, ',')
			}
		}
		if ok {
			numbers = append(numbers, n)
		}
	}
	return numbers
}

// survey sets Numeric and the decimal mark from the sample. A mark is known
// from a cell that can be read in one way only, or from being in every cell.
func (c *Column) survey() {
	var numbers, points, commas, withPoint, withComma int
	for _, cell := range c.Sample {
		_, isPoint := Parse(cell, '.')
		_, isComma := Parse(cell, ',')
		if !isPoint && !isComma {
			continue
		}
		numbers++
		points += count(!isComma)
		commas += count(!isPoint)
		withPoint += count(strings.Contains(cell, "."))
		withComma += count(strings.Contains(cell, ","))
	}
	c.Numeric = 2*numbers > len(c.Sample)
	switch {
	case numbers == 0:
	case commas > points, points == 0 && withComma == numbers:
		c.mark = ','
	case points > 0, withPoint == numbers:
		c.mark = '.'
	}
}

func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// Words cuts a column's name into lower-case words, so that "SpikeTime (ms)"
// and "spike_time_ms" are alike.
func Words(name string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range name {
		if unicode.IsUpper(r) && unicode.IsLower(previous) && previous != 'µ' {
			spaced.WriteByte(' ')
		}
		previous = r
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			r = ' '
		}
		spaced.WriteRune(unicode.ToLower(r))
	}
	return strings.Fields(spaced.String())
}

// Among reports whether word is one of the space-separated words of list.
func Among(word, list string) bool {
	for listed := range strings.SplitSeq(list, " ") {
		if word == listed {
			return true
		}
	}
	return false
}

// Quote returns text from a file as a message may show it: in quotes, cut short
// and without control characters.
func Quote(text string) string { return strconv.Quote(shortened(text, 40)) }

// shortened returns a copy of the first few characters of text.
func shortened(text string, most int) string {
	for i := range text {
		if most == 0 {
			return text[:i] + "…"
		}
		most--
	}
	return strings.Clone(text)
}

// Find returns the column with a number, counted from 1, or a name; or else nil.
func (t *Table) Find(wanted string) *Column {
	i := slices.IndexFunc(t.Columns, func(c *Column) bool { return strings.EqualFold(c.Name, wanted) })
	if number, err := strconv.Atoi(wanted); err == nil {
		i = number - 1
	}
	if i < 0 || i >= len(t.Columns) {
		return nil
	}
	return t.Columns[i]
}
