package text

import (
	"cmp"
	"slices"
	"strings"
)

// lessonPrefix begins the keys of the sentences whose English is in assets/lessons.
const lessonPrefix = "lessons."

// Placeholders lists those of a sentence, sorted and each once, with its kind of
// form: "name", "branching:2", "value:quoted", and "count:#|#" for any plural.
// A brace without its partner is listed as "{".
func Placeholders(sentence string) (all []string) {
	for i, part := range strings.Split(sentence, "{") {
		if strings.Count(part, "}") != min(i, 1) {
			all = append(all, "{")
		} else if i > 0 {
			placeholder, _, _ := strings.Cut(part, "}")
			if name, form, _ := strings.Cut(placeholder, ":"); strings.Count(form, "|") == 1 {
				placeholder = name + ":#|#"
			}
			all = append(all, placeholder)
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// check returns why a sentence cannot stand in for English's, or nil. An empty
// one is yet to be translated.
func (e entry) check() error {
	english, known := English().sentences[e.key]
	switch {
	case e.sentence == "" || strings.HasPrefix(e.key, lessonPrefix):
	case !known:
		return New("language.fault.key", "line", float64(e.line), "key", e.key)
	case !slices.Equal(Placeholders(e.sentence), Placeholders(english)):
		return New("language.fault.placeholders", "line", float64(e.line), "key", e.key, "found", inBraces(e.sentence), "wanted", inBraces(english))
	}
	return nil
}

func inBraces(sentence string) string {
	var all []string
	for _, placeholder := range Placeholders(sentence) {
		if placeholder != "{" {
			placeholder = "{" + placeholder + "}"
		}
		all = append(all, placeholder)
	}
	return cmp.Or(strings.Join(all, " "), "–")
}
