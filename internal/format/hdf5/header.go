package hdf5

import "slices"

// The types of message.
const (
	dataspaceMessage     = 0x01
	linkInfoMessage      = 0x02
	datatypeMessage      = 0x03
	oldFillMessage       = 0x04
	fillMessage          = 0x05
	linkMessage          = 0x06
	externalFilesMessage = 0x07
	layoutMessage        = 0x08
	pipelineMessage      = 0x0b
	attributeMessage     = 0x0c
	continuationMessage  = 0x10
	symbolTableMessage   = 0x11
	attributeInfoMessage = 0x15
)

// sharedFlag marks a message that only says where the real one is.
const sharedFlag = 2

// sharedTable is the feature of files that keep shared messages in a heap, which few do.
const sharedTable = "a table of shared messages"

type message struct {
	kind   int
	shared bool
	data   []byte
}

// A header is an object header: all that is known of a group, dataset or committed datatype.
type header []message

// readHeader gathers the messages of an object from its first block and its continuations.
func readHeader(src *source, address int64) (h header) {
	first, format := readFirstBlock(src, address)
	blocks, seen := []*cursor{first}, visited{}
	for i := 0; i < len(blocks); i++ {
		for blocks[i].left() >= format.prefixSize() { // anything less is a gap
			switch m := format.parseMessage(blocks[i]); m.kind {
			case 0: // unused space
			case continuationMessage:
				blocks = append(blocks, format.readContinuation(src, src.over(m.data), seen))
			default:
				src.spend(entryBytes)
				h = append(h, m)
			}
		}
	}
	return h
}

// readFirstBlock returns the first messages of a header, and their format.
//
//	1: version 1, reserved 1, messages 2, references 4, size 4, padding 4, messages
//	2: "OHDR", version 1, flags 1, [times 16], [limits of compact attributes 4],
//	   size 1 to 8, messages, checksum 4
func readFirstBlock(src *source, address int64) (*cursor, headerFormat) {
	c := src.readUpTo(address, 34)
	if c.accept("\x01\x00") {
		return src.read(address+16, c.skip(6).int(4)), headerFormat{kindSize: 2, spareSize: 3}
	}
	flags := c.expect("OHDR\x02").int(1)
	size := c.skip(ifSet(flags, 32, 16) + ifSet(flags, 16, 4)).int(1 << (flags & 3))
	format := headerFormat{kindSize: 1, spareSize: ifSet(flags, 4, 2), checked: true}
	return src.readChecked(address, c.at+size, "").skip(c.at), format
}

// A headerFormat is what differs between the versions of a header. A message is
//
//	type, size 2, flags 1, spare (reserved in version 1, the creation order in 2), data
type headerFormat struct {
	kindSize, spareSize int
	checked             bool // blocks have a signature and a checksum
}

func (f headerFormat) prefixSize() int { return f.kindSize + 3 + f.spareSize }

func (f headerFormat) parseMessage(c *cursor) message {
	kind, size, flags := c.int(f.kindSize), c.int(2), c.int(1)
	return message{kind, flags&sharedFlag != 0, c.skip(f.spareSize).bytes(size)}
}

func (f headerFormat) readContinuation(src *source, c *cursor, seen visited) *cursor {
	address, size := c.address(), c.length()
	seen.add(address)
	src.spend(entryBytes)
	if f.checked {
		return src.readChecked(address, size-4, "OCHK")
	}
	return src.read(address, size)
}

func (h header) index(kind int) int {
	return slices.IndexFunc(h, func(m message) bool { return m.kind == kind })
}

func (h header) has(kind int) bool { return h.index(kind) >= 0 }

func (h header) isGroup() bool { return h.has(symbolTableMessage) || h.has(linkInfoMessage) }

// first returns the first message of a type, of which there must be one.
func (h header) first(kind int) message {
	if !h.has(kind) {
		damaged("an object lacks its message of type %d", kind)
	}
	return h[h.index(kind)]
}

// open returns the fields of a message, from the header of another object if it is shared:
//
//	version 1, place 1, [reserved 6 and L, in version 1], address O
func (m message) open(src *source) *cursor {
	c := src.over(m.data)
	if !m.shared {
		return c
	}
	const inHeap = 1
	switch version, place := c.version(3), c.int(1); {
	case version == 1:
		c.skip(6 + c.lengthSize)
	case version == 3 && place == inHeap:
		unsupported(sharedTable)
	}
	original := readHeader(src, c.address()).first(m.kind)
	if original.shared {
		damaged("a shared message leads to another")
	}
	return src.over(original.data)
}
