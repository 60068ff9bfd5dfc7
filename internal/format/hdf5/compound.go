package hdf5

import "brink/internal/format/array"

// Compounds and enumerations are the datatypes that have named members.

// A field is a member of a compound.
type field struct {
	name   string
	offset int
	datatype
}

// parseCompound reads, for each field,
//
//	1: padded name, offset 4, rank 1, reserved and dimensions 27, datatype
//	2: padded name, offset 4, datatype
//	3: name, offset in as few bytes as the size needs, datatype
func (t *datatype) parseCompound(c *cursor, version, count, depth int) {
	t.kind = array.Group
	for range count {
		f, offsetSize, rank := field{name: parseMemberName(c, version)}, 4, 0
		if version >= 3 {
			offsetSize = widthFor(t.size)
		}
		f.offset = c.int(offsetSize)
		if version == 1 {
			rank = c.part(28).int(1)
		}
		f.datatype = parseDatatype(c, depth+1)
		if rank > 0 {
			f.kind, f.feature = array.Unread, arrayElements
		}
		if f.offset+f.size > t.size {
			damaged("the field %q lies outside its record", f.name)
		}
		t.fields = append(t.fields, f)
	}
}

func parseMemberName(c *cursor, version int) string {
	if version < 3 {
		return c.name(8)
	}
	return c.name(1)
}

// parseEnumeration returns the type of the numbers, which the names and then the values follow.
func parseEnumeration(c *cursor, version, count, depth int) datatype {
	t := parseDatatype(c, depth+1)
	for range count {
		if parseMemberName(c, version) == "TRUE" && count == 2 { // h5py's Booleans
			t.number.Class = array.Unsigned
		}
	}
	c.skip(count * t.size)
	return t
}
