package recording

import (
	"strings"
	"time"

	"brink/internal/said"
	"brink/internal/table"
)

// slowestSampling is the longest step between the samples of a spike's waveform.
// No channel fires twice so fast.
const slowestSampling = 200 * time.Microsecond

// isBlockHeader reports whether names open a channel's block in a text export of
// Multi Channel Systems' MC_DataTool: "t", "Spikes 1 21" and perhaps "Unit".
func isBlockHeader(names []string) bool {
	return len(names) > 1 && strings.EqualFold(names[0], "t") && strings.HasPrefix(strings.ToLower(strings.Join(names[1:], " ")), "spikes ")
}

func blockLabel(names []string) label {
	if strings.Contains(names[1], " ") {
		return label{channel: names[1]}
	}
	return label{channel: strings.Join(names[1:min(len(names), 4)], " ")} // spaces separate the cells
}

// readBlocks reads one block of rows for each channel. A spike is one row or, in
// an export with waveforms, a run of rows one sample apart, timed by its first.
func (r *reader) readBlocks(c *collector) error {
	clock, err := r.newClock(r.Columns[0])
	if err != nil {
		return err
	}
	said.Column(&r.account, "read.role.time", "column", clock.column.Phrase())
	said.Column(&r.account, "read.columns.blocks")
	channel := blockLabel(r.Header.Cells)
	if _, err := c.declare(channel); err != nil {
		return err
	}
	var previous time.Duration
	previousLine, samples := -1, 0
	err = r.eachRow(func(row table.Row) error {
		switch first := row.Cell(0); {
		case isBlockHeader(row.Cells):
			channel = blockLabel(row.Cells)
			_, err := c.declare(channel)
			return err
		case strings.HasPrefix(first, "["):
			if !strings.EqualFold(strings.Trim(first, "[]"), clock.column.Unit) {
				return said.Fault(0, "read.table.block-unit", "line", float64(row.Line), "unit", table.Quote(first), "first", table.Quote(clock.column.Unit))
			}
			return nil
		}
		at, err := clock.read(row)
		if err != nil {
			return err
		}
		continues := row.Line == previousLine+1 && at > previous && at-previous <= slowestSampling
		previous, previousLine = at, row.Line
		if continues {
			samples++
			return nil
		}
		kept, err := c.add(at, channel, 1)
		r.tallyRow(kept)
		return err
	})
	said.Skip(&r.account, samples, "read.note.waveform")
	return err
}
