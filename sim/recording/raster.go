package recording

import (
	"math"
	"strconv"
	"time"

	"brink/internal/said"
	"brink/internal/table"
)

// readRasterColumns reads a row for each bin, with a column for each channel. Its rows
// are in order, so a new segment begins wherever the time falls.
func (r *reader) readRasterColumns(c *collector) error {
	bins, err := r.newBinClock(c)
	if err != nil {
		return err
	}
	channels := r.rasterChannels()
	labels := columnLabels(channels)
	said.Column(&r.account, "read.columns.raster", "columns", len(channels), "all", float64(len(r.Columns)))
	counts := make([]int, len(channels))
	previous, segment := time.Duration(math.MinInt64), 0
	return r.eachRow(func(row table.Row) error {
		first := c.stored
		at, err := bins.read(row)
		if err == nil {
			err = r.CheckWidth(row)
		}
		for i := 0; i < len(channels) && err == nil; i++ {
			counts[i], err = spikeCount(channels[i], row)
		}
		for i := 0; i < len(channels) && err == nil; i++ {
			if counts[i] > 0 || r.account.Used == 0 {
				_, err = c.add(at, labels[i], counts[i])
			}
		}
		if err != nil {
			return err
		}
		if at < previous {
			segment++
		}
		if c.stored > first {
			c.segments.add(first, at, strconv.Itoa(segment))
		}
		previous = at
		r.tallyRow(true)
		return nil
	})
}

// rasterChannels returns the columns that are channels, and accounts for the others.
func (r *reader) rasterChannels() (channels []*table.Column) {
	var others []string
	for _, column := range r.Columns {
		rowNumbers := column.Index == 0 && column.Name == "" && r.Header.Line > 0
		switch {
		case column == r.columns[timeRole] || rowNumbers:
		case isChannelOfRaster(column):
			channels = append(channels, column)
		default:
			others = append(others, column.Name)
		}
	}
	if len(others) > 0 {
		said.Note(&r.account, "read.note.markers-totals", "columns", len(others), "names", quoted(others))
	}
	return channels
}

func isChannelOfRaster(column *table.Column) bool {
	named, _ := roleFor(column.Name)
	return !isMarker(column) && !isRemarks(column) && !isTotal(column.Name) && named != segmentRole
}

// readRasterRows reads a row for each channel, with a column for each bin.
func (r *reader) readRasterRows(c *collector) error {
	bins, err := r.newBinClock(c)
	if err != nil {
		return err
	}
	return r.eachTrain(c, func(row table.Row, cell *table.Column, bin int) (time.Duration, int, error) {
		if isTotal(r.Header.Cell(cell.Index)) {
			return 0, 0, nil
		}
		count, err := spikeCount(cell, row)
		return time.Duration(bin) * bins.step, count, err
	})
}

// readRows reads a row of times for each channel. A short row may end in NaN, 0 or -1,
// and a silent one be nothing else.
func (r *reader) readRows(c *collector) error {
	clock, err := r.newClock(r.trainCell())
	if err != nil {
		return err
	}
	var latest time.Duration
	return r.eachTrain(c, func(row table.Row, cell *table.Column, place int) (time.Duration, int, error) {
		if table.IsPadding(row.Cell(cell.Index)) {
			return 0, 0, nil
		}
		clock.column.Index = cell.Index
		at, err := clock.read(row)
		text := row.Cell(cell.Index)
		pads := place > 0 && (latest >= 0 || text == row.Cell(cell.Index-1)) || text == row.Cell(cell.Index+1)
		if err != nil || pads && clock.isFiller(at) {
			return 0, 0, err
		}
		latest = at
		return at, 1, nil
	})
}

// trainCell returns a column that stands for any cell of a row, with the table's decimal mark.
func (r *reader) trainCell() *table.Column {
	cell := table.Column{}
	if marked := those(r.candidates, candidate.isFraction); len(marked) > 0 {
		cell = *marked[0].Column
	}
	cell.Name = ""
	return &cell
}

// eachTrain reads a channel from each row, which may start with its name. read gives the
// time and the number of the spikes in a cell, whose place is counted from after the name.
func (r *reader) eachTrain(c *collector, read func(row table.Row, cell *table.Column, place int) (time.Duration, int, error)) error {
	named := len(withoutLabels(r.candidates)) < len(r.candidates) || r.Header.Line > 0 && r.Columns[0].Name == ""
	first, cell := 0, r.trainCell()
	layout := "read.columns.rows"
	if named {
		first, layout = 1, "read.columns.rows-named"
	}
	said.Column(&r.account, layout)
	type burst struct {
		at     time.Duration
		spikes int
	}
	var bursts []burst
	totals := 0
	defer func() { said.Skip(&r.account, totals, "read.note.totals") }()
	return r.eachRow(func(row table.Row) (err error) {
		if named && isTotal(row.Cell(0)) {
			totals++
			return nil
		}
		bursts = bursts[:0]
		for cell.Index = first; cell.Index < len(row.Cells); cell.Index++ {
			at, spikes, err := read(row, cell, cell.Index-first)
			if err != nil {
				return err
			} else if spikes > 0 {
				bursts = append(bursts, burst{at, spikes})
			}
		}
		l := label{channel: "row " + strconv.Itoa(r.account.Used+r.account.Skipped+1)}
		if named {
			l.channel = row.Cell(0)
		}
		kept, err := c.add(0, l, 0)
		for i := 0; i < len(bursts) && err == nil; i++ {
			_, err = c.add(bursts[i].at, l, bursts[i].spikes)
		}
		r.tallyRow(kept)
		return err
	})
}

// spikeCount reads how many spikes a cell stands for.
func spikeCount(column *table.Column, row table.Row) (int, error) {
	switch row.Cell(column.Index) {
	case "0", "":
		return 0, nil
	case "1":
		return 1, nil
	}
	n, err := column.Number(row)
	count, whole := n.Whole()
	if err == nil && (!whole || count < 0) {
		err = said.Fault(row.Line, "read.table.not-spikes", "value", table.Quote(row.Cell(column.Index)), "column", column.Phrase())
	}
	return int(count), err
}
