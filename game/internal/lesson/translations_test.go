package lesson

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"brink/assets"
	"brink/internal/text"
)

// Each built-in language has every sentence of the lessons, with its placeholders, and no others.
func TestTranslations(t *testing.T) {
	lessons, err := ReadAll(assets.Lessons())
	if err != nil {
		t.Fatal(err)
	}
	for code := range text.BuiltInNames() {
		if code == text.EnglishCode || text.BuiltInFiles(code)[0].Name != code+".txt" {
			continue
		}
		t.Run(code, func(t *testing.T) {
			translated, _ := text.BuiltIn(code)
			for _, s := range Sentences(lessons) {
				if words := translated[s.Key]; words == "" || !slices.Equal(text.Placeholders(words), text.Placeholders(s.Words)) {
					t.Errorf("%s is %q, for %q", s.Key, words, s.Words)
				}
				delete(translated, s.Key)
			}
			for key := range maps.Keys(translated) {
				if strings.HasPrefix(key, "lessons.") {
					t.Errorf("%s is in no lesson", key)
				}
			}
		})
	}
}
