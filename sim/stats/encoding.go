package stats

import (
	"encoding/binary"
	"errors"
)

var errDamaged = errors.New("the bytes do not hold a tally")

// MarshalBinary returns the tally as bytes, for passing between the threads of
// one program. It is not a file format. The error is always nil.
func (t *Tally) MarshalBinary() ([]byte, error) {
	lists := [][]int{{t.avalanches, t.runaways}, t.sizeSums[Nodes], t.sizeSums[Spikes], t.profileCounts}
	for _, s := range []Sample{t.Sizes(Nodes), t.Sizes(Spikes), t.Durations()} {
		lists = append(lists, s.Values, s.Counts)
	}
	var data []byte
	for _, list := range append(lists, t.profileSums...) {
		data = binary.AppendUvarint(data, uint64(len(list)))
		for _, number := range list {
			data = binary.AppendUvarint(data, uint64(number))
		}
	}
	return data, nil
}

// UnmarshalBinary replaces t with the tally that MarshalBinary turned into data.
// After an error t is unchanged.
func (t *Tally) UnmarshalBinary(data []byte) error {
	const fixedLists = 10
	lists, ok := readLists(data)
	if !ok || len(lists) < fixedLists || len(lists[0]) != 2 || len(lists) != fixedLists+len(lists[3]) {
		return errDamaged
	}
	decoded := Tally{
		avalanches: lists[0][0], runaways: lists[0][1],
		sizeSums:      [2][]int{lists[1], lists[2]},
		profileCounts: lists[3], profileSums: lists[fixedLists:],
	}
	for i, c := range []*counter{&decoded.sizes[Nodes], &decoded.sizes[Spikes], &decoded.durations} {
		s := Sample{lists[4+2*i], lists[5+2*i]}
		if len(s.Values) != len(s.Counts) {
			return errDamaged
		}
		c.addSample(s)
	}
	*t = decoded
	return nil
}

// readLists splits data into lists of numbers, each led by its length.
func readLists(data []byte) (lists [][]int, ok bool) {
	for len(data) > 0 {
		length, used := binary.Uvarint(data)
		if used <= 0 || length > uint64(len(data)) {
			return nil, false
		}
		data = data[used:]
		list := make([]int, length)
		for i := range list {
			number, used := binary.Uvarint(data)
			if used <= 0 {
				return nil, false
			}
			list[i], data = int(number), data[used:]
		}
		lists = append(lists, list)
	}
	return lists, true
}
