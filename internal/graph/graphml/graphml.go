// Package graphml reads GraphML.
package graphml

import (
	"encoding/xml"
	"io"

	"brink/internal/graph"
	"brink/internal/said"
	"brink/internal/table"
	"brink/sim/input"
)

// A reader reads the elements of a document in order.
type reader struct {
	*graph.Builder
	decoder     *xml.Decoder
	encoding    string
	keys        map[string]string           // attribute names, by key id
	defaults    map[string]graph.Attributes // of a node and of an edge
	graphs      int
	depth       int    // elements open
	edgeDefault string // directed, undirected, or empty if the graph does not say
	unstated    int    // edges read for which nothing gives a direction
	unknownKeys int    // data elements read whose key is not declared
}

// Read gives b the one graph that r holds.
func Read(r io.Reader, b *graph.Builder) error {
	text, encoding, err := table.Decode(r)
	if err != nil {
		return err
	}
	g := &reader{Builder: b, encoding: encoding, keys: map[string]string{}, defaults: map[string]graph.Attributes{}}
	if page := b.Page(); page != "" {
		text = g.decoded(page, text)
	}
	g.decoder = xml.NewDecoder(&shortTags{source: text})
	g.decoder.CharsetReader = g.charsetReader
	if err := g.readElements(); err != nil {
		return err
	}
	b.Account.Format = "GraphML (" + g.encoding + ")"
	if g.unstated > 0 && b.Option("direction") == "" {
		said.Note(&b.Account, "read.network.edgedefault", "edges", g.unstated)
	}
	if g.unknownKeys > 0 {
		said.Note(&b.Account, "read.network.keys", "elements", g.unknownKeys)
	}
	return b.CheckDeclared("GraphML")
}

func (g *reader) readElements() error {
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
			err = said.Fault(g.line(), "read.file.gexf")
		}
		if err != nil {
			return err
		}
	}
}
