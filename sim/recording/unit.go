package recording

import (
	"slices"
	"strings"
	"time"

	"brink/internal/table"
	"brink/internal/text"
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
		{time.Second, "seconds s sec secs second с сек 秒 초"},
		{time.Millisecond, "milliseconds ms msec msecs millisecond millis мс 毫秒 ミリ秒"},
		{time.Microsecond, "microseconds us µs μs usec µsec microsecond мкс 微秒"},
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

// length returns the unit to the nearest nanosecond, within the limits of a bin.
func (u timeUnit) length() time.Duration {
	return time.Duration(WidthOf(time.Duration((u.nanoseconds + u.over/2) / u.over)).nanoseconds)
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
		if table.Among(word, "sample samples frame frames frameno step steps timestep tick ticks bin bins") {
			return timeUnit{}, word
		}
	}
	return timeUnit{}, strings.Trim(stated, "-")
}

// phrase returns the unit's name for the user.
func (u timeUnit) phrase() *text.Phrase {
	if step, ok := strings.CutPrefix(u.name, "steps of "); ok {
		return text.New("read.unit.steps", "step", step)
	}
	if rate, ok := strings.CutPrefix(u.name, "samples at "); ok {
		return text.New("read.unit.samples", "rate", rate)
	}
	return text.New("read.unit." + u.name)
}
