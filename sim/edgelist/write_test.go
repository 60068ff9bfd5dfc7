package edgelist

import (
	"bytes"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"brink/internal/python"
	"brink/sim"
)

func awkwardNames() []string {
	return []string{"=1+1", "<b>&", `say "a"`, "#1", "a,b", "é 神", "-x", "'q'", "a;b", "{x", "@y", "%z"}
}

func TestWrittenNetworksReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		names := rapid.Permutation(awkwardNames()).Draw(t, "names")
		network, err := sim.RandomNetwork(len(names), rapid.Float64Range(0.1, 5).Draw(t, "K"), 0.5, rapid.Uint64().Draw(t, "seed"))
		if err != nil {
			t.Fatal(err)
		}
		network.SetThreshold(3, 2)
		if rapid.Bool().Draw(t, "numbered") {
			names = nil
		}
		want := &File{Network: network, Names: names}
		readBack := func(write func(io.Writer, *sim.Network, []string) error) *File {
			var text bytes.Buffer
			if err := write(&text, network, names); err != nil {
				t.Fatal(err)
			}
			got, err := Read(&text, Options{Nodes: network.Nodes()})
			if err != nil {
				t.Fatal(err)
			}
			if sketch(got) != sketch(want) {
				t.Fatalf("read %q, wrote %q", sketch(got), sketch(want))
			}
			return got
		}
		readBack(WriteCSV)
		if got := readBack(WriteGraphML); !slices.Equal(got.Names, names) || got.Network.Threshold(3) != 2 {
			t.Fatalf("GraphML lost the order of the nodes or a threshold: %q", got.Names)
		}
	})
}

func TestCSVGuardsFormulas(t *testing.T) {
	network, _ := sim.NewNetwork(2, []sim.Link{{Source: 0, Target: 1, Weight: -1}})
	var text strings.Builder
	if err := WriteCSV(&text, network, []string{"=A1", "b"}); err != nil {
		t.Fatal(err)
	}
	if want := "source,target,weight\n\"'=A1\",b,-1\n"; text.String() != want {
		t.Errorf("wrote %q, want %q", text.String(), want)
	}
}

// networkx reads our GraphML and writes its own, which must be the same network.
func TestGraphMLThroughNetworkx(t *testing.T) {
	interpreter := python.Find(t, "networkx")
	names := awkwardNames()
	network, _ := sim.RandomNetwork(len(names), 2, 0.5, 1)
	network.SetThreshold(5, 1)
	var ours bytes.Buffer
	if err := WriteGraphML(&ours, network, names); err != nil {
		t.Fatal(err)
	}
	command := exec.Command(interpreter, "-c", `import sys, networkx as nx
g = nx.read_graphml(sys.stdin.buffer)
assert g.is_directed() and sorted(w for _, _, w in g.edges(data="weight")) == [-1] * 12 + [1] * 12
nx.write_graphml(g, sys.stdout.buffer)`)
	command.Stdin, command.Stderr = &ours, os.Stderr
	theirs, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	got, err := Read(bytes.NewReader(theirs), Options{})
	if err != nil {
		t.Fatal(err)
	}
	if want := sketch(&File{Network: network, Names: names}); sketch(got) != want || got.Network.Threshold(5) != 1 {
		t.Errorf("read %q with threshold %d, want %q with 1", sketch(got), got.Network.Threshold(5), want)
	}
}
