package matlab

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"brink/internal/format/array"
	"brink/sim/input"
)

func section(data []byte) *io.SectionReader {
	return io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data)))
}

// read describes a whole file.
func read(file *io.SectionReader, budget *array.Budget) (string, error) {
	root, err := Open(file, budget)
	if err != nil {
		return "", err
	}
	return describe(root)
}

// describe reads all of a node, and writes it as testdata/write.py does.
func describe(n *array.Node) (string, error) {
	shape := fmt.Sprint(n.Shape)
	switch n.Kind {
	case array.Unread:
		return "<" + n.Feature + ">", nil
	case array.Numbers:
		values, err := n.Values()
		if err == nil && (!values.ColumnMajor || int64(values.Len()) != count(n.Shape)) {
			err = fmt.Errorf("%d values for the shape %s, or in the wrong order", values.Len(), shape)
		}
		return shape + listed(values), err
	case array.Text:
		rows, err := n.Strings()
		return shape + "'" + strings.Join(rows, "|") + "'", err
	}
	members, err := n.Members()
	if err != nil {
		return "", err
	}
	parts := make([]string, len(members))
	for i, member := range members {
		if parts[i], err = describe(member); err != nil {
			return "", err
		}
		if n.Kind == array.Sparse {
			_, parts[i], _ = strings.Cut(parts[i], "]")
		} else if member.Name != "" {
			parts[i] = member.Name + "=" + parts[i]
		}
	}
	if n.Kind == array.Sparse {
		return "sparse" + shape + strings.Join(parts, ""), nil
	}
	return strings.TrimPrefix(shape, "[]") + "{" + strings.Join(parts, "; ") + "}", nil
}

func listed(values array.Values) string {
	var text []byte
	for i := range values.Len() {
		text = append(values.Append(text, i), ' ')
	}
	return "(" + strings.TrimSpace(string(text)) + ")"
}

func ample() *array.Budget { return &array.Budget{Limit: 1 << 30} }

func isRefusal(err error, cause string) bool {
	refusal, ok := errors.AsType[*input.Error](err)
	return ok && strings.Contains(refusal.Cause, cause)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func expect(t *testing.T, name string, data []byte, want string) {
	t.Helper()
	if got, err := read(section(data), ample()); got != want || err != nil {
		t.Errorf("%s: got %.600s (%v), want %.600s", name, got, err, want)
	}
}
