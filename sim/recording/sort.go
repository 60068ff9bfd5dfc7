package recording

import (
	"cmp"
	"math/bits"
	"slices"
	"time"

	"brink/internal/meter"
)

// sortSpikes sorts by time and then by channel. It is an in-place radix sort
// (McIlroy, Bostic and McIlroy 1993), which takes linear time and, unlike the
// library's sort, can report progress and be stopped.
func sortSpikes(spikes []Spike, progress func(done float64) error) error {
	s := sorter{total: len(spikes), progress: progress}
	return s.sort(spikes)
}

type sorter struct {
	total, sorted, moves int
	progress             func(done float64) error
}

const (
	radixBits = 8
	buckets   = 1 << radixBits
)

func compareSpikes(a, b Spike) int {
	if a.Time != b.Time {
		return cmp.Compare(a.Time, b.Time)
	}
	return cmp.Compare(a.Channel, b.Channel)
}

func (s *sorter) sort(spikes []Spike) error {
	if len(spikes) == 0 {
		return nil
	}
	first, last := spikes[0].Time, spikes[0].Time
	for _, spike := range spikes {
		first, last = min(first, spike.Time), max(last, spike.Time)
	}
	if len(spikes) <= buckets || first == last {
		slices.SortFunc(spikes, compareSpikes)
		s.sorted += len(spikes)
		return s.moved(len(spikes))
	}
	ends, err := s.distribute(spikes, first, max(bits.Len64(uint64(last-first))-radixBits, 0))
	for bucket, start := 0, 0; bucket < buckets && err == nil; bucket++ {
		err = s.sort(spikes[start:ends[bucket]])
		start = ends[bucket]
	}
	return err
}

// distribute swaps each spike into the bucket of its time since first, shifted
// right, and returns where the buckets end.
func (s *sorter) distribute(spikes []Spike, first time.Duration, shift int) (ends [buckets]int, err error) {
	bucketOf := func(spike Spike) uint8 { return uint8((spike.Time - first) >> shift) }
	for _, spike := range spikes {
		ends[bucketOf(spike)]++
	}
	var next [buckets]int
	for bucket := 1; bucket < buckets; bucket++ {
		next[bucket] = ends[bucket-1]
		ends[bucket] += next[bucket]
	}
	for bucket := range buckets {
		for next[bucket] < ends[bucket] && err == nil {
			here := next[bucket]
			home := bucketOf(spikes[here])
			spikes[here], spikes[next[home]] = spikes[next[home]], spikes[here]
			next[home]++
			err = s.moved(1)
		}
	}
	return ends, err
}

func (s *sorter) moved(spikes int) error {
	s.moves += spikes
	if s.moves < stride {
		return nil
	}
	s.moves = 0
	return meter.Func(s.progress).Report(float64(s.sorted) / float64(s.total))
}
