package edgelist

import (
	"strings"
	"testing"
)

func TestGraphMLDirections(t *testing.T) {
	const oneWay, bothWays = "2: a>b", "2: a>b b>a"
	for _, c := range []struct{ graph, edge, want string }{
		{`edgedefault="undirected"`, `directed="1"`, oneWay},
		{`edgedefault="undirected"`, `directed=" true "`, oneWay},
		{`edgedefault="directed"`, `directed="0"`, bothWays},
		{`edgedefault="directed"`, `directed="false"`, bothWays},
		{`edgedefault="directed"`, `directed="False"`, bothWays},
		{`edgedefault="Undirected"`, ``, bothWays},
		{`edgedefault="directed"`, ``, oneWay},
		{``, `directed="1"`, oneWay},
	} {
		file, err := Read(strings.NewReader(graphML(c.graph, twoNodes+`<edge source="a" target="b" `+c.edge+`/>`)), Options{})
		if err != nil {
			t.Fatalf("%+v: %v", c, err)
		}
		if got, notes := sketch(file), strings.Join(file.Account.Notes, " "); got != c.want || strings.Contains(notes, "edgedefault") {
			t.Errorf("%+v: read %q with %q", c, got, notes)
		}
	}
}

func TestDeepGraphMLIsRefusedAtOnce(t *testing.T) {
	for _, around := range []string{"<graphml>", `<graphml><key id="k">`, `<graphml><graph><node id="a">`, `<graphml><graph><edge source="a" target="b">`} {
		text := strings.NewReader(around + strings.Repeat("<a>", 2_000_000))
		_, err := Read(text, Options{})
		if read := int(text.Size()) - text.Len(); err == nil || !strings.Contains(err.Error(), "nested more than 64 deep") || read > 200_000 {
			t.Errorf("%s: error %v after %d bytes", around, err, read)
		}
	}
	deepest := strings.Repeat("<a>", 61) + strings.Repeat("</a>", 61)
	if _, err := Read(strings.NewReader(graphML("", `<node id="a">`+deepest+deepest+`</node><node id="b"/>`)), Options{}); err != nil {
		t.Error(err)
	}
}

func TestALongGraphMLTagIsRefusedAtOnce(t *testing.T) {
	for _, declaration := range []string{"", `<?xml version="1.0" encoding="latin1"?>`} {
		for _, attribute := range []string{` a=""`, ` a=">"`, "\na='\">'"} {
			text := strings.NewReader(declaration + "<graphml>\n<node" + strings.Repeat(attribute, 1_200_000) + "/></graphml>")
			_, err := Read(text, Options{})
			if read := int(text.Size()) - text.Len(); err == nil || !strings.HasPrefix(err.Error(), "line 2: a tag is longer") || read > 1_200_000 {
				t.Errorf("%s%q: error %v after %d bytes", declaration, attribute, err, read)
			}
		}
	}
	const maxTagBytes = 1 << 20
	long := strings.Repeat("it's ", maxTagBytes/4)
	for _, content := range []string{long, "<!--" + long + "-->", "<![CDATA[" + long + "]]>", `<a b="` + long[:maxTagBytes-10] + `"/>` + long} {
		if _, err := Read(strings.NewReader(graphML("", `<node id="a">`+content+`</node><node id="b"/>`)), Options{}); err != nil {
			t.Errorf("%.20s: %v", content, err)
		}
	}
}
