package forest

import (
	"brink/sim/internal/noise"
	"brink/sim/internal/pearson"
	"brink/sim/internal/wiring"
)

// A Probe measures one node, whose inputs may differ from the graph's by one move.
type Probe struct {
	Node int32
	// Move is a link that the node has, to leave out, or one that it lacks, to put
	// in. Weight 0 is no move.
	Move wiring.End
	// Correlation is the result: the node's mean input correlation (equation 5).
	Correlation float64
}

// Measure makes some steps from the given time with every probe's move in force,
// and gives each its result. No node may have two probes.
func (f *Forest) Measure(source *noise.Source, time uint64, steps int, all []Probe) {
	f.refresh()
	for i := range all {
		s, at := f.find(all[i].Node)
		s.probes.list = append(s.probes.list, probe{index: int32(i), at: at, move: link{all[i].Move, f.order.places[all[i].Move.Node]}})
	}
	for done := 0; done < steps; {
		start, length := done, min(steps-done, MaxSteps)
		done += length
		f.advance(source, time+uint64(start), length, func(s *shard) {
			if start == 0 {
				s.probes.begin(s)
			}
		}, func(s *shard) {
			s.probes.count(s, f.solver.drives, f.slice.kicks)
			if start+length == steps {
				s.probes.finish(s, steps, all)
			}
		})
	}
}

// probes are those on one shard.
type probes struct {
	list             []probe
	counts           []pearson.Counts // for each input of each probe in turn
	junctions, links int              // that the shard had before the moves
}

type probe struct {
	index  int32 // among all probes
	move   link
	inputs int32
	at     uint16
	feed   feed // before the move

	node, copied cell   // in the latest slice
	junction     uint16 // with the move
}

// begin makes the moves.
func (ps *probes) begin(s *shard) {
	ps.junctions, ps.links, ps.counts = len(s.junctions), len(s.links), ps.counts[:0]
	for i := range ps.list {
		p := &ps.list[i]
		p.feed = s.feeds[p.at]
		if p.move.Weight != 0 {
			s.move(p.at, p.move)
		}
	}
}

// takeCells copies what count will need of the shard.
func (ps *probes) takeCells(s *shard) {
	for i := range ps.list {
		p := &ps.list[i]
		feed := s.feeds[p.at]
		p.node, p.copied, p.junction = s.cells[p.at], s.cells[feed.cell], feed.junction
	}
}

// count adds the steps of a slice.
func (ps *probes) count(s *shard, drives []Word, steps Word) {
	next := 0
	add := func(node, input Word) {
		if next == len(ps.counts) {
			ps.counts = append(ps.counts, pearson.Counts{})
		}
		ps.counts[next].Add(node.Low, input.Low&steps.Low)
		ps.counts[next].Add(node.High, input.High&steps.High)
		next++
	}
	for i := range ps.list {
		p, first := &ps.list[i], next
		node := s.word(p.node).hastened().and(steps)
		if p.junction != 0 {
			for terms, t := s.gates[p.junction].terms, 0; t < len(terms); t++ {
				add(node, terms[t].word(drives))
			}
		} else {
			add(node, s.word(p.copied)) // with no input, one that is frozen
		}
		p.inputs = int32(next - first)
	}
}

// finish hands out the results, and undoes the moves.
func (ps *probes) finish(s *shard, steps int, all []Probe) {
	counts := ps.counts
	for _, p := range ps.list {
		sum := 0.0
		for i := range counts[:p.inputs] {
			sum += counts[i].Correlation(steps)
		}
		all[p.index].Correlation, counts = sum/float64(max(p.inputs, 1)), counts[p.inputs:]
		s.feeds[p.at] = p.feed
	}
	ps.list, s.junctions, s.links = ps.list[:0], s.junctions[:ps.junctions], s.links[:ps.links]
}
