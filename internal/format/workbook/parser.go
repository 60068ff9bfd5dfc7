package workbook

import (
	"encoding/xml"
	"io"
	"iter"

	"brink/internal/format/array"
	"brink/internal/table"
)

// No part of a workbook comes near these. They bound the memory of an XML decoder.
const (
	mostDepth      = 64
	mostTokenBytes = 1 << 20
)

// A parser goes once through an XML part. After its first error it finds nothing more,
// so only the result of finish needs checking. It ignores namespaces, which are what
// sets strict OOXML apart.
type parser struct {
	part string
	root string // the name of the outermost element
	err  error

	budget     *array.Budget
	stream     *array.Stream
	at         int64 // in stream
	tokenBytes int   // read since the latest token
	decoder    *xml.Decoder
	open       []xml.Name // the elements that have not ended, outermost first
}

// parse returns a parser that is inside the root of a part.
func (b *Book) parse(part string) *parser {
	p := &parser{part: part, budget: b.source.Budget}
	if b.parts[part] == nil {
		p.damaged("is missing")
		return p
	}
	p.stream, p.decoder = b.source.Unzipped(b.parts[part]), xml.NewDecoder(p)
	for p.err == nil && len(p.open) == 0 {
		if start, ok := p.next().(xml.StartElement); ok {
			p.root = start.Name.Local
		}
	}
	return p
}

// finish skips what is left of the part. Without an error, its root was well-formed and
// its checksum is right.
func (p *parser) finish() error {
	for p.inside(1) {
		p.next()
	}
	if p.err == nil {
		p.fail(p.budget.Spend(p.stream.Size - p.at))
	}
	if p.err != nil {
		return p.err
	}
	return p.stream.Verify()
}

// fail keeps the first error that is not nil.
func (p *parser) fail(err error) {
	if p.err == nil {
		p.err = err
	}
}

func (p *parser) damaged(how string) { p.fail(array.Damaged("%s %.120s", table.Quote(p.part), how)) }

// Read is for the decoder. It keeps its errors, which the decoder may take for bad syntax.
func (p *parser) Read(block []byte) (int, error) {
	block = block[:min(int64(len(block)), p.stream.Size-p.at)]
	if len(block) == 0 {
		return 0, io.EOF
	}
	if p.tokenBytes > mostTokenBytes {
		p.damaged("is too long in one place")
	}
	p.fail(p.budget.Spend(int64(len(block))))
	if p.err == nil {
		p.fail(p.stream.Fill(block, p.at))
	}
	if p.err != nil {
		return 0, p.err
	}
	p.at += int64(len(block))
	p.tokenBytes += len(block)
	return len(block), nil
}

// next returns a token. RawToken is faster than Token, but leaves the nesting unchecked.
func (p *parser) next() xml.Token {
	p.tokenBytes = 0
	token, err := p.decoder.RawToken()
	if err != nil {
		p.damaged("cannot be read (" + err.Error() + ")")
	}
	switch token := token.(type) {
	case xml.StartElement:
		p.open = append(p.open, token.Name)
		if len(p.open) > mostDepth {
			p.damaged("is too deep in one place")
		}
	case xml.EndElement:
		last := len(p.open) - 1
		if last < 0 || p.open[last] != token.Name {
			p.damaged("ends an element that is not open")
			return nil
		}
		p.open = p.open[:last]
	}
	return token
}

// inside reports whether there is more to read in the element at some depth.
func (p *parser) inside(depth int) bool { return p.err == nil && len(p.open) >= depth }

// children yields the elements directly inside the one that has just started. Whatever
// the caller does not read of each is skipped.
func (p *parser) children() iter.Seq[xml.StartElement] {
	return func(yield func(xml.StartElement) bool) {
		for depth := len(p.open); p.inside(depth); {
			start, ok := p.next().(xml.StartElement)
			if ok && p.err == nil && len(p.open) == depth+1 && !yield(start) {
				return
			}
		}
	}
}

// named yields the children that have a name.
func (p *parser) named(name string) iter.Seq[xml.StartElement] {
	return func(yield func(xml.StartElement) bool) {
		for child := range p.children() {
			if child.Name.Local == name && !yield(child) {
				return
			}
		}
	}
}

// text returns the characters of the element that has just started.
func (p *parser) text() string {
	var text []byte
	for depth := len(p.open); p.inside(depth); {
		if piece, ok := p.next().(xml.CharData); ok {
			text = append(text, piece...)
		}
	}
	return unescape(string(text))
}

// attribute returns the value of an attribute, whatever its prefix, or "" without one.
func attribute(start xml.StartElement, name string) (value string) {
	for _, a := range start.Attr {
		if a.Name.Local == name && a.Name.Space != "xmlns" {
			value = a.Value
		}
	}
	return value
}
