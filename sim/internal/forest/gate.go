package forest

import (
	"math/bits"

	"brink/sim/internal/noise"
	"brink/sim/internal/wiring"
)

// A gate makes a junction's drive: the word that, XOR its kicks, is its next states.
// That is the noiseless state, except where a kick fails to overturn it.
type gate struct {
	kicks Word
	terms [2]term   // its inputs, if it has at most two, threshold 0 and no strong kick
	wide  *wideGate // otherwise
}

// A term is an input of a gate. The zero term is always off.
type term struct {
	undriven Word
	root     int32 // the gate whose drive it lacks
	depth    uint16
	weight   int16
}

// newTerm returns the term of a link from a place.
func newTerm(all []shard, input wiring.End) term {
	if input.Weight == 0 {
		return term{}
	}
	s := &all[uint32(input.Node)/shardSize]
	c := s.cells[uint32(input.Node)%shardSize]
	return term{Word(c), s.firstGate + int32(c.root()), uint16(c.depth()), int16(input.Weight)}
}

func (t *term) word(drives []Word) Word { return t.undriven.xor(drives[t.root].delayed(uint(t.depth))) }

// inhibits returns all ones for an inhibiting link, and otherwise 0.
func (t *term) inhibits() Word { return Word{uint64(t.weight >> 1), uint64(t.weight >> 1)} }

// inputs returns the terms, by source.
func (g *gate) inputs() []term {
	switch {
	case g.wide != nil:
		return g.wide.terms
	case g.terms[1].weight == 0:
		return g.terms[:1]
	}
	return g.terms[:]
}

// drive returns the gate's drive, given those of all gates.
func (g *gate) drive(drives []Word, now *slice) Word {
	if g.wide != nil {
		return g.wide.drive(g.kicks, drives, now)
	}
	a, b := g.terms[0].word(drives), g.terms[1].word(drives)
	inhibited := a.and(g.terms[0].inhibits()).or(b.and(g.terms[1].inhibits()))
	a, b = a.andNot(g.terms[0].inhibits()), b.andNot(g.terms[1].inhibits())
	activated := a.or(b)
	firm := a.and(b).or(inhibited.andNot(activated)) // f is 2, or below 0
	return activated.andNot(inhibited).xor(firm.and(g.kicks)).and(now.kicks)
}

// A wideGate is one with any number of inputs, any threshold and any noise.
type wideGate struct {
	node, threshold int32
	strong          Word
	terms           []term
}

// drive holds f-1 in two's complement, with one word for each binary digit. An
// inhibiting input counts when it is off, from a start that is lower by one.
func (g *wideGate) drive(kicks Word, drives []Word, now *slice) Word {
	var store [23]Word
	digits := store[:1+bits.Len(uint(len(g.terms))+uint(g.threshold))]
	initial := -1 - int64(g.threshold)
	for i := range g.terms {
		initial += int64(g.terms[i].weight >> 1)
	}
	for i := range digits {
		digit := uint64(-(initial >> i & 1))
		digits[i] = Word{digit, digit}
	}
	for i := range g.terms {
		carry := g.terms[i].word(drives).xor(g.terms[i].inhibits())
		for i, digit := range digits {
			digits[i], carry = digit.xor(carry), digit.and(carry)
		}
	}
	negative, firm := digits[len(digits)-1], Word{}
	for _, digit := range digits {
		firm = firm.or(digit.xor(negative))
	}
	resisted := firm.and(kicks)
	if g.strong != (Word{}) {
		resisted = resisted.xor(g.overturned(g.strong.and(firm), drives, now))
	}
	return now.kicks.andNot(negative).xor(resisted).and(now.kicks)
}

// overturned returns those of some strong kicks that overturn the node.
func (g *wideGate) overturned(strong Word, drives []Word, now *slice) (overturned Word) {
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
