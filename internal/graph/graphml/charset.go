package graphml

import (
	"bufio"
	"io"
	"strings"

	"brink/internal/codepage"
	"brink/internal/table"
	"brink/sim/input"
)

// charsetReader decodes the charset that the document declares, unless the text has
// been decoded already.
func (g *reader) charsetReader(charset string, text io.Reader) (io.Reader, error) {
	if g.encoding != "UTF-8" || table.Among(strings.ToLower(charset), "utf8 utf-16") {
		return text, nil
	}
	page, ok := codepage.Named(charset)
	if !ok {
		return nil, input.Errorf(1, "the encoding is %s; it must be UTF-8, UTF-16 or one of %s", table.Quote(charset), strings.Join(codepage.Names(), ", "))
	}
	return g.decoded(page, text), nil
}

func (g *reader) decoded(page string, text io.Reader) io.Reader {
	g.encoding = strings.Replace(page, codepage.Latin1, "Latin-1", 1)
	return &pageReader{page: page, source: bufio.NewReaderSize(text, 64<<10)}
}

// A pageReader decodes a tag at a time: in no code page is > part of another character.
type pageReader struct {
	page   string
	source *bufio.Reader
	rest   string
}

func (r *pageReader) Read(p []byte) (int, error) {
	if r.rest == "" {
		piece, err := r.source.ReadSlice('>')
		if len(piece) == 0 {
			return 0, err
		}
		r.rest = codepage.Decode(r.page, string(piece))
	}
	n := copy(p, r.rest)
	r.rest = r.rest[n:]
	return n, nil
}
