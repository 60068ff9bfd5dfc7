package dataset

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"brink/internal/format/array"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
)

// A train is the spike times of one unit, in one trial.
type train struct {
	times       array.Values
	unit, trial string
}

// bytesPerRow is about the length of a time and an id.
const bytesPerRow = 16

// trainTable lists a spike in each row. NaN, which pads a train, is left out.
func trainTable(header string, trains []train) *Table {
	header += "\tunit"
	if len(trains) > 0 && trains[0].trial != "" {
		header += "\ttrial"
	}
	t, fired := &Table{Header: true, Settled: true}, map[string]bool{}
	for _, train := range trains {
		t.Bytes += bytesPerRow * int64(train.times.Len())
		fired[train.unit] = fired[train.unit] || train.times.Len() > 0
	}
	maps.DeleteFunc(fired, func(_ string, fired bool) bool { return fired })
	if len(fired) > 0 {
		t.Notes = []*text.Phrase{text.New("read.note.silent-units", "units", len(fired))}
	}
	t.Lines = func(yield func([]byte) bool) {
		line := []byte(header + "\n")
		for _, train := range trains {
			ending := strings.TrimSuffix("\t"+cell(train.unit)+"\t"+train.trial, "\t") + "\n"
			for i := range train.times.Len() {
				if math.IsNaN(train.times.At(i)) {
					continue
				}
				line = append(train.times.Append(line, i), ending...)
				if !yield(line) {
					return
				}
				line = line[:0]
			}
		}
		yield(line)
	}
	return t
}

// cell returns a name from a file as a cell of text.
func cell(name string) string { return table.Cell(strings.Join(strings.Fields(name), " ")) }

// timedTable is trainTable under the header that the place of the times gives.
func timedTable(times *place, trains []train) (*Table, error) {
	header, err := timeHeader(times, !slices.ContainsFunc(trains, func(t train) bool { return !areWhole(t.times) }))
	return trainTable(header, trains), err
}

// cut divides times among units, each of which ends where ends says.
func cut(times array.Values, ends []float64, names []string) ([]train, error) {
	trains, from := make([]train, len(ends)), 0.0
	for i, to := range ends {
		if !(to >= from && to <= float64(times.Len())) || to != math.Trunc(to) {
			break
		}
		trains[i] = train{times: times, unit: names[i]}
		trains[i].times.Data, from = times.Data[int(from)*times.Size:int(to)*times.Size], to
		if i == len(ends)-1 && int(to) == times.Len() {
			return trains, nil
		}
	}
	return nil, said.Fault(0, "read.file.counts", "times", times.Len())
}

// textsOf returns a vector of so many strings or numbers as text.
// It is nil for anything else, or for no place.
func textsOf(p *place, count int) (texts []string, err error) {
	switch {
	case p == nil:
	case p.Kind == array.Text:
		texts, err = p.Strings()
	case p.isVector() && p.length() == count:
		var values array.Values
		values, err = p.Values()
		for i := range values.Len() {
			texts = append(texts, string(values.Append(nil, i)))
		}
	}
	if len(texts) != count {
		return nil, err
	}
	return texts, err
}

// namesOf returns the names of so many units or, unless they all differ, numbers from 1.
func namesOf(p *place, count int) ([]string, error) {
	names, err := textsOf(p, count)
	if len(slices.Compact(slices.Sorted(slices.Values(names)))) == count && !slices.ContainsFunc(names, table.IsMissing) {
		return names, err
	}
	names = make([]string, count)
	for i := range names {
		names[i] = strconv.Itoa(i + 1)
	}
	return names, err
}
