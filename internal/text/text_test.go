package text

import (
	"errors"
	"fmt"
	"slices"
	"testing"
	"time"
)

// over returns English with the sentences of a file, unchecked.
func over(t *testing.T, file string) *Language {
	entries, malformed := parse([]byte(file))
	if malformed != nil {
		t.Fatal(malformed)
	}
	sentences := Sentences{}
	for _, e := range entries {
		sentences[e.key] = e.sentence
	}
	return English().with(sentences)
}

func TestALanguageHasItsOwnOrderNumbersAndPlurals(t *testing.T) {
	en := over(t, "# A comment\ncut = {links:# link was|# links were} cut,\n  and λ is {branching:2}\n")
	fr := over(t, "number.thousands = {_}\nnumber.point = ,\nnumber.singular = 0 1\ncut = λ vaut {branching:2} : {links:# lien coupé|# liens coupés}")
	for _, c := range []struct {
		language *Language
		links    int
		want     string
	}{
		{en, 0, "0 links were cut, and λ is 0.70"},
		{en, 1, "1 link was cut, and λ is 0.70"},
		{en, 12345, "12,345 links were cut, and λ is 0.70"},
		{fr, 0, "λ vaut 0,70 : 0 lien coupé"},
		{fr, 12345, "λ vaut 0,70 : 12\u00a0345 liens coupés"},
	} {
		if got := c.language.Say("cut", "links", c.links, "branching", 0.7); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
	if got := fr.Say("number.none"); got != "none" {
		t.Errorf("a missing sentence is %q", got)
	}
	if got := fr.SayOr("a", "{a} {b} {c}", "a", Numeral("0.5"), "b", 24380*time.Microsecond, "c", "v1.2"); got != "0,5 24,38ms v1.2" {
		t.Errorf("numbers that are written already are %q", got)
	}
}

func TestTypedNumbers(t *testing.T) {
	for _, c := range [][3]string{
		{"de", "30.000", "30000"}, {"de", "1.5", "1.5"}, {"de", "1,5", "1.5"}, {"de", "30000", "30000"},
		{"fr", "30 000", "30000"}, {"en", "30,000", "30000"}, {"en", "1,5", "1,5"},
	} {
		if got := For(c[0]).TypedCount(c[1]); got != c[2] {
			t.Errorf("%v: got %q", c, got)
		}
	}
}

func TestAUsersTextIsNeverABlank(t *testing.T) {
	l := over(t, "bad = {value:quoted} is refused: {cause}\nnumber.none = nichts")
	err := errors.Join(New("bad", "value", "{cause}", "cause", fmt.Errorf("a.csv: %w", New("number.none"))), errors.New("{x}"))
	if got, want := l.Explain(err), "\"{cause}\" is refused: a.csv: nichts\n{x}"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSayOrPassesOverATranslationThatCannotBeSaid(t *testing.T) {
	l := over(t, "lessons.a = {n} Stück\nlessons.b = {m} Stück\nlessons.c = {n Stück\nlessons.d = {n:999999999}")
	for key, want := range map[string]string{"lessons.a": "2 Stück", "lessons.b": "2 items", "lessons.c": "2 items", "lessons.d": "2", "lessons.e": "2 items"} {
		if got := l.SayOr(key, "{n} items", "n", 2.0); got != want {
			t.Errorf("%s is %.40q, want %q", key, got, want)
		}
	}
}

func TestPlaceholders(t *testing.T) {
	got := Placeholders("{b:2} {a} {n:# x|# xs} {n:is|are} {v:quoted} {a} }")
	if want := []string{"a", "b:2", "n:#|#", "v:quoted", "{"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestCodes(t *testing.T) {
	for tag, want := range map[string]string{"pt-BR": "pt", "DE_at.UTF-8": "de", "fil": "fil", "C": "", "POSIX": "", "de1": "", "../de": "", "": ""} {
		if got := Code(tag); got != want {
			t.Errorf("%q has the code %q, want %q", tag, got, want)
		}
	}
}
