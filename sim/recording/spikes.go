package recording

import (
	"cmp"
	"errors"
	"strconv"
	"strings"
	"time"

	"brink/internal/meter"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/stats"
)

// readSpikes reads spikes in any layout, and reports on sorting them.
func (r *reader) readSpikes(progress meter.Func) (*Data, error) {
	c := &collector{channels: newChannels(r.options.well, r.byElectrode), sketchy: r.trying}
	read, layout := r.layout()
	if err := read(c); err != nil {
		return nil, err
	}
	r.Describe(&r.account, layout)
	wells, err := c.checkWells(&r.account)
	if err != nil {
		return nil, err
	}
	apart := len(c.segments.spans) > 1 && (r.options.columns != nil || r.trying || r.kind == rasterColumns || overlap(c.segments.spans))
	r.noteSegments(len(c.segments.spans), apart)
	r.outcome = spikesOnChannels(c.total, len(c.names))
	recording, err := c.finish(&r.account, apart, progress)
	if err != nil {
		return nil, err
	}
	data := &Data{Kind: SpikeTimes, Recording: recording, Units: []stats.Unit{stats.Spikes, stats.Nodes}, Wells: wells, Account: r.account, wellOf: c.wellOf}
	if r.kind == binned && r.columns[channelRole] == nil {
		data.Units = data.Units[:1]
	}
	return data, nil
}

func (r *reader) layout() (read func(*collector) error, name *text.Phrase) {
	switch {
	case r.kind == timeColumns:
		return r.readColumns, text.New("read.kind.time-columns")
	case r.kind == timeRows:
		return r.readRows, text.New("read.kind.time-rows")
	case r.kind == rasterColumns:
		return r.readRasterColumns, text.New("read.kind.raster-columns")
	case r.kind == rasterRows:
		return r.readRasterRows, text.New("read.kind.raster-rows")
	case r.kind == binned:
		return r.readList, text.New("read.kind.binned")
	case isBlockHeader(r.Header.Cells):
		return r.readBlocks, text.New("read.kind.mcs")
	case strings.EqualFold(r.Header.Cell(0), "Investigator"):
		return r.readList, text.New("read.kind.axion")
	}
	return r.readList, text.New("read.kind.spikes")
}

func (r *reader) noteSegments(segments int, apart bool) {
	if apart {
		said.Note(&r.account, "read.note.segments", "segments", segments)
	} else if segments > 1 {
		said.Note(&r.account, "read.note.one-clock", "column", r.columns[segmentRole].Phrase())
	}
}

// errTrailer ends the reading of an Axion spike list at the table of wells below it.
var errTrailer = errors.New("the spikes end here")

// readList reads one spike from each row, or as many as its count says.
func (r *reader) readList(c *collector) error {
	timeOf, err := r.listClock(c)
	if err != nil {
		return err
	}
	r.describeColumns()
	times, channel, unit, well := r.columns[timeRole], r.columns[channelRole], r.columns[unitRole], r.columns[wellRole]
	count, segment := r.columns[countRole], r.columns[segmentRole]
	spikeless := 0
	err = r.eachRow(func(row table.Row) error {
		if times != nil && cellOf(row, times) == "" && cellOf(row, channel) == "" {
			if strings.EqualFold(row.Cell(0), "Well Information") {
				said.Note(&r.account, "read.note.well-information", "line", float64(row.Line))
				return errTrailer
			}
			spikeless++
			return nil
		}
		spikes, badCount := 1, error(nil)
		if count != nil {
			spikes, badCount = spikeCount(count, row)
		}
		at, badTime := timeOf(row)
		if err := cmp.Or(r.CheckWidth(row), badTime, badCount, r.checkLabel(row, channel), r.checkLabel(row, well)); err != nil {
			return err
		}
		first := c.stored
		kept, err := c.add(at, label{cellOf(row, well), cellOf(row, channel), cellOf(row, unit)}, spikes)
		if c.stored > first && r.byRestarts {
			c.segments.add(first, at, strconv.Itoa(c.order.falls))
		} else if c.stored > first && segment != nil {
			c.segments.add(first, at, r.segmentOf(row))
		}
		r.tallyRow(kept)
		return err
	})
	said.Skip(&r.account, spikeless, "read.note.spikeless")
	if err != nil && err != errTrailer {
		return err
	}
	r.noteChannels(c)
	return r.checkOrder(c)
}

// segmentOf names a row's segment, within its session if there is one.
func (r *reader) segmentOf(row table.Row) string {
	if r.session == nil {
		return cellOf(row, r.columns[segmentRole])
	}
	return cellOf(row, r.session) + " " + cellOf(row, r.columns[segmentRole])
}

// listClock returns the function that reads a row's time.
func (r *reader) listClock(c *collector) (func(table.Row) (time.Duration, error), error) {
	if r.kind == binned {
		bins, err := r.newBinClock(c)
		return bins.read, err
	}
	steps, err := r.newClock(r.columns[timeRole])
	if r.columns[offsetRole] == nil {
		return steps.read, err
	}
	milliseconds, _ := unitNamed("ms")
	offsets := clock{r.columns[offsetRole], milliseconds}
	offsets.column.AssumeMark('.')
	return func(row table.Row) (time.Duration, error) {
		at, badTime := steps.read(row)
		early, badOffset := offsets.read(row)
		return at - early, cmp.Or(badTime, badOffset)
	}, err
}

// noteChannels says what counts as a channel, where that is not plain.
func (r *reader) noteChannels(c *collector) {
	switch units := c.units(); {
	case r.columns[channelRole] == nil:
		said.Note(&r.account, "read.note.one-channel")
	case r.byElectrode && units > len(c.names):
		byUnit := r.plan
		byUnit.byElectrode = false
		said.Note(&r.account, "read.note.electrodes", "units", units, "electrodes", len(c.names), "value", byUnit.String())
	case r.columns[unitRole] != nil && !r.byElectrode:
		said.Note(&r.account, "read.note.units", "units", units, "column", r.columns[channelRole].Phrase(), "other", r.columns[unitRole].Phrase())
	}
}

// checkLabel returns an error unless a column that may be nil names something in row.
func (r *reader) checkLabel(row table.Row, column *table.Column) error {
	cell := cellOf(row, column)
	if column == nil || !table.IsMissing(cell) && !isTotal(cell) {
		return nil
	}
	if column == r.columns[channelRole] {
		return said.Fault(row.Line, "read.table.no-channel", "column", column.Phrase(), "value", table.Quote(cell))
	}
	return said.Fault(row.Line, "read.table.no-well", "column", column.Phrase(), "value", table.Quote(cell))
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
