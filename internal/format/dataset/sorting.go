package dataset

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"brink/internal/format/array"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
)

// A Sorting is the label, such as good or mua, that a spike sorter gave each unit.
// It is empty if there are no labels.
type Sorting map[string]string

// Label returns what a file calls a unit in the form that a Sorting has, which the option quality can name.
func Label(text string) string {
	return strings.Join(strings.Fields(strings.ToLower(strings.ReplaceAll(text, ",", " "))), " ")
}

// filter has present list the units that have one of some labels, which are joined by
// commas, and adds to its table what was kept and what could be.
func (s Sorting) filter(labels string, present func(keep func(unit string) bool) *Table) (*Table, error) {
	units := map[string]int{}
	for _, label := range s {
		units[label]++
	}
	var counts, choices []string
	for _, label := range slices.Sorted(maps.Keys(units))[:min(len(units), mostListed)] {
		counts = append(counts, fmt.Sprintf("%d %s", units[label], table.Quote(label)))
		if label != "noise" {
			choices = append(choices, label)
		}
	}
	if units["good"] > 0 && units["mua"] > 0 && len(units) > 2 {
		choices = append(choices, "good,mua")
	}
	wanted := strings.Split(cmp.Or(labels, "all"), ",")
	for i := range wanted {
		wanted[i] = Label(wanted[i])
	}
	list := strings.Join(counts, ", ")
	all, note := wanted[0] == "all", text.New("read.note.labels-some", "counts", list, "labels", table.Quote(labels))
	if all {
		note = text.New("read.note.labels-all", "counts", list)
	} else if slices.ContainsFunc(wanted, func(label string) bool { return units[label] == 0 }) {
		return nil, said.Fault(0, "read.ask.no-label", "label", table.Quote(labels)).SettledBy("quality", append(choices, "all")...)
	}
	t := present(func(unit string) bool { return all || slices.Contains(wanted, s[unit]) })
	t.Settled, t.Qualities = true, append(choices, "all")
	if len(units) > 1 {
		t.Notes = append(t.Notes, note)
	}
	return t, nil
}

// Sorted lists the spikes that a sorter found, from a time and a unit for each. Whole times
// are samples, at a rate in hertz unless that is 0. Units that it does not label are unsorted.
func Sorted(times, units array.Values, rate float64, s Sorting, quality string, budget *array.Budget) (*Table, error) {
	if times.Len() != units.Len() {
		return nil, said.Fault(0, "read.file.sorting", "times", float64(times.Len()), "clusters", float64(units.Len()))
	}
	header := "time (s)"
	if whole := areWhole(times); whole && rate > 0 {
		header = "time (" + decimal(rate) + "Hz)"
	} else if whole {
		header = "time (samples)"
	}
	var id []byte
	found := Sorting{}
	for i := 0; i < units.Len() && len(s) > 0 && len(found) < mostNodes; i++ {
		id = units.Append(id[:0], i)
		if _, seen := found[string(id)]; !seen {
			found[string(id)] = cmp.Or(s[string(id)], "unsorted")
		}
		if i%pauseItems != 0 {
			continue
		}
		if err := budget.Spend(0); err != nil {
			return nil, err
		}
	}
	return found.filter(quality, func(keep func(unit string) bool) *Table {
		return columnTable([]column{{name: header, numbers: times}, {name: "cluster", numbers: units}}, times.Len(), func(row int) bool {
			return keep(string(units.Append(id[:0], row)))
		})
	})
}
