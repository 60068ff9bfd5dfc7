package recording

import (
	"slices"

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
	if len(s.Header.Cells) > 2 && slices.ContainsFunc(s.Header.Cells[1:], func(name string) bool { return !endsInDigit(name) }) {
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
	second, rows := candidates[1], len(first.values)
	besideFractions := rows > 1 && first.isUnique() && second.isFraction()
	besideTicks := rows > 2 && first.rises() && second.whole && !second.rises() && 20*first.values[rows-1] < slices.Max(second.values)
	if first.isText() || first.isNamed(channelRole) || first.numbersRows() || first.isEven() && isRaster(candidates[1:]) || first.whole && (besideFractions || besideTicks) {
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
