package edgelist

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"brink/internal/graph"
	"brink/sim/input"
)

// fuzzRead checks that any text gives a network that survives GraphML, or an
// error fit for a user. It starts from the tests' files of one format.
func fuzzRead(f *testing.F, format graph.Format) {
	add := func(text string) {
		if len(text) < 1000 && graph.Sniff([]byte(text)) == format {
			f.Add(text)
		}
	}
	for _, c := range readable {
		add(c.text)
	}
	for _, c := range layouts {
		add(c.text)
	}
	for _, c := range questions {
		add(c.text)
	}
	for _, c := range faults {
		add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		graph.Declares([]byte(text))
		question := checkAnyText(t, text, nil)
		for _, choice := range question.Choices {
			if err := graph.Check(question.Option, choice); err != nil {
				t.Fatalf("%v offers a bad value: %v", question, err)
			}
			checkAnyText(t, text, map[string]string{question.Option: choice})
		}
		checkAnyText(t, text, map[string]string{"layout": "matrix"})
	})
}

// checkAnyText returns the error, which is empty if the text was read.
func checkAnyText(t *testing.T, text string, reading map[string]string) *input.Error {
	file, err := Read(strings.NewReader(text), Options{MaxNodes: 200, Reading: reading})
	if fault, ok := errors.AsType[*input.Error](err); ok {
		if len(fault.Readings) != len(fault.Choices) {
			t.Fatalf("%q are not explained", fault.Choices)
		}
		return fault
	} else if err != nil {
		t.Fatalf("%T: %v", err, err)
	}
	var written bytes.Buffer
	if err := WriteGraphML(&written, file.Network, nil); err != nil {
		t.Fatal(err)
	}
	again, err := Read(&written, Options{})
	if err != nil || !slices.Equal(again.Network.Links(), file.Network.Links()) {
		t.Fatalf("the network did not read back: %v", err)
	}
	if file.Names != nil && len(file.Names) != file.Network.Nodes() {
		t.Fatalf("%d names for %d nodes", len(file.Names), file.Network.Nodes())
	}
	return &input.Error{}
}

func FuzzEdgeList(f *testing.F)     { fuzzRead(f, graph.Table) }
func FuzzGraphML(f *testing.F)      { fuzzRead(f, graph.GraphML) }
func FuzzGML(f *testing.F)          { fuzzRead(f, graph.GML) }
func FuzzPajek(f *testing.F)        { fuzzRead(f, graph.Pajek) }
func FuzzMatrixMarket(f *testing.F) { fuzzRead(f, graph.MatrixMarket) }
