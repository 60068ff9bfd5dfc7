package recording

import (
	"strconv"
	"time"

	"brink/internal/said"
	"brink/internal/table"
)

// A train is the column of one channel.
type train struct {
	clock
	label   label
	latest  time.Duration
	padding int // cells of NaN, or of fillers below later times
}

// readColumns reads a table with one column of times for each channel. A short
// column ends in empty cells, NaN, 0 or -1.
func (r *reader) readColumns(c *collector) error {
	trains, err := r.trains(c)
	if err != nil {
		return err
	}
	var fired []*train
	err = r.eachRow(func(row table.Row) (err error) {
		if err := r.checkAlignment(row); err != nil {
			return err
		}
		if fired, err = readTimes(fired[:0], trains, row); err != nil {
			return err
		}
		used := false
		for _, train := range fired {
			kept, err := c.add(train.latest, train.label, 1)
			if err != nil {
				return err
			}
			used = used || kept
		}
		r.tallyRow(used)
		return nil
	})
	padding := 0
	for _, train := range trains {
		padding += train.padding
	}
	if padding > 0 {
		said.Note(&r.account, "read.note.padding", "cells", padding)
	}
	return err
}

// readTimes appends to fired the trains that have a spike in row, which becomes
// their latest.
func readTimes(fired []*train, trains []train, row table.Row) ([]*train, error) {
	for i := 0; i < len(trains) && trains[i].column.Index < len(row.Cells); i++ {
		train := &trains[i]
		if cell := row.Cell(train.column.Index); table.IsPadding(cell) {
			train.padding += min(len(cell), 1)
			continue
		}
		at, err := train.read(row)
		if err != nil {
			return fired, err
		}
		if train.latest > 0 && train.isFiller(at) {
			train.padding++
			continue
		}
		train.latest, fired = at, append(fired, train)
	}
	return fired, nil
}

// trains returns the columns that are channels, and accounts for the others.
func (r *reader) trains(c *collector) ([]train, error) {
	var channels []*table.Column
	var names, markers []string
	for _, column := range r.Columns {
		switch {
		case isMarker(column) || isRemarks(column):
			markers = append(markers, column.Name)
		case column.Index == 0 && column.Name == "" && r.Header.Line > 0:
			said.Note(&r.account, "read.note.row-numbers")
		default:
			channels = append(channels, column)
		}
	}
	var trains []train
	for i, l := range columnLabels(channels) {
		clock, err := r.newClock(channels[i])
		if err == nil {
			_, err = c.declare(l)
		}
		if err != nil {
			return nil, err
		}
		trains, names = append(trains, train{clock: clock, label: l}), append(names, l.channel)
	}
	said.Column(&r.account, "read.columns.times", "columns", len(trains), "names", quoted(names))
	if len(markers) > 0 {
		said.Note(&r.account, "read.note.markers", "columns", len(markers), "names", quoted(markers))
	}
	return trains, nil
}

// columnLabels names channels after their columns, or else by their numbers.
func columnLabels(columns []*table.Column) (labels []label) {
	taken := map[string]bool{"": true}
	for _, column := range columns {
		name := column.Name
		if taken[name] {
			name = "column " + strconv.Itoa(column.Index+1)
		}
		taken[name], labels = true, append(labels, label{channel: name})
	}
	return labels
}

// checkAlignment returns an error if a row's times may be under the wrong channels.
func (r *reader) checkAlignment(row table.Row) error {
	if row.Loose || r.Separator == ' ' && r.Header.Line == 0 && len(row.Cells) < len(r.Columns) {
		return said.Fault(0, "read.table.spaces", "line", float64(row.Line), "times", len(row.Cells), "columns", len(r.Columns))
	}
	if r.Header.Line == 0 && len(row.Cells) <= len(r.Columns) {
		return nil
	}
	return r.CheckWidth(row)
}
