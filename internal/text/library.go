package text

import (
	"errors"
	"io/fs"
	"maps"
	"strings"

	"brink/assets"
)

// EnglishCode is the code of the language that the others fall back to.
const EnglishCode = "en"

// A Library is where a host keeps its languages.
type Library struct {
	Preferred []string                 // the user's tags, such as pt-BR, the best first
	Names     func() map[string]string // of the languages on offer, each in itself, by code

	// Fetch gets the files of a language, of which a later one corrects an earlier.
	// It calls done, now or between two frames, with none if it failed. It is nil
	// where the languages are built in.
	Fetch func(code string, done func([]File))
}

// Code returns the language of a tag or a locale: pt for pt-BR or pt_BR.UTF-8.
// It is empty unless that is two or three letters.
func Code(tag string) string {
	tag = strings.ToLower(tag)
	rest := strings.TrimLeft(tag, "abcdefghijklmnopqrstuvwxyz")
	code := strings.TrimSuffix(tag, rest)
	if len(code) < 2 || len(code) > 3 || rest != "" && !strings.Contains("-_.@ ", rest[:1]) {
		return ""
	}
	return code
}

// BuiltInNames returns what each built-in language calls itself, by code.
func BuiltInNames() map[string]string {
	names := map[string]string{}
	entries, _ := fs.ReadDir(assets.Text(), "text") // it is embedded
	for _, entry := range entries {
		if code := Code(entry.Name()); code != "" {
			names[code] = OwnName(code, For(code))
		}
	}
	return names
}

// OwnName returns what a language calls itself, or its code if it does not say.
func OwnName(code string, l *Language) string {
	if code != EnglishCode && !l.Translates("language.name") {
		return code
	}
	return l.Say("language.name")
}

// BuiltInFiles returns the files of a language in assets/text: first CODE.txt,
// and then any such as CODE.lang.txt.
func BuiltInFiles(code string) (files []File) {
	entries, _ := fs.ReadDir(assets.Text(), "text") // it is embedded
	for _, entry := range entries {
		if Code(entry.Name()) != code {
			continue
		}
		data, _ := fs.ReadFile(assets.Text(), "text/"+entry.Name())
		files = append(files, File{entry.Name(), data})
		if last := len(files) - 1; entry.Name() == code+".txt" {
			files[0], files[last] = files[last], files[0]
		}
	}
	return files
}

// BuiltIn is [ReadAll] for the files of a language in assets/text.
func BuiltIn(code string) (Sentences, error) { return ReadAll(BuiltInFiles(code)) }

// ReadAll reads files, of which a later one corrects an earlier. The error names what it left out.
func ReadAll(files []File) (all Sentences, faults error) {
	all = Sentences{}
	for _, file := range files {
		sentences, err := file.Read()
		maps.Copy(all, sentences)
		faults = errors.Join(faults, err)
	}
	return all, faults
}
