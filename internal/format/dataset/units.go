package dataset

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"brink/internal/format/array"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
)

// perUnit is the dataset of a vector for each unit. It is nil unless one has several values.
func perUnit(layout *text.Phrase, vectors []*place, present func([]train, Request) (*Table, error)) *Dataset {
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

// guessedTable is timedTable for vectors that no standard makes times. Unless they rise it
// asks, since what is called spikes may be waveforms or the rows of a raster.
func guessedTable(times *place, trains []train, kind string) (*Table, error) {
	falling := slices.IndexFunc(trains, func(t train) bool { return falls(t.times) })
	if kind != "raster-rows" && (kind != "" || falling < 0) {
		return timedTable(times, trains)
	}
	g, err := newGrid(len(trains), math.MaxInt, func(yield func(entry) bool) {
		for row, train := range trains {
			for e := range denseEntries(1, train.times.Len(), train.times) {
				if !yield(entry{row, e.column, e.value}) {
					return
				}
			}
		}
	}, times.budget)
	if err != nil {
		return nil, err
	} else if kind != "" {
		return g.table(kind)
	}
	question := said.Fault(0, "read.ask.unit-falls", "name", table.Quote(trains[falling].unit))
	if g.counts && g.largest <= mostInBin {
		offer(question, "raster-rows", text.New("read.reading.binned"))
	}
	offer(question, "spikes", text.New("read.reading.unordered"))
	return nil, question
}

func falls(values array.Values) bool {
	for i := 1; i < values.Len(); i++ {
		if values.At(i) < values.At(i-1) {
			return true
		}
	}
	return false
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
		if times == nil || !times.isVector() || idsOf(unit, times) != nil || unit.member("data") != nil {
			return nil, false, nil
		}
		vectors = append(vectors, times)
	}
	if len(vectors) < 2 || areRepeats(p.key+vectors[0].parent.key) {
		return nil, false, nil
	}
	whole := len(vectors) == len(p.members)
	d := perUnit(text.New("read.kind.records"), vectors, func(trains []train, request Request) (*Table, error) {
		for i := 0; i < len(trains) && p.Kind == array.Group; i++ {
			trains[i].unit = vectors[i].parent.Name
		}
		if whole {
			if err := placeInGrid(trains, p.Shape, request.Kind); err != nil {
				return nil, err
			}
		}
		return guessedTable(vectors[0], trains, request.Kind)
	})
	first := vectors[0].parent
	named := containsAny(p.key+first.key, "unit spike neuron cluster channel electrode") || table.Among(family(first.Name), "ch cell")
	if d == nil || p.Kind == array.Group && !named { // Its members may be conditions or wells.
		return d, false, nil
	}
	d.Known = named || speaksOfSpikes(vectors[0])
	return d, whole, nil
}

// areRepeats reports whether a key is that of trials or sessions, which are no units.
func areRepeats(key string) bool { return containsAny(key, "trial session") }

// vectorsOfTimes is a group with a vector for each unit, named alike but for a number.
func vectorsOfTimes(p *place) (*Dataset, bool, error) {
	byFamily := map[string][]*place{}
	var vectors []*place
	for _, member := range p.members {
		if !strings.ContainsFunc(member.Name, unicode.IsDigit) || !member.isVector() {
			continue
		}
		name := family(member.Name)
		byFamily[name] = append(byFamily[name], member)
		if len(byFamily[name]) > len(vectors) {
			vectors = byFamily[name]
		}
	}
	ragged := slices.ContainsFunc(vectors, func(v *place) bool { return v.length() != vectors[0].length() })
	if !ragged && len(vectors) <= mostColumns { // they may be the columns of any table
		return nil, false, nil
	}
	d := perUnit(text.New("read.kind.arrays"), vectors, func(trains []train, request Request) (*Table, error) {
		for i := range trains {
			trains[i].unit = vectors[i].Name
		}
		return guessedTable(vectors[0], trains, request.Kind)
	})
	return d, countData(p.members) == countData(vectors) && !areRepeats(vectors[0].key), nil
}

func countData(places []*place) int {
	return len(slices.DeleteFunc(slices.Clone(places), (*place).isDetail))
}

// family returns a name without its numbers and lone letters, which makes the
// electrodes A1_11 and B2_11 alike, and the units sig001a and sig002b.
func family(name string) (words string) {
	for word := range strings.FieldsFuncSeq(name, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if len(word) > 1 {
			words += strings.ToLower(word)
		}
	}
	return words
}
