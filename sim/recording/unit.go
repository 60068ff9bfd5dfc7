package recording

import (
	"slices"
	"strings"
	"time"

	"brink/internal/table"
	"brink/sim/input"
)

// A timeUnit lasts nanoseconds/over. The zero value is no unit.
type timeUnit struct {
	nanoseconds, over uint64
	name              string
}

func unitNamed(word string) (timeUnit, bool) {
	for _, unit := range [...]struct {
		length time.Duration
		words  string
	}{
		{time.Second, "seconds s sec secs second"},
		{time.Millisecond, "milliseconds ms msec msecs millisecond millis"},
		{time.Microsecond, "microseconds us µs μs usec µsec microsecond"},
		{time.Nanosecond, "nanoseconds ns nsec"},
		{time.Minute, "minutes min mins"},
		{time.Hour, "hours hr hrs"},
	} {
		if table.Among(word, unit.words) {
			name, _, _ := strings.Cut(unit.words, " ")
			return timeUnit{uint64(unit.length), 1, name}, true
		}
	}
	return timeUnit{}, false
}

// parseUnit reads "ms", a step such as "0.1ms" or a rate such as "20khz".
func parseUnit(text string) (timeUnit, bool) {
	word := strings.TrimLeft(text, "0123456789. ")
	unit, named := unitNamed(word)
	if word == text {
		return unit, named
	}
	n, ok := table.Parse(strings.TrimSpace(strings.TrimSuffix(text, word)), '.')
	if named {
		step, fits := n.Scaled(unit.nanoseconds, 1)
		return timeUnit{uint64(step), 1, "steps of " + text}, ok && fits && step > 0
	}
	microhertz, fits := n.Scaled(map[string]uint64{"hz": 1e6, "khz": 1e9}[word], 1)
	name := "samples at " + strings.Replace(text, "hz", "Hz", 1)
	return timeUnit{1e15, uint64(microhertz), name}, ok && fits && microhertz > 0
}

// A clock reads the times of one column.
type clock struct {
	column *table.Column
	unit   timeUnit
}

// newClock takes the unit from the options, or else from the header, or else to
// be seconds, and says which in the account.
func (r *reader) newClock(column *table.Column) (clock, error) {
	if r.Separator != ';' && !slices.ContainsFunc(column.Sample, func(cell string) bool { return strings.Contains(cell, ",") }) {
		column.AssumeMark('.')
	}
	unit, source := r.options.unit, "as you said"
	if unit == (timeUnit{}) {
		var doubt string
		unit, doubt = headerUnit(column)
		if doubt != "" && r.kind == SpikeTimes {
			return clock{}, input.Errorf(r.Header.Line, "the times in %s are in %s, whose length is unknown", column, table.Quote(doubt)).
				SettledBy("unit", "ms", "10kHz", "20kHz", "25kHz", "30kHz")
		}
		source = "as the header says"
	}
	if unit == (timeUnit{}) {
		unit, _ = unitNamed("s")
		source = "by assumption, since the file names no unit (the option unit sets another)"
		if r.account.Unit == "" && len(column.Sample) > 12 && !slices.ContainsFunc(column.Sample, func(cell string) bool { return !allDigits(cell) }) {
			r.account.Note("The times are whole numbers, so they may well not be seconds. Only a bin given in units of time depends on that.")
		}
	}
	if described := unit.name + ", " + source; r.account.Unit == "" {
		r.account.Unit = described
	} else if !strings.Contains(r.account.Unit, described) {
		r.account.Unit += ", and in " + described
	}
	return clock{column, unit}, nil
}

// headerUnit returns the unit that a column's header names. If that is not a
// length of time, such as frames, it is returned as doubt.
func headerUnit(column *table.Column) (unit timeUnit, doubt string) {
	stated := strings.ToLower(column.Unit)
	if open := strings.IndexAny(column.Name, "(["); open >= 0 && (stated == "" || stated == "-") {
		stated = strings.ToLower(strings.Trim(column.Name[open:], "()[] "))
	}
	if unit, ok := parseUnit(stated); ok {
		return unit, ""
	}
	for _, word := range slices.Backward(table.Words(column.Name + " " + stated)) {
		if unit, ok := unitNamed(word); ok && column.Name != "S" { // the literature's size
			return unit, ""
		}
		if table.Among(word, "sample samples frame frames step steps tick ticks bin bins") {
			return timeUnit{}, word
		}
	}
	return timeUnit{}, strings.Trim(stated, "-")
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
		return 0, input.Errorf(row.Line, "%s in %s is past the limit of 146 years, if it is in %s", table.Quote(row.Cell(c.column.Index)), c.column, c.unit.name).
			SettledBy("unit", "ms", "us", "ns")
	}
	return time.Duration(nanoseconds), nil
}
