package hdf5

// Both versions of B-tree are only ever read whole, so their keys are never compared.

// walkBTree1 visits the children of the leaves of a version 1 B-tree. A node is
//
//	"TREE", type 1, level 1, entries 2, siblings 2×O, (key, child O) for each entry, key
func walkBTree1(src *source, root int64, keySize int, visit func(key *cursor, child int64)) {
	seen := visited{}
	var walk func(address int64, parentLevel int)
	walk = func(address int64, parentLevel int) {
		seen.add(address)
		prefixSize := 8 + 2*src.offsetSize
		c := src.read(address, prefixSize).expect("TREE").skip(1)
		level, entries := c.int(1), c.int(2)
		if level >= parentLevel {
			damaged("the levels of a B-tree are out of order")
		}
		c = src.read(address+int64(prefixSize), entries*(keySize+src.offsetSize))
		for range entries {
			key, child := c.part(keySize), c.address()
			if level == 0 {
				visit(key, child)
			} else {
				walk(child, level)
			}
		}
	}
	walk(root, 256)
}

// A btree2 is a walk over a version 2 B-tree, whose nodes are
//
//	leaf:     "BTLF", version 1, type 1, records, checksum 4
//	internal: "BTIN", version 1, type 1, records, one more pointer than records, checksum 4
//	pointer:  child O, records in the child, [records in and below it, unless it is a leaf]
type btree2 struct {
	src        *source
	recordSize int
	countSize  int   // of the records in a child
	totalSizes []int // of the records in and below a child, by its depth
	seen       visited
	visit      func(record *cursor)
}

// walkBTree2 visits the records of a version 2 B-tree, in no useful order. Its header is
//
//	"BTHD", version 1, type 1, node size 4, record size 2, depth 2, percentages 2,
//	root O, records in the root 2, all records L, checksum 4
func walkBTree2(src *source, address int64, visit func(record *cursor)) {
	c := src.readChecked(address, 18+src.offsetSize+src.lengthSize, "BTHD\x00").skip(1)
	nodeSize, recordSize, depth := c.int(4), c.int(2), c.int(2)
	root, records := c.skip(2).address(), c.int(2)
	if recordSize == 0 || depth > 64 {
		damaged("a B-tree has records of %d bytes and a depth of %d", recordSize, depth)
	}
	if root != undefined {
		b := btree2{src: src, recordSize: recordSize, seen: visited{}, visit: visit}
		b.sizePointers(nodeSize, depth)
		b.walk(root, records, depth)
	}
}

// sizePointers works out the widths of the counts, which are just enough for full nodes.
func (b *btree2) sizePointers(nodeSize, depth int) {
	room := nodeSize - 10 // less the signature, version, type and checksum
	total := room / b.recordSize
	b.countSize, b.totalSizes = widthFor(total), []int{0}
	for below := range depth {
		pointer := b.pointerSize(below)
		records := (room - pointer) / (b.recordSize + pointer)
		total = (records+1)*total + records
		b.totalSizes = append(b.totalSizes, widthFor(total))
	}
}

func (b *btree2) pointerSize(childDepth int) int {
	return b.src.offsetSize + b.countSize + b.totalSizes[childDepth]
}

func (b *btree2) walk(address int64, records, depth int) {
	b.seen.add(address)
	signature, size := "BTLF\x00", 6+records*b.recordSize
	if depth > 0 {
		signature, size = "BTIN\x00", size+(records+1)*b.pointerSize(depth-1)
	}
	c := b.src.readChecked(address, size, signature).skip(1)
	for range records {
		b.visit(c.part(b.recordSize))
	}
	for depth > 0 && c.left() > 0 {
		pointer := c.part(b.pointerSize(depth - 1))
		b.walk(pointer.address(), pointer.int(b.countSize), depth-1)
	}
}
