package recording

import (
	"strings"

	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/stats"
)

const (
	maxValue    = 1e12 // of a size or a duration, and of all counts together
	maxRepeated = 1e7  // avalanches with a duration that a column of counts may stand for
)

// An entry is one row of a table of avalanches.
type entry struct {
	size, spikes, duration, count int
	runaway                       bool
}

// readAvalanches reads avalanches, sizes or counts.
func (r *reader) readAvalanches() (*Data, error) {
	if err := r.checkDurationUnit(); err != nil {
		return nil, err
	}
	r.describeColumns()
	tally, sizes := new(stats.Tally), map[int]int{}
	// Bare sizes go in whole, which is exact and takes no longer for a large count.
	bare := r.columns[durationRole] == nil && r.columns[runawayRole] == nil && (r.columns[sizeRole] == nil || r.columns[spikesRole] == nil)
	most := int(maxValue)
	if !bare && r.columns[countRole] != nil {
		most = maxRepeated
	}
	total, zeros := 0, 0
	err := r.eachRow(func(row table.Row) error {
		e, err := r.readEntry(row)
		if err != nil {
			return err
		}
		total += e.count
		if total > most {
			return said.Fault(0, "read.table.counts-limit", "line", float64(row.Line), "limit", float64(most))
		}
		switch {
		case e.size == 0:
			zeros += e.count
		case bare || r.trying:
			sizes[e.size] += e.count
		default:
			for range e.count {
				tally.Add(e.size, e.duration, e.spikes, e.runaway, nil)
			}
		}
		r.tallyRow(e.size > 0)
		return nil
	})
	if err != nil {
		return nil, err
	}
	r.outcome = text.New("read.size.avalanches", "avalanches", total-zeros)
	tally.AddSizes(stats.NewSample(sizes))
	r.Describe(&r.account, text.New(map[Kind]string{Avalanches: "read.kind.avalanches", Sizes: "read.kind.sizes", Counts: "read.kind.counts"}[r.kind]))
	if size, named := sizeColumn(r.survey, r.plan); r.kind == Sizes && !named && len(r.candidates) == 1 && r.options.kind == "" && r.options.columns == nil {
		said.Note(&r.account, "read.note.unnamed", "column", size.Phrase())
	}
	if zeros > 0 {
		said.Note(&r.account, "read.note.zeros", "zeros", zeros, "values", total-zeros)
	}
	return &Data{Kind: r.kind, Tally: tally, Units: r.sizeUnits(), Account: r.account}, nil
}

// sizeUnits returns what the table's sizes count. Beside a column of spikes, a
// size is one in nodes, as in the tables that Brink writes.
func (r *reader) sizeUnits() []stats.Unit {
	switch size, spikes := r.columns[sizeRole], r.columns[spikesRole]; {
	case size != nil && spikes != nil && countsChannels(size):
		return []stats.Unit{stats.Spikes, stats.Nodes}
	case size != nil && spikes != nil:
		return []stats.Unit{stats.Nodes, stats.Spikes}
	case size == nil || mentions(size, "spikes"):
		return []stats.Unit{stats.Spikes}
	case countsChannels(size):
		return []stats.Unit{stats.Nodes}
	}
	return nil
}

// checkDurationUnit refuses durations in units of time. Whole milliseconds would
// pass for bins, and the gaps between their multiples would bend the fit.
func (r *reader) checkDurationUnit() error {
	column := r.columns[durationRole]
	if column == nil || r.options.columns != nil {
		return nil
	}
	if unit, _ := headerUnit(column); unit == (timeUnit{}) {
		return nil
	}
	return askColumns(r.survey, said.Fault(r.Header.Line, "read.ask.duration", "column", column.Phrase()),
		r.with(durationRole, nil))
}

func (r *reader) readEntry(row table.Row) (entry, error) {
	e := entry{count: 1}
	if err := r.CheckWidth(row); err != nil {
		return e, err
	}
	for _, field := range [...]struct {
		role  role
		value *int
	}{{sizeRole, &e.size}, {spikesRole, &e.spikes}, {durationRole, &e.duration}, {countRole, &e.count}} {
		if column := r.columns[field.role]; column != nil {
			var err error
			if *field.value, err = wholeNumber(column, row); err != nil {
				return e, err
			}
		}
	}
	if r.columns[sizeRole] == nil {
		e.size = e.spikes
	} else if r.columns[spikesRole] == nil {
		e.spikes = e.size
	}
	if e.size > 0 && (e.spikes == 0 || e.duration == 0 && r.columns[durationRole] != nil) {
		return e, said.Fault(row.Line, "read.table.no-duration", "size", float64(e.size))
	}
	var err error
	e.runaway, err = isTrue(r.columns[runawayRole], row)
	return e, err
}

func wholeNumber(column *table.Column, row table.Row) (int, error) {
	n, err := column.Number(row)
	if err != nil {
		return 0, err
	}
	whole, ok := n.Whole()
	if !ok || whole < 0 || whole > maxValue {
		return 0, said.Fault(row.Line, "read.table.whole", "value", table.Quote(row.Cell(column.Index)), "column", column.Phrase())
	}
	return int(whole), nil
}

// isTrue reads a flag from a column that may be nil.
func isTrue(column *table.Column, row table.Row) (bool, error) {
	if column == nil {
		return false, nil
	}
	cell := row.Cell(column.Index)
	switch word := strings.ToLower(canonical(cell)); {
	case table.Among(word, "0 no"):
		return false, nil
	case table.Among(word, "1 yes"):
		return true, nil
	}
	return false, said.Fault(row.Line, "read.table.boolean", "value", table.Quote(cell), "column", column.Phrase())
}
