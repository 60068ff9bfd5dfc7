package recording

import (
	"slices"
	"strings"
	"time"

	"brink/internal/phrasebook"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
)

// A clock reads the times of one column.
type clock struct {
	column *table.Column
	unit   timeUnit
}

// newClock takes the unit from the options, or else from the file, or else to
// be seconds, and says which in the account.
func (r *reader) newClock(column *table.Column) (clock, error) {
	if r.Separator != ';' && !slices.ContainsFunc(column.Sample, func(cell string) bool { return strings.Contains(cell, ",") }) {
		column.AssumeMark('.')
	}
	unit, source, err := r.unitOf(column)
	if err == nil {
		r.describeUnit(unit, source)
	}
	return clock{column, unit}, err
}

// describeUnit adds a unit to the account, with the key of a sentence on how it is known.
func (r *reader) describeUnit(unit timeUnit, source string) {
	a := &r.account
	after := func(earlier, source string) string {
		described := text.New(source, "unit", unit.phrase())
		if earlier == "" {
			return phrasebook.Put(a, described)
		} else if strings.Contains(earlier, described.Error()) {
			return earlier
		}
		return said.Keep(a, "read.clock.several", "first", phrasebook.Find(a, earlier), "rest", described)
	}
	// Of a table that it made from a binary file, package format says "the file" for the first "the header".
	if inFile := strings.Replace(a.Unit, "the header", "the file", 1); inFile == a.Unit && source == "read.clock.header" {
		after(inFile, "read.clock.file")
	} else {
		after(inFile, source)
	}
	a.Unit = after(a.Unit, source)
}

func (r *reader) unitOf(column *table.Column) (unit timeUnit, source string, err error) {
	if r.options.unit != (timeUnit{}) {
		return r.options.unit, "read.clock.given", nil
	}
	milliseconds, _ := unitNamed("ms")
	seconds, _ := unitNamed("s")
	switch unit, doubt := headerUnit(column); {
	case doubt != "" && r.kind == SpikeTimes:
		choices := []string{"10kHz", "20kHz", "25kHz", "30kHz", "ms"}
		if strings.Contains(doubt, "step") {
			choices = []string{"0.1ms", "0.05ms", "0.025ms", "0.01ms", "ms"}
		}
		return unit, "", said.Fault(r.Header.Line, "read.ask.step", "column", column.Phrase(), "unit", table.Quote(doubt)).
			SettledBy("unit", choices...)
	case unit != timeUnit{}:
		return unit, "read.clock.header", nil
	case isFromNEST(r.options.Name, r.Comment()):
		return milliseconds, "read.clock.nest", nil
	case r.kind == SpikeTimes && hasLayoutOfNEST(r.Table):
		return unit, "", said.Fault(0, "read.ask.nest").SettledBy("unit", "ms", "s")
	}
	if r.account.Unit == "" && len(column.Sample) > 12 && !slices.ContainsFunc(column.Sample, func(cell string) bool { return !allDigits(cell) }) {
		said.Note(&r.account, "read.note.whole-times")
	}
	return seconds, "read.clock.assumed", nil
}

func isFromNEST(name, comment string) bool {
	name = strings.ToLower(name[strings.LastIndexAny(name, `/\`)+1:])
	return strings.HasSuffix(name, ".gdf") || strings.Contains(name, "spike_detector") || strings.Contains(name, "spike_recorder") || strings.Contains(comment, "NEST version")
}

// hasLayoutOfNEST reports whether every row is a sender and a time of three decimals, each followed by a tab.
func hasLayoutOfNEST(t *table.Table) bool {
	return t.Header.Line == 0 && !slices.ContainsFunc(t.Sample, func(row table.Row) bool {
		_, decimals, _ := strings.Cut(row.Cell(1), ".")
		return !allDigits(row.Cell(0)) || len(decimals) != 3 || row.Text() != row.Cell(0)+"\t"+row.Cell(1)+"\t"
	})
}

// read returns a row's time to the nearest nanosecond, which also undoes the
// noise in a float written with 17 digits.
func (c clock) read(row table.Row) (time.Duration, error) {
	n, err := c.column.Number(row)
	if err != nil {
		return 0, err
	}
	nanoseconds, ok := n.Scaled(c.unit.nanoseconds, c.unit.over)
	if !ok {
		tooLong := func(name string) bool {
			unit, _ := unitNamed(name)
			_, fits := n.Scaled(unit.nanoseconds, 1)
			return !fits
		}
		return 0, said.Fault(row.Line, "read.ask.years", "value", table.Quote(row.Cell(c.column.Index)), "column", c.column.Phrase(), "unit", c.unit.phrase()).
			SettledBy("unit", slices.DeleteFunc([]string{"ms", "us", "ns"}, tooLong)...)
	}
	return time.Duration(nanoseconds), nil
}

// isFiller reports whether a time was written as 0 or -1.
func (c clock) isFiller(at time.Duration) bool {
	return isFiller(float64(at) * float64(c.unit.over) / float64(c.unit.nanoseconds))
}

// A binClock gives the time of each row of a table of counts: from a column of times
// or of bin numbers, or else from the row's place.
type binClock struct {
	clock
	grid *grid         // if the column holds times
	step time.Duration // unless it does
	rows int
}

// newBinClock also tells the collector how long a bin is, or how to find out.
func (r *reader) newBinClock(c *collector) (*binClock, error) {
	column, given := r.columns[timeRole], r.options.unit
	if column != nil {
		unit, doubt := headerUnit(column)
		times := r.candidate(column)
		strides := times.isEven() && times.values[1]-times.values[0] > 1 // as the numbers of bins do not
		if unit != (timeUnit{}) || slices.ContainsFunc(column.Numbers(), hasFraction) || strides || doubt == "" && !times.numbersRows() {
			return r.newGridClock(c, column)
		}
	}
	c.step, r.account.Unit = time.Millisecond, said.Keep(&r.account, "read.clock.bins-assumed")
	if given != (timeUnit{}) {
		c.step = given.length()
		r.account.Unit = said.Keep(&r.account, "read.clock.bins-given", "width", WidthOf(c.step))
	}
	return &binClock{clock: clock{column, timeUnit{uint64(c.step), 1, "bins"}}, step: c.step}, nil
}

// newGridClock reads times. A step that is given for times with fractions is the length of a bin.
func (r *reader) newGridClock(c *collector, column *table.Column) (*binClock, error) {
	given := r.options.unit
	if _, named := unitNamed(given.name); !named && given != (timeUnit{}) && slices.ContainsFunc(column.Numbers(), hasFraction) {
		c.step, r.options.unit = given.length(), timeUnit{}
	}
	clock, err := r.newClock(column)
	if c.step > 0 {
		r.account.Unit = said.Keep(&r.account, "read.clock.bins-given", "width", WidthOf(c.step))
	}
	c.grid = new(grid)
	return &binClock{clock: clock, grid: c.grid}, err
}

func hasFraction(n table.Number) bool {
	_, whole := n.Whole()
	return !whole
}

func (b *binClock) read(row table.Row) (time.Duration, error) {
	b.rows++
	if b.column == nil {
		return time.Duration(b.rows-1) * b.step, nil
	}
	at, err := b.clock.read(row)
	switch {
	case err != nil:
	case b.grid != nil:
		b.grid.add(at)
	case at%b.step != 0:
		err = said.Fault(row.Line, "read.table.not-bin", "value", table.Quote(row.Cell(b.column.Index)), "column", b.column.Phrase())
	}
	return at, err
}
