package matlab

import (
	"bytes"
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"brink/internal/format/array"
)

const stringBytes = 16 // what a string takes besides its characters

// name reads the next element as the name of a variable or a class.
func (r reader) name(rest *span) (string, error) {
	values, err := r.nextValues(rest)
	return terminated(values.Data), err
}

// fieldNames reads two elements: a width, and the names, each padded to it with zeros.
func (r reader) fieldNames(rest *span) (names []string, _ error) {
	width, err := r.integers(rest)
	if err != nil {
		return nil, err
	}
	padded, err := r.nextValues(rest)
	if err != nil || width[0] == 0 {
		return nil, err
	}
	fields := int64(len(padded.Data) / width[0])
	if fields*tagBytes > max(rest.size(), 0) {
		return nil, array.Damaged("a struct has more names than fields")
	}
	if err := r.source.Spend(fields*stringBytes + int64(len(padded.Data))); err != nil {
		return nil, err
	}
	for name := range slices.Chunk(padded.Data, width[0]) {
		names = append(names, terminated(name))
	}
	return names, nil
}

func terminated(name []byte) string {
	name, _, _ = bytes.Cut(name, []byte{0})
	return string(bytes.ToValidUTF8(name, []byte("\ufffd")))
}

// text reads a char array.
func (r reader) text(m matrix, depth int) error {
	e, err := r.element(&m.rest)
	if err != nil {
		return err
	}
	data, err := r.vector(e, depth)
	if err != nil {
		return err
	}
	m.Strings = remembered(then(data.Values, func(values array.Values) ([]string, error) {
		const perCharacter = 12 // as a rune, in its row, and in a string
		characters := int64(values.Len())
		if err := r.source.Spend(characters*perCharacter + min(characters, rowCount(m.Shape))*stringBytes); err != nil {
			return nil, err
		}
		if e.dataType == miUTF8 {
			return rows(fromUTF8(values.Data, count(m.Shape)), m.Shape)
		}
		return rows(codes(values), m.Shape)
	}))
	return nil
}

// fromUTF8 returns the characters of data. One beyond 16 bits counts as two in
// MATLAB's dimensions and as one in SciPy's.
func fromUTF8(data []byte, count int64) []rune {
	runes := bytes.Runes(data)
	if int64(len(runes)) == count {
		return runes
	}
	units := utf16.Encode(runes)
	runes = runes[:0]
	for _, unit := range units {
		runes = append(runes, rune(unit))
	}
	return runes
}

func codes(values array.Values) []rune {
	runes := make([]rune, values.Len())
	for i := range runes {
		runes[i] = rune(values.At(i))
	}
	return runes
}

// rowCount counts the rows on all pages of a char array.
func rowCount(shape []int) int64 { return count(shape) / int64(shape[1]) }

// rows returns the rows of a char array that is not empty, page after page. Writers
// disagree on the length of a text, so that of a single row is not checked.
func rows(characters []rune, shape []int) ([]string, error) {
	if rowCount(shape) == 1 {
		return []string{everyNth(characters, 1)}, nil
	}
	if int64(len(characters)) != count(shape) {
		return nil, array.Damaged("a text of size %v holds %d characters", shape, len(characters))
	}
	rows := make([]string, 0, rowCount(shape))
	for page := range slices.Chunk(characters, shape[0]*shape[1]) {
		for row := range shape[0] {
			rows = append(rows, everyNth(page[row:], shape[0]))
		}
	}
	return rows, nil
}

// everyNth joins every nth character, and makes one of each pair of surrogates.
func everyNth(characters []rune, n int) string {
	var text []byte
	for i := 0; i < len(characters); i += n {
		c := characters[i]
		if utf16.IsSurrogate(c) && i+n < len(characters) {
			if pair := utf16.DecodeRune(c, characters[i+n]); pair != utf8.RuneError {
				c, i = pair, i+n
			}
		}
		text = utf8.AppendRune(text, c)
	}
	return string(text)
}
