package matlab

import (
	"encoding/binary"

	"brink/internal/format/array"
)

// The types of an element's data.
const (
	miInt8       = 1
	miUint8      = 2
	miInt16      = 3
	miUint16     = 4
	miInt32      = 5
	miUint32     = 6
	miSingle     = 7
	miDouble     = 9
	miInt64      = 12
	miUint64     = 13
	miMatrix     = 14
	miCompressed = 15
	miUTF8       = 16
	miUTF16      = 17
	miUTF32      = 18
)

const tagBytes = 8

// A reader reads the elements of the file, or of one compressed variable.
type reader struct {
	source *array.Source
	stream *array.Stream
	order  binary.ByteOrder
}

// A span is the bytes of a stream from one offset up to another.
type span struct{ from, to int64 }

func (s span) size() int64 { return s.to - s.from }

// An element is a stretch of data of one type, which may be further elements.
type element struct {
	span
	dataType uint32
	short    []byte // the data, if they came with the tag
}

// element takes the next element off rest, reading only its tag. The data follow the
// tag, padded to a multiple of 8 bytes unless compressed, or are in it if they fit:
//
//	type:4  size:4  data
//	size<<16|type:4  data:4
func (r reader) element(rest *span) (element, error) {
	if rest.size() < tagBytes {
		return element{}, array.Damaged("a variable ends early")
	}
	tag := make([]byte, tagBytes)
	if err := r.stream.Fill(tag, rest.from); err != nil {
		return element{}, err
	}
	rest.from += tagBytes
	dataType, size := r.order.Uint32(tag), int64(r.order.Uint32(tag[4:]))
	if short := int64(dataType >> 16); short > 0 && short <= 4 {
		return element{span{rest.from - 4, rest.from - 4 + short}, dataType & 0xffff, tag[4 : 4+short]}, nil
	}
	if size > rest.size() {
		return element{}, array.Damaged("a variable promises more data than it holds")
	}
	e := element{span: span{rest.from, rest.from + size}, dataType: dataType}
	rest.from = e.to
	if dataType != miCompressed {
		rest.from += -size & 7
	}
	return e, nil
}

// numberType returns how the numbers or characters of e are stored.
func (r reader) numberType(e element) (array.Type, error) {
	t := array.Type{BigEndian: r.order == binary.BigEndian}
	switch e.dataType {
	case miInt8, miUint8, miUTF8:
		t.Size = 1
	case miInt16, miUint16, miUTF16:
		t.Size = 2
	case miInt32, miUint32, miSingle, miUTF32:
		t.Size = 4
	case miInt64, miUint64, miDouble:
		t.Size = 8
	}
	switch e.dataType {
	case miInt8, miInt16, miInt32, miInt64:
		t.Class = array.Signed
	case miSingle, miDouble:
		t.Class = array.Float
	}
	if t.Size == 0 || e.size()%int64(t.Size) != 0 {
		return t, array.Damaged("%d bytes of type %d stand where numbers belong", e.size(), e.dataType)
	}
	return t, nil
}

// values reads the data of e.
func (r reader) values(e element) (v array.Values, err error) {
	v = array.Values{Data: e.short, ColumnMajor: true}
	if v.Type, err = r.numberType(e); err == nil && e.short == nil {
		v.Data, err = r.stream.Bytes(e.from, e.size())
	}
	return v, err
}

// nextValues takes the next element off rest, and reads it.
func (r reader) nextValues(rest *span) (array.Values, error) {
	e, err := r.element(rest)
	if err != nil {
		return array.Values{}, err
	}
	return r.values(e)
}
