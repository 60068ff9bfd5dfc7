package text

import (
	"maps"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestWhateverNotepadWritesIsRead(t *testing.T) {
	want := Sentences{"number.none": "größer, «ñ» ¿ç? …", "number.thousands": "\u00a0"}
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			data, _ := e.NewEncoder().Bytes([]byte("number.none=größer," + end + "\t«ñ» ¿ç? … " + end + "number.thousands = \u00a0" + end + "number.from =" + end))
			if got, err := (File{Data: data}).Read(); err != nil || !maps.Equal(got, want) {
				t.Errorf("%v, %q: %q, %v", e, end, got, err)
			}
		}
	}
}

func TestAFaultInAFileIsLocated(t *testing.T) {
	for _, c := range []struct {
		rest, want string
		kept       int
	}{
		{"b: 2", "x.txt: line 2 is not", 0},
		{"so that x = 2", "line 2 is not", 0},
		{"\r\nnumber.none = 2", `line 3 gives "number.none" again`, 0},
		{"no.such = 2", `line 2 is left out, because "no.such" is not a key`, 1},
		{"number.from = ab {high}", "has the placeholders {high} but needs {low}", 1},
		{"number.from = ab {low:2}", "{low:2} but needs {low}", 1},
		{"number.from = ab {low} {", "{low} { but needs", 1},
		{"number.point = {a}", "{a} but needs –", 1},
		{"language.fault.more = {count}", "needs {count:#|#}", 1},
		{"a = 1\nb = 1\nc = 1\nd = 1\ne = 1\nlessons.any = {thing}", "2 more sentences are left out", 2},
	} {
		got, err := File{"x.txt", []byte("number.none = nichts\n" + c.rest)}.Read()
		if err == nil || !strings.Contains(err.Error(), c.want) || len(got) != c.kept {
			t.Errorf("%q gives %q and %v, want %q", c.rest, got, err, c.want)
		}
	}
}

func TestATemplateReadsBackAsItsLanguage(t *testing.T) {
	lessons := Sentences{"lessons.a": "One spike"}
	for code := range BuiltInNames() {
		got, err := File{Data: For(code).Template(lessons)}.Read()
		if err != nil || !maps.Equal(got, For(code).with(lessons).sentences) {
			t.Errorf("%s differs: %v", code, err)
		}
	}
}

func FuzzAFileCannotPanic(f *testing.F) {
	for _, seed := range []string{"number.from = {low}\n x", "\xff\xfea\x00=", "lessons.a = {n:#|#} {n:9} {_}", "number.point = {", "number.singular = x\rnumber.thousands=#"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		sentences, err := File{Data: data}.Read()
		if again, _ := (File{Data: sentences.Bytes()}).Read(); !maps.Equal(again, sentences) {
			t.Errorf("an engine would read %q as %q", sentences, again)
		}
		l := English().with(sentences)
		l.Explain(err)
		for key := range sentences {
			facts := []any{"n", 1234, "x", 0.5}
			for _, placeholder := range Placeholders(English().sentences[key]) {
				facts = append(facts, strings.Split(placeholder, ":")[0], 1)
			}
			if English().Has(key) {
				l.Say(key, facts...)
			}
			l.SayOr(key, "", facts...)
		}
	})
}
