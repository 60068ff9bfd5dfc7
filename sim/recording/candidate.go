package recording

import (
	"math"
	"slices"

	"brink/sim/internal/table"
)

// A candidate is a column that has data, with what its first values suggest.
type candidate struct {
	*table.Column
	values   []float64 // without zeros that pad its end
	whole    bool      // it is numbers, all of them whole
	distinct int
}

// surveyColumns returns the columns that have values, other than row numbers.
func surveyColumns(t *table.Table) []candidate {
	var candidates []candidate
	for _, column := range t.Columns {
		c := candidate{Column: column, whole: column.Numeric}
		for _, n := range column.Numbers() {
			_, whole := n.Whole()
			c.values, c.whole = append(c.values, n.Float()), c.whole && whole
		}
		c.distinct = len(slices.Compact(slices.Sorted(slices.Values(column.Sample))))
		isIndex := column.Index == 0 && t.Header.Line > 0 && column.Name == "" && c.whole && c.distinct == len(c.Sample)
		for !c.whole && len(c.values) > 1 && c.values[len(c.values)-1] == 0 {
			c.values = c.values[:len(c.values)-1]
		}
		if len(column.Sample) > 0 && !isIndex {
			candidates = append(candidates, c)
		}
	}
	return candidates
}

func (c candidate) isText() bool     { return !c.Numeric }
func (c candidate) isNumeric() bool  { return c.Numeric }
func (c candidate) isWhole() bool    { return c.whole }
func (c candidate) isFraction() bool { return c.Numeric && !c.whole }
func (c candidate) isLabel() bool    { return !c.isFraction() }
func (c candidate) isUnique() bool   { return c.distinct == len(c.Sample) }

// rises reports whether the column could be the spike times of one channel.
func (c candidate) rises() bool {
	return c.Numeric && slices.IsSorted(c.values) && (!c.whole || c.isUnique())
}

// isSigns reports whether the column is all +1 and -1.
func (c candidate) isSigns() bool {
	return c.Numeric && !slices.ContainsFunc(c.values, func(v float64) bool { return math.Abs(v) != 1 })
}

// those returns the candidates that pass a test.
func those(candidates []candidate, test func(candidate) bool) []candidate {
	return slices.DeleteFunc(slices.Clone(candidates), func(c candidate) bool { return !test(c) })
}

func all(candidates []candidate, test func(candidate) bool) bool {
	return len(those(candidates, test)) == len(candidates)
}

// areTimeColumns reports whether each candidate is the spike times of a channel.
func areTimeColumns(candidates []candidate) bool {
	channels := those(candidates, func(c candidate) bool { return !isMarker(c.Column) })
	if len(candidates) < 2 || len(channels) == 0 || !all(channels, candidate.isNumeric) {
		return false
	}
	first := channels[0]
	ragged := !all(channels, func(c candidate) bool { return len(c.values) == len(first.values) })
	fractions := all(channels, candidate.isFraction)
	if all(channels, candidate.rises) {
		return ragged || fractions || len(candidates) > 2 || first.Name != ""
	}
	numbered := all(channels, func(c candidate) bool { return c.Name != "" && allDigits(c.Name[len(c.Name)-1:]) })
	return fractions && first.Name != "" && (ragged || numbered)
}

// hasNumbersForHeader reports whether the first row numbers columns of times: it
// is distinct integers above columns of fractions, and either out of order with
// them or too unlike them to be chance.
func hasNumbersForHeader(t *table.Table) bool {
	names := t.Sample[0].Cells
	distinct := len(slices.Compact(slices.Sorted(slices.Values(names))))
	if len(t.Sample) < 2 || len(names) < max(len(t.Columns), 2) || distinct < len(names) || slices.ContainsFunc(names, func(name string) bool { return !allDigits(name) }) {
		return false
	}
	columns := those(surveyColumns(t), func(c candidate) bool { return len(c.values) > 1 })
	inOrder := all(columns, func(c candidate) bool { return c.values[0] <= c.values[1] })
	timely := all(columns, func(c candidate) bool { return c.isFraction() && slices.IsSorted(c.values[1:]) })
	return len(columns) > 1 && timely && (!inOrder || t.Header.Line == 0 && len(t.Sample) > 20)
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
	var smaller, total float64
	for i, v := range value.values[:min(len(value.values), len(count.values))] {
		if total += count.values[i]; v < sorted[len(sorted)/2] {
			smaller += count.values[i]
		}
	}
	return sorted[4]-sorted[0] == 4 && smaller > 0.8*total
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
		slices.Max(time.values)-slices.Min(time.values) >= 2*float64(rows)
}

// couldBeLinks reports whether the candidates have the shape of an edge list.
func couldBeLinks(candidates []candidate) bool {
	return (len(candidates) == 2 || len(candidates) == 3) && all(candidates[:2], candidate.isLabel)
}
