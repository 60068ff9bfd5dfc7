package kernel

import (
	"math/bits"

	"brink/sim/internal/noise"
	"brink/sim/internal/wiring"
)

// A head is a [cell] that has to sum its inputs, or that copies a later cell of
// the plan. It sums them for all steps at once, with a word for each binary digit.
type head struct {
	// Bit t of response is set if the step from state t ends otherwise than for a
	// node without inputs, which is on after a kick and else off.
	response uint64
	kicks    noise.Kicks // bit t is for the step from state t
	inputs   span        // in the kernel's lists
	place    int32       // of its cell
	initial  int32       // its [initialSum]
	digits   uint8       // of the sum, with its sign

	// Most heads are paired: they have threshold 0 and at most two inputs, both
	// activating, and so fire if either is on. The blank cell fills up the pair.
	paired bool
	pair   [2]int32

	lag  uint8 // the least delay with which it or an earlier head reads it
	loop int32 // in the last head of a loop, the number of the first
}

// addHead appends a head for node, and returns its number.
func (s *sliced) addHead(node int32) int32 {
	inputs, threshold := s.graph.Inputs[node], s.graph.Thresholds[node]
	list := s.inputs.add(inputs, s.places)
	h := head{
		inputs: s.inputs.spans[list], place: s.places[node], initial: int32(initialSum(inputs, threshold)),
		digits: uint8(1 + bits.Len(uint(len(inputs))+uint(threshold))), lag: maxSlice,
	}
	if len(inputs) <= 2 && h.initial == -1 {
		h.paired, h.pair = true, [2]int32{s.blank(), s.blank()}
		for i, input := range s.inputs.at(list) {
			h.pair[i] = input.Node
		}
	}
	s.heads = append(s.heads, h)
	return int32(len(s.heads) - 1)
}

// closeLoop makes a loop of the heads from first on.
func (s *sliced) closeLoop(first int) {
	for i := first; i < len(s.heads); i++ {
		for _, input := range s.inputs.in(s.heads[i].inputs) {
			if c := &s.cells[input.Node]; int(c.head) >= i {
				s.heads[c.head].lag = min(s.heads[c.head].lag, c.delay)
				s.heads[len(s.heads)-1].loop = int32(first)
			}
		}
	}
}

// initialSum returns the value from which to count up to f-1, when an
// inhibiting input is counted in the steps in which it is off.
func initialSum(inputs []wiring.End, threshold int32) int64 {
	sum := -1 - threshold
	for _, input := range inputs {
		sum += input.Weight >> 1
	}
	return int64(sum)
}

// counted returns the steps in which an input adds 1 to the sum.
func counted(input wiring.End, cells []cell, heads []head) uint64 {
	return cells[input.Node].word(heads) ^ uint64(input.Weight>>1)
}

// respond finds the responses of the heads from first on. It goes round each loop
// until no head has read a bit that then changed.
func (s *sliced) respond(first int) {
	mask := lowBits(int(s.slice.steps))
	for i, stale := s.respondSimply(first, 0); i < len(s.heads); i, stale = s.respondSimply(i, stale) {
		h := &s.heads[i]
		fires, marginal := s.sumMany(h)
		response := fires ^ h.kicks.Any&^marginal ^ s.overturned(h, h.kicks.Strong&^marginal&mask)
		s.work += sumWork + sumInputWork*len(s.inputs.in(h.inputs))
		i, stale = h.settle(i, response, stale, mask)
	}
}

// settle gives head number i a response, and returns the next to evaluate. It adds
// to stale the bits that changed after they were read in this round of a loop.
func (h *head) settle(i int, response, stale, mask uint64) (int, uint64) {
	stale |= (response ^ h.response) << (h.lag % 64) & mask
	h.response = response
	if h.loop != 0 && stale != 0 {
		return int(h.loop), 0
	}
	return i + 1, stale
}

// respondSimply carries on from head i until one has a strong kick, or a sum of more
// than four digits. With no call in its loop, those four stay in registers.
func (s *sliced) respondSimply(i int, stale uint64) (int, uint64) {
	cells, heads, mask := s.cells, s.heads, lowBits(int(s.slice.steps))
	for uint(i) < uint(len(heads)) {
		h := &heads[i]
		if h.kicks.Strong&mask != 0 || h.digits > 4 {
			break
		}
		s.work += sumWork
		if h.paired {
			a, b := cells[h.pair[0]].word(heads), cells[h.pair[1]].word(heads)
			i, stale = h.settle(i, (a|b)^h.kicks.Any&a&b, stale, mask)
			continue
		}
		inputs, initial := s.inputs.in(h.inputs), uint64(h.initial)
		s.work += sumInputWork * len(inputs)
		ones, twos, fours, negative := -(initial & 1), -(initial >> 1 & 1), -(initial >> 2 & 1), ^uint64(0)
		for _, input := range inputs {
			carry := counted(input, cells, heads)
			ones, carry = ones^carry, ones&carry
			twos, carry = twos^carry, twos&carry
			fours, carry = fours^carry, fours&carry
			negative ^= carry
		}
		beyondMargin := (ones ^ negative) | (twos ^ negative) | (fours ^ negative)
		i, stale = h.settle(i, ^negative^h.kicks.Any&beyondMargin, stale, mask)
	}
	return i, stale
}

// sumMany returns the steps in which f is above 0, and those in which it is 0
// or 1. It holds f-1 in two's complement.
func (s *sliced) sumMany(h *head) (fires, marginal uint64) {
	var store [32]uint64
	digits := store[:h.digits]
	for i := range digits {
		digits[i] = uint64(-(h.initial >> i & 1))
	}
	for _, input := range s.inputs.in(h.inputs) {
		carry := counted(input, s.cells, s.heads)
		for i, digit := range digits {
			digits[i], carry = digit^carry, digit&carry
		}
	}
	negative, marginal := digits[len(digits)-1], ^uint64(0)
	for _, digit := range digits {
		marginal &^= digit ^ negative
	}
	return ^negative, marginal
}

// overturned returns those of a head's strong kicks that overturn it.
func (s *sliced) overturned(h *head, strong uint64) (steps uint64) {
	inputs := s.inputs.in(h.inputs)
	for ; strong != 0; strong &= strong - 1 {
		step, f := bits.TrailingZeros64(strong), 1+h.initial
		for _, input := range inputs {
			f += int32(counted(input, s.cells, s.heads) >> step & 1)
		}
		if s.noise.Overturns(s.cells[h.place].node, s.slice.start+uint64(step), noise.Margin(f)) {
			steps |= 1 << step
		}
		s.work += slicedKickWork + len(inputs)
	}
	return steps
}
