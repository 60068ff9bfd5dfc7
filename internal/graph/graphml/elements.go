package graphml

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strings"

	"brink/internal/graph"
	"brink/internal/said"
	"brink/sim/input"
)

func (g *reader) readGraph(start xml.StartElement) (err error) {
	g.graphs++
	if g.graphs > 1 {
		return said.Fault(g.line(), "read.graph.second")
	}
	g.edgeDefault, err = g.choice(start, "edgedefault", "directed undirected")
	return err
}

func (g *reader) readKey(start xml.StartElement) error {
	id := attribute(start, "id")
	g.keys[id] = strings.ToLower(cmp.Or(attribute(start, "attr.name"), id))
	if max(len(g.keys), len(g.defaults["node"]), len(g.defaults["edge"])) > graph.MaxAttributes {
		return input.Errorf(g.line(), "there are more than %d keys", graph.MaxAttributes)
	}
	scope, err := g.choice(start, "for", "node edge graph graphml hyperedge port endpoint all")
	if err != nil {
		return err
	}
	children, err := g.contents("key")
	for _, kind := range [...]string{"node", "edge"} {
		if value := children.Get("default"); value != "" && (scope == kind || scope == "all" || scope == "") {
			g.defaults[kind] = append(g.defaults[kind], graph.Attribute{Name: g.keys[id], Text: value})
		}
	}
	return err
}

func (g *reader) readNode(start xml.StartElement) error {
	line := g.line()
	attributes, err := g.contents("node")
	if err != nil {
		return err
	}
	return g.Declare(attribute(start, "id"), attributes, line)
}

func (g *reader) readEdge(start xml.StartElement) error {
	line := g.line()
	directed, err := g.choice(start, "directed", "true false 1 0")
	if err != nil {
		return err
	}
	if directed == "" && g.edgeDefault == "" {
		g.unstated++
	}
	mutual := directed == "false" || directed == "0" || directed == "" && g.edgeDefault == "undirected"
	attributes, err := g.contents("edge")
	if err != nil {
		return err
	}
	return g.Join(attribute(start, "source"), attribute(start, "target"), attributes, mutual, line)
}

// contents reads to the end of the element just opened, and returns the text of its
// children over the defaults for its kind.
func (g *reader) contents(kind string) (graph.Attributes, error) {
	children := slices.Clone(g.defaults[kind])
	var name string
	var text []byte
	for depth := 1; depth > 0; {
		token, err := g.token()
		if err != nil {
			return nil, err
		}
		if len(children) > graph.MaxAttributes {
			return nil, input.Errorf(g.line(), "an element has more than %d attributes", graph.MaxAttributes)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if token.Name.Local == "graph" {
				return nil, input.Errorf(g.line(), "a graph is nested in another; the file must hold one")
			}
			depth++
			if depth == 2 {
				name, text = g.nameOf(token), text[:0]
			}
		case xml.CharData:
			text = append(text, token...)
		case xml.EndElement:
			depth--
			if depth == 1 {
				children = slices.DeleteFunc(children, func(a graph.Attribute) bool { return a.Name == name })
				children = append(children, graph.Attribute{Name: name, Text: strings.TrimSpace(string(text))})
			}
		}
	}
	return children, nil
}

// nameOf names data by its key, and any other child by its tag.
func (g *reader) nameOf(child xml.StartElement) string {
	if child.Name.Local != "data" {
		return child.Name.Local
	}
	name, declared := g.keys[attribute(child, "key")]
	if !declared {
		g.unknownKeys++
	}
	return name
}
