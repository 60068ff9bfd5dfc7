package dataset

import (
	"cmp"
	"slices"

	"brink/internal/format/array"
	"brink/internal/text"
	"brink/sim/words"
)

func unitsTable() *text.Phrase { return text.New("read.kind.nwb") }

// indexedTimes is NWB's units table: all the times in one array, and where each unit's end.
func indexedTimes(p *place) (*Dataset, bool, error) {
	times, index := p.member("spiketimes"), p.member("spiketimesindex")
	if times == nil || index == nil || times.length() == 0 {
		return nil, false, nil
	}
	d, err := ragged(unitsTable(), times, index, func(request Request) (*Table, error) {
		trains, err := cutBy(times, index, p.member("id"), false)
		if err != nil {
			return nil, err
		}
		var labels []string
		if column := p.member("quality kslabel"); column != nil && column.Kind == array.Text {
			if labels, err = textsOf(column, len(trains)); err != nil {
				return nil, err
			}
		}
		sorted := Sorting{}
		for i, label := range labels {
			sorted[trains[i].unit] = cmp.Or(Label(label), "unsorted")
		}
		return sorted.filter(request.Quality, func(keep func(string) bool) *Table {
			return trainTable("time (s)", slices.DeleteFunc(trains, func(t train) bool { return !keep(t.unit) }))
		})
	})
	return d, true, err
}

// countedTimes is all the times in one array, and how many of them each unit has.
func countedTimes(p *place) (*Dataset, bool, error) {
	times, counts := p.member(timeKeys), p.member("scount spikecounts spikecount nspikes numspikes counts count")
	if times == nil || counts == nil || !times.isVector() || !counts.isVector() || counts.length() >= times.length() || idsOf(p, times) != nil {
		return nil, false, nil
	}
	d, err := ragged(text.New("read.kind.times-counts"), times, counts, func(Request) (*Table, error) {
		trains, err := cutBy(times, counts, p.member("names "+idKeys), true)
		if err != nil {
			return nil, err
		}
		return timedTable(times, trains)
	})
	return d, false, err
}

func ragged(layout *text.Phrase, times, units *place, load func(Request) (*Table, error)) (*Dataset, error) {
	for _, part := range []*place{times, units} {
		if !part.isVector() {
			return nil, unread(part)
		}
	}
	return &Dataset{Layout: layout, Size: spikesOfUnits(times.length(), units.length()), Known: true, OnlySpikes: true, Load: load}, nil
}

func spikesOfUnits(spikes, units int) *text.Phrase {
	return text.New("read.size.spikes-units", "spikes", spikes, "units", units)
}

// cutBy reads times, and cuts them at the ends that another array gives or, if it counts, adds up to.
func cutBy(times, units, names *place, counts bool) ([]train, error) {
	var parts [2]array.Values
	for i, part := range []*place{times, units} {
		var err error
		if parts[i], err = part.Values(); err != nil {
			return nil, err
		}
	}
	if parts[1].Len() > mostNodes {
		return nil, array.Damaged("it claims %s", words.Counted(parts[1].Len(), "unit"))
	}
	ends := make([]float64, parts[1].Len())
	for i := range ends {
		ends[i] = parts[1].At(i)
		if counts && i > 0 {
			ends[i] += ends[i-1]
		}
	}
	labels, err := namesOf(names, len(ends))
	if err != nil {
		return nil, err
	}
	return cut(parts[0], ends, labels)
}
