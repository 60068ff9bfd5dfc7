package said_test

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"brink/internal/format"
	"brink/internal/said"
	"brink/internal/text"
	"brink/sim/input"
	"brink/sim/netfile"
	"brink/sim/recording"
)

// expectKeys checks that phrases read as their English, and are made of the sentences with some keys.
func expectKeys(t *testing.T, phrases []*text.Phrase, english []string, keys string) {
	t.Helper()
	if got := said.In(text.English(), phrases); !slices.Equal(got, english) {
		t.Errorf("got %q, want %q", got, english)
	}
	var used []string
	for _, phrase := range phrases {
		used = append(used, keysOf(reflect.ValueOf(phrase))...)
	}
	for key := range strings.FieldsSeq(keys) {
		if !slices.Contains(used, "read."+key) {
			t.Errorf("%q is made of %v, without %s", english, used, key)
		}
	}
}

// keysOf returns the key of a phrase, and those of the phrases among its facts.
func keysOf(phrase reflect.Value) []string {
	if phrase.Type() != reflect.TypeFor[*text.Phrase]() {
		return nil
	}
	keys := []string{phrase.Elem().FieldByName("key").String()}
	for _, fact := range phrase.Elem().FieldByName("facts").Seq2() {
		keys = append(keys, keysOf(fact.Elem())...)
	}
	return keys
}

func TestAnAccountCanBeTranslated(t *testing.T) {
	data, err := recording.Read(strings.NewReader("# day 14\ntime_s,channel\n0.1,a\n0.2,b\n"), recording.Options{})
	if err != nil {
		t.Fatal(err)
	}
	data.Account.Note("A caller's own note.")
	expectKeys(t, said.Lines(&data.Account), data.Account.Lines(),
		"kind.spikes written.comma role.time role.channel column.named unit.seconds clock.header account.rows note.comments as-is")
}

func TestTheAccountOfABinaryFileCanBeTranslated(t *testing.T) {
	header := "{'descr': [('time', '|u1'), ('unit', '|u1')], 'fortran_order': False, 'shape': (3,), }\n"
	file := format.InMemory("a.npy", fmt.Appendf(nil, "\x93NUMPY\x01\x00%c\x00%s\x01\x01\x05\x02\x09\x01", len(header), header))
	document, err := format.All().Open(format.Source{Files: []format.File{file}}, format.Options{Limit: 1e6, Given: map[string]string{"unit": "ms"}})
	if err != nil {
		t.Fatal(err)
	}
	defer document.Close()
	data, err := document.ReadRecording()
	if err != nil {
		t.Fatal(err)
	}
	expectKeys(t, said.Lines(&data.Account), data.Account.Lines(), "account.inside kind.spikes container.numpy unit.milliseconds clock.given")
}

func TestAQuestionCanBeTranslated(t *testing.T) {
	_, err := recording.Read(strings.NewReader("time,x,y\n0.1,1,4\n0.2,2,3\n0.4,1,3\n"), recording.Options{})
	question, ok := errors.AsType[*input.Error](err)
	if !ok {
		t.Fatal(err)
	}
	expectKeys(t, []*text.Phrase{said.Cause(question)}, []string{question.Cause}, "ask.no-channel column.named")
	expectKeys(t, said.Phrases(question, question.Readings), question.Readings, "reading.channel reading.one-channel size.spikes-channels")
}

func TestANetworksNotesCanBeTranslated(t *testing.T) {
	file, err := netfile.Open([]byte("source,target\na,b\nb,b\n"), netfile.Options{MaxNodes: 100})
	if err != nil {
		t.Fatal(err)
	}
	expectKeys(t, said.Phrases(&file, file.Notes), file.Notes, "kind.edges role.source network.no-signs network.self-links")
}

func TestARefusalCanBeTranslated(t *testing.T) {
	for keys, err := range map[string]error{
		"file.empty":           fmt.Errorf("params.py: %w", said.Fault(0, "read.file.empty")),
		"at-line untranslated": input.Errorf(1200, "a node has no id"),
	} {
		expectKeys(t, []*text.Phrase{said.Refusal(err).(*text.Phrase)}, []string{err.Error()}, keys)
	}
}
