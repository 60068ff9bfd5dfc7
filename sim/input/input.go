// Package input holds what every reader of users' files hands back beside the
// data: an account of how the file was read, or an error that says what would
// settle the matter.
package input

import (
	"fmt"
	"strings"
	"unicode"

	"brink/internal/phrasebook"
)

// A book keeps the phrases behind the English, for the app to translate.
type book = phrasebook.Book

// An Account says how a file was read, so that a user can see a misreading.
// Its strings quote the file and must be shown as text.
type Account struct {
	Format  string   `json:"format"`  // such as "spike list; UTF-8, comma-separated"
	Columns []string `json:"columns"` // such as `time: column 1 "time_s"`
	Unit    string   `json:"unit"`    // of the times, and how it is known; empty if there are none
	Used    int      `json:"rows_used"`
	Skipped int      `json:"rows_skipped"` // titles, comments and rows that Notes explains; not headers or empty rows
	Notes   []string `json:"notes"`        // whole sentences

	// Encodings are the values of the option encoding that may be right, if the file's could not be told.
	Encodings []string `json:"-"`

	//lint:ignore U1000 package phrasebook reaches it through a promoted method
	book
}

// Note adds a sentence to the account.
func (a *Account) Note(format string, values ...any) {
	a.Notes = append(a.Notes, fmt.Sprintf(format, values...))
}

// Lines returns the account as sentences.
func (a Account) Lines() []string {
	lines := []string{fmt.Sprintf("Read as %s.", a.Format)}
	if len(a.Columns) > 0 {
		lines = append(lines, "Columns: "+strings.Join(a.Columns, "; ")+".")
	}
	if a.Unit != "" {
		lines = append(lines, "Times are in "+a.Unit+".")
	}
	lines = append(lines, fmt.Sprintf("Rows: %d used, %d skipped.", a.Used, a.Skipped))
	return append(lines, a.Notes...)
}

// An Error reports a file that is broken or can be read in more than one way.
type Error struct {
	Line    int      // counted from 1; 0 if no one line is at fault
	Cause   string   // a clause that quotes the offending value
	Option  string   // the option that settles it, as the command line names it; may be empty
	Choices []string // values of Option worth offering; may be empty

	Readings []string // what each of Choices makes of the file; empty where they explain themselves
	Preview  *Preview // nil unless the question is what a table holds

	//lint:ignore U1000 package phrasebook reaches it through a promoted method
	book
}

// A Preview is the start of a table, from which a user can tell what it holds. Giving
// roles to its columns, as in time=2,channel=1, makes a value of the option columns.
type Preview struct {
	Names []string   // of the first columns; empty strings without a header
	Rows  [][]string // each as long as Names
	Roles []string   // that a column can have
}

// Errorf returns an Error that no option settles.
func Errorf(line int, format string, values ...any) *Error {
	return &Error{Line: line, Cause: fmt.Sprintf(format, values...)}
}

// SettledBy names the option that settles e, and returns e.
func (e *Error) SettledBy(option string, choices ...string) *Error {
	e.Option, e.Choices = option, choices
	return e
}

// Error returns the line, the cause and the flag to give. Readings follow, one to a line.
func (e *Error) Error() string {
	text := e.Cause
	if e.Line > 0 {
		text = fmt.Sprintf("line %d: %s", e.Line, text)
	}
	if e.Option == "" {
		return text
	}
	if len(e.Readings) > 0 {
		return text + "; give one of these:" + e.listReadings()
	}
	text += "; give --" + e.Option
	if last := len(e.Choices) - 1; last > 0 {
		text += " " + strings.Join(e.Choices[:last], ", ") + " or"
	}
	if len(e.Choices) > 0 {
		text += " " + e.Choices[len(e.Choices)-1]
	}
	return text
}

func (e *Error) listReadings() (list string) {
	width := 0
	for _, choice := range e.Choices {
		width = max(width, len(forShell(choice)))
	}
	for i, choice := range e.Choices {
		list += fmt.Sprintf("\n  --%s %-*s   %s", e.Option, width, forShell(choice), e.Readings[i])
	}
	return list
}

// forShell quotes a value that a shell would split or run.
func forShell(value string) string {
	special := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("=,./_-+:", r)
	}
	if !strings.ContainsFunc(value, special) {
		return value
	}
	return "'" + strings.ReplaceAll(value, "'", `'\''`) + "'"
}
