package hdf5

// A globalHeap holds the contents of variable-length elements, in collections that
// many of them share. Each is read once.
type globalHeap struct {
	src         *source
	collections map[int64]map[int][]byte // by address, then by index
}

// A sequence is a variable-length element as a dataset stores it.
type sequence struct {
	length     int // in items
	collection int64
	index      int
}

func parseSequence(c *cursor) sequence { return sequence{c.int(4), c.address(), c.int(4)} }

// contents returns the items of a sequence.
func (h *globalHeap) contents(s sequence, itemSize int) []byte {
	if s.length == 0 {
		return nil
	}
	if h.collections[s.collection] == nil {
		h.collections[s.collection] = readCollection(h.src, s.collection)
	}
	return h.src.over(h.collections[s.collection][s.index]).bytes(s.length * itemSize)
}

// readCollection returns the objects of a collection. Everything is padded to 8 bytes.
//
//	collection: "GCOL", version 1, reserved 3, size L, objects
//	object:     index 2 (0 for the free space at the end), references 2, reserved 4, size L, data
func readCollection(src *source, address int64) map[int][]byte {
	const prefixSize = 16 // of either
	size := src.read(address, prefixSize).expect("GCOL\x01").skip(3).length()
	c, objects := src.read(address, size).skip(prefixSize), map[int][]byte{}
	for c.left() >= prefixSize {
		prefix := c.part(prefixSize)
		index := prefix.int(2)
		if index == 0 {
			break
		}
		src.spend(entryBytes)
		objects[index] = c.bytes(prefix.skip(6).length())
		c.skip(min(-c.at&7, c.left()))
	}
	return objects
}
