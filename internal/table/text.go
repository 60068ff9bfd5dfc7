package table

import (
	"cmp"
	"io"

	"brink/internal/said"
	"brink/internal/text"
	"brink/sim/input"
)

// EachLine reads text that is no table, in any encoding and with any line ends. It
// calls visit for every line that is not blank, and returns the first error. Then it
// starts the account, as that of the given kind of file. page is as in [Options].
func EachLine(r io.Reader, page string, kind *text.Phrase, account *input.Account, visit func(number int, text string) error) error {
	source, encoding, err := Decode(r)
	if err != nil {
		return err
	}
	l := lines{source: source, pages: pages{page: page}}
	for err == nil {
		var text string
		if text, err = l.cut(); err == nil && trim(text) != "" {
			err = visit(l.number, trim(text))
		}
	}
	if err != io.EOF {
		return err
	}
	said.Format(account, kind, cmp.Or(l.pages.name(), encoding))
	l.pages.noteDoubt(account)
	return nil
}
