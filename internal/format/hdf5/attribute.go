package hdf5

// An attribute is a small dataset that is kept whole in a message.
type attribute struct {
	datatype, dataspace message
	data                []byte
}

// attributes are those of one object. They are parsed only as far as their names,
// so that an odd one does no harm until it is asked for.
type attributes struct {
	byName map[string]attribute
	lost   string // why some attribute's name is unknown, if one is
}

func readAttributes(src *source, h header) *attributes {
	all := &attributes{byName: map[string]attribute{}}
	for _, m := range h {
		switch m.kind {
		case attributeMessage:
			all.add(src, func() message { return m })
		case attributeInfoMessage: // a record is: heap ID 8, flags of the message 1, ...
			walkDenseStorage(src, m.open(src), 2, func(heap *fractalHeap, record *cursor) {
				all.add(src, func() message { return denseAttribute(heap, record) })
			})
		}
	}
	return all
}

func denseAttribute(heap *fractalHeap, record *cursor) message {
	id := record.part(8)
	if record.int(1)&sharedFlag != 0 {
		unsupported(sharedTable)
	}
	return message{kind: attributeMessage, data: heap.object(id)}
}

func (all *attributes) add(src *source, find func() message) {
	feature := contain(func() {
		name, a := parseAttribute(find().open(src))
		src.spend(3*entryBytes + len(name))
		all.byName[name] = a
	})
	if feature != "" {
		all.lost = feature
	}
}

// parseAttribute reads an attribute message. Version 1 pads each part to 8 bytes, and has no flags.
//
//	version 1, flags 1, sizes of the three parts 2 each, [character set 1, in version 3],
//	name, datatype, dataspace, data
func parseAttribute(c *cursor) (name string, a attribute) {
	version, flags, align := c.version(3), c.int(1), 1
	nameSize, typeSize, spaceSize := c.int(2), c.int(2), c.int(2)
	switch version {
	case 1:
		flags, align = 0, 8
	case 3:
		c.skip(1)
	}
	name = c.part(roundUp(nameSize, align)).name(1)
	a.datatype = message{datatypeMessage, flags&1 != 0, c.bytes(roundUp(typeSize, align))}
	a.dataspace = message{dataspaceMessage, flags&2 != 0, c.bytes(roundUp(spaceSize, align))}
	a.data = c.bytes(c.left())
	return name, a
}
