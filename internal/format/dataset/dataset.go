// Package dataset finds what can be analysed in a tree of arrays, and presents it as
// a table of text. Binary files so get the readings, checks and questions of text files.
package dataset

import (
	"iter"
	"strings"

	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
)

// A Dataset is a part of a file that may be a recording or a network.
type Dataset struct {
	Path   string       // the value of the option select that picks it
	Layout *text.Phrase // such as "an NWB units table"
	Size   *text.Phrase // such as "21,354 spikes"; may be nil

	// Known says that its names show it to be spikes. It is preferred to any that are not.
	Known bool
	// OnlySpikes says that it cannot be a network.
	OnlySpikes bool

	// Load reads the arrays.
	Load func(Request) (*Table, error)
}

// A Request is what the user has said about a dataset.
type Request struct {
	Kind    string // the option kind, which may be "network"
	Columns string // the option columns
	Quality string // the labels of the units to keep, joined by commas; empty for all
}

// A Table is a dataset as text.
type Table struct {
	// Lines yields the text in pieces, each of which it may then overwrite.
	Lines iter.Seq[[]byte]
	Bytes int64 // roughly

	// Settled says that it is a list of spikes which was made from another layout, so that its kind and its columns are not the user's.
	Settled bool
	// Layout, if set, is what the dataset has turned out to be.
	Layout *text.Phrase
	// Columns, if set, is the value of that option that reads it.
	Columns string
	// Header says that the first line is not a row of the file's own.
	Header bool
	// Typed says that people wrote it, so that its numbers may have decimal commas.
	Typed bool

	// Revise, unless nil, fits a question about the text to the dataset.
	Revise func(*input.Error)

	Notes     []*text.Phrase
	Qualities []string // the values of the option quality; nil if it does not apply
}

// Contents are what was found in a file.
type Contents struct {
	Datasets []Dataset
	Problem  error          // the first part that could not be looked into
	Doubt    *text.Phrase   // if set, why none of the datasets is to be taken unasked
	Others   []*text.Phrase // some of the parts that are no datasets, each with what it is
}

const mostListed = 20

// Choose returns the dataset with a path or, if that is empty, the only one there is.
func (c Contents) Choose(path string, network bool) (Dataset, error) {
	var all, known []Dataset
	for _, d := range c.Datasets {
		if path != "" && strings.Trim(d.Path, "/") == strings.Trim(path, "/") {
			return d, nil
		}
		if network && d.OnlySpikes {
			continue
		}
		all = append(all, d)
		if d.Known && !network {
			known = append(known, d)
		}
	}
	switch {
	case len(all) == 0:
		return Dataset{}, c.refusal(network)
	case path != "":
		return Dataset{}, ask(said.Fault(0, "read.ask.no-dataset", "name", table.Quote(path)), all)
	case c.Doubt != nil:
		return Dataset{}, ask(said.Fault(0, "read.as-is", "text", c.Doubt), all)
	case len(known) == 1:
		return known[0], nil
	case len(known) > 1:
		return Dataset{}, ask(said.Fault(0, "read.ask.sets", "sets", float64(len(known))), known)
	case c.Problem != nil:
		return Dataset{}, ask(said.Fault(0, "read.ask.partly", "cause", said.Refusal(c.Problem)), all)
	case len(all) > 1:
		return Dataset{}, ask(said.Fault(0, "read.ask.parts", "parts", float64(len(all))), all)
	}
	return all[0], nil
}

func ask(question *input.Error, datasets []Dataset) error {
	if more := len(datasets) - mostListed; more > 0 {
		question.Cause = said.Keep(question, "read.ask.unlisted", "cause", said.Cause(question), "parts", more)
		datasets = datasets[:mostListed]
	}
	question.Option = "select"
	for _, d := range datasets {
		reading := d.Layout
		if d.Size != nil {
			reading = text.New("read.reading.outcome", "reading", reading, "size", d.Size)
		}
		said.Offer(question, d.Path, reading)
	}
	return question
}

func (c Contents) refusal(network bool) error {
	switch {
	case network && len(c.Datasets) > 0:
		return said.Fault(0, "read.file.no-network")
	case c.Problem != nil:
		return c.Problem
	case len(c.Others) == 0:
		return said.Fault(0, "read.file.no-data")
	}
	return said.Fault(0, "read.file.nothing-known", "parts", said.List("read.list.comma", c.Others))
}
