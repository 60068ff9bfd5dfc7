package dataset

import (
	"slices"
	"strconv"

	"brink/internal/format/array"
	"brink/internal/said"
	"brink/internal/text"
	"brink/sim/input"
)

// cellsOfTimes is a cell array with the times of a unit in each cell.
func cellsOfTimes(p *place) (*Dataset, bool, error) {
	if p.Kind != array.List {
		return nil, false, nil
	}
	d := perUnit(text.New("read.kind.lists"), vectorsIn(p), func(trains []train, request Request) (*Table, error) {
		if err := placeInGrid(trains, p.Shape, request.Kind); err != nil {
			return nil, err
		}
		return guessedTable(p, trains, request.Kind)
	})
	if d != nil { // Beside times, ts is the same spikes in samples.
		d.Known = speaksOfSpikes(p) && (p.Name != "ts" || p.parent.member("times") == nil)
	}
	return d, true, nil
}

// nestedCells is a cell array of cell arrays of times, such as spikes{unit}{trial}.
func nestedCells(p *place) (*Dataset, bool, error) {
	if p.Kind != array.List || len(p.members) < 2 {
		return nil, false, nil
	}
	var vectors []*place
	for _, inner := range p.members {
		if inner.length() != 0 && (inner.Kind != array.List || inner.open() != nil || vectorsIn(inner) == nil) {
			return nil, false, nil // The search reports an error when it gets there.
		}
		vectors = append(vectors, inner.members...)
	}
	d := perUnit(text.New("read.kind.nested-lists"), vectors, func(trains []train, request Request) (*Table, error) {
		if request.Kind == "" {
			return nil, askOfTrials(said.Fault(0, "read.ask.nested-cells"),
				text.New("read.reading.units-outer"), text.New("read.reading.units-inner"))
		}
		rest := trains
		for row, inner := range p.members {
			for column := range inner.members {
				rest[column].place(row, column, request.Kind)
			}
			rest = rest[len(inner.members):]
		}
		return guessedTable(p, trains, request.Kind)
	})
	return d, false, nil // An inner list may be a recording of its own.
}

// vectorsIn returns the members of a group or a list, if they are all vectors.
func vectorsIn(p *place) []*place {
	if slices.ContainsFunc(p.members, func(member *place) bool { return !member.isVector() }) {
		return nil
	}
	return p.members
}

// placeInGrid gives units and trials to the cells of a table, which are stored column by column.
func placeInGrid(trains []train, shape []int, kind string) error {
	shape = squeezed(shape)
	if len(shape) < 2 {
		return nil
	}
	if kind == "" {
		return askOfTrials(said.Fault(0, "read.ask.cell-table", "rows", float64(shape[0]), "columns", float64(len(trains)/shape[0])),
			text.New("read.reading.units-rows"), text.New("read.reading.units-columns"))
	}
	for i := range trains {
		trains[i].place(i%shape[0], i/shape[0], kind)
	}
	return nil
}

func askOfTrials(question *input.Error, inRows, inColumns *text.Phrase) error {
	offer(question, "rows", inRows)
	offer(question, "columns", inColumns)
	offer(question, "spikes", text.New("read.reading.units-cells"))
	return question
}

// place acts on the answer to askOfTrials.
func (t *train) place(row, column int, kind string) {
	switch kind {
	case "rows":
		t.unit, t.trial = strconv.Itoa(row+1), strconv.Itoa(column+1)
	case "columns":
		t.unit, t.trial = strconv.Itoa(column+1), strconv.Itoa(row+1)
	}
}
