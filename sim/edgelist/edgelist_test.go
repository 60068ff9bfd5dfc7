package edgelist

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"brink/sim/input"
)

// sketch returns a file's node count and links, such as "3: a>b b-|c".
func sketch(file *File) string {
	var links []string
	nodes := labels(file.Network, file.Names, strings.Clone)
	for _, link := range file.Network.Links() {
		arrow := map[int8]string{1: ">", -1: "-|"}[link.Weight]
		links = append(links, nodes[link.Source]+arrow+nodes[link.Target])
	}
	slices.Sort(links)
	return fmt.Sprintf("%d: %s", len(nodes), strings.Join(links, " "))
}

func graphML(attributes, elements string) string {
	return `<?xml version="1.0"?><graphml><key id="d0" for="edge" attr.name="Weight"/><key id="d1" for="node" attr.name="name"/>` +
		"\n<graph " + attributes + ">" + elements + "</graph></graphml>"
}

const twoNodes = `<node id="a"/><node id="b"/>`

var readable = []struct {
	name, text string
	nodes      int
	want, note string
}{
	{"ours", "source,target,weight\n0,1,1\n2,0,-1\n", 0, "3: 0>1 2-|0", ""},
	{"isolated nodes supplied", "source,target,weight\n0,1,1\n", 5, "5: 0>1", ""},
	{"no links", "source,target,weight\n", 4, "4: ", ""},
	{"numbered from 1", "1 2\n2 3\n", 0, "4: 1>2 2>3", "1 node with no link"},
	{"NumPy", "# source target weight\n0.0e+00 1.0e+00 -2.5e-01\n1.0e+00 2.0e+00 3.0e+00\n", 0, "3: 0-|1 1>2", ""},
	{"named, no header", "a,b\nb,c\n", 0, "3: a>b b>c", "Line 1 was read as a link"},
	{"a node called source", "source,a\na,sink\n", 0, "3: a>sink source>a", ""},
	{"columns reversed", "Weight;Post;Pre\n-0,5;b;a\n1,5;c;b\n", 0, "3: a-|b b>c", ""},
	{"title", "My worm, 2024\n\nFrom\tTo\na b\tc\n", 0, "2: a b>c", "Skipped 1 line"},
	{"unknown header", "x,y,z\na,b,-2\nb,a,1\n", 0, "2: a-|b b>a", ""},
	{"words for signs", "pre,post,type,synapses\na,b,inhibitory,3\nb,a,Excitatory,1\n", 0, "2: a-|b b>a", ""},
	{"signs under any name", "pre,post,J\na,b,-3\nb,a,1\n", 0, "2: a-|b b>a", ""},
	{"networkx", "a b {'weight': -1, 'x': 2}\nb c {}\n", 0, "3: a-|b b>c", ""},
	{"remarks, no header", "a,b,chemical,2\nb,a,electrical,-1\n", 0, "2: a>b b-|a", "column 3 ignored"},
	{"pandas", ",source,target\n0,a,b\n1,b,c\n", 0, "3: a>b b>c", ""},
	{"connectome identifiers", "pre_root_id,post_root_id\n720575940621039145,720575940621039146\n", 0, "2: 720575940621039145>720575940621039146", ""},
	{"duplicates", "a,b,1\na,b,2\nb,a,1\n", 0, "2: a>b b>a", "Merged 1 duplicate link."},
	{"duplicates of both signs", "a,b,1\na,b,-2\nb,a,1\nb,a,-1\n", 0, "2: a-|b", "2 pairs had links of both signs"},
	{"self-link", "a,a,1\na,b,1\n", 0, "2: a>b", "Dropped 1 self-link."},
	{"weight 0", "a,b,0\nb,a,1e-400\n", 0, "2: b>a", "Dropped 1 link of weight 0."},
	{"GraphML", graphML("", twoNodes+`<node id="c"/><edge source="a" target="b"><data key="d0">-0.5</data></edge>`), 0, "3: a-|b", ""},
	{"undirected", graphML(`edgedefault="undirected"`, `<edge source="a" target="b"/>`+twoNodes), 0, "2: a>b b>a", "1 undirected edge"},
	{"no edgedefault", graphML("", twoNodes+`<edge source="a" target="b"/>`), 0, "2: a>b", "no edgedefault; took 1 edge as directed"},
	{"undeclared key", graphML("", twoNodes+`<edge source="a" target="b"><data key="w">-1</data></edge>`), 0, "2: a>b", "1 data element whose key is not declared"},
	{"labels", graphML("", `<node id="n0"><data key="d1">x</data></node><node id="n1"><data key="d1">y</data></node><edge source="n1" target="n0"/>`), 0, "2: y>x", ""},
	{"default weight", `<graphml><key id="weight" for="edge"><default>-1</default></key><graph>` + twoNodes + `<edge source="a" target="b"/></graph></graphml>`, 0, "2: a-|b", ""},
	{"Latin-1 GraphML", "<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node id='\xe9'/><node id='b'/><edge source='\xe9' target='b'/></graph></graphml>", 0, "2: é>b", ""},
}

func TestRead(t *testing.T) {
	for _, c := range readable {
		checkRead(t, c.name, c.text, Options{Nodes: c.nodes}, c.want, c.note)
	}
}

var refused = []struct {
	text    string
	options Options
	want    string
}{
	{"", Options{}, "the file is empty"},
	{"source,target\n", Options{}, "give --nodes"},
	{"source,target,weight\n0,1,1\n1,2", Options{}, `line 3: "" in column 3 "weight" is not a weight`},
	{"source,target,weight\n0,1,NaN\n", Options{}, `line 2: "NaN"`},
	{"0,1\n1\n2,3\n", Options{}, "line 2: column 2 is empty"},
	{"0,1\n-1,2\n", Options{}, `line 2: "-1" is not a node's number`},
	{"0,1\n1.5,2\n", Options{}, `line 2: "1.5" is not a node's number`},
	{"NaN,1\n1,2\n2,3\n", Options{}, `line 1: "NaN" is not a node's number`},
	{"0,1\n1,7\n", Options{Nodes: 4}, "line 2: node 7 is missing"},
	{"0,1\n1,70000\n", Options{MaxNodes: 65536}, "limit of 65536"},
	{"a,b\nc,d\n", Options{MaxNodes: 3}, "limit of 3"},
	{"a,b\nc,d\n", Options{Nodes: 3}, "at least 4"},
	{"source,target,weight\n0,1,0,5\n", Options{}, "line 2"},
	{"0 1 0 1\n1 0 0 0\n0 0 0 1\n", Options{}, "4 columns"},
	{"a activates b\nb inhibits c\n", Options{}, "neither a weight nor a sign"},
	{"PK\x03\x04", Options{}, "spreadsheet"},
	{graphML("", twoNodes+`<edge source="a" target="c"/>`), Options{}, `line 2: an edge ends at node "c"`},
	{graphML("", twoNodes+`<edge source="a" target="b" directed="no"/>`), Options{}, `line 2: directed is "no"; it must be one of true, false, 1, 0`},
	{graphML(`edgedefault="mixed"`, twoNodes), Options{}, `line 2: edgedefault is "mixed"`},
	{`<graphml><key id="weight" for="edges"><default>-1</default></key></graphml>`, Options{}, `for is "edges"`},
	{graphML("", twoNodes+twoNodes), Options{}, "declared twice"},
	{graphML("", twoNodes)[:150], Options{}, "the XML is broken"},
	{graphML("", `<node id="a"><graph/></node>`), Options{}, "nested"},
	{graphML("", twoNodes+`<edge source="a" target="b"><data key="d0">NaN</data></edge>`), Options{}, `"NaN"`},
}

func TestRefusals(t *testing.T) {
	for _, c := range refused {
		_, err := Read(strings.NewReader(c.text), c.options)
		if fault, ok := errors.AsType[*input.Error](err); !ok || !strings.Contains(fault.Error(), c.want) {
			t.Errorf("%q: error %v, want one with %q", c.text, err, c.want)
		}
	}
}

func TestProgressCancels(t *testing.T) {
	stop := errors.New("stop")
	for _, text := range []string{strings.Repeat("0,1\n", 1e5), graphML("", strings.Repeat(`<edge source="a" target="b"/>`, 1e4))} {
		_, err := Read(strings.NewReader(text), Options{Progress: func(read int64) error {
			if read > 100_000 {
				return stop
			}
			return nil
		}})
		if err != stop {
			t.Errorf("error %v, want the callback's", err)
		}
	}
}

// The connectome of White et al. (1986) has 2,961 rows and 2,818 distinct
// ordered pairs, of which 6 are self-links.
func TestWormConnectome(t *testing.T) {
	f, err := os.Open("../../../shared/data/networks/aconnectome_white_1986_whole.csv")
	if err != nil {
		t.Skip("the public data sets are not beside the checkout")
	}
	defer f.Close()
	file, err := Read(f, Options{})
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprint(len(file.Names), file.Network.LinkCount(), file.Network.Activating(), file.Account.Used, file.Account.Notes)
	if want := "309 2812 1 2955 [Read 575 gap junctions as listed, one way. Set the option gap-junctions to both-ways to link them both ways. " +
		"Dropped 6 self-links. Kept only the signs of the weights. Merged 143 duplicate links.]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
