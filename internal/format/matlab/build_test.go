package matlab

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"slices"
	"strings"
)

// A builder writes what SciPy does not: other byte orders, MATLAB's quirks, and damage.
type builder struct{ order binary.ByteOrder }

var little, big = builder{binary.LittleEndian}, builder{binary.BigEndian}

func (b builder) encode(data any) []byte { return must(binary.Append(nil, b.order, data)) }

func (b builder) file(variables ...[]byte) []byte {
	head := []byte("MATLAB 5.0 MAT-file" + strings.Repeat(" ", versionAt-19))
	return slices.Concat(head, b.encode([]uint16{0x100, 'M'<<8 | 'I'}), slices.Concat(variables...))
}

func (b builder) element(dataType uint32, values any) []byte {
	data := b.encode(values)
	tag := b.encode([]uint32{dataType, uint32(len(data))})
	if len(data) > 0 && len(data) <= 4 {
		tag = b.encode(uint32(len(data))<<16 | dataType)
	}
	return slices.Concat(tag, data, make([]byte, -(len(tag)+len(data))&7))
}

func (b builder) name(name string) []byte { return b.element(miInt8, []byte(name)) }

func (b builder) matrix(flags uint32, name string, height, width int32, contents ...[]byte) []byte {
	header := slices.Concat(b.element(miUint32, []uint32{flags, 0}), b.element(miInt32, []int32{height, width}), b.name(name))
	return b.element(miMatrix, slices.Concat(header, slices.Concat(contents...)))
}

func (b builder) column(name string, values ...float64) []byte {
	return b.matrix(mxDouble, name, int32(len(values)), 1, b.element(miDouble, values))
}

// structs takes one letter for the name of each field.
func (b builder) structs(name string, count int32, letters string, fields ...[]byte) []byte {
	return b.matrix(mxStruct, name, 1, count, b.element(miInt32, int32(1)), b.name(letters), slices.Concat(fields...))
}

func (b builder) opaque(name, class string) []byte {
	flags := b.element(miUint32, []uint32{mxOpaque, 0})
	return b.element(miMatrix, slices.Concat(flags, b.name(name), b.name("MCOS"), b.name(class), b.column("", 1)))
}

func (b builder) compressed(matrix []byte) []byte {
	var packed bytes.Buffer
	w := must(zlib.NewWriterLevel(&packed, zlib.BestSpeed))
	w.Write(matrix)
	w.Close()
	return append(b.encode([]uint32{miCompressed, uint32(packed.Len())}), packed.Bytes()...)
}

// quirks returns variables as MATLAB writes them, and their description.
func (b builder) quirks() (variables [][]byte, want string) {
	rows, starts := b.element(miInt32, []int32{0, 1, 0}), b.element(miInt32, []int32{0, 1, 2})
	return [][]byte{
			b.matrix(mxDouble, "narrow", 1, 2, b.element(miInt16, []int16{-2, 300})),
			b.matrix(mxChar, "text", 2, 2, b.element(miUint16, []uint16{'a', 0xd83e, 'µ', 0xdde0})),
			b.matrix(mxChar, "utf8", 2, 2, b.element(miUTF8, []byte("abcµ"))),
			b.matrix(mxSparse|logicalFlag, "bytes", 2, 2, rows, starts, b.element(miDouble, []byte{1, 1})),
			b.matrix(mxSparse|logicalFlag, "doubles", 2, 2, rows, starts, b.element(miDouble, []float64{1, 1})),
			b.matrix(mxCell, "cells", 1, 2, b.element(miMatrix, []byte{}), b.opaque("", "string")),
			b.structs("units", 2, "t", b.column("", 0.5), b.column("", 1, 2)),
			b.opaque("table", "table"),
			b.column("", 7),
		}, "{narrow=[1 2](-2 300); text=[2 2]'aµ|\U0001F9E0'; utf8=[2 2]'ac|bµ'; bytes=sparse[2 2](0 1 0)(0 1 2)(1 1); " +
			"doubles=sparse[2 2](0 1 0)(0 1 2)(1 1); cells=[1 2]{[0 0](); <MATLAB string objects>}; " +
			"units=[1 2]{{t=[1 1](0.5)}; {t=[2 1](1 2)}}; table=<MATLAB tables>}"
}
