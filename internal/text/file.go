package text

import (
	"encoding/binary"
	"errors"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"

	"brink/internal/codepage"
)

// A file may write a no-break space as a placeholder, so that it can be seen.
const noBreakSpace, visibleSpace = "\u00a0", "{_}"

// mostFaults is how many of a file's sentences are named as left out.
const mostFaults = 3

// Sentences are by key.
type Sentences map[string]string

// A File is the name and content of a file of sentences.
type File struct {
	Name string
	Data []byte
}

// An entry is a sentence as a file gives it.
type entry struct {
	key, sentence string
	line          int
}

// Read returns the sentences of a translation, less any that do not fit English's,
// which the error names. If the file is malformed, they are nil.
func (f File) Read() (Sentences, error) {
	sentences, faults := f.Check()
	if len(faults) > mostFaults {
		faults = append(faults[:mostFaults:mostFaults], New("language.fault.more", "count", len(faults)-mostFaults))
	}
	if len(faults) > 0 {
		return sentences, New("refusal.file", "name", f.Name, "cause", errors.Join(faults...))
	}
	return sentences, nil
}

// Check is Read with every fault.
func (f File) Check() (sentences Sentences, faults []error) {
	entries, malformed := parse(f.Data)
	if malformed != nil {
		return nil, []error{malformed}
	}
	sentences = Sentences{}
	for _, e := range entries {
		if fault := e.check(); fault != nil {
			faults = append(faults, fault)
		} else if e.sentence != "" {
			sentences[e.key] = e.sentence
		}
	}
	return sentences, faults
}

// parse reads lines of the form "key = sentence". An indented line continues the
// one before, and # begins a comment.
func parse(data []byte) (entries []entry, malformed *Phrase) {
	seen, parts := map[string]bool{}, [][]string{}
	for i, line := range lines(data) {
		trimmed := strings.Trim(line, " ")
		key, sentence, found := strings.Cut(trimmed, "=")
		key = strings.TrimSpace(key)
		switch {
		case strings.TrimSpace(line) == "" || line[0] == '#':
		case line[0] == ' ' && len(entries) > 0:
			parts[len(parts)-1] = append(parts[len(parts)-1], trimmed)
		case !found || key == "" || strings.Contains(key, " "):
			return nil, New("language.malformed", "line", float64(i+1))
		case seen[key]:
			return nil, New("language.repeated", "line", float64(i+1), "key", key)
		default:
			entries, parts, seen[key] = append(entries, entry{key: key, line: i + 1}), append(parts, []string{sentence}), true
		}
	}
	for i := range entries {
		entries[i].sentence = strings.ReplaceAll(strings.Trim(strings.Join(parts[i], " "), " "), visibleSpace, noBreakSpace)
	}
	return entries, nil
}

// lines takes any encoding and line end that Notepad writes.
func lines(data []byte) []string {
	decoded := strings.TrimPrefix(decode(data), "\ufeff")
	return strings.Split(strings.Map(plain, strings.ReplaceAll(decoded, "\r\n", "\n")), "\n")
}

func decode(data []byte) string {
	var order binary.ByteOrder
	switch string(data[:min(len(data), 2)]) {
	case "\xff\xfe":
		order = binary.LittleEndian
	case "\xfe\xff":
		order = binary.BigEndian
	default:
		return codepage.Decode(codepage.Latin1, string(data)) // which leaves UTF-8 alone
	}
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// plain replaces control characters, and the narrow spaces that the fonts lack.
func plain(r rune) rune {
	switch {
	case r == '\n' || r == '\r':
		return '\n'
	case r == '\u202f' || r == '\u2009':
		return '\u00a0'
	case unicode.IsControl(r):
		return ' '
	}
	return r
}

// Bytes returns the sentences as a file, in the order of their keys.
func (s Sentences) Bytes() (file []byte) {
	for _, key := range slices.Sorted(maps.Keys(s)) {
		file = append(file, written(key+" =", s[key])...)
	}
	return file
}

func written(head, sentence string) string {
	return head + " " + strings.ReplaceAll(sentence, noBreakSpace, visibleSpace) + "\n"
}

// Template returns the language as a file to correct or translate, with the English
// above each sentence that differs from it. lessons holds their English, by key.
func (l *Language) Template(lessons Sentences) []byte {
	english := English().with(lessons)
	all := english.with(l.sentences).sentences
	file := []byte(written("#", l.Say("language.template")))
	for _, key := range slices.Sorted(maps.Keys(all)) {
		if original := english.sentences[key]; original != all[key] && original != "" {
			file = append(file, written("\n#", original)...)
		}
		file = append(file, written(key+" =", all[key])...)
	}
	return file
}
