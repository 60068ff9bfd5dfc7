package table

import "strings"

// Width returns how many cells a row has with the empty ones at its end, which tells
// a row that is blank there from one that is cut short.
func (t *Table) Width(row Row) int {
	if t.Separator == ' ' {
		return len(row.Cells)
	}
	return max(len(row.Cells), strings.Count(withoutQuoted(row.text), string(t.Separator))+1)
}
