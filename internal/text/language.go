// Package text holds the sentences that a user reads, whole and by key, with
// one file in assets/text for each language. Code passes facts as numbers, and
// a sentence says where they go and how they are written:
//
//	{name}                   a fact, as it is
//	{branching:2}            a number, to two decimals
//	{count:# link|# links}   a count, in the first form if number.singular lists it
//	{value:quoted}           a user's text, in quotes and cut to 40 characters
package text

import (
	"cmp"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"

	"brink/assets"
)

// A Language is one file's sentences. It is safe for concurrent use.
type Language struct {
	sentences map[string]string
	variant   string // ends the keys of the sentences that it prefers
}

// Damage ends the name of a language, as in "en+damage", for a network whose
// avalanches are spreading damage. A sentence whose key ends in it too then takes
// the place of the plain one.
const Damage = "+damage"

const english = "en"

// languages returns the built-in languages by name. A sentence that one of
// them lacks is in English.
var languages = sync.OnceValue(func() map[string]*Language {
	all, err := readAll(assets.Text())
	if err != nil {
		panic(err)
	}
	return all
})

// English returns the language of the commands, and of keys and headers.
func English() *Language { return languages()[english] }

// For returns the language with a name such as "en", or else English.
func For(name string) *Language {
	name, damage := strings.CutSuffix(name, Damage)
	l := cmp.Or(languages()[name], English())
	if damage {
		return &Language{l.sentences, Damage}
	}
	return l
}

// Names returns the names of the languages.
func Names() []string { return slices.Sorted(maps.Keys(languages())) }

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

// SayOr is Say for a sentence whose English is not in assets/text, as a lesson's is.
func (l *Language) SayOr(key, english string, facts ...any) string {
	return l.fill(cmp.Or(l.sentences[key], english), facts)
}

// Has reports whether there is a sentence with a key.
func (l *Language) Has(key string) bool {
	_, found := l.sentences[key]
	return found
}

func readAll(files fs.FS) (map[string]*Language, error) {
	paths, err := fs.Glob(files, "text/*.txt")
	if err != nil {
		return nil, err
	}
	all := map[string]*Language{}
	for _, path := range paths {
		name, _, _ := strings.Cut(strings.TrimPrefix(path, "text/"), ".")
		l, err := read(files, path)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		all[name] = cmp.Or(all[name], l)
		maps.Copy(all[name].sentences, l.sentences)
	}
	for _, l := range all {
		for key, sentence := range all[english].sentences {
			if !l.Has(key) {
				l.sentences[key] = sentence
			}
		}
	}
	return all, nil
}

// read reads lines of the form "key = sentence". An indented line continues the
// one before, and # begins a comment.
func read(files fs.FS, path string) (*Language, error) {
	data, err := fs.ReadFile(files, path)
	if err != nil {
		return nil, err
	}
	l, last := &Language{sentences: map[string]string{}}, ""
	for i, line := range strings.Split(string(data), "\n") {
		trimmed := strings.TrimSpace(line)
		key, sentence, found := strings.Cut(trimmed, " = ")
		switch {
		case trimmed == "" || line[0] == '#':
		case line[0] == ' ' && last != "":
			l.sentences[last] += " " + trimmed
		case !found:
			return nil, fmt.Errorf(`line %d is not of the form "key = sentence"`, i+1)
		case l.Has(key):
			return nil, fmt.Errorf("line %d gives %s again", i+1, key)
		default:
			l.sentences[key], last = sentence, key
		}
	}
	return l, nil
}
