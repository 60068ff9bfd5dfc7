package dataset

import (
	"slices"
	"strconv"
	"strings"

	"brink/internal/format/array"
	"brink/sim/input"
)

// vectorsIn returns the members of a group or a list, if they are all vectors.
func vectorsIn(p *place) []*place {
	if slices.ContainsFunc(p.members, func(member *place) bool { return !member.isVector() }) {
		return nil
	}
	return p.members
}

// perUnit is the dataset of a vector for each unit. It is nil unless one has several values.
func perUnit(layout string, vectors []*place, present func([]train, Request) (*Table, error)) *Dataset {
	spikes, longest := 0, 0
	for _, vector := range vectors {
		spikes, longest = spikes+vector.length(), max(longest, vector.length())
	}
	if longest < 2 {
		return nil
	}
	return &Dataset{Layout: layout, Size: spikesOfUnits(spikes, len(vectors)), OnlySpikes: true, Load: func(request Request) (*Table, error) {
		trains := make([]train, len(vectors))
		for i, vector := range vectors {
			values, err := vector.Values()
			if err != nil {
				return nil, err
			}
			trains[i] = train{times: values, unit: strconv.Itoa(i + 1)}
		}
		return present(trains, request)
	}}
}

// checkRising asks before it takes values for times that no name vouches for and that do not rise.
func checkRising(trains []train, request Request) error {
	for _, train := range trains {
		for i := 1; i < train.times.Len() && request.Kind == ""; i++ {
			if train.times.At(i) < train.times.At(i-1) {
				question := input.Errorf(0, "the values for unit %s do not rise, so they may not be spike times", train.unit).SettledBy("kind", "spikes")
				question.Readings = []string{"spike times, in no order"}
				return question
			}
		}
	}
	return nil
}

// cellsOfTimes is a cell array with the times of a unit in each cell.
func cellsOfTimes(p *place) (*Dataset, bool, error) {
	if p.Kind != array.List {
		return nil, false, nil
	}
	d := perUnit("a list of spike times for each unit", vectorsIn(p), func(trains []train, request Request) (*Table, error) {
		if err := placeInGrid(trains, p.Shape, request.Kind); err != nil {
			return nil, err
		}
		if err := checkRising(trains, request); err != nil && !speaksOfSpikes(p) {
			return nil, err
		}
		return timedTable(p, trains)
	})
	if d != nil { // Beside times, ts is the same spikes in samples.
		d.Known = speaksOfSpikes(p) && (p.Name != "ts" || p.parent.member("times") == nil)
	}
	return d, true, nil
}

// placeInGrid gives units and trials to the cells of a table, which are stored column by column.
func placeInGrid(trains []train, shape []int, kind string) error {
	if len(shape) < 2 || slices.Max(shape) == len(trains) || kind == "spikes" {
		return nil
	}
	if kind != "rows" && kind != "columns" {
		question := input.Errorf(0, "the cells form a table of %d by %d, which may be units and trials", shape[0], len(trains)/shape[0])
		question.Readings = []string{"a unit in each row, and a trial in each column", "a unit in each column, and a trial in each row", "a unit in each cell"}
		return question.SettledBy("kind", "rows", "columns", "spikes")
	}
	for i := range trains {
		trains[i].unit, trains[i].trial = strconv.Itoa(i%shape[0]+1), strconv.Itoa(i/shape[0]+1)
		if kind == "columns" {
			trains[i].unit, trains[i].trial = trains[i].trial, trains[i].unit
		}
	}
	return nil
}

// timesByUnit is an array of structs, or a group of groups, each with the times of a unit.
func timesByUnit(p *place) (*Dataset, bool, error) {
	var vectors []*place
	for _, unit := range p.members {
		if unit.Kind != array.Group || unit.Address != 0 && unit.Address == p.Address {
			continue
		}
		if unit.open() != nil {
			return nil, false, nil // which the search reports when it gets there
		}
		times := unit.member(timeKeys)
		if times == nil || !times.isVector() || hasIDs(unit, times) || unit.member("data") != nil {
			return nil, false, nil
		}
		vectors = append(vectors, times)
	}
	if len(vectors) < 2 {
		return nil, false, nil
	}
	d := perUnit("a record with spike times for each unit", vectors, func(trains []train, request Request) (*Table, error) {
		for i := 0; i < len(trains) && p.Kind == array.Group; i++ {
			trains[i].unit = vectors[i].parent.Name
		}
		if err := checkRising(trains, request); err != nil && !speaksOfSpikes(vectors[0]) {
			return nil, err
		}
		return timedTable(vectors[0], trains)
	})
	name := strings.ToLower(p.Name + vectors[0].parent.Name)
	if d == nil || strings.Contains(name, "trial") || strings.Contains(name, "session") {
		return nil, false, nil
	}
	d.Known = speaksOfSpikes(vectors[0]) || strings.Contains(name, "unit") || strings.Contains(name, "spike")
	return d, len(vectors) == len(p.members), nil
}

// vectorsOfTimes is a group with a vector for each unit, named alike but for a number.
func vectorsOfTimes(p *place) (*Dataset, bool, error) {
	byStem := map[string][]*place{}
	var vectors []*place
	for _, member := range p.members {
		stem := strings.Map(withoutDigits, member.Name)
		if stem == member.Name || !member.isVector() {
			continue
		}
		byStem[stem] = append(byStem[stem], member)
		if len(byStem[stem]) > len(vectors) {
			vectors = byStem[stem]
		}
	}
	if len(byStem) > 1 && len(vectorsIn(p)) > 0 && !slices.ContainsFunc(p.members, func(n *place) bool { return strings.Map(withoutDigits, n.Name) == n.Name }) {
		vectors = vectorsIn(p) // as electrodes such as A1_11 and B1_11 are
	}
	ragged := slices.ContainsFunc(vectors, func(v *place) bool { return v.length() != vectors[0].length() })
	if !ragged && len(vectors) <= mostColumns { // they may be the columns of any table
		return nil, false, nil
	}
	d := perUnit("an array of spike times for each unit", vectors, func(trains []train, request Request) (*Table, error) {
		for i := range trains {
			trains[i].unit = vectors[i].Name
		}
		if err := checkRising(trains, request); err != nil {
			return nil, err
		}
		return timedTable(vectors[0], trains)
	})
	others := slices.DeleteFunc(slices.Clone(p.members), func(n *place) bool { return n.Kind == array.Text || n.isVector() && n.length() == 1 })
	return d, len(others) <= len(vectors), nil
}

func withoutDigits(r rune) rune {
	if r >= '0' && r <= '9' {
		return -1
	}
	return r
}
