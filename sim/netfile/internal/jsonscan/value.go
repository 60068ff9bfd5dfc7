package jsonscan

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// A Value is a stretch of a document that [Parse] has checked. Its methods take
// a name, which tells the user what the value is for if it has the wrong type.
type Value struct {
	data       []byte
	start, end int
}

// Source returns the value as it is written.
func (v Value) Source() string { return string(v.data[v.start:v.end]) }

// Refuse returns an error that names the value, its line and what is allowed.
func (v Value) Refuse(name, allowed string) error {
	shown := strings.Join(strings.Fields(string(v.data[v.start:min(v.end, v.start+40)])), " ")
	if v.end > v.start+40 {
		shown = strings.ToValidUTF8(shown, "") + "…"
	}
	return errorAt(v.data, v.start, "%s is %s, but must be %s", name, shown, allowed)
}

// Members returns an object's values by key. No key may come twice.
func (v Value) Members(name string) (map[string]Value, error) {
	if v.data[v.start] != '{' {
		return nil, v.Refuse(name, "an object")
	}
	members, s := map[string]Value{}, scanner{data: v.data, at: v.start}
	return members, s.object(func(key, value Value) error {
		text := key.unquote()
		if _, repeated := members[text]; repeated {
			return errorAt(v.data, key.start, "the key %.40q comes twice, but may come only once", text)
		}
		members[text] = value
		return nil
	})
}

// Each visits a list's elements in order, until visit returns an error.
func (v Value) Each(name string, visit func(Value) error) error {
	if v.data[v.start] != '[' {
		return v.Refuse(name, "a list")
	}
	s := scanner{data: v.data, at: v.start}
	return s.list(visit)
}

// Int returns a whole number from low to high. It may be written as 3.0 or 3e0.
func (v Value) Int(name string, low, high int64) (int64, error) {
	n, err := strconv.ParseInt(v.Source(), 10, 64)
	valid := err == nil
	if !valid {
		x, err := strconv.ParseFloat(v.Source(), 64)
		n, valid = int64(x), err == nil && x == math.Trunc(x) && math.Abs(x) < 1<<53
	}
	if !valid || n < low || n > high {
		return 0, v.Refuse(name, "a whole number from "+strconv.FormatInt(low, 10)+" to "+strconv.FormatInt(high, 10))
	}
	return n, nil
}

// Text returns a string's content.
func (v Value) Text(name string) (string, error) {
	if v.data[v.start] != '"' {
		return "", v.Refuse(name, "text in double quotes")
	}
	return v.unquote(), nil
}

// The characters that may follow a backslash, besides u, and what they mean.
const escapes, escaped = `"\/bfnrt`, "\"\\/\b\f\n\r\t"

func (v Value) unquote() string {
	var text []byte
	for rest := v.data[v.start+1 : v.end-1]; len(rest) > 0; {
		switch {
		case rest[0] != '\\':
			text, rest = append(text, rest[0]), rest[1:]
		case rest[1] != 'u':
			text, rest = append(text, escaped[strings.IndexByte(escapes, rest[1])]), rest[2:]
		default:
			r, length := codeUnit(rest), 6
			if pair := utf16.DecodeRune(r, codeUnit(rest[6:])); pair != utf8.RuneError {
				r, length = pair, 12
			}
			text, rest = utf8.AppendRune(text, r), rest[length:]
		}
	}
	return string(text)
}

// codeUnit returns the value of a leading \uXXXX, or 0 if there is none.
func codeUnit(text []byte) rune {
	if len(text) < 6 || text[0] != '\\' || text[1] != 'u' {
		return 0
	}
	unit, _ := strconv.ParseUint(string(text[2:6]), 16, 16)
	return rune(unit)
}

// Quote returns text as a JSON string. Invalid UTF-8 becomes U+FFFD.
func Quote(text string) string {
	const hex = "0123456789abcdef"
	quoted := []byte{'"'}
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			quoted = append(quoted, '\\', byte(r))
		case r < ' ':
			quoted = append(quoted, '\\', 'u', '0', '0', hex[r>>4], hex[r&15])
		default:
			quoted = utf8.AppendRune(quoted, r)
		}
	}
	return string(append(quoted, '"'))
}
