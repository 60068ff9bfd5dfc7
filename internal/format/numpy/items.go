package numpy

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"brink/internal/format/array"
)

const stringBytes = 16 // what a string takes besides its characters

// items are those of one array, which follow each other in a stream.
type items struct {
	stream  *array.Stream
	budget  *array.Budget
	shape   []int
	stride  int64 // the size of one
	fortran bool  // the first of several indices varies fastest
}

// node returns the array of one field of every item. Its offset is that in the stream
// for the first item. An array without records is a single field.
func (a items) node(f field) *array.Node {
	node := &array.Node{Name: f.name, Kind: f.kind, Shape: slices.Concat(a.shape, f.shape), Feature: f.feature}
	switch {
	case f.kind == array.Unread:
	case len(f.shape) > 0 && (a.fortran || f.kind == array.Group): // neither row-major nor column-major
		node.Kind, node.Feature = array.Unread, "arrays nested in NumPy records"
	case f.kind == array.Numbers:
		node.Values = func() (array.Values, error) { return a.values(f) }
	case f.kind == array.Text:
		node.Strings = func() ([]string, error) { return a.strings(f) }
	case f.kind == array.Group:
		var members []*array.Node
		for _, inner := range f.fields {
			inner.offset += f.offset
			members = append(members, a.node(inner))
		}
		node.Shape, node.Members = nil, func() ([]*array.Node, error) { return members, nil }
	}
	return node
}

// values gathers a field from every item, and holds nothing of the other fields.
func (a items) values(f field) (array.Values, error) {
	width := array.Bytes(f.shape, int(f.size))
	size := array.Bytes(a.shape, int(width))
	if err := a.budget.Spend(size); err != nil {
		return array.Values{}, err
	}
	if width == a.stride { // the items hold nothing else
		width = size
	}
	data, at := make([]byte, size), f.offset
	for piece := range slices.Chunk(data, int(max(width, 1))) {
		if err := a.stream.Fill(piece, at); err != nil {
			return array.Values{}, err
		}
		at += a.stride
	}
	return array.Values{Type: f.unit, Data: data, ColumnMajor: a.fortran}, a.stream.Verify()
}

func (a items) strings(f field) ([]string, error) {
	if err := a.budget.Spend(array.Bytes(slices.Concat(a.shape, f.shape), stringBytes+int(f.size))); err != nil {
		return nil, err
	}
	all, err := a.values(f)
	if err != nil {
		return nil, err
	}
	texts, size := make([]string, int64(len(all.Data))/f.size), int(f.size)
	for i := range texts {
		texts[a.rowMajor(i)] = decode(array.Values{Type: f.unit, Data: all.Data[i*size:][:size]})
	}
	return texts, nil
}

// rowMajor returns the place in row-major order of item i of the file.
func (a items) rowMajor(i int) (place int) {
	if !a.fortran {
		return i
	}
	for _, length := range a.shape {
		place, i = place*length+i%length, i/length
	}
	return place
}

// decode returns a text without the zeros that pad it. Its characters are code points,
// or bytes, which are taken for UTF-8 if they can be and otherwise for Latin-1.
func decode(characters array.Values) string {
	if characters.Size == 1 && utf8.Valid(characters.Data) {
		return string(bytes.TrimRight(characters.Data, "\x00"))
	}
	var text strings.Builder
	for i := range characters.Len() {
		text.WriteRune(rune(characters.At(i)))
	}
	return strings.TrimRight(text.String(), "\x00")
}
