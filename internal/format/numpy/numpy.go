// Package numpy reads the files that NumPy's save, savez and savez_compressed write.
//
//	Booleans, integers, floats   Numbers, in the order of the file
//	bytes, str                   Text, in row-major order
//	records                      a Group, with an array for each field
//	anything else                Unread
//
// Arrays of Python objects are pickles, which are programs. They are never unpickled.
package numpy

import (
	"bytes"
	"encoding/binary"
	"io"
	"strings"

	"brink/internal/format/array"
	"brink/sim/input"
)

// A .npy file is a header, which is a Python dictionary, and then the items of the array:
//
//	magic:6  major:1  minor:1  length of the header:2, or 4 from version 2  header  items
//
// The header is in Latin-1, or from version 3 in UTF-8.
const (
	magic           = "\x93NUMPY"
	mostHeaderBytes = 1 << 20
	parsedBytes     = 64 // the most that a byte of the header takes once it is parsed
)

// Sniff reports whether head is the start of a .npy file.
func Sniff(head []byte) bool { return bytes.HasPrefix(head, []byte(magic)) }

// Open returns the array of a .npy file. It reads only the header.
func Open(file *io.SectionReader, budget *array.Budget) (*array.Node, error) {
	return open(array.NewSource(file, budget).Stored(0, file.Size()), budget)
}

// OpenArchive returns the arrays of a .npz file as a Group. It reads only the
// archive's directory, and Members only the headers.
func OpenArchive(file *io.SectionReader, budget *array.Budget) (*array.Node, error) {
	source := array.NewSource(file, budget)
	entries, err := source.Entries()
	if err != nil {
		return nil, err
	}
	members := func() (members []*array.Node, _ error) {
		for _, entry := range entries {
			name, isArray := strings.CutSuffix(entry.Name, ".npy")
			if !isArray || strings.HasPrefix(name, "__MACOSX/") { // where macOS puts a namesake of each file
				continue
			}
			member, err := open(source.Unzipped(entry), budget)
			if err != nil {
				return nil, err
			}
			member.Name = name
			members = append(members, member)
		}
		return members, nil
	}
	return &array.Node{Kind: array.Group, Members: members}, nil
}

func open(stream *array.Stream, budget *array.Budget) (*array.Node, error) {
	defer stream.Close()
	header, end, err := readHeader(stream, budget)
	if err != nil {
		return nil, err
	}
	dictionary, ok := parseLiteral(header)
	shape, isShape := dictionary.get("shape").shape()
	order := dictionary.get("fortran_order").text
	if !ok || !isShape || order != "True" && order != "False" {
		return nil, array.Damaged("the header of an array cannot be understood")
	}
	item, err := parseType(dictionary.get("descr"))
	if err != nil {
		return nil, err
	}
	if item.feature == pickled {
		return &array.Node{Shape: shape, Feature: pickled}, nil
	}
	if err := stream.Holds(end, array.Bytes(shape, int(item.size))); err != nil {
		return nil, err
	}
	all := items{stream: stream, budget: budget, shape: shape, stride: item.size, fortran: order == "True" && len(shape) > 1}
	return all.node(field{dataType: item, offset: end}), nil
}

// readHeader returns the header as UTF-8, and where it ends.
func readHeader(stream *array.Stream, budget *array.Budget) (header string, end int64, _ error) {
	start, err := stream.Bytes(0, 10)
	if err != nil {
		return "", 0, err
	}
	if !Sniff(start) {
		return "", 0, array.Damaged("an array lacks NumPy's signature")
	}
	version, at, length := start[6], int64(10), int64(binary.LittleEndian.Uint16(start[8:]))
	if version < 1 || version > 3 {
		return "", 0, input.Errorf(0, "version %d of NumPy's format cannot be read here", version)
	}
	if version > 1 {
		if err := stream.Fill(start[:2], at); err != nil {
			return "", 0, err
		}
		at, length = at+2, length|int64(binary.LittleEndian.Uint16(start))<<16
	}
	if length > mostHeaderBytes {
		return "", 0, array.Damaged("the header of an array claims %d bytes", length)
	}
	text, err := stream.Bytes(at, length)
	if err != nil {
		return "", 0, err
	}
	text = bytes.TrimSpace(text)
	header = string(text)
	if version < 3 {
		header = fromLatin1(text)
	}
	return header, at + length, budget.Spend(int64(len(text)) * parsedBytes)
}

func fromLatin1(text []byte) string {
	var decoded strings.Builder
	for _, b := range text {
		decoded.WriteRune(rune(b))
	}
	return decoded.String()
}
