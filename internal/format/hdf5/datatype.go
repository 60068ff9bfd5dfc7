package hdf5

import "brink/internal/format/array"

// The classes of datatype.
const (
	fixedPointClass = iota
	floatingPointClass
	timeClass
	stringClass
	bitfieldClass
	opaqueClass
	compoundClass
	referenceClass
	enumerationClass
	variableLengthClass
	arrayClass
	complexClass
)

// maxNesting is how deep datatypes may lie within each other.
const maxNesting = 32

// A datatype says what each element of a dataset or attribute is.
type datatype struct {
	size    int // of an element as it is stored
	kind    array.Kind
	feature string // if the kind is Unread

	variable bool       // elements are sequences in the global heap; a List that is not is of references
	number   array.Type // of Numbers, or of the items of a sequence
	padding  int        // of a string
	fields   []field    // of a Group
}

func readDatatype(src *source, m message) datatype {
	c := m.open(src)
	src.spend(12 * c.left()) // a field takes about so many times more room when parsed
	return parseDatatype(c, 0)
}

// parseDatatype takes the whole of a datatype, even one that is Unread, since
// other fields of a compound may follow it.
//
//	class and version 1, flags 3, size 4, properties
func parseDatatype(c *cursor, depth int) datatype {
	first, flags, size := c.int(1), c.int(3), c.int(4)
	if size == 0 || depth > maxNesting {
		damaged("a datatype is empty or nested too deeply")
	}
	t := datatype{size: size}
	switch class, version := first&15, first>>4; class {
	case fixedPointClass, bitfieldClass:
		t.parseInteger(c, flags)
	case floatingPointClass:
		t.parseFloat(c, flags)
	case stringClass:
		t.kind, t.padding = array.Text, flags&15
	case compoundClass:
		t.parseCompound(c, version, flags&0xffff, depth)
	case referenceClass:
		t.setReference(flags&15, c.offsetSize)
	case enumerationClass:
		t = parseEnumeration(c, version, flags&0xffff, depth)
	case variableLengthClass:
		t.setSequence(parseDatatype(c, depth+1), flags&15 == 1, c.offsetSize)
	default:
		t.feature = skipProperties(c, class, version, flags, depth)
	}
	return t
}

// parseInteger reads: offset in bits 2, precision 2.
func (t *datatype) parseInteger(c *cursor, flags int) {
	class := array.Unsigned
	if flags&8 != 0 {
		class = array.Signed
	}
	if offset, precision := c.int(2), c.int(2); offset != 0 || precision != 8*t.size || 8%t.size != 0 {
		t.feature = "integers that are not of 8, 16, 32 or 64 bits"
		return
	}
	t.kind, t.number = array.Numbers, array.Type{Class: class, Size: t.size, BigEndian: flags&1 != 0}
}

// parseFloat reads: offset in bits 2, precision 2, place and bits of the exponent 1 each,
// of the mantissa 1 each, bias 4.
func (t *datatype) parseFloat(c *cursor, flags int) {
	const vaxOrder = 64
	layout := [3]int{t.size, c.skip(7).int(1), c.int(4)}
	if flags&vaxOrder != 0 || layout != [3]int{2, 10, 15} && layout != [3]int{4, 23, 127} && layout != [3]int{8, 52, 1023} {
		t.feature = "floating-point numbers other than IEEE's of 16, 32 or 64 bits"
		return
	}
	t.kind, t.number = array.Numbers, array.Type{Class: array.Float, Size: t.size, BigEndian: flags&1 != 0}
}

func (t *datatype) setReference(kind, offsetSize int) {
	const object, region = 0, 1
	switch {
	case kind == object && t.size >= offsetSize:
		t.kind = array.List
	case kind == region:
		t.feature = "region references"
	default:
		t.feature = "the references of HDF5 1.12"
	}
}

func (t *datatype) setSequence(item datatype, isString bool, offsetSize int) {
	t.variable = true
	switch {
	case t.size != 8+offsetSize:
		damaged("a variable-length datatype has a size of %d", t.size)
	case isString, item.kind == array.Text && item.size == 1: // the latter is MATLAB's way
		t.kind = array.Text
	case item.kind == array.Numbers:
		t.kind, t.number = array.List, item.number
	default:
		t.feature = "variable-length sequences of anything but numbers"
	}
}

const arrayElements = "elements that are arrays"

// skipProperties takes those of a class that is not read, and names it.
func skipProperties(c *cursor, class, version, flags, depth int) (feature string) {
	switch class {
	case timeClass:
		c.skip(2)
		return "dates and times"
	case opaqueClass:
		c.skip(flags & 255)
		return "opaque data"
	case arrayClass:
		rank := c.int(1)
		if version < 3 {
			c.skip(3 + 4*rank) // reserved, and a permutation
		}
		parseDatatype(c.skip(4*rank), depth+1)
		return arrayElements
	case complexClass:
		parseDatatype(c, depth+1)
		return "complex numbers"
	}
	unsupported("an unknown class of datatype")
	return ""
}
