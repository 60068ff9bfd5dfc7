package array

import (
	"math"
	"strconv"
)

// A Class is a way of storing a number.
type Class uint8

// The classes.
const (
	Unsigned Class = iota // Booleans too
	Signed
	Float
)

// A Type is how each number of an array is stored. Size is 1, 2, 4 or 8 bytes, and
// not 1 for a Float.
type Type struct {
	Class     Class
	Size      int
	BigEndian bool
}

// Values are the numbers of an array as the file stores them, so that a raster takes
// a byte a bin and an identifier keeps all of its 64 bits.
type Values struct {
	Type
	Data        []byte
	ColumnMajor bool // the first index varies fastest, as in MATLAB
}

// Len returns how many numbers there are.
func (v Values) Len() int { return len(v.Data) / max(v.Size, 1) }

// bits returns number i, with the sign of a Signed one extended.
func (v Values) bits(i int) (bits uint64) {
	for k, b := range v.Data[i*v.Size : (i+1)*v.Size] {
		if v.BigEndian {
			k = v.Size - 1 - k
		}
		bits |= uint64(b) << (8 * k)
	}
	if spare := 64 - 8*v.Size; v.Class == Signed {
		return uint64(int64(bits<<spare) >> spare)
	}
	return bits
}

// At returns number i, in the order of storage.
func (v Values) At(i int) float64 {
	switch bits := v.bits(i); {
	case v.Class == Unsigned:
		return float64(bits)
	case v.Class == Signed:
		return float64(int64(bits))
	case v.Size == 2:
		return half(uint16(bits))
	case v.Size == 4:
		return float64(math.Float32frombits(uint32(bits)))
	default:
		return math.Float64frombits(bits)
	}
}

// half decodes IEEE 754's binary16.
func half(bits uint16) float64 {
	exponent, fraction := int(bits>>10&31), float64(bits&1023)
	value := math.Ldexp(1024+fraction, exponent-25)
	switch {
	case exponent == 0:
		value = math.Ldexp(fraction, -24)
	case exponent == 31 && fraction == 0:
		value = math.Inf(1)
	case exponent == 31:
		value = math.NaN()
	}
	return math.Copysign(value, float64(int16(bits)))
}

// Append appends number i as the shortest decimal that is stored as it, which is
// 0.164 and not the binary fraction nearest to that.
func (v Values) Append(text []byte, i int) []byte {
	switch v.Class {
	case Unsigned:
		return strconv.AppendUint(text, v.bits(i), 10)
	case Signed:
		return strconv.AppendInt(text, int64(v.bits(i)), 10)
	}
	x := v.At(i)
	if whole := int64(x); float64(whole) == x && math.Abs(x) < 1<<62 {
		return strconv.AppendInt(text, whole, 10)
	}
	return strconv.AppendFloat(text, x, 'g', -1, 8*max(v.Size, 4))
}
