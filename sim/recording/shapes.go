package recording

import (
	"slices"
	"strconv"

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
	numbered := all(channels, func(c candidate) bool { return c.Name != "" && allDigits(c.Name[len(c.Name)-1:]) })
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
// unnamed columns: nothing above the row numbers, and then 0, 1 and so on.
func hasPandasHeader(t *table.Table) bool {
	names := t.Sample[0].Cells
	for i, name := range names[1:] {
		if name != strconv.Itoa(i) {
			return false
		}
	}
	return t.Header.Line == 0 && names[0] == "" && len(t.Sample) > 1 && t.Sample[1].Cell(0) == "0"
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
	median := slices.Sorted(slices.Values(value.values))[len(value.values)/2]
	var smaller, total float64
	for i, v := range value.values[:min(len(value.values), len(count.values))] {
		total += count.values[i]
		if v < median {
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

// couldBeLinks reports whether the candidates have the shape of an edge list.
func couldBeLinks(candidates []candidate) bool {
	return (len(candidates) == 2 || len(candidates) == 3) && all(candidates[:2], candidate.isLabel)
}

// areLinks reports whether the candidates can only be an edge list: two numbered
// ends and a sign, or two named ends that are not the well and channel of a spike.
func areLinks(candidates []candidate) bool {
	if len(candidates) == 3 && couldBeLinks(candidates) && candidates[2].isSigns() {
		return true
	}
	if len(candidates) < 2 || !all(candidates[:2], candidate.isText) {
		return false
	}
	isTarget := func(node string) bool { return slices.Contains(candidates[1].Sample, node) }
	return len(candidates) == 2 || slices.ContainsFunc(candidates[0].Sample, isTarget) || len(candidates) == 3 && !candidates[2].rises()
}
