package graph

import (
	"strings"
	"testing"
)

func TestDeclares(t *testing.T) {
	for head, want := range map[string]bool{
		"graph [\n  node [":                                     true,
		"Creator \"yFiles\"\ngraph\n[":                          true,
		"% remark\r\n*Vertices 3":                               true,
		"\xff\xfe*\x00v\x00e\x00r\x00t\x00i\x00c\x00e\x00s\x00": true,
		"\ufeff%%MatrixMarket matrix array real general":        true,
		"# Directed graph: a.txt\n0\t1":                         true,
		"# Nodes: 4 Edges: 3\n0\t1":                             true,
		"% sym unweighted\n1 2":                                 true,
		"0 1 {'weight': 1}\n":                                   true,
		"a,b,{}\n":                                              true,
		"0 1\n1 2\n":                                            false,
		"graph,time\n1,0.5\n":                                   false,
		"# undirected search, rat 3\n0.5 1\n":                   false,
		"% sym link to the data\n0.5 1\n":                       false,
		`{"a": {}, "b": 1}`:                                     false,
		"spikes = {'a': [0.5]}":                                 false,
		"PK\x03\x04":                                            false,
		"":                                                      false,
	} {
		if got := Declares([]byte(head)); got != want {
			t.Errorf("%q: got %v", head, got)
		}
	}
}

func TestCheck(t *testing.T) {
	good := map[string]string{
		"columns": "Source = 1, target=to", "layout": "matrix", "sources": "columns", "direction": "one-way",
		"gap-junctions": "both-ways", "inhibiting": "GABA, GLUT", "ids": "names", "encoding": "Shift-JIS",
	}
	for _, option := range Options() {
		if err := Check(option.Name, good[option.Name]); err != nil || strings.Count(option.Usage, "`") != 2 {
			t.Errorf("%+v: %v", option, err)
		}
		if err := Check(option.Name, ""); err == nil || !strings.Contains(err.Error(), option.Name) {
			t.Errorf("%s with no value: %v", option.Name, err)
		}
	}
	for _, columns := range []string{"time=1", "source", "source=1,source=2"} {
		if Check("columns", columns) == nil {
			t.Errorf("%q passed", columns)
		}
	}
}
