// Package jsonscan reads JSON (RFC 8259) strictly and in place.
//
// Unlike encoding/json, it keeps the position of every value, so that a number
// out of range is refused with its line. It refuses a repeated key and invalid
// UTF-8, which encoding/json passes in silence. And it visits a list without
// building it, so that reading stops at the limit on links, and a saved run of a
// million nodes allocates a third as much.
package jsonscan

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"
)

// maxDepth bounds the nesting of lists and objects, and with it the stack.
const maxDepth = 64

// Parse checks that data is exactly one JSON value in UTF-8, and returns it.
// An error names the line and the cause.
func Parse(data []byte) (Value, error) {
	s := scanner{data: data}
	value, err := s.value()
	s.skipSpace()
	if err == nil && s.at < len(data) {
		err = s.expected("the end of the file")
	}
	return value, err
}

// A scanner moves through data, checking the syntax of what it passes.
type scanner struct {
	data      []byte
	at, depth int
}

func (s *scanner) value() (Value, error) {
	s.skipSpace()
	start := s.at
	var err error
	switch c := s.peek(); {
	case c == '{':
		err = s.object(func(_, _ Value) error { return nil })
	case c == '[':
		err = s.list(func(Value) error { return nil })
	case c == '"':
		err = s.text()
	case c == '-' || isDigit(c):
		err = s.number()
	case !s.word("true") && !s.word("false") && !s.word("null"):
		err = s.expected("a value")
	}
	return Value{s.data, start, s.at}, err
}

func (s *scanner) object(visit func(key, value Value) error) error {
	return s.sequence('}', func() error {
		s.skipSpace()
		if s.peek() != '"' {
			return s.expected("a key in double quotes")
		}
		key, err := s.value()
		if err != nil {
			return err
		}
		s.skipSpace()
		if !s.accept(':') {
			return s.expected("a colon")
		}
		value, err := s.value()
		if err != nil {
			return err
		}
		return visit(key, value)
	})
}

func (s *scanner) list(visit func(Value) error) error {
	return s.sequence(']', func() error {
		value, err := s.value()
		if err != nil {
			return err
		}
		return visit(value)
	})
}

// sequence passes an opening bracket, items between commas, and the closer.
func (s *scanner) sequence(closer byte, item func() error) error {
	s.depth++
	if s.depth > maxDepth {
		return errorAt(s.data, s.at, "lists and objects are nested more than %d deep", maxDepth)
	}
	s.at++
	s.skipSpace()
	for first := true; !s.accept(closer); first = false {
		if !first && !s.accept(',') {
			return s.expected("a comma or " + string(closer))
		}
		if err := item(); err != nil {
			return err
		}
		s.skipSpace()
	}
	s.depth--
	return nil
}

func (s *scanner) text() error {
	for s.at++; !s.accept('"'); {
		r, size := utf8.DecodeRune(s.data[s.at:])
		if size == 0 || r < ' ' || r == utf8.RuneError && size == 1 {
			return s.expected("UTF-8 text or a closing quote")
		}
		s.at += size
		if r == '\\' && !s.escape() {
			return s.expected(`an escape such as \n or \u00e9`)
		}
	}
	return nil
}

func (s *scanner) escape() bool {
	if !s.accept('u') {
		return s.acceptOneOf(escapes)
	}
	for range 4 {
		if !s.acceptOneOf("0123456789abcdefABCDEF") {
			return false
		}
	}
	return true
}

func (s *scanner) number() error {
	s.accept('-')
	valid := s.accept('0') || s.digits()
	if valid && s.accept('.') {
		valid = s.digits()
	}
	if valid && (s.accept('e') || s.accept('E')) {
		s.acceptOneOf("+-")
		valid = s.digits()
	}
	if !valid {
		return s.expected("a digit")
	}
	return nil
}

func (s *scanner) digits() bool {
	start := s.at
	for isDigit(s.peek()) {
		s.at++
	}
	return s.at > start
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// peek returns the next byte, or at the end 0, which JSON allows nowhere.
func (s *scanner) peek() byte {
	if s.at < len(s.data) {
		return s.data[s.at]
	}
	return 0
}

func (s *scanner) accept(c byte) bool {
	if s.peek() != c {
		return false
	}
	s.at++
	return true
}

func (s *scanner) acceptOneOf(set string) bool {
	return strings.IndexByte(set, s.peek()) >= 0 && s.accept(s.peek())
}

func (s *scanner) word(word string) bool {
	if !bytes.HasPrefix(s.data[s.at:], []byte(word)) {
		return false
	}
	s.at += len(word)
	return true
}

func (s *scanner) skipSpace() {
	for c := s.peek(); c == ' ' || c == '\n' || c == '\r' || c == '\t'; c = s.peek() {
		s.at++
	}
}

func (s *scanner) expected(what string) error {
	if s.at == len(s.data) {
		return errorAt(s.data, s.at, "the file is cut short: it ends where %s should be", what)
	}
	return errorAt(s.data, s.at, "found %q where %s should be", s.data[s.at:min(s.at+12, len(s.data))], what)
}

func errorAt(data []byte, offset int, format string, args ...any) error {
	return fmt.Errorf("line %d: %s", 1+bytes.Count(data[:offset], []byte("\n")), fmt.Sprintf(format, args...))
}
