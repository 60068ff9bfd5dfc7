package table

import (
	"io"
	"strings"

	"brink/internal/said"
)

const (
	chunkBytes   = 64 << 10
	maxLineBytes = 16 << 20
	maxCellLines = 32 // lines that one quoted cell may span
)

// A line is a record's text and the number of the line on which it starts.
type line struct {
	number int
	text   string
}

// lines cuts text at any line end. Lines are slices of one string per chunk, so
// reading a line allocates nothing.
type lines struct {
	source io.Reader
	chunk  []byte
	rest   string
	number int
	ended  bool
	pages  pages
}

// next returns the next line that is not blank, joined to those after it while
// a quoted cell is open, or io.EOF.
func (l *lines) next() (line, error) {
	text, err := l.cut()
	for err == nil && trim(text) == "" {
		text, err = l.cut()
	}
	first := l.number
	for err == nil && endsInQuotes(text) && !isComment(text) {
		var more string
		more, err = l.cut()
		if err == io.EOF || l.number-first > maxCellLines {
			return line{}, said.Fault(first, "read.table.quote")
		}
		text += " " + more
	}
	return line{first, text}, err
}

// cut returns the next line as UTF-8.
func (l *lines) cut() (string, error) {
	end := lineEnd(l.rest)
	for !l.ended && end >= len(l.rest)-1 { // a final \r may be half of \r\n
		if err := l.fill(); err != nil {
			return "", err
		}
		end += lineEnd(l.rest[end:])
	}
	if l.rest == "" {
		return "", io.EOF
	}
	text, rest := l.rest[:end], l.rest[end:]
	l.rest = strings.TrimPrefix(strings.TrimPrefix(rest, "\r"), "\n")
	l.number++
	if strings.IndexByte(text, 0) >= 0 {
		return "", said.Fault(l.number, "read.file.binary")
	}
	return strings.TrimPrefix(l.pages.decode(text, l.rest), byteOrderMark), nil
}

func lineEnd(s string) int {
	for i := range len(s) {
		if s[i] == '\n' || s[i] == '\r' {
			return i
		}
	}
	return len(s)
}

// fill reads on, and the further the longer the line, so that joining takes linear time.
func (l *lines) fill() error {
	if len(l.rest) > maxLineBytes {
		return said.Fault(l.number+1, "read.table.long-line")
	}
	if wanted := max(chunkBytes, len(l.rest)/2); len(l.chunk) < wanted {
		l.chunk = make([]byte, wanted)
	}
	n, err := io.ReadAtLeast(l.source, l.chunk, max(len(l.rest)/2, 1))
	l.rest += string(l.chunk[:n])
	l.ended = err == io.EOF
	if l.ended || err == io.ErrUnexpectedEOF && n > 0 {
		return nil
	}
	return err
}

// endsInQuotes reports whether text ends inside a quoted cell. A quotation mark
// within a cell, as in 5" dish, opens nothing.
func endsInQuotes(text string) bool {
	for from := 0; ; {
		open := strings.IndexByte(text[from:], '"')
		if open < 0 {
			return false
		}
		open += from
		from = open + 1
		if open > 0 && strings.IndexByte(separators, text[open-1]) < 0 {
			continue
		}
		length := quotedLength(text[open:])
		if length < 0 {
			return true
		}
		from = open + length
	}
}

// isComment reports whether text is a comment or a Markdown code fence. A
// spreadsheet's error value, such as #N/A, is data.
func isComment(text string) bool {
	text = trim(text)
	if strings.HasPrefix(text, "#") {
		end := strings.IndexAny(text+" ", separators)
		return !IsMissing(text[:end])
	}
	return strings.HasPrefix(text, "%") || strings.HasPrefix(text, "//") || strings.HasPrefix(text, "```")
}
