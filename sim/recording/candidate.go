package recording

import (
	"cmp"
	"math"
	"slices"

	"brink/internal/table"
)

// A candidate is a column that has data, with what its first values suggest.
type candidate struct {
	*table.Column
	values   []float64 // without the fillers that pad its end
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
		c.whole = c.whole && c.values != nil // with the wrong decimal mark there are none
		c.distinct = distinct(column.Sample)
		isIndex := column.Index == 0 && t.Header.Line > 0 && column.Name == "" && c.whole && c.distinct == len(c.Sample)
		if !c.whole {
			c.values = withoutFillers(c.values)
		}
		if len(column.Sample) > 0 && !isIndex {
			candidates = append(candidates, c)
		}
	}
	return candidates
}

func distinct(cells []string) int {
	seen := map[string]bool{}
	for _, cell := range cells {
		seen[cell] = true
	}
	return len(seen)
}

func withoutFillers(times []float64) []float64 {
	for len(times) > 1 && times[0] >= 0 && isFiller(times[len(times)-1]) {
		times = times[:len(times)-1]
	}
	return times
}

// isFiller reports whether a number, below a later time, pads a short column.
func isFiller(value float64) bool { return value == 0 || value == -1 }

func (c candidate) isText() bool     { return !c.Numeric }
func (c candidate) isNumeric() bool  { return c.Numeric }
func (c candidate) isWhole() bool    { return c.whole }
func (c candidate) isFraction() bool { return c.Numeric && !c.whole }
func (c candidate) isLabel() bool    { return !c.isFraction() }
func (c candidate) isUnique() bool   { return c.distinct == len(c.Sample) }

// isTimed reports whether the column's header names a unit of time. Over whole numbers,
// a bare s is the literature's size.
func (c candidate) isTimed() bool {
	unit, _ := headerUnit(c.Column)
	return c.Numeric && unit != timeUnit{} && !(c.whole && c.Name == "s")
}

// rises reports whether the column could be the spike times of one channel.
func (c candidate) rises() bool {
	return c.Numeric && slices.IsSorted(c.values) && (!c.whole || c.isUnique())
}

func (c candidate) neverFalls() bool { return slices.IsSorted(c.values) }

// isSorted reports whether the values were sorted either way, and are not merely all alike.
func (c candidate) isSorted() bool {
	return c.distinct > 1 && (c.neverFalls() || slices.IsSortedFunc(c.values, func(a, b float64) int { return cmp.Compare(b, a) }))
}

// isNamed reports whether the column's own name gives it a role.
func (c candidate) isNamed(r role) bool {
	named, _ := roleFor(c.Name)
	return named == r || r == channelRole && table.Among(keyOf(c.Name), groupNames)
}

// isEven reports whether the values advance in equal steps, but for rounding.
func (c candidate) isEven() bool {
	if !c.Numeric || len(c.values) < 4 {
		return false
	}
	step := (c.values[len(c.values)-1] - c.values[0]) / float64(len(c.values)-1)
	for i, value := range c.values {
		if !(math.Abs(value-c.values[0]-float64(i)*step) < step/8) {
			return false
		}
	}
	return true
}

// untilItFalls returns the candidate with only the values before its first fall.
func (c candidate) untilItFalls() candidate {
	for i := 1; i < len(c.values); i++ {
		if c.values[i] < c.values[i-1] {
			c.values = c.values[:i]
		}
	}
	return c
}

// numbersRows reports whether the column counts up from 0 or 1.
func (c candidate) numbersRows() bool {
	rows := len(c.values)
	return rows > 2 && c.whole && c.rises() && (c.values[0] == 0 || c.values[0] == 1) && c.values[rows-1]-c.values[0] == float64(rows-1)
}

// couldCount reports whether the values could be numbers of spikes.
func (c candidate) couldCount() bool { return c.whole && slices.Min(c.values) >= 0 }

func (c candidate) zeros() (zeros int) {
	for _, value := range c.values {
		if value == 0 {
			zeros++
		}
	}
	return zeros
}

// persists reports whether unsorted values stay on one side of their mean far
// longer than independent ones would.
func (c candidate) persists() bool {
	rows := len(c.values)
	if rows < 100 {
		return false
	}
	mean, above, crossings := 0.0, 0, 0
	for _, value := range c.values {
		mean += value / float64(rows)
	}
	for i, value := range c.values[1:] {
		if value > mean {
			above++
		}
		if value > mean != (c.values[i] > mean) {
			crossings++
		}
	}
	return crossings > 20 && 3*crossings*rows < 4*above*(rows-above) // two thirds of what chance gives
}

// isHumped reports whether few values lie in the lower half of the way to the median.
// In a distribution that only falls, a quarter or more do.
func (c candidate) isHumped() bool {
	halfway, low := (max(slices.Min(c.values), 1)+median(c.values))/2, 0
	for _, value := range c.values {
		if value <= halfway {
			low++
		}
	}
	return len(c.values) >= 50 && 7*low < len(c.values)
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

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
