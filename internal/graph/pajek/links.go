package pajek

import (
	"strings"

	"brink/internal/graph"
	"brink/internal/said"
	"brink/internal/table"
	"brink/sim/input"
)

// readEdge reads what follows the source on a line of *Arcs or *Edges.
func (p *reader) readEdge(from int32, cells []string, line int) error {
	if len(cells) == 0 {
		return said.Fault(line, "read.graph.ends")
	}
	to, err := p.vertex(cells[0], line)
	if err != nil {
		return err
	}
	values, err := p.Values(nil, attributes(cells[1:]), line)
	if err != nil {
		return err
	}
	return p.Edge(from, to, values, p.section == "*edges", line)
}

// attributes reads a weight, if there is one, and then names with values. Those of one
// or two letters are for drawing: w is the width of the line.
func attributes(cells []string) (list graph.Attributes) {
	if len(cells) > 0 && (table.IsNumber(cells[0]) || len(cells)%2 == 1 && !strings.HasPrefix(cells[0], "[")) {
		list, cells = append(list, graph.Attribute{Name: "weight", Text: cells[0]}), cells[1:]
	}
	for ; len(cells) > 1; cells = cells[2:] {
		if name := strings.ToLower(cells[0]); len(name) > 2 || name == "nt" {
			list = append(list, graph.Attribute{Name: name, Text: cells[1]})
		}
	}
	return list
}

// readList reads the neighbours on a line of *Arcslist or *Edgeslist.
func (p *reader) readList(from int32, cells []string, line int) error {
	for _, cell := range cells {
		to, err := p.vertex(cell, line)
		if err == nil {
			err = p.Edge(from, to, nil, p.section == "*edgeslist", line)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// readMatrixRow reads cells of *Matrix, whose rows may be wrapped.
func (p *reader) readMatrixRow(cells []string, line int) error {
	for _, cell := range cells {
		row, column := p.cells/p.vertices, p.cells%p.vertices
		if row == p.vertices {
			return input.Errorf(line, "the matrix has more than %d rows of %[1]d cells", p.vertices)
		}
		if err := p.matrix.Add(int32(row), int32(column), cell, line); err != nil {
			return err
		}
		p.cells++
	}
	return nil
}

func (p *reader) endMatrix(line int) error {
	if p.matrix != nil && p.cells/p.vertices < p.vertices {
		return input.Errorf(line, "the matrix has %d cells, and needs %d rows of %[2]d", p.cells, p.vertices)
	}
	p.matrix = nil
	return nil
}
