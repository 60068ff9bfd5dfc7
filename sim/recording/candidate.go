package recording

import (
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
		c.distinct = distinct(column.Sample)
		isIndex := column.Index == 0 && t.Header.Line > 0 && column.Name == "" && c.whole && c.distinct == len(c.Sample)
		for !c.whole && len(c.values) > 1 && c.values[0] >= 0 && isFiller(c.values[len(c.values)-1]) {
			c.values = c.values[:len(c.values)-1]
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

// isFiller reports whether a number, below a later time, pads a short column.
func isFiller(value float64) bool { return value == 0 || value == -1 }

func (c candidate) isText() bool     { return !c.Numeric }
func (c candidate) isNumeric() bool  { return c.Numeric }
func (c candidate) isWhole() bool    { return c.whole }
func (c candidate) isFraction() bool { return c.Numeric && !c.whole }
func (c candidate) isLabel() bool    { return !c.isFraction() }
func (c candidate) isUnique() bool   { return c.distinct == len(c.Sample) }

// isTimed reports whether the column's header names a unit of time.
func (c candidate) isTimed() bool {
	unit, _ := headerUnit(c.Column)
	return c.Numeric && unit != timeUnit{}
}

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
