package session

import (
	"maps"
	"slices"

	"brink/internal/text"
	"brink/sim/message"
)

// Languages are those that a session can speak: its host's, and the user's own files.
type Languages struct {
	InUse    string        // the name for [text.For]
	Template *message.File // waits to be saved

	library         text.Library
	fetched, opened map[string]text.Sentences // by code: from the library, and from the user
	ownNames        map[string]string         // of those that have been in use
	asked           string                    // the code that the set-up last named
	failed          bool                      // it could not be fetched
}

// OfferLanguages gives the session its host's languages. Call it before Replace.
func (s *Session) OfferLanguages(library text.Library) {
	s.Languages = Languages{
		InUse: text.EnglishCode, library: library,
		fetched: map[string]text.Sentences{}, opened: map[string]text.Sentences{}, ownNames: map[string]string{},
	}
	s.Resolver.Languages = s.Languages.codes
}

// Names returns what each language on offer calls itself, by its code.
func (l *Languages) Names() map[string]string {
	names := l.library.Names()
	names[text.EnglishCode] = text.English().Say("language.name")
	maps.Copy(names, l.ownNames)
	return names
}

// codes begins with the first of the user's languages that is on offer, or else with English.
func (l *Languages) codes() []string {
	names, first := l.Names(), text.EnglishCode
	for _, tag := range slices.Backward(l.library.Preferred) {
		if names[text.Code(tag)] != "" {
			first = text.Code(tag)
		}
	}
	delete(names, first)
	return slices.AppendSeq([]string{first}, maps.Keys(names))
}

// retry has the next set-up's language put in use afresh.
func (l *Languages) retry() { l.asked = "" }

// followLanguage turns to the set-up's language. While that is being fetched, the last one stays.
func (s *Session) followLanguage() {
	l, code := &s.Languages, s.Display.Language
	if code == l.asked {
		if l.failed {
			s.Display.Language = text.EnglishCode
		}
		return
	}
	l.asked, l.failed = code, false
	if l.library.Fetch == nil || l.fetched[code] != nil || l.library.Names()[code] == "" {
		s.speak(code)
		return
	}
	l.library.Fetch(code, func(files []text.File) { s.receiveLanguage(code, files) })
}

func (s *Session) receiveLanguage(code string, files []text.File) {
	l := &s.Languages
	sentences, faults := text.ReadAll(files)
	if len(sentences) > 0 {
		l.fetched[code] = sentences
	}
	switch {
	case code != l.asked:
		return
	case len(sentences) > 0 || l.opened[code] != nil:
		s.speak(code)
	default:
		l.failed = true
		s.speak(text.EnglishCode)
		s.Notice.Refuse(text.New("language.unavailable", "name", l.Names()[code]))
	}
	s.Notice.Refuse(faults)
}

// speak puts a language in use, here and in the engine, which may be in another process.
func (s *Session) speak(code string) {
	l, sentences := &s.Languages, s.Languages.sentences(code)
	if len(sentences) > 0 {
		s.Run.Send(message.Command{Kind: message.Learn, Name: code, Data: sentences.Bytes()})
	}
	if name := text.Define(code, sentences); name != l.InUse {
		l.InUse, s.Notice.News = name, ""
	}
	s.Display.Language, l.ownNames[code] = code, text.OwnName(code, s.Language())
}

// sentences returns those of a language that are not built in.
func (l *Languages) sentences(code string) text.Sentences {
	all := text.Sentences{}
	maps.Copy(all, l.fetched[code])
	maps.Copy(all, l.opened[code])
	return all
}
