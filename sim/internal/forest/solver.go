package forest

import "slices"

// A solver finds the drives of all gates. Those that feed no loop are evaluated
// once, after their inputs. The rest, the core, are evaluated until nothing
// changes: a drive depends only on earlier steps, so there is one such fixed point.
type solver struct {
	gates  []gate
	drives []Word

	readers     []int32 // by gate, the terms that have it as their root and are not yet listed
	leavesFirst []int32 // the gates outside the core
	core        []int32
}

// allot gives each shard its part of the gates and the drives.
func (v *solver) allot(shards []shard) {
	total := 0
	for i := range shards {
		total += len(shards[i].junctions)
	}
	v.gates, v.drives = resized(v.gates, total), resized(v.drives, total)
	first := 0
	for i := range shards {
		s, end := &shards[i], first+len(shards[i].junctions)
		s.firstGate, s.gates, s.drives = int32(first), v.gates[first:end], v.drives[first:end]
		first = end
	}
}

// resized returns n values of no meaning, in the memory of s if they fit.
func resized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

func (v *solver) solve(now *slice) {
	v.peel()
	gates, drives := v.gates, v.drives
	for _, number := range v.core {
		drives[number] = Word{}
	}
	for changed := uint64(1); changed != 0; {
		changed = 0
		for _, number := range v.core {
			drive := gates[number].drive(drives, now)
			change := drive.xor(drives[number])
			drives[number], changed = drive, changed|change.Low|change.High
		}
	}
	for _, number := range slices.Backward(v.leavesFirst) {
		drives[number] = gates[number].drive(drives, now)
	}
}

// peel takes off the gates that nothing reads, then those that only they read, and
// so on. What is left is the core.
func (v *solver) peel() {
	readers, list, listed := resized(v.readers, len(v.gates)), resized(v.leavesFirst, len(v.gates)+1), int32(0)
	clear(readers)
	for i := range v.gates {
		for terms, t := v.gates[i].roots(), 0; t < len(terms); t++ {
			readers[terms[t].root]++
		}
	}
	for number, count := range readers {
		list[listed] = int32(number)
		listed += isZero(count)
	}
	for done := int32(0); done < listed; done++ {
		for terms, t := v.gates[list[done]].roots(), 0; t < len(terms); t++ {
			root := terms[t].root
			readers[root]--
			list[listed] = root
			listed += isZero(readers[root])
		}
	}
	core, size := resized(v.core, len(v.gates)), int32(0)
	for number, count := range readers {
		core[size] = int32(number)
		size += 1 - isZero(count)
	}
	v.readers, v.leavesFirst, v.core = readers, list[:listed], core[:size]
}

// roots is inputs, but with a zero term where that spares a branch.
func (g *gate) roots() []term {
	if g.wide != nil {
		return g.wide.terms
	}
	return g.terms[:]
}
