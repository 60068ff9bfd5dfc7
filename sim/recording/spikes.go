package recording

import (
	"cmp"
	"errors"
	"strings"

	"brink/internal/table"
	"brink/sim/input"
	"brink/sim/stats"
)

// readSpikes reads spike times in any layout, and reports on sorting them.
func (r *reader) readSpikes(progress func(done float64) error) (*Data, error) {
	c := newCollector(r.options.well)
	read, layout := r.readList, "a spike list"
	switch {
	case r.kind == timeColumns:
		read, layout = r.readColumns, "one column of spike times for each channel"
	case isBlockHeader(r.Header.Cells):
		read, layout = r.readBlocks, "a Multi Channel Systems export"
	case strings.EqualFold(r.Header.Cell(0), "Investigator"):
		layout = "an Axion spike list"
	}
	if err := read(c); err != nil {
		return nil, err
	}
	r.Describe(&r.account, layout)
	wells, err := c.checkWells(&r.account)
	if err != nil {
		return nil, err
	}
	recording, err := c.finish(&r.account, progress)
	if err != nil {
		return nil, err
	}
	return &Data{
		Kind: SpikeTimes, Recording: recording, Units: []stats.Unit{stats.Spikes, stats.Nodes},
		Wells: wells, Account: r.account, wellOf: c.wellOf,
	}, nil
}

// errTrailer ends the reading of an Axion spike list at the table of wells below it.
var errTrailer = errors.New("the spikes end here")

// readList reads one spike from each row.
func (r *reader) readList(c *collector) error {
	clock, err := r.newClock(r.columns[timeRole])
	if err != nil {
		return err
	}
	r.describeColumns()
	r.warnOfTrials()
	channel, well := r.columns[channelRole], r.columns[wellRole]
	if channel == nil {
		r.account.Note("No column names the channel, so all spikes are of one.")
	}
	spikeless := 0
	err = r.eachRow(func(row table.Row) error {
		if row.Cell(clock.column.Index) == "" && cellOf(row, channel) == "" {
			if strings.EqualFold(row.Cell(0), "Well Information") {
				r.account.Note("The well information from line %d on was not read.", row.Line)
				return errTrailer
			}
			spikeless++
			return nil
		}
		if err := r.CheckWidth(row); err != nil {
			return err
		}
		at, err := clock.read(row)
		if err != nil {
			return err
		}
		if err := cmp.Or(r.checkLabel(row, channel), r.checkLabel(row, well)); err != nil {
			return err
		}
		kept, err := c.add(at, label{cellOf(row, well), cellOf(row, channel)})
		r.tallyRow(kept)
		return err
	})
	r.skipped(spikeless, "row", " without a spike")
	if err == errTrailer {
		return nil
	}
	return err
}

// checkLabel returns an error unless a column that may be nil names something in row.
func (r *reader) checkLabel(row table.Row, column *table.Column) error {
	cell := cellOf(row, column)
	if column == nil || !table.IsMissing(cell) && !strings.EqualFold(cell, "total") && !strings.EqualFold(cell, "sum") {
		return nil
	}
	return input.Errorf(row.Line, "the spike has no %s: %s holds %s", r.roleOf(column), column, table.Quote(cell))
}

// cellOf returns a row's cell in a column that may be nil.
func cellOf(row table.Row, column *table.Column) string {
	if column == nil {
		return ""
	}
	return row.Cell(column.Index)
}

// tallyRow counts a row as used, or as skipped because it is of another well.
func (r *reader) tallyRow(used bool) {
	if used {
		r.account.Used++
	} else {
		r.account.Skipped++
	}
}

// warnOfTrials notes a column that may divide the rows into separate recordings.
func (r *reader) warnOfTrials() {
	for _, column := range r.Columns {
		if mentions(column, "trial sweep session recording plate run") && r.roleOf(column) == "" {
			r.account.Note("All values of %s are pooled on one clock. If the clock restarts with each, analyse them apart.", column)
		}
	}
}
