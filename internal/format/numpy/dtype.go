package numpy

import (
	"strconv"
	"strings"

	"brink/internal/format/array"
	"brink/internal/table"
)

const pickled = "pickled Python objects, which are never unpickled"

// mostItemBytes is NumPy's own limit.
const mostItemBytes = 1<<31 - 1

// A dataType is what NumPy calls a dtype: the layout of one item of an array.
type dataType struct {
	kind    array.Kind
	size    int64      // in bytes
	unit    array.Type // of a number, or of a character of a text
	fields  []field    // of a record
	feature string     // of what is not read
}

// A field is a part of a record, which may itself be a small array.
type field struct {
	dataType
	name   string
	shape  []int
	offset int64
}

// parseType parses the header's descr, which is a code or a list of fields.
func parseType(descr literal) (dataType, error) {
	if !descr.nested {
		return parseCode(descr.text)
	}
	record := dataType{kind: array.Group}
	for _, item := range descr.items {
		f, err := parseField(item)
		if err != nil || f.feature == pickled { // one object has the whole array pickled
			return f.dataType, err
		}
		f.offset = record.size
		record.size += array.Bytes(f.shape, int(f.size))
		if record.size > mostItemBytes {
			return record, array.Damaged("a record claims %d bytes", record.size)
		}
		if f.name != "" { // padding has no name
			record.fields = append(record.fields, f)
		}
	}
	return record, nil
}

// parseField parses (name, type) or (name, type, shape). The name may be (title, name).
func parseField(tuple literal) (f field, err error) {
	ok := len(tuple.items) == 2
	if len(tuple.items) == 3 {
		f.shape, ok = tuple.items[2].shape()
	}
	if !ok {
		return f, array.Damaged("a field of a record cannot be understood")
	}
	name := tuple.items[0]
	if len(name.items) == 2 {
		name = name.items[1]
	}
	f.name = name.text
	f.dataType, err = parseType(tuple.items[1])
	return f, err
}

// parseCode parses a byte order, a letter and a size, as in <f8, |S12 or <M8[ns].
func parseCode(code string) (dataType, error) {
	rest := strings.TrimLeft(code, "<>|=")
	if strings.HasPrefix(rest, "O") {
		return dataType{feature: pickled}, nil
	}
	digits, _, _ := strings.Cut(rest[min(len(rest), 1):], "[")
	size, err := strconv.ParseUint(digits, 10, 29)
	if err != nil {
		return dataType{}, array.Damaged("an array has the type %s", table.Quote(code))
	}
	t := dataType{kind: array.Numbers, size: int64(size), unit: array.Type{Size: int(size), BigEndian: code[0] == '>'}}
	switch letter, usual := rest[0], size == 1 || size == 2 || size == 4 || size == 8; {
	case (letter == 'u' || letter == 'b') && usual:
	case letter == 'i' && usual:
		t.unit.Class = array.Signed
	case letter == 'f' && usual && size > 1:
		t.unit.Class = array.Float
	case letter == 'S' && size > 0:
		t.kind, t.unit.Size = array.Text, 1
	case letter == 'U' && size > 0:
		t.kind, t.unit.Size, t.size = array.Text, 4, 4*t.size
	default:
		t.kind, t.feature = array.Unread, featureOf(letter, code)
	}
	return t, nil
}

func featureOf(letter byte, code string) string {
	switch letter {
	case 'c':
		return "complex numbers"
	case 'M':
		return "NumPy dates"
	case 'm':
		return "NumPy durations"
	case 'f':
		return "numbers of extended precision"
	}
	return "NumPy items of the type " + table.Quote(code)
}
