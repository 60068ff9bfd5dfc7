package kernel

import (
	"math/bits"

	"brink/sim/internal/noise"
	"brink/sim/internal/wiring"
)

// respond returns a word whose bit t is the state that a cell takes from its
// inputs' states t.
func (s *sliced) respond(c *cell) uint64 {
	inputs, threshold := s.inputs.at(c.source), c.threshold
	var fires, marginal uint64
	if len(inputs)+int(threshold) < 8 { // the sum fits in four binary digits, with its sign
		fires, marginal = s.sumFew(inputs, threshold)
	} else {
		fires, marginal = s.sumMany(inputs, threshold)
	}
	s.work += sumWork + sumInputWork*len(inputs)
	next := fires ^ marginal&c.kicks.Any
	for strong := c.kicks.Strong &^ marginal; strong != 0; strong &= strong - 1 {
		step, f := bits.TrailingZeros64(strong), -threshold
		for _, input := range inputs {
			f += input.Weight * int32(s.cells[input.Node].word>>step&1)
		}
		if s.noise.Overturns(c.node, s.slice.start+uint64(step), noise.Margin(f)) {
			next ^= 1 << step
		}
		s.work += slicedKickWork + len(inputs)
	}
	return next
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
func (s *sliced) counted(input wiring.End) uint64 {
	return s.cells[input.Node].word ^ uint64(input.Weight>>1)
}

// sumMany returns the steps in which f is above 0, and those in which it is 0
// or 1. It holds f-1 in two's complement, with one word for each binary digit.
func (s *sliced) sumMany(inputs []wiring.End, threshold int32) (fires, marginal uint64) {
	var store [32]uint64
	digits := store[:1+bits.Len(uint(len(inputs))+uint(threshold))]
	initial := initialSum(inputs, threshold)
	for i := range digits {
		digits[i] = uint64(-(initial >> i & 1))
	}
	for _, input := range inputs {
		carry := s.counted(input)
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

// sumFew is sumMany for sums of four digits, which stay in registers.
func (s *sliced) sumFew(inputs []wiring.End, threshold int32) (fires, marginal uint64) {
	initial := uint64(initialSum(inputs, threshold))
	ones, twos, fours, negative := -(initial & 1), -(initial >> 1 & 1), -(initial >> 2 & 1), ^uint64(0)
	for _, input := range inputs {
		carry := s.counted(input)
		ones, carry = ones^carry, ones&carry
		twos, carry = twos^carry, twos&carry
		fours, carry = fours^carry, fours&carry
		negative ^= carry
	}
	return ^negative, ^((ones ^ negative) | (twos ^ negative) | (fours ^ negative))
}
