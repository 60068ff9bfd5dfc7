package gml

import (
	"strconv"
	"strings"
	"unicode"

	"brink/sim/input"
)

const maxStringBytes = 1 << 20

// A token is a bracket, a key, a number or the content of a string.
type token struct {
	text   string
	quoted bool
	line   int
}

func (t token) is(bracket string) bool { return !t.quoted && t.text == bracket }

func (t token) isKey() bool {
	return !t.quoted && (t.text[0] == '_' || unicode.IsLetter(rune(t.text[0])))
}

// A scanner cuts lines into tokens. A string may span lines.
type scanner struct {
	emit    func(token) error
	line    int
	quoting bool
	quoted  []byte // the open string so far
}

func (s *scanner) scan(line int, text string) (err error) {
	s.line = line
	for text != "" && err == nil {
		switch {
		case s.quoting:
			text, err = s.scanString(text)
		case text[0] == '#':
			return nil
		case text[0] == ' ' || text[0] == '\t':
			text = text[1:]
		case text[0] == '"':
			s.quoting, s.quoted, text = true, s.quoted[:0], text[1:]
		default:
			end := strings.IndexAny(text, " \t[]\"")
			if end < 0 {
				end = len(text)
			}
			end = max(end, 1)
			text, err = text[end:], s.emit(token{text[:end], false, line})
		}
	}
	return err
}

// scanString reads on in the open string, and returns what follows it.
func (s *scanner) scanString(text string) (rest string, err error) {
	inside, rest, closed := strings.Cut(text, `"`)
	s.quoted, s.quoting = append(append(s.quoted, inside...), ' '), !closed
	switch {
	case closed:
		return rest, s.emit(token{unescape(strings.TrimSpace(string(s.quoted))), true, s.line})
	case len(s.quoted) > maxStringBytes:
		return "", input.Errorf(s.line, "a string is longer than the limit of 1 MB")
	}
	return "", nil
}

// unescape replaces the entities that stand for quotes, ampersands and what is not ASCII.
func unescape(text string) string {
	pieces := strings.Split(text, "&")
	for i, piece := range pieces[1:] {
		name, rest, closed := strings.Cut(piece, ";")
		if r := entity(name); closed && r != 0 {
			pieces[i+1] = string(r) + rest
		} else {
			pieces[i+1] = "&" + piece
		}
	}
	return strings.Join(pieces, "")
}

// entity returns the character with a name such as amp, #233 or #xe9, or else 0.
func entity(name string) rune {
	digits, numbered := strings.CutPrefix(name, "#")
	if !numbered {
		return map[string]rune{"amp": '&', "quot": '"', "apos": '\'', "lt": '<', "gt": '>'}[name]
	}
	base := 10
	if hex, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hex, 16
	}
	code, _ := strconv.ParseUint(digits, base, 21)
	return rune(code)
}
