package stats

import "strconv"

// A Range is the integers from Min to Max, both included. Min is at least 1.
// A Max of 0 means that there is no upper bound.
type Range struct {
	Min, Max int
}

// Bounded reports whether r has an upper bound.
func (r Range) Bounded() bool { return r.Max > 0 }

// String returns r in words: "4 to 256" or "7 and up".
func (r Range) String() string {
	if !r.Bounded() {
		return strconv.Itoa(r.Min) + " and up"
	}
	return strconv.Itoa(r.Min) + " to " + strconv.Itoa(r.Max)
}

// closed returns r, with largest as its upper bound if it has none.
func (r Range) closed(largest int) Range {
	if !r.Bounded() {
		r.Max = max(largest, r.Min)
	}
	return r
}
