package forest

import (
	"math/bits"

	"brink/sim/internal/noise"
)

// A gate makes a junction's drive: the word that, XOR its kicks, is its next states.
// That is the noiseless state, except where a kick fails to overturn it.
type gate struct {
	kicks           Word
	terms           []term // by source
	node, threshold int32
	strong          bool // some of its kicks may be strong
}

// A term is an input of a gate.
type term struct {
	undriven Word
	root     int32 // the gate whose drive it lacks
	depth    uint16
	weight   int16
}

func (t *term) word(drives []Word) Word { return t.undriven.xor(drives[t.root].delayed(uint(t.depth))) }

// counted returns the steps in which the term adds 1 to a sum. An inhibiting one
// does when it is off, and the sum then starts lower by one.
func (t *term) counted(drives []Word) Word {
	return t.word(drives).xor(everyStep(int64(t.weight >> 1)))
}

// everyStep returns a word of the lowest bit of n.
func everyStep(n int64) Word { return Word{uint64(-(n & 1)), uint64(-(n & 1))} }

// drive returns the gate's drive, given those of all gates.
func (g *gate) drive(drives []Word, now *slice) Word {
	var fires, firm Word // the steps in which f is above 0, and those in which it is neither 0 nor 1
	switch {
	case g.threshold != 0 || len(g.terms) > 2:
		fires, firm = g.sum(drives)
	case len(g.terms) > 0:
		// A single input counts as the first and as the last, and the last is then masked.
		first, last := &g.terms[0], &g.terms[len(g.terms)-1]
		a, b := first.word(drives), last.word(drives).andNot(everyStep(int64(len(g.terms))))
		minusA, minusB := a.and(everyStep(int64(first.weight>>1))), b.and(everyStep(int64(last.weight>>1)))
		a, b = a.xor(minusA), b.xor(minusB)
		activated, inhibited := a.or(b), minusA.or(minusB)
		fires, firm = activated.andNot(inhibited), a.and(b).or(inhibited.andNot(activated))
	}
	resisted := firm.and(g.kicks)
	if g.strong {
		resisted = resisted.xor(g.overturned(now.strongKicks(g.node).and(firm), drives, now))
	}
	return fires.xor(resisted).and(now.kicks)
}

// sum holds f-1 in two's complement, with one word for each binary digit.
func (g *gate) sum(drives []Word) (fires, firm Word) {
	initial := -1 - int64(g.threshold)
	for i := range g.terms {
		initial += int64(g.terms[i].weight >> 1)
	}
	if len(g.terms)+int(g.threshold) < 8 { // four digits, which need no loop
		ones, twos, fours, negative := everyStep(initial), everyStep(initial>>1), everyStep(initial>>2), everyStep(1)
		for i := range g.terms {
			carry := g.terms[i].counted(drives)
			ones, carry = ones.xor(carry), ones.and(carry)
			twos, carry = twos.xor(carry), twos.and(carry)
			fours, carry = fours.xor(carry), fours.and(carry)
			negative = negative.xor(carry)
		}
		return everyStep(1).xor(negative), ones.xor(negative).or(twos.xor(negative)).or(fours.xor(negative))
	}
	var store [23]Word
	digits := store[:1+bits.Len(uint(len(g.terms))+uint(g.threshold))]
	for i := range digits {
		digits[i] = everyStep(initial >> i)
	}
	for i := range g.terms {
		carry := g.terms[i].counted(drives)
		for i, digit := range digits {
			digits[i], carry = digit.xor(carry), digit.and(carry)
		}
	}
	negative := digits[len(digits)-1]
	for _, digit := range digits {
		firm = firm.or(digit.xor(negative))
	}
	return everyStep(1).xor(negative), firm
}

// overturned returns those of some strong kicks that overturn the node.
func (g *gate) overturned(strong Word, drives []Word, now *slice) (overturned Word) {
	for half, steps := range [2]uint64{strong.Low, strong.High} {
		for ; steps != 0; steps &= steps - 1 {
			step, f := uint(64*half+bits.TrailingZeros64(steps)), -g.threshold
			for i := range g.terms {
				f += int32(g.terms[i].weight) * int32(g.terms[i].word(drives).bit(step))
			}
			if now.noise.Overturns(g.node, now.start+uint64(step), noise.Margin(f)) {
				overturned = overturned.or(Word{Low: 1}.delayed(step))
			}
		}
	}
	return overturned
}
