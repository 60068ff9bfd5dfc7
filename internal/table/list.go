package table

import (
	"bufio"
	"bytes"
	"io"
)

// isList reports whether head opens a list of numbers, or a list of such lists, as
// Python, NumPy, MATLAB and JSON print them. Nothing follows the last bracket of a line.
func isList(head []byte) bool {
	head = bytes.TrimPrefix(bytes.TrimSpace(head), []byte("array("))
	first, _, _ := bytes.Cut(bytes.TrimLeft(head, "[]( ,\t\r\n"), []byte("\n"))
	_, after, _ := bytes.Cut(first, []byte("]"))
	after = bytes.TrimLeft(after, "]),; \t\r")
	return bytes.HasPrefix(head, []byte("[")) && len(first) > 0 && len(bytes.Trim(first, "0123456789.,;+-eE[]() \t\r")) == 0 &&
		(len(after) == 0 || after[0] == '[')
}

// A listReader turns each innermost list into a line of cells separated by tabs.
type listReader struct {
	source        *bufio.Reader
	inRow, spaced bool
}

func (l *listReader) Read(p []byte) (n int, err error) {
	for n < len(p) {
		b, err := l.source.ReadByte()
		switch {
		case err != nil && n > 0:
			return n, nil
		case err != nil:
			return 0, err
		case b == ']' || b == ')' || b == ';':
			if l.inRow {
				p[n], n = '\n', n+1
			}
			l.inRow, l.spaced = false, false
		case b <= ' ' || b == ',' || b == '[' || b == '(':
			l.spaced = l.inRow
		case l.spaced:
			p[n], n, l.spaced = '\t', n+1, false
			_ = l.source.UnreadByte() // which follows a read
		default:
			p[n], n, l.inRow = b, n+1, true
		}
	}
	return n, nil
}

// unlisted returns text as it is, unless it is a list in brackets.
func unlisted(text io.Reader) (_ io.Reader, wasList bool, err error) {
	buffered := bufio.NewReaderSize(text, headBytes)
	head, err := buffered.Peek(headBytes)
	if err != nil && err != io.EOF {
		return nil, false, err
	}
	if !isList(head) {
		return buffered, false, nil
	}
	_, err = buffered.Discard(bytes.IndexByte(head, '['))
	return &listReader{source: buffered}, true, err
}
