package edgelist

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"brink/internal/python"
)

// reading returns options from text such as "layout=matrix sources=columns".
func reading(options string) Options {
	o := Options{Reading: map[string]string{}}
	for option := range strings.FieldsSeq(options) {
		name, value, _ := strings.Cut(option, "=")
		o.Reading[name] = value
	}
	return o
}

func contents(t testing.TB, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func checkRead(t *testing.T, name, text string, options Options, want, note string) {
	t.Helper()
	file, err := Read(strings.NewReader(text), options)
	if err != nil {
		t.Errorf("%s: %v", name, err)
		return
	}
	if got := sketch(file); got != want {
		t.Errorf("%s: read %q, want %q", name, got, want)
	}
	if account := strings.Join(file.Account.Lines(), " "); !strings.Contains(account, note) {
		t.Errorf("%s: account %q lacks %q", name, account, note)
	}
}

func TestFilesInTheLayoutsOfOtherTools(t *testing.T) {
	const halfInhibiting, path = "4: 0>1 1-|2 2-|3 2>0", "4: 0>1 1>0 1>2 2>1 2>3 3>2"
	for _, c := range []struct{ name, want, note string }{
		{"dict-sign.edgelist", halfInhibiting, `sign in attribute "sign"`},
		{"attr-w.graphml", halfInhibiting, `weight in attribute "w"`},
		{"numpy2.edgelist", halfInhibiting, ""},
		{"matrix.csv", halfInhibiting, "Each row is a source"},
		{"transmitter.csv", strings.ReplaceAll("4: #0>#1 #1-|#2 #2-|#3 #2>#0", "#", "70000000000000000"), `Took "GABA" as inhibiting, and "ACH" as activating.`},
		{"gephi-undirected.csv", path, "3 undirected edges"},
		{"snap-undirected.txt", path, "declare the graph undirected"},
		{"symmetric.mtx", "4: 0>1 1>0 1>2 2-|3 2>1 3-|2", "both ways"},
		{"pattern.mtx", "4: 0>1 1>2 2>0 2>3", "no signs"},
		{"receive-rows.csv", "3: A>B B>C", "Turned round 2 rows of type R or Rp, where the receiver comes first. Dropped 1 row to NMJ"},
		{"sparse-ids.csv", "3: 10001>25007 25007>48000 48000>10001", "taken as names"},
		{"graph.gml", "2: 0>1", "Read as GML (UTF-8)"},
		{"pajek.net", "3: a>b b-|c", "Read as Pajek"},
	} {
		checkRead(t, c.name, contents(t, "testdata/cases/"+c.name), Options{}, c.want, c.note)
	}
}

const (
	banner   = "%%MatrixMarket matrix "
	gmlNodes = `node [id 1 label "a"] node [id 2 label "b"] `
	vertices = "*Vertices 3\n1 \"a 1\" 0.1 0.2\n2 b\n3 c\n"
)

var layouts = []struct{ name, text, options, want, note string }{
	{"KONECT", "% sym unweighted\n% 2 4 4\n1 2\n2 3\n", "", "4: 1>2 2>1 2>3 3>2", "Added 1 isolated node"},
	{"full-width values", "source,target,type,weight\na,b,Ｕｎｄｉｒｅｃｔｅｄ,－１\n", "", "2: a-|b b-|a", "1 undirected edge"},
	{"a flag for both ways", "source,target,bidirectional\na,b,True\nb,c,False\n", "", "3: a>b b>a b>c", "direction in column 3"},
	{"a matrix from R", ",V1,V2,V3\n1,0,1,0\n2,0,0,-1\n3,1,0,0\n", "", "3: 1>2 2-|3 3>1", "adjacency matrix"},
	{"a matrix from R with no corner", "X1 X2 X3\n1 0 1 0\n2 0 0 -1\n3 1 0 0\n", "", "3: 1>2 2-|3 3>1", "adjacency matrix"},
	{"an edge list from R", ",V1,V2\n1,0,1\n2,1,2\n3,2,0\n", "", "3: 0>1 1>2 2>0", "edge list"},
	{"KONECT with times", "% asym signed\n1 2 -1 1300\n2 3 1 1400\n", "", "3: 1-|2 2>3", "column 4 ignored"},
	{"KONECT of two kinds", "% bip unweighted\n1 1\n", "", "2: A1>B1 B1>A1", "bipartite"},
	{"SNAP with gaps", "# Directed graph (each unordered pair of nodes is saved once): a.txt\n# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n3\t30\n30\t7\n", "", "3: 30>7 3>30", ""},
	{"SNAP as listed", "# Undirected graph\n0 1\n", "direction=one-way", "2: 0>1", ""},
	{"undirected by the user's word", "a b\n", "direction=both-ways", "2: a>b b>a", ""},
	{"Gephi, mixed", "Source,Target,Type,Id,Label,Weight\na,b,Directed,0,,1\nb,c,Undirected,1,,-1\n", "", "3: a>b b-|c c-|b", `direction in column 3 "Type"`},
	{"gap junctions", "pre,post,type\na,b,electrical\nb,c,chemical\n", "", "3: a>b b>c", "gap-junctions to both-ways"},
	{"gap junctions both ways", "pre,post,type\na,b,electrical\nb,c,chemical\n", "gap-junctions=both-ways", "3: a>b b>a b>c", "Took 1 gap junction as undirected"},
	{"NeuronConnect", "Neuron 1,Neuron 2,Type,Nbr\na,b,EJ,1\nb,a,EJ,1\nc,a,Rp,2\nd,NMJ,NMJ,1\n", "", "4: a>b a>c b>a", `type in column 3 "Type"`},
	{"a fly's glutamate", "pre,post,nt_type\na,b,GLUT\nb,c,ACH\nc,a,\n", "inhibiting=gaba,glut", "3: a-|b b>c c>a", `Took "GLUT" as inhibiting`},
	{"transmitters under any name", "pre,post,x\na,b,GABA\nb,c,Glutamate\n", "", "3: a-|b b>c", "in flies"},
	{"signed weights beside transmitters", "pre,post,weight,nt\na,b,-2,GLUT\nb,c,1,ACH\n", "", "3: a-|b b>c", `"nt" ignored`},
	{"the target's kind", "pre,post,post_type,pre_type\na,b,inhibitory,excitatory\nb,a,excitatory,inhibitory\n", "", "2: a>b b-|a", ""},
	{"signed weights beside a coordinate", "source,target,x,weight\na,b,-1,1\nb,a,1,-1\n", "", "2: a>b b-|a", ""},
	{"two weights that agree", "pre,post,count,strength\na,b,1,0.5\n", "", "2: a>b", ""},
	{"a dash for no remark", "pre,post,remark\na,b,-\nb,c,good\nc,a,fair\n", "", "3: a>b b>c c>a", ""},
	{"columns by name", "gene,regulator\na,b\n", "columns=source=regulator,target=gene", "2: b>a", ""},
	{"dictionaries", "a b {'at': (1, 2), 'nt': np.str_('GABA'), 'x': 'it, }'}\nb c {}\n", "", "3: a-|b b>c", ""},
	{"our own sparse network", "source,target,weight\n4000,17,-1\n", "", "4001: 4000-|17", "ids to names"},
	{"large identifiers among small", "bodyId_pre,bodyId_post\n10001,5813021291\n", "", "2: 10001>5813021291", ""},
	{"three links", "0,1,1\n1,2,-1\n2,0,1\n", "", "3: 0>1 1-|2 2>0", "an edge list"},
	{"three links and a self-link", "0,1,1\n1,2,1\n2,2,1\n", "", "3: 0>1 1>2", "an edge list"},
	{"pandas without names", ",0,1\n0,5,6\n1,6,7\n2,7,5\n", "", "8: 5>6 6>7 7>5", ""},

	{"small matrix", "0 -1 0\n0 0 1\n0.5 0 0\n", "", "3: 0-|1 1>2 2>0", "an adjacency matrix"},
	{"sources in columns", "0 -1 0\n0 0 1\n0.5 0 0\n", "sources=columns", "3: 0>2 1-|0 2>1", "Each column is a source"},
	{"nested lists", "[[0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 0], [1, 0, 0, 0]]", "", "4: 0>1 1-|2 3>0", ""},
	{"empty cells", "My worm\n,a,b,c\na,,,\nc,-2,,\nb,,,1\n", "", "3: b>c c-|a", ""},
	{"a named corner", "pre/post;a;b\na;NA;0,5\nb;-1;0\n", "", "2: a>b b-|a", "1 cell without a number"},
	{"cells that only receive", ",a,b,muscle\na,,1,\nb,,,3\n", "", "3: a>b b>muscle", "no row for 1 column"},
	{"totals, and labels in another case", "cell,A,B,Total\na,0,2,2\nb,-1,0,-1\nTotal,-1,2,1\n", "", "2: A>B B-|A", "Left out the totals"},
	{"no label in common", "cell,c,d\na,0,2\nb,-1,0\n", "layout=matrix", "4: a>d b-|c", "no column for 2 rows"},
	{"an empty last column", "0,1,0,\n0,0,-1,\n1,0,0,\n0,-1,0,\n", "", "4: 0>1 1-|2 2>0 3-|1", ""},
	{"four links and a spare comma", "0,1,1,\n1,2,-1,\n2,3,1,\n3,0,1,\n", "", "4: 0>1 1-|2 2>3 3>0", "an edge list"},
	{"R's matrix", "\"1\" \"2\" \"3\"\n\"1\" 0 1 0\n\"2\" 0 0 1\n\"3\" 0 0 0\n", "", "3: 1>2 2>3", ""},
	{"skew", banner + "coordinate integer skew-symmetric\n2 2 1\n2 1 3\n", "", "2: 0-|1 1>0", "other sign"},
	{"array", banner + "array real general\n%\n2 2\n0\n-1\n0\n0\n", "", "2: 1-|0", ""},

	{"GML is undirected", "graph [" + gmlNodes + "edge [source 1 target 2 value -2]]", "", "2: a-|b b-|a", ""},
	{"igraph's GML", "Creator \"igraph\"\nVersion 1\ngraph\n[\n# remark\ndirected 1\nnode [id 0 name \"&quot;x\ny&#233;\" graphics [x -1]]\nnode [id 1 name \"]\"]\nedge [source 0 target 1 graphics [w -1]]\n]", "", "2: \"x yé>]", ""},
	{"Gephi's GML", "graph [" + gmlNodes + "edge [id 0 source 1 target 2 directed 1]]", "", "2: a>b", ""},
	{"Pajek's edges", "% remark\r*Network x\r" + vertices + "*Arcs :1 \"likes\"\r1 2 c Red w 3\r*Edges\r2 3 -1 a -30\r*Partition p\r*Vertices 3\r1\r1\r2", "", "3: a 1>b b-|c c-|b", ""},
	{"Pajek's lists", "*vertices 4\n*arcslist\n1 2 3\n*edgeslist\n3 4\n", "", "4: 0>1 0>2 2>3 3>2", ""},
	{"Pajek's matrix", vertices + "*Matrix\n0 1 0\n0 0\n-1\n0 0 0\n", "", "3: a 1>b b-|c", "Each row is a source"},

	{"Cyrillic table", "\xe0,b\n", "encoding=cp1251", "2: а>b", "windows-1251"},
	{"Cyrillic Pajek", "*Vertices 2\n1 \xe0\n2 b\n*Arcs\n1 2\n", "encoding=cp1251", "2: а>b", "windows-1251"},
	{"declared Shift JIS", "<?xml version='1.0' encoding='Shift_JIS'?><graphml><graph><node id='\x90\x5f'/><node id='b'/><edge source='\x90\x5f' target='b'/></graph></graphml>", "", "2: 神>b", "shift_jis"},
	{"wrongly declared", "<?xml version='1.0' encoding='latin1'?><graphml><graph><node id='\xe0'/><node id='b'/><edge source='\xe0' target='b'/></graph></graphml>", "encoding=cp1251", "2: а>b", ""},
}

func TestLayouts(t *testing.T) {
	for _, c := range layouts {
		checkRead(t, c.name, c.text, reading(c.options), c.want, c.note)
	}
}

func TestSeededGraphsFromNetworkxAndSciPy(t *testing.T) {
	folder := python.Write(t, "networkx scipy", "testdata/write.py")
	paths, _ := filepath.Glob(filepath.Join(folder, "*"))
	if len(paths) < 40 {
		t.Fatalf("only %d files were written", len(paths))
	}
	for _, path := range paths {
		if kind, how, _ := strings.Cut(filepath.Base(path), "."); how != "want" {
			checkRead(t, kind+"."+how, contents(t, path), Options{}, contents(t, filepath.Join(folder, kind+".want")), "")
		}
	}
}
