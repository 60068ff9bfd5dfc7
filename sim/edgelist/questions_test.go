package edgelist

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"brink/sim/input"
)

var manyRows = strings.Repeat("a,b,1,x\n", 1500)

// Each question has the network that each of its choices gives.
var questions = []struct {
	text, option string
	preview      bool
	answers      []string
}{
	{"pre,post,count,J\na,b,1,-3\nb,a,1,1\n", "columns", true, []string{"2: a-|b b>a", "2: a>b b>a"}},
	{"pre,post,strength,w\na,b,1,-3\nb,a,-1,1\n", "columns", true, []string{"2: a-|b b>a", "2: a>b b-|a"}},
	{"pre,post,x,y\na,b,1,-3\nb,a,-1,1\n", "columns", true, []string{"2: a-|b b>a", "2: a>b b-|a"}},
	{"pre,post,J,kind\n" + manyRows + "b,a,-1,x\n", "columns", true, []string{"2: a>b b-|a", "2: a>b b>a"}},
	{"pre,post,count,kind\n" + manyRows + "b,a,1,fast inhibitory\n", "columns", true, []string{"2: a>b b-|a", "2: a>b b>a"}},
	{"pre,post,count,J\na,b,1,\nb,a,1,-1\n", "columns", true, []string{"2: a>b b-|a", "2: a>b b>a"}},
	{"pre,post,is_inhibitory\na,b,0\nb,a,1\n", "columns", true, []string{"2: a>b b-|a", "2: a>b b>a"}},
	{"pre,post,excitatory\na,b,True\nb,a,False\n", "columns", true, []string{"2: a>b b-|a", "2: a>b b>a"}},
	{"a b {'J': -1}\nb a {}\n", "columns", false, []string{"2: a-|b b>a", "2: a>b b>a"}},
	{"a b {'weight': 2, 'kind': 'inh'}\nb a {'weight': 1, 'kind': 'exc'}\n", "columns", false, []string{"2: a-|b b>a", "2: a>b b>a"}},
	{`<graphml><key id="J"/><graph>` + twoNodes + `<edge source="a" target="b"><data key="J">-1</data></edge></graph></graphml>`, "columns", false, []string{"2: a-|b", "2: a>b"}},
	{"graph [directed 1 " + gmlNodes + `edge [source 1 target 2 type "GABA"]]`, "columns", false, []string{"2: a-|b", "2: a>b"}},
	{"a activates b\nb inhibits c\n", "columns", true, []string{"3: a>b b-|c", "4: a>activates b>inhibits"}},
	{"0 1 -1 5\n1 2 1 5\n", "columns", true, []string{"3: 0-|1 1>2", "3: 0>1 1>2", "3: 0>1 1>2"}},
	{"a,b,chemical\nb,c,chemical\n", "columns", true, []string{"3: a>b b>c"}},
	{"pre,post,sign\na,b,0\nb,a,1\n", "inhibiting", false, []string{"2: a-|b b>a", "2: a>b b-|a", "2: b>a"}},
	{"pre,post,sign\na,b,1\nb,a,2\n", "inhibiting", false, []string{"2: a-|b b>a", "2: a>b b-|a", "2: a>b b>a"}},
	{"pre,post,sign\na,b,inh\nb,a,odd\n", "inhibiting", false, []string{"2: a-|b b-|a", "2: a-|b b>a"}},
	{"0,1,0\n0,0,1\n1,0,0\n", "layout", false, []string{"3: 0>1 1>2 2>0", "2: "}},
	{"0,1,2\n0,1,0\n0,0,1\n1,0,0\n", "layout", false, []string{"3: 0>1 1>2 2>0", "2: 0>1"}},
	{"1 2 -1 5\n2 3 1 5\n3 0 1 5\n0 1 1 5\n", "layout", false, []string{"4: 0-|2 0>1 0>3 1>0 1>2 1>3 2>0 2>3 3>1 3>2", "4: 0>1 1-|2 2>3 3>0"}},
	{",0,1,2\n0,1,2,-1\n1,2,3,1\n2,3,1,1\n", "layout", false, []string{"3: 0-|2 0>1 1>0 1>2 2>0 2>1", "4: 1-|2 2>3 3>1"}},
	{"source,target\n10001,25007\n", "ids", false, []string{"2: 10001>25007", "25008: 10001>25007"}},
	{"7,5813021291\n", "ids", false, []string{"2: 7>5813021291"}},
	{"graph [" + gmlNodes + "edge [source 1 target 2] directed 1]", "direction", false, []string{"2: a>b"}},
}

func TestEveryChoiceOfAQuestionWorks(t *testing.T) {
	for _, c := range questions {
		name := c.text[:min(len(c.text), 60)]
		_, err := Read(strings.NewReader(c.text), Options{})
		question, ok := errors.AsType[*input.Error](err)
		if !ok || question.Option != c.option || len(question.Choices) != len(c.answers) || len(question.Readings) != len(c.answers) || (question.Preview != nil) != c.preview {
			t.Errorf("%q: error %v, want %d readings of %s", name, err, len(c.answers), c.option)
			continue
		}
		for i, choice := range question.Choices {
			checkRead(t, name+" with "+choice, c.text, Options{Reading: map[string]string{c.option: choice}}, c.answers[i], "")
		}
	}
}

var faults = []struct{ text, options, want string }{
	{"a,b\n", "colour=red", "not an option"},
	{"a,b\n", "layout=round", "one of edges, matrix"},
	{"a,b\n", "sources=columns", "sources does not apply"},
	{"a,b\n", "inhibiting=GABA", "inhibiting does not apply"},
	{"a,b\n", "gap-junctions=both-ways", "gap-junctions does not apply"},
	{"a,b\n", "ids=numbers", "ids does not apply"},
	{"\xff\xfea\x00,\x00b\x00", "encoding=gbk", "encoding does not apply"},
	{banner + "array real general\n1 1\n0\n", "columns=weight=1", "columns does not apply"},
	{vertices, "layout=matrix", "layout does not apply"},
	{"a,b\n", "columns=weight=3", "no such column"},
	{"a,b\n", "columns=target=1", "both the source and the target"},
	{"a b {}\n", "columns=weight=J", "no such column or attribute"},
	{"pre,post,nt\na,b,GABA\n", "inhibiting=GAB", `which holds "GABA"`},
	{"a b {}\nb c {}\nc a {'weight': -\n", "", "line 3"},
	{"0 1 0 0\n0 0 1\n0 0 0 1\n1 0 0 0\n", "", "line 2: the row has 3 entries"},
	{"0,1,0,0\n0,0,x,0\n0,0,0,1\n1,0,0,0\n", "", `line 2: the entry "x"`},
	{"0 1 0 0\n0 0 1 0\n", "layout=matrix", "2 by 4"},
	{",a,b\na,0,1\nb,0,0\na,1,0\n", "", "label of its own"},
	{banner + "coordinate real general\n2 2 2\n1 2 1\n", "", "cut short"},
	{banner + "coordinate real general\n2 2 0\n1 2 1\n", "", "more entries"},
	{banner + "coordinate real general\n2 2 1\n0 1 1\n", "", "from 1 to 2"},
	{banner + "coordinate real general\n2 3 0\n", "", "2 by 3"},
	{banner + "array complex general\n1 1\n0 1\n", "", "imaginary"},
	{banner + "array real general\n2000000000 2000000000\n", "", "limit of 1048576"},
	{"graph [" + gmlNodes, "", "cut short"},
	{"graph [" + gmlNodes + "edge [source 1 target 3]]", "", `node "3", which is missing`},
	{"graph [" + gmlNodes + "] graph []", "", "second graph"},
	{"*Vertices 2000000000\n", "", "limit of 1048576"},
	{vertices + "*Arcs\n1 4\n", "", "line 6"},
	{vertices + "*Matrix\n0 1 0\n", "", "3 rows of 3"},
}

func TestFaults(t *testing.T) {
	for _, c := range faults {
		_, err := Read(strings.NewReader(c.text), reading(c.options))
		if fault, ok := errors.AsType[*input.Error](err); !ok || !strings.Contains(fault.Error(), c.want) {
			t.Errorf("%q with %q: error %v, want one with %q", c.text, c.options, err, c.want)
		}
	}
}

// endless reads what next returns, for ever.
type endless struct {
	next func(i int) string
	i    int
	rest string
}

func (e *endless) Read(p []byte) (n int, err error) {
	for n < len(p) {
		if e.rest == "" {
			e.rest, e.i = e.next(e.i), e.i+1
		}
		copied := copy(p[n:], e.rest)
		n, e.rest = n+copied, e.rest[copied:]
	}
	return n, nil
}

func TestAnEndlessFileIsRefused(t *testing.T) {
	const nodes = 500
	for start, format := range map[string]string{
		"":                       "%d,%d\n",
		"*Vertices 500\n*Arcs\n": "%d %d\n",
		"graph [":                "edge [source %d target %d]\n",
		"graph [ edge [":         "a%d %d\n",
		"graph [ label \"":       "%d %d\n",
		"1 2 {}\n":               "1 2 {'a%d-%d': 1}\n",
		banner + "coordinate pattern symmetric\n500 500 999999999999\n": "%d %d\n",
	} {
		rest := &endless{next: func(i int) string { return fmt.Sprintf(format, 1+i/nodes%nodes, 1+i%nodes) }}
		_, err := Read(io.MultiReader(strings.NewReader(start), rest), Options{MaxNodes: nodes})
		if err == nil || !slices.ContainsFunc([]string{"limit", "more than"}, func(s string) bool { return strings.Contains(err.Error(), s) }) {
			t.Errorf("%q: error %v", start, err)
		}
	}
}

func TestRowsForTheSameLinkDoNotCountTowardsTheLimit(t *testing.T) {
	checkRead(t, "synapses", strings.Repeat("0,1,1\n", 70_000)+"0,1,-69999\n1,0,-1\n", Options{MaxNodes: 2}, "2: 0>1 1-|0", "Merged 70,000 duplicate links.")
}
