package text

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
)

func sample(t *testing.T) map[string]*Language {
	all, err := readAll(fstest.MapFS{
		"text/en.txt": {Data: []byte("# A comment\nnumber.thousands = ,\nnumber.point = .\nnumber.singular = 1\nplain = Only in English\n" +
			"cut = {links:# link was|# links were} cut,\n  and λ is {branching:2}\nbad = {value:quoted} is refused: {cause}\n")},
		"text/fr.txt": {Data: []byte("number.thousands = ’\r\nnumber.point = ,\r\nnumber.singular = 0 1\r\ncut = λ vaut {branching:2} : {links:# lien coupé|# liens coupés}\r\n")},
	})
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func TestALanguageHasItsOwnOrderNumbersAndPlurals(t *testing.T) {
	all := sample(t)
	for _, c := range []struct {
		language string
		links    int
		want     string
	}{
		{"en", 0, "0 links were cut, and λ is 0.70"},
		{"en", 1, "1 link was cut, and λ is 0.70"},
		{"en", 12345, "12,345 links were cut, and λ is 0.70"},
		{"fr", 0, "λ vaut 0,70 : 0 lien coupé"},
		{"fr", 12345, "λ vaut 0,70 : 12’345 liens coupés"},
	} {
		if got := all[c.language].Say("cut", "links", c.links, "branching", 0.7); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
	if got := all["fr"].Say("plain"); got != "Only in English" {
		t.Errorf("a missing sentence is %q", got)
	}
}

// notCLDR returns a count whose form is not CLDR's, or -1. CLDR's tables are too
// large for the page, so only this test has them.
func notCLDR(name string, l *Language) int {
	tag, forms := language.MustParse(name), map[string]plural.Form{"one": plural.One, "other": plural.Other}
	for count := range 2000 {
		if forms[l.count(count, "one|other")] != plural.Cardinal.MatchPlural(tag, count, 0, 0, 0, 0) {
			return count
		}
	}
	return -1
}

func TestPluralsAreThoseOfCLDR(t *testing.T) {
	for name, l := range languages() {
		if count := notCLDR(name, l); count >= 0 {
			t.Errorf("%s: number.singular gives %d the wrong form", name, count)
		}
	}
	all := sample(t)
	for _, c := range []struct {
		name, like string
		wrongAt    int
	}{{"de", "en", -1}, {"es", "en", -1}, {"fr", "fr", -1}, {"pt", "fr", -1}, {"pt", "en", 0}, {"pl", "en", 0}, {"cs", "en", 2}} {
		if got := notCLDR(c.name, all[c.like]); got != c.wrongAt {
			t.Errorf("%s with the rule of %s is first wrong at %d, want %d", c.name, c.like, got, c.wrongAt)
		}
	}
}

func TestAUsersTextIsNeverABlank(t *testing.T) {
	err := errors.Join(New("bad", "value", "{cause}", "cause", New("plain")), errors.New("{x}"))
	if got, want := sample(t)["en"].Explain(err), "\"{cause}\" is refused: Only in English\n{x}"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAFaultInAFileIsLocated(t *testing.T) {
	for content, want := range map[string]string{"a = 1\nb: 2": "en.txt: line 2 is not", "a = 1\n\na = 2": "line 3 gives a again"} {
		if _, err := readAll(fstest.MapFS{"text/en.txt": {Data: []byte(content)}}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// A translation may leave a fact out, but one that English lacks would panic.
func TestNoTranslationHasAKeyOrAFactThatEnglishLacks(t *testing.T) {
	blanks := func(sentence string) []string { return regexp.MustCompile(`\{[a-z-]+`).FindAllString(sentence, -1) }
	for name, l := range languages() {
		for key, sentence := range l.sentences {
			known := blanks(English().sentences[key])
			unknown := slices.ContainsFunc(blanks(sentence), func(blank string) bool { return !slices.Contains(known, blank) })
			if unknown || !English().Has(key) || strings.Count(sentence, "{") != strings.Count(sentence, "}") {
				t.Errorf("%s: %s = %s", name, key, sentence)
			}
		}
	}
}
