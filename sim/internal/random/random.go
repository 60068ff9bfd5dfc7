// Package random makes random numbers by hashing counters, so that any draw
// can be repeated without the draws before it, on any platform.
//
// The hash is that of SplitMix64 (Steele, Lea and Flood 2014, with Stafford's
// variant 13). Every seeded result of Brink depends on this file.
package random

import "math/bits"

// golden is 2⁶⁴ divided by the golden ratio, the stride of SplitMix64.
const golden = 0x9e3779b97f4a7c15

// A Key names a family of random numbers. A seed is a Key.
type Key uint64

// At returns the key's random number of the given index.
func (k Key) At(index uint64) uint64 {
	z := uint64(k) + (index+1)*golden
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Child returns the key of an independent family.
func (k Key) Child(index uint64) Key { return Key(k.At(index)) }

// Stream returns the key's numbers in order.
func (k Key) Stream() Stream { return Stream{key: k} }

// A Stream hands out a key's numbers one after another.
type Stream struct {
	key   Key
	drawn uint64
}

// Uint64 returns the next number.
func (s *Stream) Uint64() uint64 {
	s.drawn++
	return s.key.At(s.drawn - 1)
}

// Below returns the next number, scaled to [0, n).
func (s *Stream) Below(n int) int { return Scale(s.Uint64(), n) }

// Coin returns true or false with equal chance.
func (s *Stream) Coin() bool { return s.Uint64()>>63 == 1 }

// Scale maps a random number to [0, n), with a bias of at most n/2⁶⁴.
func Scale(number uint64, n int) int {
	high, _ := bits.Mul64(number, uint64(n))
	return int(high)
}

// Bits returns a word whose bits are independent, and each set with a chance from
// 0 to 1. In effect each bit has a random number, whose binary digits are drawn
// only until one differs from the chance's, so a word takes about seven draws.
func (s *Stream) Bits(chance float64) (word uint64) {
	if chance >= 1 {
		return ^uint64(0)
	}
	undecided := ^uint64(0)
	for digits := uint64(chance*(1<<63)) << 1; undecided != 0 && digits != 0; digits <<= 1 {
		differ := undecided & s.Uint64()
		word |= differ & -(digits >> 63)
		undecided &^= differ
	}
	return word
}
