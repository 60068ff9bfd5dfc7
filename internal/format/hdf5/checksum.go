package hdf5

import (
	"encoding/binary"
	"math/bits"
)

// lookup3 is Bob Jenkins's hash of that name with a seed of 0, which guards the
// newer metadata. It stirs 12 bytes at a time into three words, whose roles rotate
// with each step. The last 12, padded with zeros, are stirred in another way.
func lookup3(data []byte) uint32 {
	seed := 0xdeadbeef + uint32(len(data))
	a, b, c := seed, seed, seed
	for len(data) > 0 {
		var block [12]byte
		data = data[copy(block[:], data):]
		a += binary.LittleEndian.Uint32(block[0:])
		b += binary.LittleEndian.Uint32(block[4:])
		c += binary.LittleEndian.Uint32(block[8:])
		if len(data) == 0 {
			break
		}
		for _, turn := range [...]int{4, 6, 8, 16, 19, 4} {
			a, b, c = b, c+b, (a-c)^bits.RotateLeft32(c, turn)
		}
	}
	for _, turn := range [...]int{14, 11, 25, 16, 4, 14, 24} {
		a, b, c = b, (c^b)-bits.RotateLeft32(b, turn), a
	}
	return b
}

// fletcher32 is the checksum of the filter of that name: the sum of the big-endian
// 16-bit words, and above it the sum of those sums, both in ones' complement.
func fletcher32(data []byte) uint32 {
	var low, high uint32
	for i := 0; i < len(data); i += 2 {
		low += uint32(data[i]) << 8
		if i+1 < len(data) {
			low += uint32(data[i+1])
		}
		low = low&0xffff + low>>16
		high += low
		high = high&0xffff + high>>16
	}
	return high<<16 | low
}
