package recording

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"brink/internal/said"
)

// segments remembers which trial or segment each spike is of, by runs in the order of reading.
type segments struct {
	index map[string]int
	spans []span // by index
	runs  []segmentRun
}

type span struct{ first, last time.Duration }

func (s span) with(at time.Duration) span { return span{min(s.first, at), max(s.last, at)} }

type segmentRun struct{ from, segment int }

// add notes that the spike with an index is of a named segment.
func (s *segments) add(spike int, at time.Duration, name string) {
	segment, known := s.index[name]
	if !known {
		if s.index == nil {
			s.index = map[string]int{}
		}
		segment = len(s.spans)
		s.index[strings.Clone(name)], s.spans = segment, append(s.spans, span{at, at})
	}
	s.spans[segment] = s.spans[segment].with(at)
	if last := len(s.runs) - 1; last < 0 || s.runs[last].segment != segment {
		s.runs = append(s.runs, segmentRun{spike, segment})
	}
}

// overlap reports whether spans have clocks of their own: half of them or more
// begin before the one before has ended. On one clock, few do.
func overlap(spans []span) bool {
	spans = slices.SortedFunc(slices.Values(spans), func(a, b span) int { return cmp.Compare(a.first, b.first) })
	overlaps := 0
	for i := 1; i < len(spans); i++ {
		if spans[i].first < spans[i-1].last || spans[i].first == spans[i-1].first {
			overlaps++
		}
	}
	return overlaps > 0 && 2*overlaps >= len(spans)-1
}

// layEndToEnd moves the segments onto one clock, in the order of their names, and returns
// where each but the first begins. The gap between them is the step, or else the mean
// interval within them, which so becomes that of the whole.
func (s *segments) layEndToEnd(spikes []Spike, step time.Duration) (restarts []time.Duration, err error) {
	names, total := make([]string, len(s.spans)), 0.0
	for name, segment := range s.index {
		names[segment], total = name, total+float64(s.spans[segment].last-s.spans[segment].first)
	}
	gap := cmp.Or(step, max(time.Duration(total/float64(max(len(spikes)-len(names), 1))), narrowest))
	slices.SortFunc(names, compareNames)
	next, shifts := s.spans[s.index[names[0]]].first, make([]time.Duration, len(names))
	if float64(next)+total+float64(gap)*float64(len(names)) > 1<<62 {
		return nil, said.Fault(0, "read.ask.segments-years").SettledBy("unit", "ms", "us", "ns")
	}
	for _, name := range names {
		segment := s.index[name]
		restarts, shifts[segment] = append(restarts, next), next-s.spans[segment].first
		next = s.spans[segment].last + shifts[segment] + gap
	}
	end := len(spikes)
	for _, run := range slices.Backward(s.runs) {
		for i := run.from; i < end; i++ {
			spikes[i].Time += shifts[run.segment]
		}
		end = run.from
	}
	return restarts[1:], nil
}
