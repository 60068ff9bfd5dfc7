package dataset

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"

	"brink/internal/format/array"
	"brink/sim/input"
)

// An entry is the place in a matrix of one of its values, which is not 0.
type entry struct{ row, column, value int }

// A grid is a matrix, dense or sparse, that has been read.
type grid struct {
	rows, columns int
	values        array.Values
	entries       iter.Seq[entry]
}

// matrix is a raster, a network, a table with no header, or times that are padded to one length.
func matrix(p *place) (*Dataset, bool, error) {
	if len(p.Shape) != 2 || p.Kind != array.Sparse && (p.Kind != array.Numbers || p.length() >= 0) {
		return nil, false, nil
	}
	rows, columns := p.Shape[0], p.Shape[1]
	if p.Kind == array.Sparse {
		return sparseMatrix(rows, columns, false, p.Members), true, nil
	}
	return &Dataset{Layout: "a matrix", Size: p.size(), Load: func(request Request) (*Table, error) {
		values, err := p.Values()
		if err != nil {
			return nil, err
		}
		g := dense(rows, columns, values)
		if request.Kind == "network" && rows == columns && rows > 3 || isRasterKind(request.Kind) || request.Kind == "" && g.isMostlyEmpty() {
			return g.table(request.Kind)
		}
		// Two or three rows of many values are the columns of a list, lying down.
		return g.cells(request.Kind != "rows" && request.Kind != "columns" && rows <= 3 && columns > rows), nil
	}}, true, nil
}

func isRasterKind(kind string) bool { return kind == "raster-rows" || kind == "raster-columns" }

func dense(rows, columns int, values array.Values) grid {
	return grid{rows, columns, values, func(yield func(entry) bool) {
		for i := range values.Len() {
			if values.At(i) == 0 {
				continue
			}
			e := entry{i / columns, i % columns, i}
			if values.ColumnMajor {
				e.row, e.column = i%rows, i/rows
			}
			if !yield(e) {
				return
			}
		}
	}}
}

// isMostlyEmpty reports whether a matrix is small whole numbers, of which a third or more are 0.
func (g grid) isMostlyEmpty() bool {
	filled := 0
	for e := range g.entries {
		if x := g.values.At(e.value); x != math.Trunc(x) || math.Abs(x) > 255 {
			return false
		}
		filled++
	}
	return 3*filled <= 2*g.values.Len()
}

// cells returns a dense matrix as a table with no header.
func (g grid) cells(transposed bool) *Table {
	lines, width, down, across := g.rows, g.columns, g.columns, 1
	if g.values.ColumnMajor {
		down, across = 1, g.rows
	}
	if transposed {
		lines, width, down, across = width, lines, across, down
	}
	return &Table{Bytes: int64(g.values.Len()) * bytesPerRow / 2, Lines: func(yield func([]byte) bool) {
		var text []byte
		for i := range lines * width {
			text = append(g.values.Append(text[:0], i/width*down+i%width*across), '\t')
			if i%width == width-1 {
				text[len(text)-1] = '\n'
			}
			if !yield(text) {
				return
			}
		}
	}}
}

// table lists the entries of a raster or a network, and asks which way round it is.
func (g grid) table(kind string) (*Table, error) {
	entries := 0
	for range g.entries {
		entries++
	}
	t, header, first := &Table{Header: true, Settled: true, Bytes: bytesPerRow * int64(entries)}, "channel\tbin\tspikes\n", 0
	switch {
	case kind == "raster-rows":
		t.Layout, t.Columns = "a raster with a row for each channel", "channel=1,time=2,count=3"
	case kind == "raster-columns":
		t.Layout, t.Columns, header = "a raster with a column for each channel", "time=1,channel=2,count=3", "bin\tchannel\tspikes\n"
	case kind == "network" && g.rows == g.columns:
		header, first = fmt.Sprintf("%%%%MatrixMarket matrix coordinate real general\n%d %d %d\n", g.rows, g.rows, entries), 1
	case kind == "network":
		return nil, input.Errorf(0, "the matrix is %d by %d, and that of a network is square", g.rows, g.columns)
	default:
		return nil, g.question()
	}
	t.Lines = func(yield func([]byte) bool) {
		line := []byte(header)
		for e := range g.entries {
			line = append(strconv.AppendInt(line, int64(e.row+first), 10), '\t')
			line = append(strconv.AppendInt(line, int64(e.column+first), 10), '\t')
			if !yield(append(g.values.Append(line, e.value), '\n')) {
				return
			}
			line = line[:0]
		}
		yield(line)
	}
	return t, nil
}

func (g grid) question() error {
	question := input.Errorf(0, "the matrix is %d by %d, and the file does not say what its rows are", g.rows, g.columns)
	counts := true
	for e := range g.entries {
		x := g.values.At(e.value)
		counts = counts && x >= 0 && x == math.Trunc(x)
	}
	if counts {
		question.SettledBy("kind", "raster-rows", "raster-columns")
		question.Readings = []string{
			fmt.Sprintf("a raster of %d channels over %d bins", g.rows, g.columns), fmt.Sprintf("a raster of %d channels over %d bins", g.columns, g.rows),
		}
	} else {
		question.Cause = "the matrix has values that are not counts of spikes, so it is no raster"
	}
	if g.rows > g.columns {
		slices.Reverse(question.Choices)
		slices.Reverse(question.Readings)
	}
	if g.rows == g.columns {
		question.Option, question.Choices, question.Readings = "kind", append(question.Choices, "network"), append(question.Readings, "the links of a network")
	}
	return question
}
