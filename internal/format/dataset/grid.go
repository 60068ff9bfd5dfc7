package dataset

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"

	"brink/internal/format/array"
	"brink/internal/said"
	"brink/internal/text"
	"brink/sim/input"
)

// pauseItems is how many values a loop looks at between two pauses.
const pauseItems = 1 << 18

// An entry is a value of a matrix that is not 0.
type entry struct {
	row, column int
	value       float64
}

// A grid is a matrix, dense or sparse, that has been read.
type grid struct {
	rows, columns int
	entries       iter.Seq[entry]

	filled  int     // how many entries there are
	counts  bool    // all are whole, and none is negative
	largest float64 // in magnitude; infinite unless all are whole
}

// newGrid takes the measure of some entries, and refuses any that lie outside the matrix.
func newGrid(rows, columns int, entries iter.Seq[entry], budget *array.Budget) (grid, error) {
	g := grid{rows: rows, columns: columns, entries: entries, counts: true}
	for e := range entries {
		if min(e.row, e.column) < 0 || e.row >= rows || e.column >= columns {
			return g, partsDisagree()
		}
		if e.value != math.Trunc(e.value) {
			e.value = math.Inf(-1)
		}
		g.filled, g.counts, g.largest = g.filled+1, g.counts && e.value > 0, max(g.largest, math.Abs(e.value))
		if g.filled%pauseItems != 0 {
			continue
		}
		if err := budget.Spend(0); err != nil {
			return g, err
		}
	}
	return g, nil
}

func isRasterKind(kind string) bool { return kind == "raster-rows" || kind == "raster-columns" }

// table lists the entries of a raster or a network, and asks which way round it is.
func (g grid) table(kind string) (*Table, error) {
	t, header, first := &Table{Header: true, Settled: true, Bytes: bytesPerRow * int64(g.filled)}, "channel\tbin\tspikes\n", 0
	switch {
	case g.filled == 0 && kind != "network":
		return nil, said.Fault(0, "read.file.zeros")
	case kind == "raster-rows":
		t.Layout, t.Columns = text.New("read.kind.raster-rows"), "channel=1,time=2,count=3"
	case kind == "raster-columns":
		t.Layout, t.Columns, header = text.New("read.kind.raster-columns"), "time=1,channel=2,count=3", "bin\tchannel\tspikes\n"
	case kind == "network" && g.rows == g.columns:
		header, first = fmt.Sprintf("%%%%MatrixMarket matrix coordinate real general\n%d %d %d\n", g.rows, g.rows, g.filled), 1
	case kind == "network":
		return nil, said.Fault(0, "read.file.not-square", "rows", float64(g.rows), "columns", float64(g.columns))
	default:
		return nil, g.question()
	}
	t.Lines = func(yield func([]byte) bool) {
		line := []byte(header)
		for e := range g.entries {
			line = append(strconv.AppendInt(line, int64(e.row+first), 10), '\t')
			line = append(strconv.AppendInt(line, int64(e.column+first), 10), '\t')
			if !yield(append(strconv.AppendFloat(line, e.value, 'g', -1, 64), '\n')) {
				return
			}
			line = line[:0]
		}
		yield(line)
	}
	return t, nil
}

func (g grid) question() error {
	question := said.Fault(0, "read.ask.no-raster")
	if g.counts {
		question = said.Fault(0, "read.ask.matrix", "rows", float64(g.rows), "columns", float64(g.columns))
		g.offerRasters(question)
	}
	if g.rows == g.columns {
		offer(question, "network", text.New("read.reading.network"))
	}
	return question
}

// offerRasters adds both ways round, first that which has fewer channels than bins.
func (g grid) offerRasters(question *input.Error) {
	kinds, channels, bins := []string{"raster-rows", "raster-columns"}, g.rows, g.columns
	if channels > bins {
		slices.Reverse(kinds)
		channels, bins = bins, channels
	}
	for _, kind := range kinds {
		offer(question, kind, text.New("read.reading.raster", "channels", float64(channels), "bins", float64(bins)))
		channels, bins = bins, channels
	}
}

// offer adds a value of the option kind to a question.
func offer(question *input.Error, kind string, reading *text.Phrase) {
	question.Option = "kind"
	said.Offer(question, kind, reading)
}
