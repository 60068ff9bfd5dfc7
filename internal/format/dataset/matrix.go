package dataset

import (
	"encoding/binary"
	"iter"

	"brink/internal/format/array"
	"brink/internal/said"
	"brink/internal/text"
	"brink/sim/input"
)

const (
	// mostNarrow is the most columns of a list without a header: two ends and a weight.
	mostNarrow = 3
	// mostInBin is the largest count by which a matrix is still taken for a raster.
	mostInBin = 255
	// mostWide is the most columns that the readers of text are left to make sense of, unless they hold times.
	mostWide = 1000
)

// matrix is a raster, a network, a table with no header, or times that are padded to one length.
func matrix(p *place) (*Dataset, bool, error) {
	if len(p.Shape) != 2 || p.Kind != array.Sparse && (p.Kind != array.Numbers || p.length() >= 0) {
		return nil, false, nil
	}
	if p.Kind == array.Sparse {
		return sparseMatrix(p, p.Shape[0], p.Shape[1], "csc", p.Members), true, nil
	}
	return &Dataset{Layout: text.New("read.kind.matrix"), Size: p.size(), Load: func(request Request) (*Table, error) { return loadDense(p, request) }}, true, nil
}

func loadDense(p *place, request Request) (*Table, error) {
	values, err := p.Values()
	if err != nil {
		return nil, err
	}
	rows, columns, kind := p.Shape[0], p.Shape[1], request.Kind
	g, err := newGrid(rows, columns, denseEntries(rows, columns, values), p.budget)
	if err != nil {
		return nil, err
	}
	mostlyEmpty := g.largest <= mostInBin && 3*g.filled <= 2*values.Len()
	jumbled := rows > mostNarrow && columns > mostWide && startsJumbled(rows, values)
	doubtful := kind == "" && request.Columns == "" && (mostlyEmpty || rows == columns || jumbled)
	if doubtful && jumbled && !g.counts && rows != columns {
		return nil, said.Fault(0, "read.ask.signals").SettledBy("kind", "rows")
	}
	if doubtful || isRasterKind(kind) || kind == "network" && rows == columns && rows > mostNarrow {
		return g.table(kind)
	}
	// Two or three rows of many values are the columns of a list, lying down.
	transposed := kind != "rows" && kind != "columns" && rows <= mostNarrow && columns > mostNarrow
	t := cells(rows, columns, values, transposed)
	t.Revise = func(question *input.Error) { g.revise(question, transposed) }
	if transposed {
		t.Notes = []*text.Phrase{text.New("read.note.transposed")}
	}
	return t, nil
}

// startsJumbled reports whether the first row of a wide matrix falls more often than padded times do, which is once.
func startsJumbled(rows int, values array.Values) bool {
	across, falls := 1, 0
	if values.ColumnMajor {
		across = rows
	}
	for i := range mostWide {
		if values.At((i+1)*across) < values.At(i*across) {
			falls++
		}
	}
	return falls > 1
}

// revise makes the kinds that are offered for the text of a matrix those of the matrix itself.
func (g grid) revise(question *input.Error, transposed bool) {
	if question.Option != "kind" || len(question.Readings) != len(question.Choices) {
		return
	}
	kinds, readings := question.Choices, said.Phrases(question, question.Readings)
	question.Choices, question.Readings = nil, nil
	narrow := min(g.rows, g.columns) <= mostNarrow
	if g.counts && !narrow {
		g.offerRasters(question)
	}
	for i, kind := range kinds {
		if transposed && kind == "rows" {
			kind, readings[i] = "columns", text.New("read.reading.columns")
		} else if transposed && kind == "columns" {
			kind, readings[i] = "rows", text.New("read.reading.rows")
		}
		if !isRasterKind(kind) && (kind != "network" || narrow) {
			offer(question, kind, readings[i])
		}
	}
	if g.counts && narrow && g.largest <= mostInBin {
		g.offerRasters(question)
	}
}

func denseEntries(rows, columns int, values array.Values) iter.Seq[entry] {
	return func(yield func(entry) bool) {
		for i, count, step := 0, values.Len(), 8/values.Size; i < count; i++ {
			for i+step < count && binary.LittleEndian.Uint64(values.Data[i*values.Size:]) == 0 {
				i += step // over a silence, in which nothing would pause
			}
			e := entry{i / columns, i % columns, values.At(i)}
			if values.ColumnMajor {
				e.row, e.column = i%rows, i/rows
			}
			if e.value != 0 && !yield(e) {
				return
			}
		}
	}
}

// cells returns a dense matrix as a table with no header.
func cells(lines, width int, values array.Values, transposed bool) *Table {
	down, across := width, 1
	if values.ColumnMajor {
		down, across = 1, lines
	}
	if transposed {
		lines, width, down, across = width, lines, across, down
	}
	return &Table{Bytes: int64(values.Len()) * bytesPerRow / 2, Lines: func(yield func([]byte) bool) {
		var text []byte
		for i := range lines * width {
			text = append(values.Append(text[:0], i/width*down+i%width*across), '\t')
			if i%width == width-1 {
				text[len(text)-1] = '\n'
			}
			if !yield(text) {
				return
			}
		}
	}}
}
