package edgelist

import (
	"encoding/xml"
	"io"
	"strings"

	"brink/internal/codepage"
	"brink/internal/table"
	"brink/sim/input"
)

// graphML reads the elements of a document in order.
type graphML struct {
	*builder
	decoder     *xml.Decoder
	keys        map[string]string // attribute names, by key id
	defaults    map[string]string // by kind and name, such as "edge weight"
	graphs      int
	depth       int    // elements open
	edgeDefault string // directed, undirected, or empty if the graph does not say
	unstated    int    // edges read for which nothing gives a direction
	unknownKeys int    // data elements read whose key is not declared
	mutual      int    // undirected edges read
	signed      bool   // some edge has a weight or a sign
	declared    map[int32]declaration
}

func readGraphML(r io.Reader, options Options) (*File, error) {
	text, encoding, err := table.Decode(r)
	if err != nil {
		return nil, err
	}
	g := &graphML{
		builder: newBuilder(options), decoder: xml.NewDecoder(&shortTags{source: text}),
		keys: map[string]string{}, defaults: map[string]string{}, declared: map[int32]declaration{},
	}
	g.decoder.CharsetReader = func(charset string, text io.Reader) (io.Reader, error) {
		if encoding == "UTF-16" || table.Among(strings.ToLower(charset), "utf8 utf-16") {
			return text, nil
		}
		if table.Among(strings.ToLower(charset), "iso-8859-1 latin-1 latin1 windows-1252 cp1252 us-ascii ascii") {
			encoding = "Latin-1"
			whole, err := io.ReadAll(text)
			return strings.NewReader(codepage.Decode(codepage.Latin1, string(whole))), err
		}
		return nil, input.Errorf(1, "the encoding is %s; it must be UTF-8, UTF-16 or Latin-1", table.Quote(charset))
	}
	if err := g.readElements(); err != nil {
		return nil, err
	}
	g.account.Format = "GraphML (" + encoding + ")"
	return g.network()
}

func (g *graphML) readElements() error {
	for {
		token, err := g.token()
		if err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
		start, ok := token.(xml.StartElement)
		if !ok {
			continue
		}
		switch start.Name.Local {
		case "key":
			err = g.readKey(start)
		case "graph":
			err = g.readGraph(start)
		case "node":
			err = g.readNode(start)
		case "edge":
			err = g.readEdge(start)
		case "hyperedge":
			err = input.Errorf(g.line(), "a hyperedge cannot be a link, which joins two nodes")
		case "gexf":
			err = input.Errorf(g.line(), "this is GEXF; export the graph as GraphML or as an edge list")
		}
		if err != nil {
			return err
		}
	}
}

func (g *graphML) readGraph(start xml.StartElement) (err error) {
	g.graphs++
	if g.graphs > 1 {
		return input.Errorf(g.line(), "a second graph starts; the file must hold one")
	}
	g.edgeDefault, err = g.choice(start, "edgedefault", "directed undirected")
	return err
}

func (g *graphML) readKey(start xml.StartElement) error {
	name := strings.ToLower(attribute(start, "attr.name"))
	if name == "" {
		name = strings.ToLower(attribute(start, "id"))
	}
	g.keys[attribute(start, "id")] = name
	scope, err := g.choice(start, "for", "node edge graph graphml hyperedge port endpoint all")
	if err != nil {
		return err
	}
	values, err := g.contents()
	if value, ok := values["default"]; ok {
		for _, kind := range [...]string{"node", "edge"} {
			if scope == kind || scope == "all" || scope == "" {
				g.defaults[kind+" "+name] = value
			}
		}
	}
	return err
}

// contents reads to the end of the element just opened, and returns the text of
// its children: that of data by its key's name, and that of others by their own.
func (g *graphML) contents() (map[string]string, error) {
	values := map[string]string{}
	var name string
	var text []byte
	for depth := 1; depth > 0; {
		token, err := g.token()
		if err != nil {
			return nil, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			if token.Name.Local == "graph" {
				return nil, input.Errorf(g.line(), "a graph is nested in another; the file must hold one")
			}
			depth++
			if depth == 2 {
				name, text = token.Name.Local, text[:0]
				if name == "data" {
					name = g.keyName(attribute(token, "key"))
				}
			}
		case xml.CharData:
			text = append(text, token...)
		case xml.EndElement:
			depth--
			if depth == 1 {
				values[name] = strings.TrimSpace(string(text))
			}
		}
	}
	return values, nil
}

func (g *graphML) keyName(id string) string {
	name, declared := g.keys[id]
	if !declared {
		g.unknownKeys++
	}
	return name
}

// lookup returns an attribute of a node or an edge, or its default.
func (g *graphML) lookup(values map[string]string, kind, name string) (string, bool) {
	if value, ok := values[name]; ok {
		return value, true
	}
	value, ok := g.defaults[kind+" "+name]
	return value, ok
}
