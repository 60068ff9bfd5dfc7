package game

import (
	"maps"
	"slices"

	"brink/internal/text"
)

// libraryOf returns a host's languages. One that lacks the method has the
// built-in ones, and begins in English.
func libraryOf(host Host) text.Library {
	if h, ok := host.(interface{ Languages() text.Library }); ok {
		return h.Languages()
	}
	return text.Library{Names: text.BuiltInNames}
}

// languageControls returns the menu, and what the language in use says of its own making.
func languageControls(f form) []Control {
	names := f.Languages.Names()
	var options []Option
	for _, code := range slices.Sorted(maps.Keys(names)) {
		options = append(options, Option{code, names[code]})
	}
	return []Control{
		f.setting(Select, "lang", f.Display.Language, options...),
		f.text(Remark, "language.label").only(f.Language().Translates("language.label") && !f.Display.Hides("lang")),
	}
}

func saveLanguageButton(f form) Control { return f.button("save-language", f.SaveLanguage).wide() }
