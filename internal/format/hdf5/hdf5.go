// Package hdf5 reads the part of HDF5 that h5py, PyNWB and MATLAB write, as a tree
// of [array.Node]. Its terms are those of the HDF5 File Format Specification.
//
//	group                                 Group, sorted by name
//	integer, float, enumeration, bitfield Numbers
//	string, sequence of characters        Text
//	compound                              Group of its fields, in their own order
//	sequence of numbers                   List of Numbers
//	object reference                      List of the objects
//	anything else, or a damaged object    Unread
//
// A null dataspace has the shape [0]. Fields, sequences and attributes are not
// objects, and have no Address. The Data of Values may be shared, so must not be
// changed. A tree is for one goroutine at a time.
//
// The code has four layers, each of which uses only those below it:
//
//	nodes       tree, elements
//	messages    header, link, attribute, datatype, compound, dataset, layout,
//	            chunks, chunkindex, pipeline
//	containers  btree, fractalheap, globalheap, arrays
//	bytes       source, cursor, checksum, filter, failure
//
// Comments give a structure's fields in order, with their widths in bytes. O and L
// are the widths of an address and of a length, which the superblock sets.
package hdf5

import (
	"bytes"
	"io"

	"brink/internal/format/array"
)

const signature = "\x89HDF\r\n\x1a\n"

// nextSuperblock returns the next place where the superblock may be. What precedes
// it is a user block, such as MATLAB's header.
func nextSuperblock(at int64) int64 { return max(2*at, 512) }

// Sniff reports whether the first bytes of a file hold the signature of HDF5.
func Sniff(head []byte) bool {
	for at := int64(0); at < int64(len(head)); at = nextSuperblock(at) {
		if bytes.HasPrefix(head[at:], []byte(signature)) {
			return true
		}
	}
	return false
}

// Open returns the root group, having read only its header. Its descendants go on
// using the file and the budget, and hand back the errors of either unchanged.
func Open(file *io.SectionReader, budget *array.Budget) (*array.Node, error) {
	return open(&source{file: file, budget: budget})
}

func open(src *source) (*array.Node, error) {
	return guard(func() *array.Node {
		findSuperblock(src)
		t := newTree(src, readSuperblock(src))
		if !readHeader(src, t.root).isGroup() {
			damaged("the root is not a group")
		}
		return t.object(t.root)
	})()
}

// findSuperblock sets the base address.
func findSuperblock(src *source) {
	for src.size() >= int64(len(signature)) {
		if src.read(0, len(signature)).accept(signature) {
			return
		}
		src.base = nextSuperblock(src.base)
	}
	damaged("it lacks the signature of HDF5")
}

// readSuperblock sets the widths, and returns the address of the root group.
//
//	0, 1: signature, version 1, other versions 4, O 1, L 1, reserved 1, ranks of
//	      B-trees and flags 8 (12 in version 1), base O, free space O, end of file O,
//	      driver O, the root's symbol table entry
//	2, 3: signature, version 1, O 1, L 1, flags 1, base O, extension O, end of file O,
//	      root O, checksum 4
func readSuperblock(src *source) (root int64) {
	c := src.readUpTo(0, 128)
	version := c.skip(len(signature)).int(1)
	if version > 3 {
		unsupported("a superblock newer than version 3")
	}
	if version < 2 {
		src.widths = parseWidths(c.skip(4))
		c.skip(9 + 4*version)
	} else {
		src.widths = parseWidths(c)
		c.skip(1)
	}
	c.widths = src.widths
	base, _, end := c.address(), c.address(), c.address()
	if version < 2 {
		root = c.skip(c.offsetSize + c.lengthSize).address()
	} else {
		root = c.address()
		src.readChecked(0, c.at, signature)
	}
	// Unlike other addresses, the end of the file counts the user block.
	if end-base > src.size() {
		damaged("it has %d bytes of %d", src.file.Size(), src.base+end-base)
	}
	return root
}

func parseWidths(c *cursor) widths {
	w := widths{offsetSize: c.int(1), lengthSize: c.int(1)}
	if min(w.offsetSize, w.lengthSize) < 2 || max(w.offsetSize, w.lengthSize) > 8 {
		damaged("its addresses take %d bytes and its lengths %d", w.offsetSize, w.lengthSize)
	}
	return w
}
