// Package pajek reads Pajek's networks: a count of vertices, numbered from 1, and
// sections of links under headings such as *Arcs.
package pajek

import (
	"io"
	"strconv"
	"strings"

	"brink/internal/graph"
	"brink/internal/graph/matrix"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
)

type reader struct {
	*graph.Builder
	section  string // the last heading, in lower case
	vertices int
	matrix   *matrix.Entries // nil outside *Matrix
	cells    int             // of that matrix so far
}

// Read gives b the one network that r holds.
func Read(r io.Reader, b *graph.Builder) error {
	p := &reader{Builder: b}
	if err := table.EachLine(r, b.Page(), text.New("read.as-is", "text", "Pajek"), &b.Account, p.readLine); err != nil {
		return err
	}
	if p.vertices == 0 {
		return input.Errorf(0, "the file has no *Vertices")
	}
	return p.endMatrix(0)
}

func (p *reader) readLine(line int, text string) error {
	cells := split(text)
	switch {
	case text[0] == '%' || text[0] == '#':
		return nil
	case text[0] == '*':
		return p.begin(strings.ToLower(cells[0]), cells[1:], line)
	case p.section == "ignored":
		return nil
	case p.matrix != nil:
		return p.readMatrixRow(cells, line)
	}
	from, err := p.vertex(cells[0], line)
	switch {
	case err != nil:
		return err
	case p.section == "*vertices":
		p.Label(from, append(cells, "")[1])
		return nil
	case strings.HasSuffix(p.section, "list"):
		return p.readList(from, cells[1:], line)
	}
	return p.readEdge(from, cells[1:], line)
}

// begin starts a section. A project's partitions and vectors have *Vertices of their own.
func (p *reader) begin(heading string, arguments []string, line int) error {
	if err := p.endMatrix(line); err != nil {
		return err
	}
	switch {
	case heading == "*vertices" && p.section == "ignored", heading == "*network" && p.vertices == 0:
		return nil
	case heading == "*vertices" && p.vertices == 0:
		p.vertices, _ = strconv.Atoi(append(arguments, "")[0])
		p.section = heading
		return p.SetNodes(p.vertices, line)
	case heading == "*vertices" || heading == "*network":
		return input.Errorf(line, "a second network starts; the file must hold one")
	case table.Among(heading, "*partition *vector *permutation *cluster *hierarchy"):
		heading = "ignored"
	case p.vertices == 0 || !table.Among(heading, "*arcs *edges *arcslist *edgeslist *matrix"):
		return input.Errorf(line, "%s stands where *Vertices is needed, and then *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix", table.Quote(heading))
	case heading == "*matrix":
		p.matrix, p.cells = matrix.Begin(p.Builder), 0
	}
	p.section = heading
	return nil
}

func (p *reader) vertex(cell string, line int) (int32, error) {
	return matrix.Index(cell, p.vertices, line)
}

// split cuts a line at its spaces, except those within quotes.
func split(text string) (cells []string) {
	for ; text != ""; text = strings.TrimLeft(text, " \t") {
		cell, rest, closed := "", "", false
		if text[0] == '"' {
			cell, rest, closed = strings.Cut(text[1:], `"`)
		}
		if end := strings.IndexAny(text, " \t"); !closed && end >= 0 {
			cell, rest = text[:end], text[end:]
		} else if !closed {
			cell, rest = text, ""
		}
		cells, text = append(cells, cell), rest
	}
	return cells
}
