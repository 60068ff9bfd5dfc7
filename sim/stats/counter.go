package stats

import "math/bits"

const (
	denseLimit = 1<<16 + 1 // values below this are counted in a slice
	keptBits   = 11        // the precision of larger values that arrive one by one
)

// A counter counts positive integers. The zero value is empty.
type counter struct {
	dense  []int // indexed by value
	sparse map[int]int
}

// observe counts one value in bounded memory: from denseLimit on, it is rounded
// up to keptBits significant bits, an error below 0.1%.
func (c *counter) observe(value int) {
	if uint(value) < uint(len(c.dense)) {
		c.dense[value]++
		return
	}
	if value >= denseLimit {
		dropped := 1<<(bits.Len(uint(value))-keptBits) - 1
		value = (value + dropped) &^ dropped
	}
	c.add(value, 1)
}

// add counts a value exactly, count times.
func (c *counter) add(value, count int) {
	switch {
	case value >= denseLimit:
		if c.sparse == nil {
			c.sparse = map[int]int{}
		}
		c.sparse[value] += count
	case value > 0:
		c.dense = reach(c.dense, value)
		c.dense[value] += count
	}
}

func (c *counter) addSample(s Sample) {
	for i, value := range s.Values {
		c.add(value, s.Counts[i])
	}
}

func (c *counter) merge(other *counter) {
	c.dense = addInto(c.dense, other.dense)
	for value, count := range other.sparse {
		c.add(value, count)
	}
}

func (c *counter) sample() Sample {
	distinct := len(c.sparse)
	for _, count := range c.dense {
		distinct += min(count, 1)
	}
	s := Sample{make([]int, 0, distinct), make([]int, 0, distinct)}
	for value, count := range c.dense {
		s.push(value, count)
	}
	s.extend(c.sparse)
	return s
}

// reach returns list, lengthened with zeros if need be so that it has the index.
func reach[T any](list []T, index int) []T {
	if index < len(list) {
		return list
	}
	return append(list, make([]T, index+1-len(list))...)
}

// addInto adds terms to sums, element by element, and returns sums.
func addInto(sums, terms []int) []int {
	sums = reach(sums, len(terms)-1)
	for i, term := range terms {
		sums[i] += term
	}
	return sums
}
