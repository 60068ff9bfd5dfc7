package session

import (
	"cmp"
	"errors"
	"strings"

	"brink/game/internal/lesson"
	"brink/internal/text"
	"brink/sim/message"
)

// SaveLanguage asks for the present language to be saved, as a file that Open reads.
func (s *Session) SaveLanguage() {
	lessons := text.Sentences{}
	for _, sentence := range lesson.Sentences(s.Resolver.Lessons) {
		lessons[sentence.Key] = sentence.Words
	}
	s.Languages.Template = &message.File{Name: s.Display.Language + ".lang.txt", Data: s.Language().Template(lessons)}
}

// openLanguages reads those of the files that are languages, and returns the others.
func (s *Session) openLanguages(files []message.UserFile) (others []message.UserFile) {
	var faults error
	for _, file := range files {
		if code, isLanguage := languageOfFile(file.Name); isLanguage {
			faults = errors.Join(faults, s.openLanguage(code, file))
		} else {
			others = append(others, file)
		}
	}
	s.Notice.Refuse(faults)
	return others
}

// languageOfFile reads a name such as it.lang.txt or, as the app saves it a second
// time, "brink-it.lang (1).txt". The code is empty if the name has none.
func languageOfFile(name string) (code string, isLanguage bool) {
	name = strings.ToLower(name[strings.LastIndexAny(name, `/\`)+1:])
	tag, ending, _ := strings.Cut(name, ".lang")
	return text.Code(strings.TrimPrefix(tag, "brink-")), strings.TrimLeft(ending, " -()0123456789") == ".txt"
}

// openLanguage turns to a user's file, in place of their last one for that language.
func (s *Session) openLanguage(code string, file message.UserFile) error {
	refuse := func(cause error) error { return text.New("refusal.file", "name", file.Name, "cause", cause) }
	if code == "" {
		return refuse(text.New("language.unnamed"))
	}
	if file.Content != nil || len(file.Data) > message.WholeBytes {
		return refuse(text.New("language.too-large"))
	}
	sentences, faults := text.File{Name: file.Name, Data: file.Data}.Read()
	if len(sentences) == 0 {
		return cmp.Or(faults, refuse(text.New("language.empty")))
	}
	s.Languages.opened[code], s.Languages.ownNames[code] = sentences, code
	err := s.Set(map[string]string{"lang": code})
	s.Notice.Tell(s.Language().Say("language.opened", "count", len(sentences), "name", file.Name))
	return cmp.Or(err, faults)
}
