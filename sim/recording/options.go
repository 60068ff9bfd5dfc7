package recording

import (
	"strings"

	"brink/internal/codepage"
	"brink/internal/table"
	"brink/internal/text"
)

// Options settle what a file leaves open. With the zero value, [Read] works out
// all that it can and asks for the rest.
type Options struct {
	// Progress, unless nil, is called every few milliseconds with the share of
	// the work that is done. An error from it stops the work and is handed back.
	Progress func(done float64) error
	// Bytes is the size of the file, from which the share is reckoned.
	Bytes int64
	// Name is that of the file, by which NEST's files are known. It may be empty.
	Name string

	kind    Kind
	columns map[role]string // a column's number or name
	unit    timeUnit
	well    string
	mark    byte
	page    string
	skipBad bool
}

// Set sets an option by the name that errors and the command line give it:
//
//	kind      spikes, columns or rows (of spike times), binned, raster-rows,
//	          raster-columns, avalanches, sizes or counts
//	columns   roles and their columns, by number or name: time=2,channel=label
//	unit      of the times: s, ms, us, ns, min, 0.1ms, or a sampling rate, 20kHz
//	well      the well to read, or all to pool them
//	decimal   point or comma
//	encoding  a code page, such as windows-1251 or shift_jis
//	bad-rows  refuse or skip
//
// After an error o is unchanged.
func (o *Options) Set(option, value string) error {
	word := strings.ToLower(strings.TrimSpace(value))
	refuse := func(allowed *text.Phrase) error {
		return text.New("read.option.must-be", "option", option, "value", table.Quote(value), "allowed", allowed)
	}
	switch option {
	case "kind":
		if !table.Among(word, kindNames) {
			return refuse(text.New("read.option.one-of", "choices", strings.ReplaceAll(kindNames, " ", ", ")))
		}
		o.kind = Kind(word)
	case "columns":
		columns, ok := parseColumns(value)
		if !ok {
			return refuse(text.New("read.option.columns", "roles", strings.ReplaceAll(roleNames, " ", ", ")))
		}
		o.columns = columns
	case "unit":
		unit, ok := parseUnit(word)
		if !ok {
			return refuse(text.New("read.option.unit"))
		}
		o.unit = unit
	case "well":
		if word == "" {
			return refuse(text.New("read.option.well"))
		}
		o.well = strings.TrimSpace(value)
	case "decimal":
		mark, ok := map[string]byte{"point": '.', "comma": ','}[word]
		if !ok {
			return refuse(text.New("read.option.either", "first", "point", "second", "comma"))
		}
		o.mark = mark
	case "encoding":
		page, ok := codepage.Named(word)
		if !ok && !table.Among(word, "utf-8 utf8 utf-16") { // which are always recognised
			return refuse(text.New("read.option.one-of", "choices", strings.Join(codepage.Names(), ", ")))
		}
		o.page = page
	case "bad-rows":
		if word != "refuse" && word != "skip" {
			return refuse(text.New("read.option.either", "first", "refuse", "second", "skip"))
		}
		o.skipBad = word == "skip"
	default:
		return text.New("read.option.unknown", "option", table.Quote(option))
	}
	return nil
}

func parseColumns(text string) (map[role]string, bool) {
	columns := map[role]string{}
	for pair := range strings.SplitSeq(text, ",") {
		name, column, _ := strings.Cut(pair, "=")
		name, column = strings.ToLower(strings.TrimSpace(name)), strings.TrimSpace(column)
		if !table.Among(name, roleNames) || column == "" || columns[role(name)] != "" {
			return nil, false
		}
		columns[role(name)] = column
	}
	return columns, columns[timeRole] != "" || columns[sizeRole] != "" || columns[spikesRole] != "" || columns[countRole] != ""
}
