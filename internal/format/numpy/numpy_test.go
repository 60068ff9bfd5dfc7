package numpy

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"brink/internal/format/array"
	"brink/internal/python"
)

func TestFilesAreReadAsNumPyWroteThem(t *testing.T) {
	t.Parallel()
	paths := must(filepath.Glob(filepath.Join(python.Write(t, "numpy", "testdata/write.py"), "*.np[yz]")))
	if len(paths) < 100 {
		t.Fatalf("only %d files were written", len(paths))
	}
	for _, path := range paths {
		want := must(os.ReadFile(path[:len(path)-3] + "txt"))
		if got, err := read(must(os.ReadFile(path))); got != string(want) || err != nil {
			t.Errorf("%s: got %.400s (%v), want %.400s", filepath.Base(path), got, err, want)
		}
	}
}

func TestUnusualHeadersAreRead(t *testing.T) {
	for want, data := range map[string][]byte{
		"{a\tµ=[2](1|2)}":                      npy(`[(u'a\t\xb5', '|u1')]`, "(2L,)", "\x01\x02"),
		"[1](µs)":                              npy("'|S2'", "(1,)", "\xb5s"),
		"<numbers of extended precision>":      npy("'<f16'", "(0,)", ""),
		"{a=<arrays nested in NumPy records>}": npy("[('a', [('b', '|u1')], (2,))]", "()", "12"),
		"{a=[999999999999 0]()}":               npy("[('a', '|u1', (0,))]", "(999999999999,)", ""),
	} {
		if got, err := read(data); got != want || err != nil {
			t.Errorf("got %s (%v), want %s", got, err, want)
		}
	}
}

func TestOnlyWhatIsAskedForIsHeld(t *testing.T) {
	const count = 1000
	data := npz(npy("[('waveform', '<f8', (500,)), ('unit', '|u1')]", "(1000,)", strings.Repeat("\x07", 4001*count)))
	pauses := 0
	budget := &array.Budget{Limit: 1e6, Pause: func() error { pauses++; return nil }}
	fields := must(must(must(OpenArchive(section(data), budget)).Members())[0].Members())
	pauses = 0
	if units := must(fields[1].Values()); units.Len() != count || units.At(count-1) != 7 || pauses < 4 {
		t.Errorf("got %d units after %d pauses", units.Len(), pauses)
	}
	if _, err := fields[0].Values(); !isRefusal(err, "limit of 1 MB") {
		t.Error(err)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func section(data []byte) *io.SectionReader {
	return io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data)))
}

// read describes a whole file of either kind.
func read(data []byte) (string, error) {
	open := OpenArchive
	if Sniff(data) {
		open = Open
	}
	root, err := open(section(data), &array.Budget{Limit: 1e7})
	if err != nil {
		return "", err
	}
	return describe(root)
}

// describe reads all of a node, and writes it as testdata/write.py does.
func describe(n *array.Node) (string, error) {
	switch n.Kind {
	case array.Unread:
		return "<" + n.Feature + ">", nil
	case array.Numbers:
		values, err := n.Values()
		texts := make([]string, values.Len())
		for i := range texts {
			texts[items{shape: n.Shape, fortran: values.ColumnMajor}.rowMajor(i)] = string(values.Append(nil, i))
		}
		return fmt.Sprintf("%v(%s)", n.Shape, strings.Join(texts, "|")), err
	case array.Text:
		texts, err := n.Strings()
		return fmt.Sprintf("%v(%s)", n.Shape, strings.Join(texts, "|")), err
	}
	members, err := n.Members()
	var parts []string
	for _, member := range members {
		part, err := describe(member)
		if err != nil {
			return "", err
		}
		parts = append(parts, member.Name+"="+part)
	}
	return "{" + strings.Join(parts, "; ") + "}", err
}
