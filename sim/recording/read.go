// Package recording reads users' data, which is spike times or avalanches that
// were already counted, and cuts spike times into avalanches in exact
// arithmetic. docs/formats.md describes the formats.
package recording

import (
	"io"
	"strings"

	"brink/internal/meter"
	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
	"brink/sim/stats"
)

// A Kind is a sort of data.
type Kind string

// The kinds of data.
const (
	SpikeTimes Kind = "spikes"     // when each channel fired
	Avalanches Kind = "avalanches" // a size and a duration for each avalanche
	Sizes      Kind = "sizes"      // a size for each avalanche
	Counts     Kind = "counts"     // how often each size occurred

	// These are layouts that a file may have, but never the kind of its Data.
	timeColumns   Kind = "columns"
	timeRows      Kind = "rows"
	binned        Kind = "binned"
	rasterRows    Kind = "raster-rows"
	rasterColumns Kind = "raster-columns"
	network       Kind = "network"

	kindNames = "spikes columns rows binned raster-rows raster-columns avalanches sizes counts"
)

// Data is what a file held. Nothing changes it once it is read.
type Data struct {
	Kind      Kind
	Recording *Recording   // for SpikeTimes; otherwise nil
	Tally     *stats.Tally // for the other kinds; otherwise nil

	// Units lists what the sizes can be counted in, the usual one first. It is
	// empty if the file gives sizes without saying what they count.
	Units []stats.Unit

	Wells     []string // every well of the plate, if the channels name any
	Simulated bool     // made by [Simulate], and to be labelled so
	Account   input.Account

	wellOf map[string]string // by channel, if the wells are to be kept apart; see [Data.Parts]
}

// ByWell reports whether the data holds several wells that are to be analysed apart.
func (d *Data) ByWell() bool { return d.wellOf != nil }

// Read reads spike times, binned spikes, a table of avalanches, sizes or counts, whichever r
// holds. A file that is broken or ambiguous gives an [*input.Error], whose option
// [Options.Set] accepts. Any other error is from r or from options.Progress.
func Read(r io.Reader, options Options) (*Data, error) {
	progress := meter.Func(options.Progress).Report
	const readingShare = 0.8 // the rest is sorting
	t, err := table.Open(table.Watch(r, func(read int64) error {
		return progress(readingShare * min(float64(read)/float64(max(options.Bytes, 1)), 1))
	}), table.Options{Known: knownNames, Mark: options.mark, Page: options.page, Booleans: true})
	if err != nil {
		return nil, err
	}
	s, err := newSurvey(t, options)
	if err != nil {
		return nil, err
	}
	p, err := s.choose()
	if err != nil {
		return nil, err
	}
	return (&reader{survey: s, plan: p}).read(meter.Func(options.Progress).Part(readingShare, 1))
}

// A reader carries one file from its plan to its data.
type reader struct {
	*survey
	plan
	account input.Account
	broken  brokenRows

	trying  bool         // only the first rows are read, to see what the plan makes of them
	outcome *text.Phrase // such as "7 spikes on 3 channels"
}

func (r *reader) read(progress meter.Func) (*Data, error) {
	switch r.kind {
	case network:
		return nil, said.Fault(0, "read.file.network")
	case Avalanches, Sizes, Counts:
		return r.readAvalanches()
	}
	return r.readSpikes(progress)
}

// eachRow visits the data rows. A row that visit finds broken stops the reading,
// unless the options say to skip such rows.
func (r *reader) eachRow(visit func(table.Row) error) error {
	err := r.Each(func(row table.Row) error { return r.broken.count(visit(row), r.options.skipBad) })
	if r.broken.first == nil {
		return err
	}
	if !r.options.skipBad || r.broken.sound == 0 {
		return r.broken.refusal()
	}
	said.Skip(&r.account, r.broken.rows, "read.note.broken", "line", float64(r.broken.first.Line), "cause", said.Cause(r.broken.first))
	return err
}

// describeColumns says in the account what each column was taken for.
func (r *reader) describeColumns() {
	for _, column := range r.Columns {
		if role := r.roleOf(column); role != "" {
			said.Column(&r.account, "read.role."+string(role), "column", column.Phrase())
		} else if len(column.Sample) > 0 {
			said.Column(&r.account, "read.columns.ignored", "column", column.Phrase())
		}
	}
	const most = 12
	if extra := len(r.account.Columns) - most; extra > 0 {
		r.account.Columns = append(r.account.Columns[:most], said.Keep(&r.account, "read.columns.more", "columns", extra))
	}
}

// quoted lists the first few of some names from a file.
func quoted(names []string) string {
	const most = 6
	var shown []string
	for _, name := range names[:min(len(names), most)] {
		shown = append(shown, table.Quote(name))
	}
	if len(names) > most {
		shown = append(shown, "…")
	}
	return strings.Join(shown, ", ")
}
