package graphml

import (
	"encoding/xml"
	"errors"
	"strings"

	"brink/internal/said"
	"brink/internal/table"
	"brink/sim/input"
)

// maxDepth bounds the nesting of elements, for each of which the decoder keeps a record.
const maxDepth = 64

func (g *reader) line() int {
	line, _ := g.decoder.InputPos()
	return line
}

// token returns the next token, with a fault in the XML as an *input.Error.
func (g *reader) token() (xml.Token, error) {
	token, err := g.decoder.Token()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		fault := said.Fault(syntax.Line, "read.file.xml", "detail", syntax.Msg)
		if syntax.Msg == "invalid UTF-8" {
			fault.SettledBy("encoding")
		}
		return nil, fault
	}
	if cause := errors.Unwrap(err); cause != nil && strings.HasPrefix(err.Error(), "xml: ") {
		return nil, cause // from the CharsetReader
	}
	if err != nil && strings.HasPrefix(err.Error(), "xml: ") { // a bad declaration has no type of its own
		return nil, said.Fault(g.line(), "read.file.xml", "detail", strings.TrimPrefix(err.Error(), "xml: "))
	}
	switch token.(type) {
	case xml.StartElement:
		g.depth++
	case xml.EndElement:
		g.depth--
	}
	if g.depth > maxDepth {
		return nil, input.Errorf(g.line(), "elements are nested more than %d deep", maxDepth)
	}
	return token, err
}

// choice returns an attribute that must be absent or one of the words, in any case.
func (g *reader) choice(start xml.StartElement, name, words string) (string, error) {
	text := attribute(start, name)
	word := strings.ToLower(strings.TrimSpace(text))
	if word != "" && !table.Among(word, words) {
		return "", said.Fault(g.line(), "read.option.choices", "option", name, "value", table.Quote(text), "choices", strings.ReplaceAll(words, " ", ", "))
	}
	return word, nil
}

func attribute(start xml.StartElement, name string) string {
	for _, attribute := range start.Attr {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}
