// Package docpage rewrites the generated tables of a page of the docs.
package docpage

import (
	"fmt"
	"io"
	"os"
	"strings"

	"brink/internal/wholefile"
)

// The comments between which the tables stand.
const (
	Begins = "<!-- The command writes the table from here -->\n"
	Ends   = "\n<!-- to here. -->"
)

// Rewrite puts what measure returns between the comments. It checks the page first,
// so that no long measurement is wasted.
func Rewrite(page string, measure func() (tables string, err error)) error {
	if _, _, err := split(page); err != nil {
		return err
	}
	tables, err := measure()
	if err != nil {
		return err
	}
	before, after, err := split(page)
	if err != nil {
		return err
	}
	return wholefile.Write(page, func(w io.Writer) error {
		_, err := io.WriteString(w, before+Begins+"\n"+tables+Ends+after)
		return err
	})
}

func split(page string) (before, after string, err error) {
	text, err := os.ReadFile(page)
	before, rest, _ := strings.Cut(string(text), Begins)
	_, after, found := strings.Cut(rest, Ends)
	if err == nil && !found {
		err = fmt.Errorf("%s lacks the two comments between which the table goes", page)
	}
	return before, after, err
}
