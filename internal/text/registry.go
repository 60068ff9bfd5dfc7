package text

import (
	"fmt"
	"hash/crc32"
	"strings"
	"sync"
)

// registry holds each *Language by its name, so that a name can stand for it in
// a message or an option. A name never changes its meaning.
var registry sync.Map

var english = sync.OnceValue(func() *Language {
	l := &Language{sentences: Sentences{}}
	for _, file := range BuiltInFiles(EnglishCode) {
		entries, malformed := parse(file.Data)
		if malformed != nil {
			panic(fmt.Sprint("text: ", file.Name, " ", malformed.key, malformed.facts)) // there is no English to say it in
		}
		for _, e := range entries {
			l.sentences[e.key] = e.sentence
		}
	}
	return l
})

// English returns the language of the commands, and of keys and headers.
func English() *Language { return english() }

// For returns the language with a name, which is a built-in one's code, such as
// "de", or comes from [Define]. Any other name gives English.
func For(name string) *Language {
	name, damage := strings.CutSuffix(name, Damage)
	if damage {
		return &Language{For(name).sentences, Damage}
	}
	if name == "" || name == EnglishCode {
		return English()
	}
	l, found := registry.Load(name)
	if !found {
		sentences, _ := BuiltIn(name) // a test reports their faults
		if len(sentences) == 0 {
			return English()
		}
		l, _ = registry.LoadOrStore(name, English().with(sentences))
	}
	return l.(*Language)
}

// Define lays sentences that have been checked over the language with a code, and
// returns a name for the result, such as "de-x-0a1b2c3d". The name follows from the
// sentences, so it is the same in every engine, and whatever was worded under an
// earlier one is seen to be stale.
func Define(code string, sentences Sentences) (name string) {
	if len(sentences) == 0 {
		return code
	}
	name = fmt.Sprintf("%s-x-%08x", code, crc32.ChecksumIEEE(sentences.Bytes()))
	registry.LoadOrStore(name, For(code).with(sentences))
	return name
}
