// Package stats measures avalanches: their distributions, power-law fits and
// tests, the growth of size with duration, the collapse of their shapes, and the
// branching ratio of a series of counts. It knows nothing of networks.
//
// A [Tally] gathers avalanches, a [Sample] holds one of their quantities, and
// [Fit] gives its power law.
package stats

import (
	"maps"
	"slices"
)

// A Sample is a collection of positive integers, held as the distinct values in
// rising order and how often each occurs. The zero value is empty. No function
// in this package changes a Sample.
type Sample struct {
	Values []int
	Counts []int // each at least 1
}

// NewSample returns the sample in which each key of counts occurs that many
// times. Keys and counts below 1 are left out.
func NewSample(counts map[int]int) Sample {
	var s Sample
	s.extend(counts)
	return s
}

// extend appends counts, whose keys must exceed every value in s.
func (s *Sample) extend(counts map[int]int) {
	for _, value := range slices.Sorted(maps.Keys(counts)) {
		s.push(value, counts[value])
	}
}

func (s *Sample) push(value, count int) {
	if value > 0 && count > 0 {
		s.Values = append(s.Values, value)
		s.Counts = append(s.Counts, count)
	}
}

// Total returns the number of observations.
func (s Sample) Total() int {
	total := 0
	for _, count := range s.Counts {
		total += count
	}
	return total
}

// Largest returns the largest value, or 0 if there is none.
func (s Sample) Largest() int {
	if len(s.Values) == 0 {
		return 0
	}
	return s.Values[len(s.Values)-1]
}

// Mean returns the mean value, or 0 if there is none.
func (s Sample) Mean() float64 {
	sum := 0.0
	for i, value := range s.Values {
		sum += float64(value) * float64(s.Counts[i])
	}
	return sum / float64(max(s.Total(), 1))
}

// Within returns the part of s that lies in r. It shares memory with s.
func (s Sample) Within(r Range) Sample {
	from, _ := slices.BinarySearch(s.Values, r.Min)
	to := len(s.Values)
	if r.Bounded() {
		to, _ = slices.BinarySearch(s.Values, r.Max+1)
		to = max(to, from)
	}
	return Sample{s.Values[from:to:to], s.Counts[from:to:to]}
}
