// Package text holds the sentences that a user reads, whole and by key, with
// one file in assets/text for each language. Code passes facts as numbers, and
// a sentence says where they go and how they are written:
//
//	{name}                   a fact, as it is
//	{branching:2}            a number, to two decimals
//	{count:# link|# links}   a count, in the first form if number.singular lists it
//	{value:quoted}           a user's text, in quotes and cut to 40 characters
//	{_}                      a no-break space
package text

import (
	"maps"
	"slices"
	"strings"
)

// A Language has a sentence for every key: its own, or else English's. It is
// safe for concurrent use.
type Language struct {
	sentences Sentences
	variant   string // ends the keys of the sentences that it prefers
}

// Damage ends the name of a language, as in "en+damage", for a network whose
// avalanches are spreading damage. A sentence whose key ends in it too then takes
// the place of the plain one.
const Damage = "+damage"

// with returns the language with some sentences in place of its own.
func (l *Language) with(sentences Sentences) *Language {
	all := maps.Clone(l.sentences)
	maps.Copy(all, sentences)
	return &Language{sentences: all}
}

// Say returns the sentence with a key. facts are pairs of a name and a value: a
// string, a number or a [Phrase]. It panics if the key or a fact is missing.
func (l *Language) Say(key string, facts ...any) string {
	sentence, found := l.sentences[key+l.variant]
	if !found {
		sentence, found = l.sentences[key]
	}
	if !found {
		panic("text: there is no sentence " + key)
	}
	return l.fill(sentence, facts)
}

// SayOr is Say for a sentence whose English is not in assets/text, as a lesson's
// is. A translation that names a fact which is not given is passed over.
func (l *Language) SayOr(key, english string, facts ...any) string {
	lacking := func(placeholder string) bool {
		name, _, _ := strings.Cut(placeholder, ":")
		_, given := find(facts, name)
		return !given
	}
	sentence, found := l.sentences[key]
	if !found || slices.ContainsFunc(Placeholders(sentence), lacking) {
		sentence = english
	}
	return l.fill(sentence, facts)
}

// Has reports whether there is a sentence with a key.
func (l *Language) Has(key string) bool {
	_, found := l.sentences[key]
	return found
}

// Translates reports whether the sentence with a key differs from English's.
func (l *Language) Translates(key string) bool { return l.sentences[key] != English().sentences[key] }
