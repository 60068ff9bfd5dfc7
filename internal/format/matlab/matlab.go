// Package matlab reads MAT-files as trees of arrays: version 5, which MATLAB's options
// -v6 and -v7 write, from its bytes, and version 7.3 from the tree of an HDF5 file.
//
//	numeric, logical   Numbers, in column-major order and in the type that the file stores
//	char               Text, with a string for each row; the Shape still counts characters
//	cell               a List, in column-major order
//	struct             a Group or, if there are several, a List of Groups
//	sparse             Sparse
//	anything empty     Numbers without values
//	anything else      Unread
package matlab

import (
	"bytes"
	"encoding/binary"
	"io"

	"brink/internal/format/array"
)

// A file starts with 124 bytes of text and padding, then its version in two bytes, and
// then the letters MI as a number, which shows the byte order. Each variable follows
// as one element: a matrix, or zlib data that unpack to one.
const (
	headerBytes = 128
	versionAt   = 124
)

// Sniff reports whether head, the first 128 bytes or more of a file, is that of version 5.
func Sniff(head []byte) bool { return hasVersion(head, "\x00\x01IM", "\x01\x00MI") }

// SniffHDF5 reports whether head is that of version 7.3, which is for [FromHDF5].
func SniffHDF5(head []byte) bool { return hasVersion(head, "\x00\x02IM", "\x02\x00MI") }

func hasVersion(head []byte, littleEndian, bigEndian string) bool {
	if len(head) < headerBytes || bytes.IndexByte(head[:4], 0) >= 0 { // a zero there means version 4
		return false
	}
	version := string(head[versionAt:headerBytes])
	return version == littleEndian || version == bigEndian
}

// Open returns the variables of a version 5 file as a Group. It reads only their headers.
// Values are read once and then shared, so they must not be changed.
func Open(file *io.SectionReader, budget *array.Budget) (*array.Node, error) {
	source := array.NewSource(file, budget)
	whole := reader{source: source, stream: source.Stored(0, file.Size()), order: binary.LittleEndian}
	head, err := whole.stream.Bytes(0, headerBytes)
	if err != nil {
		return nil, err
	}
	if !Sniff(head) {
		return nil, array.Damaged("it lacks the header of a MATLAB file")
	}
	if head[headerBytes-1] == 'I' {
		whole.order = binary.BigEndian
	}
	var variables []*array.Node
	for rest := (span{headerBytes, file.Size()}); rest.size() > 0; {
		variable, err := whole.variable(&rest)
		if err != nil {
			return nil, err
		}
		if variable.Name != "" { // the contents of objects are in a variable without a name
			variables = append(variables, variable)
		}
	}
	return &array.Node{Kind: array.Group, Members: given(variables)}, nil
}

// variable takes the next variable off the rest of the file.
func (r reader) variable(rest *span) (*array.Node, error) {
	e, err := r.element(rest)
	if err == nil && e.dataType == miCompressed {
		r.stream = r.source.Inflated(e.from, e.size())
		defer r.stream.Close()
		e, err = r.element(&span{0, r.stream.Size})
		r.stream.Size = e.to
	}
	if err != nil {
		return nil, err
	}
	m, err := r.matrix(e)
	if err != nil {
		return nil, err
	}
	return postponed(m.Node, func() (*array.Node, error) {
		if err := r.source.Spend(min(e.size(), smallVariableBytes)); err != nil { // for an inflater that is left open
			return nil, err
		}
		whole := m
		whole.Node = new(*m.Node)
		if err := r.contents(whole, 0); err != nil {
			return nil, err
		}
		return whole.Node, r.stream.Verify()
	}), nil
}

// postponed returns a copy of outline whose contents are those of the node that read gives.
func postponed(outline *array.Node, read func() (*array.Node, error)) *array.Node {
	node, read := *outline, remembered(read)
	switch node.Kind {
	case array.Numbers:
		node.Values = then(read, func(n *array.Node) (array.Values, error) { return n.Values() })
	case array.Text:
		node.Strings = then(read, func(n *array.Node) ([]string, error) { return n.Strings() })
	case array.Group, array.List, array.Sparse:
		node.Members = then(read, func(n *array.Node) ([]*array.Node, error) { return n.Members() })
	}
	return &node
}
