package text

import (
	"maps"
	"slices"
	"testing"

	"github.com/golang/freetype/truetype"
	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"

	"brink/assets"
)

// TestTranslations checks each language in assets/text. One is chosen by -run Translations/de.
func TestTranslations(t *testing.T) {
	for _, code := range slices.Sorted(maps.Keys(BuiltInNames())) {
		t.Run(code, func(t *testing.T) {
			for name, test := range map[string]func(*testing.T, string){"keys": fitsEnglish, "glyphs": canBeDrawn, "plurals": followsCLDR, "complete": isComplete} {
				t.Run(name, func(t *testing.T) { test(t, code) })
			}
		})
	}
}

func fitsEnglish(t *testing.T, code string) {
	for _, file := range BuiltInFiles(code) {
		_, faults := file.Check()
		for _, fault := range faults {
			t.Errorf("%s: %v", file.Name, fault)
		}
	}
	if l := For(code); l.Say("number.point") == l.Say("number.thousands") {
		t.Error("number.point and number.thousands must differ")
	}
}

// isComplete passes over a language that has only a teacher's file.
func isComplete(t *testing.T, code string) {
	if code == EnglishCode || BuiltInFiles(code)[0].Name != code+".txt" {
		return
	}
	sentences, _ := BuiltIn(code)
	missing := slices.DeleteFunc(slices.Sorted(maps.Keys(English().sentences)), func(key string) bool { return sentences[key] != "" })
	if len(missing) > 0 {
		t.Errorf("%s.txt lacks %d keys, beginning with %v", code, len(missing), missing[:min(len(missing), 40)])
	}
}

// The atlas takes any character of the fonts, as it is first needed.
func canBeDrawn(t *testing.T, code string) {
	regular, medium := assets.Fonts()
	for _, data := range [][]byte{regular, medium} {
		font, err := truetype.Parse(data)
		if err != nil {
			t.Fatal(err)
		}
		for key, sentence := range For(code).sentences {
			for _, r := range sentence {
				if font.Index(r) == 0 {
					t.Errorf("%s has %#U, which %s lacks", key, r, font.Name(truetype.NameIDFontFullName))
				}
			}
		}
	}
}

func followsCLDR(t *testing.T, code string) {
	if count := notCLDR(code, For(code)); count >= 0 {
		t.Errorf("number.singular gives %d the wrong form", count)
	}
}

// notCLDR returns a count whose form is not CLDR's, or -1. CLDR's tables are too
// large for the page, so only this test has them.
func notCLDR(code string, l *Language) int {
	tag, forms := language.MustParse(code), map[string]plural.Form{"one": plural.One, "other": plural.Other}
	for count := range 2000 {
		if forms[l.count(count, "one|other")] != plural.Cardinal.MatchPlural(tag, count, 0, 0, 0, 0) {
			return count
		}
	}
	return -1
}

func TestAWrongPluralRuleIsFound(t *testing.T) {
	for code, want := range map[string]int{"pt": 0, "pl": 0, "cs": 2} {
		if got := notCLDR(code, English()); got != want {
			t.Errorf("%s with English's rule is first wrong at %d, want %d", code, got, want)
		}
	}
}
