package workbook

import (
	"strconv"
	"strings"
	"unicode/utf16"

	"brink/internal/format/array"
)

const stringBytes = 16 // what a string takes besides its characters

// sharedString returns the text that a cell refers to, as [cellText] writes it.
func (b *Book) sharedString(c cell) (string, error) {
	if b.shared == nil {
		if err := b.readSharedStrings(); err != nil {
			return "", err
		}
	}
	i, err := strconv.Atoi(strings.TrimSpace(c.value))
	if err != nil || i < 0 || i >= len(b.shared) {
		return "", array.Damaged("cell %s refers to a text that does not exist", c.at)
	}
	return b.shared[i], nil
}

func (b *Book) readSharedStrings() error {
	var shared []string
	p := b.parse(b.stringsPart)
	for range p.named("si") {
		p.fail(b.source.Spend(stringBytes))
		shared = append(shared, cellText(p.richText()))
	}
	if err := p.finish(); err != nil {
		return err
	}
	b.shared = shared
	return nil
}

// richText returns the text of an si or is element: a t, or runs r that each have a font
// and a t. The t of a phonetic run, rPh, only says how the rest is pronounced.
func (p *parser) richText() string {
	var text strings.Builder
	for child := range p.children() {
		switch child.Name.Local {
		case "t":
			text.WriteString(p.text())
		case "r":
			for range p.named("t") {
				text.WriteString(p.text())
			}
		}
	}
	return text.String()
}

// escapeBytes is the length of _xHHHH_, which stands for a unit of UTF-16.
const escapeBytes = len("_x000D_")

// unescape replaces the escapes with which a workbook holds what XML cannot.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	var plain strings.Builder
	for text != "" {
		var units []uint16 // neighbours may be halves of one character
		for unit, ok := leadingEscape(text); ok; unit, ok = leadingEscape(text) {
			units, text = append(units, unit), text[escapeBytes:]
		}
		if units != nil {
			plain.WriteString(string(utf16.Decode(units)))
			continue
		}
		plain.WriteByte(text[0])
		text = text[1:]
	}
	return plain.String()
}

func leadingEscape(text string) (unit uint16, ok bool) {
	if len(text) < escapeBytes || !strings.HasPrefix(text, "_x") || text[escapeBytes-1] != '_' {
		return 0, false
	}
	number, err := strconv.ParseUint(text[2:escapeBytes-1], 16, 16)
	return uint16(number), err == nil
}
