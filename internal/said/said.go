// Package said fills the accounts and errors of package input from sentences by
// key, and gives them back as phrases for the user's language. Their fields hold
// the English.
//
// A number that is to have no thousands separator, such as a line's, is passed as a float64.
package said

import (
	"errors"
	"strings"

	"brink/internal/phrasebook"
	"brink/internal/text"
	"brink/sim/input"
)

// Keep returns the English of a sentence, for a field of h.
func Keep(h phrasebook.Holder, key string, facts ...any) string {
	return phrasebook.Put(h, text.New(key, facts...))
}

// Fault returns an error that no option settles.
func Fault(line int, key string, facts ...any) *input.Error {
	fault := &input.Error{Line: line}
	fault.Cause = Keep(fault, key, facts...)
	return fault
}

// Offer adds a choice to a question, with what it makes of the file.
func Offer(question *input.Error, choice string, reading *text.Phrase) {
	question.Choices, question.Readings = append(question.Choices, choice), append(question.Readings, phrasebook.Put(question, reading))
}

// Note adds a sentence to an account.
func Note(a *input.Account, key string, facts ...any) {
	a.Notes = append(a.Notes, Keep(a, key, facts...))
}

// Skip counts some rows as skipped and, if there are any, adds a note, which is given the fact rows.
func Skip(a *input.Account, rows int, key string, facts ...any) {
	if rows > 0 {
		a.Skipped += rows
		Note(a, key, append(facts, "rows", rows)...)
	}
}

// Column adds to what an account says of the columns.
func Column(a *input.Account, key string, facts ...any) {
	a.Columns = append(a.Columns, Keep(a, key, facts...))
}

// Format says what kind of data a file holds, and how it is written.
func Format(a *input.Account, kind *text.Phrase, details any) {
	phrasebook.Put(a, kind) // for a file that holds the text, and has other details
	a.Format = Keep(a, "read.account.format", "kind", kind, "details", details)
}

// List joins one or more items with a sentence whose facts are first and rest.
func List(key string, items []*text.Phrase) *text.Phrase {
	if len(items) == 1 {
		return items[0]
	}
	half := len(items) / 2 // so that a long list is not nested deeply
	return text.New(key, "first", List(key, items[:half]), "rest", List(key, items[half:]))
}

// Phrases returns the phrases of some strings in h.
func Phrases(h phrasebook.Holder, english []string) (phrases []*text.Phrase) {
	for _, one := range english {
		phrases = append(phrases, phrasebook.Find(h, one))
	}
	return phrases
}

// Lines returns the phrases of [input.Account.Lines].
func Lines(a *input.Account) []*text.Phrase {
	lines := []*text.Phrase{text.New("read.account.read-as", "format", phrasebook.Find(a, a.Format))}
	if len(a.Columns) > 0 {
		lines = append(lines, text.New("read.account.columns", "columns", List("read.list.semicolon", Phrases(a, a.Columns))))
	}
	if a.Unit != "" {
		lines = append(lines, text.New("read.account.unit", "unit", phrasebook.Find(a, a.Unit)))
	}
	lines = append(lines, text.New("read.account.rows", "used", float64(a.Used), "skipped", float64(a.Skipped)))
	return append(lines, Phrases(a, a.Notes)...)
}

// In returns phrases in a language.
func In(l *text.Language, phrases []*text.Phrase) (sentences []string) {
	for _, phrase := range phrases {
		sentences = append(sentences, phrase.In(l))
	}
	return sentences
}

// Cause returns the cause of a fault.
func Cause(fault *input.Error) *text.Phrase {
	if phrasebook.Has(fault, fault.Cause) {
		return phrasebook.Find(fault, fault.Cause)
	}
	return text.New("read.untranslated", "detail", fault.Cause)
}

// Refusal returns a reader's error in a form that [text.Language.Explain] can translate. Its English is the same.
func Refusal(err error) error {
	switch err := err.(type) {
	case nil, *text.Phrase, interface{ Unwrap() []error }:
		return err
	case *input.Error:
		if err.Option == "" && err.Line > 0 {
			return text.New("read.at-line", "line", float64(err.Line), "cause", Cause(err))
		} else if err.Option == "" {
			return Cause(err)
		}
	}
	if inner := errors.Unwrap(err); inner != nil {
		if name, ok := strings.CutSuffix(err.Error(), ": "+inner.Error()); ok {
			return text.New("refusal.file", "name", name, "cause", Refusal(inner))
		}
	}
	return text.New("read.untranslated", "detail", err.Error())
}
