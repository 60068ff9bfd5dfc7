package recording

import (
	"slices"
	"strconv"
	"strings"

	"brink/internal/table"
)

// hasNumbersForHeader reports whether the first row numbers columns of times: it
// is distinct integers above columns of fractions, and either out of order with
// them or too unlike them to be chance.
func hasNumbersForHeader(t *table.Table) bool {
	names := t.Sample[0].Cells
	unfit := func(name string) bool { return !allDigits(name) && !isMarker(&table.Column{Name: name}) }
	if len(t.Sample) < 2 || len(names) < max(len(t.Columns), 2) || distinct(names) < len(names) || slices.ContainsFunc(names, unfit) {
		return false
	}
	columns := those(surveyColumns(t), func(c candidate) bool { return len(c.values) > 1 && allDigits(names[c.Index]) })
	inOrder := all(columns, func(c candidate) bool { return c.values[0] <= c.values[1] })
	timely := all(columns, func(c candidate) bool { return c.isFraction() && slices.IsSorted(c.values[1:]) })
	return len(columns) > 1 && timely && (!inOrder || t.Header.Line == 0 && len(t.Sample) > 20)
}

// hasPandasHeader reports whether the first row is the one that pandas writes for
// unnamed columns: 0, 1 and so on. It shows by having nothing above the row numbers, or
// by lacking the decimal mark that all the numbers below have, or by being too long for chance.
func hasPandasHeader(t *table.Table) bool {
	names := t.Sample[0].Cells
	indexed := names[0] == ""
	if indexed {
		names = names[1:]
	}
	for i, name := range names {
		if name != strconv.Itoa(i) {
			return false
		}
	}
	if t.Header.Line > 0 || len(t.Sample) < 2 {
		return false
	}
	if indexed {
		return t.Sample[1].Cell(0) != ""
	}
	marked := func(c *table.Column) bool {
		return len(c.Sample) > 3 && !slices.ContainsFunc(c.Sample[1:], func(cell string) bool { return !strings.ContainsAny(cell, ".,e") || !table.IsNumber(cell) })
	}
	return len(names) > 1 && len(names) == len(t.Columns) && (len(names) > 4 || slices.ContainsFunc(t.Columns, marked))
}

// hasLabelsOverRaster reports whether the first row is ids or times, which rise along it,
// above counts that are mostly 0. They rise too far or too long to be counts themselves.
func hasLabelsOverRaster(t *table.Table) bool {
	columns := t.Columns
	if !table.IsNumber(t.Sample[0].Cell(0)) {
		columns = columns[1:] // the names of the rows
	}
	var labels []float64
	zeros, most := 0, 0.0
	for i, column := range columns {
		numbers := column.Numbers()
		if len(numbers) < len(t.Sample) || slices.ContainsFunc(numbers[1:], hasFraction) || i > 0 && numbers[0].Float() <= labels[i-1] {
			return false
		}
		labels = append(labels, numbers[0].Float())
		for _, n := range numbers[1:] {
			most = max(most, n.Float())
			if n.Float() == 0 {
				zeros++
			}
		}
	}
	count := len(labels)
	return t.Header.Line == 0 && 2*zeros > count*(len(t.Sample)-1) && len(t.Sample) > 1 && most < 100 &&
		(count > 4 || count > 2 && labels[count-1] > most || count == 2 && labels[0] > most)
}
