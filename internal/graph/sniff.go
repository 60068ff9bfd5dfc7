package graph

import (
	"bytes"
	"io"
	"slices"
	"strconv"
	"strings"

	"brink/internal/table"
)

// A Format is a syntax in which a network is written.
type Format int

// The formats. A table is an edge list or an adjacency matrix.
const (
	Table Format = iota
	GraphML
	GML
	Pajek
	MatrixMarket
)

// Sniff tells the format of a file from its first 4 KB.
func Sniff(head []byte) Format {
	comments, body := opening(head)
	switch {
	case hasAnyPrefix(body, "<?", "<!", "<graphml"):
		return GraphML
	case strings.HasPrefix(strings.TrimLeft(comments, "% "), "matrixmarket"):
		return MatrixMarket
	case hasAnyPrefix(body, "*vertices", "*network"):
		return Pajek
	case hasAnyPrefix(body, "graph", "creator", "version", "comment") && strings.Contains(strings.Join(strings.Fields(body), ""), "graph["):
		return GML
	}
	return Table
}

// Declares reports whether the first 4 KB of a file show that it can only be a network.
// XML may be anything, and is left to the caller.
func Declares(head []byte) bool {
	if format := Sniff(head); format != Table {
		return format != GraphML
	}
	comments, body := opening(head)
	first, _, _ := strings.Cut(body, "\n")
	ends, attributes, _ := strings.Cut(first, "{")
	cells := strings.FieldsFunc(ends, func(r rune) bool { return strings.ContainsRune(" \t,;|", r) })
	return Declared(comments).IsEdgeList || len(cells) == 2 && !strings.ContainsAny(ends, "[=") && hasAnyPrefix(attributes, "'", "}")
}

// opening returns the comments that a file starts with and what follows, in lower case.
func opening(head []byte) (comments, body string) {
	text, _, err := table.Decode(bytes.NewReader(head))
	if err != nil {
		return "", ""
	}
	decoded, _ := io.ReadAll(text) // from memory
	body = strings.TrimSpace(strings.ToLower(strings.ReplaceAll(string(decoded), "\r", "\n")))
	for hasAnyPrefix(body, "#", "%") {
		comment, rest, _ := strings.Cut(body, "\n")
		comments, body = comments+comment+"\n", strings.TrimSpace(rest)
	}
	return comments, body
}

func hasAnyPrefix(text string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(text, prefix) })
}

// A Declaration is what the comments above an edge list say of it.
type Declaration struct {
	IsEdgeList bool // they are those of SNAP or KONECT
	Undirected bool
	Bipartite  bool // each column numbers its own nodes
	FromOne    bool // the nodes are numbered from 1
	Nodes      int  // 0 if they do not say
}

// Declared reads comments, one to a line, such as SNAP's "# Undirected graph" and
// "# Nodes: 4 Edges: 3", or KONECT's "% sym unweighted" and "% 3 4 4".
func Declared(comments string) (d Declaration) {
	for comment := range strings.Lines(strings.ToLower(comments)) {
		words := append(table.Words(comment), "", "")
		switch {
		case comment[0] == '%' && table.Among(words[0], "sym asym bip") && (words[1] == "" || isKONECTWeight(words[1])):
			d = Declaration{IsEdgeList: true, FromOne: true, Undirected: words[0] != "asym", Bipartite: words[0] == "bip"}
		case d.FromOne && !d.Bipartite && table.IsNumber(words[0]):
			d.Nodes, _ = strconv.Atoi(words[1])
		case words[0] == "nodes" && words[2] == "edges":
			d.Nodes, _ = strconv.Atoi(words[1])
			d.IsEdgeList = true
		case words[0] == "fromnodeid", table.Among(words[0], "directed undirected") && words[1] == "graph":
			d.IsEdgeList, d.Undirected = true, d.Undirected || words[0] == "undirected"
		case slices.Contains(words, "undirected") && !slices.Contains(words, "directed") && !slices.Contains(words, "not"):
			d.Undirected = true
		}
	}
	return d
}

func isKONECTWeight(word string) bool {
	return strings.HasSuffix(word, "weighted") || strings.HasSuffix(word, "signed") || table.Among(word, "positive dynamic")
}
