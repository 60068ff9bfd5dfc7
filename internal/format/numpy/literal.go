package numpy

import (
	"strconv"
	"strings"
)

const (
	mostDepth      = 32
	mostDimensions = 64
)

// A literal is a Python value. A dictionary's items are its keys and values in turn.
type literal struct {
	text   string    // of a string, a number, True or False
	items  []literal // of a tuple, a list or a dictionary
	nested bool      // it is one of those three
}

// get returns the value of a key in a dictionary, or else an empty string.
func (l literal) get(key string) literal {
	for i := 1; i < len(l.items); i += 2 {
		if l.items[i-1].text == key {
			return l.items[i]
		}
	}
	return literal{}
}

// shape returns a tuple of lengths. Python 2 put an L after each.
func (l literal) shape() (shape []int, ok bool) {
	for _, item := range l.items {
		length, err := strconv.Atoi(strings.TrimSuffix(item.text, "L"))
		if err != nil || length < 0 {
			return nil, false
		}
		shape = append(shape, length)
	}
	return shape, l.nested && len(shape) <= mostDimensions
}

// parseLiteral parses a value as Python's repr writes it.
func parseLiteral(text string) (_ literal, ok bool) {
	p := parser{rest: text}
	value := p.value(0)
	return value, !p.failed && p.rest == ""
}

type parser struct {
	rest   string
	failed bool
}

const punctuation = " \t\n,:"

func (p *parser) value(depth int) literal {
	p.rest = strings.TrimPrefix(p.rest, "u") // Python 2's mark of a string of Unicode
	if p.rest == "" || depth > mostDepth {
		p.failed = true
		return literal{}
	}
	first := p.rest[0]
	if i := strings.IndexByte("([{", first); i >= 0 {
		return literal{items: p.items(")]}"[i:i+1], depth), nested: true}
	}
	if first == '\'' || first == '"' {
		return literal{text: p.quoted(first)}
	}
	end := max(strings.IndexAny(p.rest, punctuation+")]}"), 0)
	word := p.rest[:end]
	p.rest, p.failed = p.rest[end:], end == 0
	return literal{text: word}
}

// items parses from an opening bracket to the closing one.
func (p *parser) items(closing string, depth int) (items []literal) {
	p.rest = p.rest[1:]
	for !p.failed {
		var closed bool
		p.rest, closed = strings.CutPrefix(strings.TrimLeft(p.rest, punctuation), closing)
		if closed {
			break
		}
		items = append(items, p.value(depth+1))
	}
	return items
}

// quoted parses a string. The escapes that repr writes are also Go's.
func (p *parser) quoted(quote byte) string {
	var text strings.Builder
	p.rest = p.rest[1:]
	for !p.failed && !strings.HasPrefix(p.rest, string(quote)) {
		r, _, rest, err := strconv.UnquoteChar(p.rest, quote)
		p.rest, p.failed = rest, err != nil
		text.WriteRune(r)
	}
	p.rest = strings.TrimPrefix(p.rest, string(quote))
	return text.String()
}
