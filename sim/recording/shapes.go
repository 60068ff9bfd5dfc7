package recording

import (
	"slices"
	"strconv"
	"strings"

	"brink/internal/table"
)

// areTimeColumns reports whether each candidate is the spike times of a channel.
func areTimeColumns(candidates []candidate) bool {
	channels := those(candidates, func(c candidate) bool { return !isMarker(c.Column) && !isRemarks(c.Column) })
	if len(those(candidates, candidate.isNumeric)) < 2 || len(channels) == 0 || !all(channels, candidate.isNumeric) {
		return false
	}
	first := channels[0]
	ragged := !all(channels, func(c candidate) bool { return len(c.values) == len(first.values) })
	fractions := all(channels, candidate.isFraction)
	if all(channels, candidate.rises) {
		return ragged || fractions || len(channels) > 2 || first.Name != ""
	}
	numbered := all(channels, func(c candidate) bool { return endsInDigit(c.Name) })
	return fractions && first.Name != "" && (ragged || numbered)
}

// isRemarks reports whether a column has a name and only words under it.
func isRemarks(column *table.Column) bool {
	return column.Name != "" && len(column.Sample) > 0 && len(column.Numbers()) == 0
}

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
	if t.Header.Line > 0 || len(t.Sample) < 2 || indexed {
		return t.Header.Line == 0 && t.Sample[min(1, len(t.Sample)-1)].Cell(0) == "0"
	}
	marked := func(c *table.Column) bool {
		return len(c.Sample) > 3 && !slices.ContainsFunc(c.Sample[1:], func(cell string) bool { return !strings.ContainsAny(cell, ".,e") || !table.IsNumber(cell) })
	}
	return len(names) > 1 && len(names) == len(t.Columns) && (len(names) > 4 || slices.ContainsFunc(t.Columns, marked))
}

// areCounts reports whether value lists each size once and in order, as a table
// of counts does, and not as the clock of a spike list would.
func areCounts(value, count candidate) bool {
	sorted := slices.Sorted(slices.Values(value.values))
	if !value.whole || !count.whole || !value.isUnique() || sorted[0] < 0 {
		return false
	}
	if len(sorted) <= 12 {
		return slices.IsSorted(value.values)
	}
	// The smallest sizes are so common that none is missing and they hold most counts.
	return sorted[4]-sorted[0] == 4 && smallerShare(value, count) > 0.8
}

// smallerShare returns the share of count's total that lies beside the smaller
// half of value. For a clock beside channel numbers it is about a half.
func smallerShare(value, count candidate) float64 {
	middle := median(value.values)
	var smaller, total float64
	for i, v := range value.values[:min(len(value.values), len(count.values))] {
		total += count.values[i]
		if v < middle {
			smaller += count.values[i]
		}
	}
	return smaller / max(total, 1)
}

// areWholeTimes reports whether time is a clock in whole ticks, nearly always
// advancing, beside a few channels that recur.
func areWholeTimes(time, channel candidate) bool {
	rows, advances := len(time.values), 0
	for i := 1; i < rows; i++ {
		if time.values[i] >= time.values[i-1] {
			advances++
		}
	}
	return time.whole && rows > 12 && 10*advances >= 8*rows && 10*time.distinct >= 8*rows && 2*channel.distinct <= rows &&
		slices.Max(time.values)-slices.Min(time.values) >= 2*float64(rows) && smallerShare(time, channel) < 0.6
}

// areShares reports whether a column could be the share of each value, as in a
// normalised histogram, in which no label recurs and the numbers do not rise.
func areShares(share, value candidate) bool {
	return value.whole && value.rises() && !share.rises() && slices.Max(share.values) <= 1 && len(share.values) > 3
}

// areTimeRows reports whether each row is the spike times of a channel: they rise
// along it, and are too many or too ragged for the columns of a spike list.
func areTimeRows(s *survey) bool {
	if slices.ContainsFunc(s.Header.Cells[min(len(s.Header.Cells), 1):], func(name string) bool { return !endsInDigit(name) }) {
		return false
	}
	columns := withoutLabels(s.candidates)
	if len(columns) < 3 || len(s.Sample) < 2 || !all(columns, candidate.isNumeric) {
		return false
	}
	shortest, longest := len(columns), 0
	for _, row := range s.Sample {
		var times []float64
		for _, c := range columns {
			if c.Index >= len(row.Cells) {
				break
			}
			if n, err := c.Number(row); err == nil {
				times = append(times, n.Float())
			}
		}
		times = withoutFillers(times)
		if !slices.IsSorted(times) || 10*len(slices.Compact(slices.Clone(times))) < 9*len(times) {
			return false
		}
		shortest, longest = min(shortest, len(times)), max(longest, len(times))
	}
	return longest > 3 || longest == 3 && shortest < 3
}

func endsInDigit(name string) bool { return name != "" && allDigits(name[len(name)-1:]) }

// withoutLabels drops a first column that names or numbers the rows.
func withoutLabels(candidates []candidate) []candidate {
	if len(candidates) < 2 || candidates[0].Index > 0 {
		return candidates
	}
	first := candidates[0]
	if first.isText() || first.numbersRows() || first.isEven() && isRaster(candidates[1:]) ||
		first.whole && first.isUnique() && len(first.values) > 1 && candidates[1].isFraction() {
		return candidates[1:]
	}
	return candidates
}

// isRaster reports whether all the columns could count spikes, with a silence somewhere.
func isRaster(candidates []candidate) bool {
	cells, zeros := 0, 0
	for _, c := range candidates {
		if !c.couldCount() {
			return false
		}
		cells, zeros = cells+len(c.Sample), zeros+c.zeros()
	}
	return 10*zeros >= cells && cells > 0
}
