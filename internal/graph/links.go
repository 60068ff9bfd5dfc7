package graph

import (
	"cmp"
	"math"
	"slices"

	"brink/internal/limit"
	"brink/internal/said"
	"brink/sim"
	"brink/sim/input"
)

// A linkSet holds weighted links, of which many may join the same pair.
type linkSet struct {
	list      []weighted
	added     int
	compacted int  // the length of list when it was last compacted
	inhibits  bool // some weight is negative
	graded    bool // some weight is neither 1 nor -1
}

type weighted struct {
	source, target int32
	weight         float64
}

func (w weighted) samePair(other weighted) bool {
	return w.source == other.source && w.target == other.target
}

func (s *linkSet) add(source, target int32, weight float64) {
	s.list = append(s.list, weighted{source, target, weight})
	s.added++
	s.inhibits = s.inhibits || weight < 0
	s.graded = s.graded || math.Abs(weight) != 1
}

// bound keeps the memory in proportion to the limit on links, however long the file.
// A table of synapses has many rows for a link, so it is pairs that count.
func (s *linkSet) bound(maxNodes int) error {
	const leastBatch = 1 << 16
	most := limit.Links(maxNodes)
	if len(s.list) <= max(most, leastBatch, s.compacted+s.compacted/4) {
		return nil
	}
	return limit.CheckLinks(s.compact(), maxNodes)
}

// compact leaves each pair with the sum of its negative weights and then that of its
// positive ones, and returns the number of pairs.
func (s *linkSet) compact() (pairs int) {
	slices.SortFunc(s.list, func(x, y weighted) int {
		return cmp.Or(cmp.Compare(x.target, y.target), cmp.Compare(x.source, y.source), cmp.Compare(x.weight, y.weight))
	})
	sums := s.list[:0]
	for _, link := range s.list {
		last := len(sums) - 1
		switch {
		case last < 0 || !link.samePair(sums[last]):
			pairs++
			sums = append(sums, link)
		case link.weight > 0 && sums[last].weight < 0:
			sums = append(sums, link)
		default:
			sums[last].weight += link.weight
		}
	}
	s.list, s.compacted = sums, len(sums)
	return pairs
}

// signed returns one link for each ordered pair, with the sign of its total weight.
func (s *linkSet) signed(place func(node int32) int32, account *input.Account) []sim.Link {
	pairs := s.compact()
	links := make([]sim.Link, 0, pairs)
	for i := 0; i < len(s.list); i++ {
		link := s.list[i]
		if i+1 < len(s.list) && link.samePair(s.list[i+1]) {
			i++
			link.weight += s.list[i].weight
		}
		if link.weight != 0 {
			links = append(links, sim.Link{Source: place(link.source), Target: place(link.target), Weight: int8(cmp.Compare(link.weight, 0))})
		}
	}
	if s.graded {
		said.Note(account, "read.network.signs-only")
	}
	if s.added > pairs {
		said.Note(account, "read.network.merged", "links", s.added-pairs)
	}
	if mixed := len(s.list) - pairs; mixed > 0 {
		said.Note(account, "read.network.mixed", "pairs", mixed, "zero", float64(pairs-len(links)))
	}
	return links
}
