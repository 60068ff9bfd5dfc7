package setup

import (
	"slices"
	"strings"

	"brink/internal/text"
)

func (r *Resolver) languages() []string {
	if r.Languages == nil {
		return []string{text.EnglishCode}
	}
	return r.Languages()
}

// language reads a tag such as pt-BR as the code of a language on offer.
func (r *Resolver) language(into *string) Reader {
	return func(key, value string) error {
		codes := slices.Sorted(slices.Values(r.languages()))
		if !slices.Contains(codes, text.Code(value)) {
			return text.New("refusal.choice", "name", key, "value", value, "choices", strings.Join(codes, ", "))
		}
		*into = text.Code(value)
		return nil
	}
}
