package forest

import "slices"

// A solver finds the drives of all gates. Most are outer gates, whose trees feed no
// gate, and which each shard evaluates last. Of the inner ones, those that feed no
// loop are evaluated once, after their inputs. The rest, the core, are evaluated
// until nothing changes: a drive depends only on earlier steps, so there is just
// one such fixed point.
type solver struct {
	gates  []gate
	drives []Word
	firsts []int32 // by shard, the number of its first gate

	inner   []bool  // by gate
	readers []int32 // by gate, the terms of inner gates that have it as their root and are not yet peeled
	peeled  []int32 // inner gates, each before its inputs
	core    []int32

	firstReader []int32 // by gate of the core, in edges; 0 for none
	edges       []edge
	queued      []bool // by gate of the core
	queue       []int32
}

// An edge is one of a list of the core's gates that read a drive.
type edge struct{ reader, next int32 }

// allot gives each shard its part of the gates and the drives.
func (v *solver) allot(shards []shard) {
	total := 0
	for i := range shards {
		total += len(shards[i].junctions)
	}
	v.gates, v.drives = resized(v.gates, total), resized(v.drives, total)
	first := 0
	v.firsts = resized(v.firsts, len(shards))
	for i := range shards {
		s, end := &shards[i], first+len(shards[i].junctions)
		v.firsts[i] = int32(first)
		s.firstGate, s.gates, s.drives = int32(first), v.gates[first:end], v.drives[first:end]
		first = end
	}
}

// resized returns n values of no meaning, in the memory of s if they fit.
func resized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

func (v *solver) solveInner(shards []shard, now *slice) {
	v.findInner(shards)
	v.peel()
	v.listReaders()
	v.settleCore(now)
	for _, number := range slices.Backward(v.peeled) {
		v.drives[number] = v.gates[number].drive(v.drives, now)
	}
}

// solveOuter follows solveInner, and may run on several shards at once.
func (v *solver) solveOuter(s *shard, now *slice) {
	for number, inner := range v.inner[s.firstGate:][:len(s.gates)] {
		if !inner {
			s.drives[number] = s.gates[number].drive(v.drives, now)
		}
	}
}

// findInner leaves the inner gates in core.
func (v *solver) findInner(shards []shard) {
	inner, core, size := resized(v.inner, len(v.gates)), resized(v.core, len(v.gates)), 0
	clear(inner)
	for i := range shards {
		for _, root := range shards[i].roots {
			inner[root] = true
		}
	}
	for number, is := range inner {
		core[size] = int32(number)
		size += count(is)
	}
	v.inner, v.core = inner, core[:size]
}

// peel takes off the gates that no inner gate reads, then those that only they
// read, and so on. What is left is the core.
func (v *solver) peel() {
	readers, peeled, size := resized(v.readers, len(v.gates)), resized(v.peeled, len(v.core)+1), 0
	clear(readers)
	for _, number := range v.core {
		for terms, t := v.gates[number].terms, 0; t < len(terms); t++ {
			readers[terms[t].root]++
		}
	}
	for _, number := range v.core {
		peeled[size] = number
		size += count(readers[number] == 0)
	}
	for done := 0; done < size; done++ {
		for terms, t := v.gates[peeled[done]].terms, 0; t < len(terms); t++ {
			root := terms[t].root
			readers[root]--
			peeled[size] = root
			size += count(readers[root] == 0)
		}
	}
	v.readers, v.peeled = readers, peeled[:size]
	v.core = slices.DeleteFunc(v.core, func(number int32) bool { return readers[number] == 0 })
}

func (v *solver) listReaders() {
	v.firstReader, v.edges = resized(v.firstReader, len(v.gates)), append(v.edges[:0], edge{})
	for _, number := range v.core {
		v.firstReader[number] = 0
	}
	for _, number := range v.core {
		for terms, t := v.gates[number].terms, 0; t < len(terms); t++ {
			first := &v.firstReader[terms[t].root]
			v.edges, *first = append(v.edges, edge{number, *first}), int32(len(v.edges))
		}
	}
}

// settleCore evaluates every gate of the core, and again whenever a drive that it
// reads has changed.
func (v *solver) settleCore(now *slice) {
	drives, queued := v.drives, resized(v.queued, len(v.gates))
	for _, number := range v.core {
		drives[number], queued[number] = Word{}, true
	}
	round, next := v.core, v.queue[:0]
	for ; len(round) > 0; round, next = next, round[:0] {
		for _, number := range round {
			drive := v.gates[number].drive(drives, now)
			queued[number] = false
			if drive == drives[number] {
				continue
			}
			drives[number] = drive
			for e := v.firstReader[number]; e != 0; e = v.edges[e].next {
				if reader := v.edges[e].reader; !queued[reader] {
					queued[reader], next = true, append(next, reader)
				}
			}
		}
	}
	v.core, v.queue, v.queued = round, next, queued
}

// count returns 1 for true and 0 for false, and compiles without a branch.
func count(is bool) int {
	if is {
		return 1
	}
	return 0
}
