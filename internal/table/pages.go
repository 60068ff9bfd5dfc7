package table

import (
	"strings"
	"unicode/utf8"

	"brink/internal/codepage"
	"brink/internal/said"
	"brink/internal/text"
	"brink/sim/input"
)

// pages decodes the lines of a file that is in a code page. Unless one is given, it
// is judged at the first line that is not UTF-8.
type pages struct {
	page     string
	possible []string // if the page could not be told
	example  string   // of the bytes in doubt
}

// decode returns a line as UTF-8. rest is some of the text that follows it.
func (p *pages) decode(line, rest string) string {
	if p.page == "" && utf8.ValidString(line) || !strings.ContainsFunc(line, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return line
	}
	if p.page == "" {
		rest = rest[:min(len(rest), chunkBytes)]
		p.page, p.possible = codepage.Guess(line + "\n" + rest[:strings.LastIndexAny(rest, "\r\n")+1])
		for cell := range strings.FieldsFuncSeq(line, func(r rune) bool { return strings.ContainsRune("\t;, ", r) }) {
			if !utf8.ValidString(cell) && len(cell) > len(p.example) {
				p.example = strings.Clone(cell)
			}
		}
	}
	return codepage.Decode(p.page, line)
}

// name is empty for a file that needed no code page.
func (p *pages) name() string {
	if p.page == codepage.Latin1 {
		return "Latin-1"
	}
	return p.page
}

func (p *pages) noteDoubt(account *input.Account) {
	var readings []*text.Phrase
	for _, page := range p.possible {
		readings = append(readings, text.New("read.note.encoding-choice", "encoding", page, "word", Quote(codepage.Decode(page, p.example))))
	}
	if readings != nil {
		account.Encodings = append([]string{codepage.Latin1}, p.possible...)
		said.Note(account, "read.note.encoding", "choices", said.List("read.list.or", readings))
	}
}
