// Package gml reads the Graph Modelling Language, in which a file is a list of keys
// with values, and a value may be another such list in brackets.
package gml

import (
	"io"
	"strings"

	"brink/internal/graph"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
)

// A reader is fed one token at a time. It attends to the graph and to its nodes and
// edges, and only counts the brackets of any other list.
type reader struct {
	*graph.Builder
	key        string // whose value comes next, or empty
	depth      int    // lists open
	inGraph    bool
	element    string // node or edge, while one is open
	line       int    // on which it opened
	attributes graph.Attributes

	graphs, edges int
	directed      bool
}

// Read gives b the one graph that r holds. It is undirected unless it says otherwise.
func Read(r io.Reader, b *graph.Builder) error {
	g := &reader{Builder: b}
	s := scanner{emit: g.take}
	if err := table.EachLine(r, b.Page(), text.New("read.as-is", "text", "GML"), &b.Account, s.scan); err != nil {
		return err
	}
	if s.quoting || g.depth > 0 || g.key != "" {
		return said.Fault(s.line, "read.file.open-lists")
	}
	return b.CheckDeclared("GML")
}

func (g *reader) take(t token) error {
	key := g.key
	g.key = ""
	switch {
	case key == "" && t.is("]") && g.depth > 0:
		return g.close()
	case key == "" && t.isKey():
		g.key = strings.ToLower(t.text)
		return nil
	case key == "":
		return input.Errorf(t.line, "%s stands where a key is needed", table.Quote(t.text))
	case t.is("]"):
		return input.Errorf(t.line, "the key %s has no value", table.Quote(key))
	case t.is("["):
		return g.open(key, t.line)
	}
	return g.set(key, t)
}

func (g *reader) open(key string, line int) error {
	g.depth++
	switch {
	case g.depth == 1 && key == "graph":
		g.inGraph = true
		g.graphs++
		if g.graphs > 1 {
			return said.Fault(line, "read.graph.second")
		}
	case g.depth == 2 && g.inGraph && (key == "node" || key == "edge"):
		g.element, g.line, g.attributes = key, line, g.attributes[:0]
	}
	return nil
}

func (g *reader) set(key string, value token) error {
	switch {
	case g.depth == 1 && g.inGraph && key == "directed":
		if value.text != "0" && value.text != "1" {
			return input.Errorf(value.line, "directed is %s; it must be 0 or 1", table.Quote(value.text))
		}
		g.directed = value.text == "1"
		if g.directed && g.edges > 0 && g.Option("direction") == "" {
			question := said.Fault(value.line, "read.ask.directed-late")
			said.Offer(question.SettledBy("direction"), "one-way", text.New("read.reading.one-way"))
			return question
		}
	case g.depth == 2 && g.element != "":
		if len(g.attributes) == graph.MaxAttributes {
			return input.Errorf(value.line, "an element has more than %d attributes", graph.MaxAttributes)
		}
		g.attributes = append(g.attributes, graph.Attribute{Name: key, Text: value.text})
	}
	return nil
}

func (g *reader) close() error {
	g.depth--
	g.inGraph = g.inGraph && g.depth > 0
	if g.depth != 1 {
		return nil
	}
	element := g.element
	g.element = ""
	switch element {
	case "node":
		return g.Declare(g.attributes.Get("id"), g.attributes, g.line)
	case "edge":
		return g.addEdge()
	}
	return nil
}

func (g *reader) addEdge() error {
	g.edges++
	var others graph.Attributes
	for _, a := range g.attributes {
		if a.Name != "source" && a.Name != "target" && a.Name != "id" {
			others = append(others, a)
		}
	}
	mutual := !g.directed && others.Get("directed") != "1"
	return g.Join(g.attributes.Get("source"), g.attributes.Get("target"), others, mutual, g.line)
}
