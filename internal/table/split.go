package table

import (
	"strings"
	"unicode"
)

// separators lists what may divide cells, the least likely to occur inside a
// cell first.
const separators = "\t;|, "

// noSeparator is the separator of a table with one column.
const noSeparator = '\n'

func separatorKey(separator byte) string {
	if i := strings.IndexByte(separators, separator); i >= 0 {
		return [...]string{"read.written.tab", "read.written.semicolon", "read.written.bar", "read.written.comma", "read.written.space"}[i]
	}
	return "read.written.one-column"
}

// split appends the cells of text to cells, trimmed and unquoted, without the
// empty ones at the end. A run of spaces is one separator.
func split(cells []string, text string, separator byte) []string {
	for more := true; more; {
		for text != "" && (text[0] == ' ' || text[0] == '\t' && separator != '\t') {
			text = text[1:]
		}
		protected := max(quotedLength(text), 0)
		end := strings.IndexByte(text[protected:], separator)
		cell := text
		more = end >= 0
		if more {
			cell, text = text[:protected+end], text[protected+end+1:]
		}
		cells = append(cells, unquote(trim(cell)))
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// quotedLength returns the length of the quoted text that starts s: 0 if there
// is none, and -1 if it is not closed. Braces quote too, because networkx
// writes a link's attributes in them.
func quotedLength(s string) int {
	if strings.HasPrefix(s, "{") {
		return strings.IndexByte(s, '}') + 1
	}
	if !strings.HasPrefix(s, `"`) {
		return 0
	}
	for i := 1; i < len(s); i++ {
		if s[i] != '"' {
			continue
		}
		i++
		if i == len(s) || s[i] != '"' {
			return i
		}
	}
	return -1
}

func unquote(cell string) string {
	if len(cell) < 2 {
		return cell
	}
	switch first, last := cell[0], cell[len(cell)-1]; {
	case first == '"' && last == '"':
		cell = trim(strings.ReplaceAll(cell[1:len(cell)-1], `""`, `"`))
	case first == '\'' && last == '\'' && !isGuarded(cell):
		cell = trim(cell[1 : len(cell)-1])
	}
	if isGuarded(cell) {
		return cell[1:]
	}
	return cell
}

func trim(s string) string {
	if s != "" && s[0] > ' ' && s[0] < 0x7f && s[len(s)-1] > ' ' && s[len(s)-1] < 0x7f {
		return s
	}
	return strings.TrimFunc(s, func(r rune) bool {
		return unicode.IsSpace(r) || r == '\u200b' || r == '\x1a' // zero-width space, DOS end of file
	})
}

// guarded lists the characters that make a spreadsheet run a cell as a formula,
// and the apostrophe that stops it doing so.
const guarded = "=+-@'"

func isGuarded(cell string) bool {
	return len(cell) > 1 && cell[0] == '\'' && strings.IndexByte(guarded, cell[1]) >= 0
}

// Cell returns name as a CSV cell that a spreadsheet shows as text and that
// this package reads back as name.
func Cell(name string) string {
	if name != "" && strings.IndexByte(guarded, name[0]) >= 0 {
		name = "'" + name
	}
	if strings.ContainsAny(name, separators+"\"\r\n{'") || isComment(name) {
		return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
	}
	return name
}

// place spreads the cells of a short, space-separated row over the columns of
// header. It succeeds if every space is a separator, or if each cell stands
// under exactly one name.
func place(cells []string, text, header string) ([]string, bool) {
	names := wordSpans(header)
	if single := strings.Split(text, " "); len(single) == len(names) {
		for i, cell := range single {
			single[i] = unquote(cell)
		}
		return single, true
	}
	words := wordSpans(text)
	if len(words) != len(cells) || !strings.Contains(header, "  ") {
		return cells, false
	}
	placed := make([]string, len(names))
	column := 0
	for i, word := range words {
		for column < len(names) && names[column].to <= word.from {
			column++
		}
		under := column < len(names) && names[column].from < word.to
		if !under || column+1 < len(names) && names[column+1].from < word.to {
			return cells, false
		}
		placed[column] = cells[i]
		column++
	}
	return placed, true
}

type span struct{ from, to int }

func wordSpans(text string) []span {
	var spans []span
	for i := range len(text) {
		switch {
		case text[i] == ' ':
		case i > 0 && text[i-1] != ' ':
			spans[len(spans)-1].to++
		default:
			spans = append(spans, span{i, i + 1})
		}
	}
	return spans
}
