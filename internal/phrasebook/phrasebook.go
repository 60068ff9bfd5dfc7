// Package phrasebook keeps, beside the English strings in a released type, the
// phrases that they were made from. A type gains a book by embedding one under an
// unexported name, which adds nothing to its API.
package phrasebook

import "brink/internal/text"

// A Book holds phrases by their English. The zero Book is empty.
type Book struct{ phrases map[string]*text.Phrase }

// A Holder is a pointer to a struct that embeds a [Book].
type Holder interface{ own() *Book }

func (b *Book) own() *Book { return b }

// Put keeps a phrase, and returns its English.
func Put(h Holder, phrase *text.Phrase) string {
	b, english := h.own(), phrase.Error()
	if b.phrases == nil {
		b.phrases = map[string]*text.Phrase{}
	}
	b.phrases[english] = phrase
	return english
}

// Find returns the phrase that was kept for some English, or else one that repeats it.
func Find(h Holder, english string) *text.Phrase {
	if phrase := h.own().phrases[english]; phrase != nil {
		return phrase
	}
	return text.New("read.as-is", "text", english)
}

// Has reports whether a phrase was kept for some English.
func Has(h Holder, english string) bool { return h.own().phrases[english] != nil }

// Share gives one holder the book of another.
func Share(to, from Holder) { *to.own() = *from.own() }
