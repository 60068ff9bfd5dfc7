package main

import (
	"encoding/base64"
	"fmt"
	"html"
	"maps"
	"slices"

	"brink/internal/text"
)

// A language is a translation from assets/text, for wasm/page/languages.ts.
type language struct {
	code   string
	packed []byte // its sentences, gzipped
}

// packLanguages fails on any fault in a file, which would otherwise pass unseen.
func packLanguages() (all []language, _ error) {
	for _, code := range slices.Sorted(maps.Keys(text.BuiltInNames())) {
		if code == text.EnglishCode {
			continue // which is in the wasm
		}
		sentences, err := text.BuiltIn(code)
		if err != nil {
			return nil, err
		}
		all = append(all, language{code, compress(sentences.Bytes())})
	}
	return all, nil
}

func (l language) file() string { return l.code + ".txt.gz" }

// attributes hold what the page needs before it has the sentences.
func (l language) attributes() string {
	name, loading := text.BuiltInNames()[l.code], text.For(l.code).Say("page.loading")
	return fmt.Sprintf(`data-language="%s" data-name="%s" data-loading="%s"`, l.code, html.EscapeString(name), html.EscapeString(loading))
}

func (p *parts) linkedLanguages(address func(name string, data []byte) string) (elements string) {
	for _, l := range p.languages {
		elements += fmt.Sprintf(`<div %s data-src="%s" hidden></div>`, l.attributes(), address(l.file(), l.packed))
	}
	return elements
}

func (p *parts) inlinedLanguages() (elements string) {
	for _, l := range p.languages {
		elements += fmt.Sprintf(`<script type="text/plain" %s>%s</script>`, l.attributes(), base64.StdEncoding.EncodeToString(l.packed))
	}
	return elements
}
