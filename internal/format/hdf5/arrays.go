package hdf5

// An entryArray is a walk over a fixed or an extensible array, which index the chunks
// of datasets with no or one unlimited dimension. Both keep entries in data blocks:
//
//	signature, version 1, client 1, header O, ..., entries, checksum 4
//
// A block of more entries than fit in a page has none itself. Its pages follow it,
// each with a checksum, and a bitmap tells which of them have been written.
type entryArray struct {
	src       *source
	entrySize int
	pageSize  int // in entries
	visit     func(index int, entry *cursor)
}

func newEntryArray(src *source, entrySize, pageBits int, visit func(int, *cursor)) entryArray {
	if entrySize == 0 || pageBits > 30 {
		damaged("an index has entries of %d bytes in pages of 2^%d", entrySize, pageBits)
	}
	return entryArray{src, entrySize, 1 << pageBits, visit}
}

// readBlock returns the n bytes after a block's common fields, and the address after the block.
func (a entryArray) readBlock(address int64, signature string, n int) (*cursor, int64) {
	c := a.src.readChecked(address, 6+a.src.offsetSize+n, signature)
	return c.skip(1 + c.offsetSize), address + int64(len(c.data)) + 4
}

// pages returns how many pages a block of so many entries has.
func (a entryArray) pages(count int) int {
	if count <= a.pageSize {
		return 0
	}
	return divideUp(count, a.pageSize)
}

func (a entryArray) visitEntries(c *cursor, first, count int) {
	for i := range count {
		a.visit(first+i, c.part(a.entrySize))
	}
}

// visitPages visits a block's pages, whose part of the bitmap starts at a bit.
func (a entryArray) visitPages(address int64, first, count int, bitmap []byte, bit int) {
	for done := 0; done < count; done, bit = done+a.pageSize, bit+1 {
		n := min(a.pageSize, count-done)
		if bitmap[bit/8]&(0x80>>(bit%8)) != 0 {
			a.visitEntries(a.src.readChecked(address, n*a.entrySize, ""), first+done, n)
		}
		address += int64(n*a.entrySize + 4)
	}
}

// walkFixedArray visits the entries of a fixed array, whose one data block holds its own bitmap.
//
//	"FAHD", version 1, client 1, entry size 1, page bits 1, entries L, data block O, checksum 4
func walkFixedArray(src *source, address int64, visit func(index int, entry *cursor)) {
	c := src.readChecked(address, 8+src.lengthSize+src.offsetSize, "FAHD\x00").skip(1)
	a := newEntryArray(src, c.int(1), c.int(1), visit)
	switch count, block := c.length(), c.address(); {
	case block == undefined:
	case a.pages(count) == 0:
		entries, _ := a.readBlock(block, "FADB\x00", count*a.entrySize)
		a.visitEntries(entries, 0, count)
	default:
		bitmap, end := a.readBlock(block, "FADB\x00", divideUp(a.pages(count), 8))
		a.visitPages(end, 0, count, bitmap.bytes(bitmap.left()), 0)
	}
}

// An extensibleArray has its first few entries in its index block. The rest are in
// super blocks, each with twice as many as the last: by turns its data blocks are
// twice as long or twice as many. The first few super blocks are not stored, and
// the index block points straight to their data blocks.
type extensibleArray struct {
	entryArray
	indexSize int // of the index of a block's first entry, which the block repeats
	seen      visited
}

// walkExtensibleArray visits the entries of an extensible array.
//
//	header:      "EAHD", version 1, client 1, entry size 1, bits in an index 1, entries in the
//	             index block 1, in the first data block 1, data blocks in the first stored
//	             super block 1, page bits 1, statistics 6×L, index block O, checksum 4
//	index block: "EAIB", ..., entries, data blocks O each, super blocks O each, checksum 4
func walkExtensibleArray(src *source, address int64, visit func(index int, entry *cursor)) {
	c := src.readChecked(address, 12+6*src.lengthSize+src.offsetSize, "EAHD\x00").skip(1)
	entrySize, indexBits, first, shortest, fewest := c.int(1), c.int(1), c.int(1), c.int(1), c.int(1)
	a := extensibleArray{newEntryArray(src, entrySize, c.int(1), visit), divideUp(indexBits, 8), visited{}}
	superBlocks, unstored := 1+indexBits-log2(shortest), 2*log2(fewest)
	if indexBits > 46 || superBlocks < unstored {
		damaged("an index has %d super blocks", superBlocks)
	}
	indexBlock := c.skip(6 * c.lengthSize).address()
	if indexBlock == undefined {
		return
	}
	pointers := 2*(fewest-1) + superBlocks - unstored
	c, _ = a.readBlock(indexBlock, "EAIB\x00", first*entrySize+pointers*c.offsetSize)
	a.visitEntries(c, 0, first)
	for i := range superBlocks {
		blocks, count := 1<<(i/2), shortest<<((i+1)/2)
		if i < unstored {
			a.visitDataBlocks(c, first, blocks, count, nil)
		} else if superBlock := c.address(); superBlock != undefined {
			a.visitSuperBlock(superBlock, first, blocks, count)
		}
		first += blocks * count
	}
}

// visitSuperBlock visits so many data blocks of count entries each.
//
//	"EASB", ..., index, [bitmap], data blocks O each, checksum 4
func (a extensibleArray) visitSuperBlock(address int64, first, blocks, count int) {
	bitmapSize := blocks * divideUp(a.pages(count), 8)
	c, _ := a.readBlock(address, "EASB\x00", a.indexSize+bitmapSize+blocks*a.src.offsetSize)
	bitmap := c.skip(a.indexSize).bytes(bitmapSize)
	a.visitDataBlocks(c, first, blocks, count, bitmap)
}

func (a extensibleArray) visitDataBlocks(pointers *cursor, first, blocks, count int, bitmap []byte) {
	for i := range blocks {
		address := pointers.address()
		if address == undefined {
			continue
		}
		a.seen.add(address)
		if len(bitmap) == 0 {
			c, _ := a.readBlock(address, "EADB\x00", a.indexSize+count*a.entrySize)
			a.visitEntries(c.skip(a.indexSize), first+i*count, count)
		} else {
			_, end := a.readBlock(address, "EADB\x00", a.indexSize)
			a.visitPages(end, first+i*count, count, bitmap, i*a.pages(count))
		}
	}
}
