// Package analysis asks whether a user's data is critical, and how it compares
// with the model.
//
// It works in two stages. [Bin] is quick enough to follow a slider, and gives
// the histograms and the raster. [Binned.Examine] takes seconds, and gives the
// fits, their tests and the controls. Both take a progress function, which may
// be nil. It is called every few milliseconds with the share of the work that is
// done, and an error from it stops the work and is handed back.
package analysis

import (
	"fmt"
	"strings"

	"brink/internal/table"
	"brink/sim/recording"
	"brink/sim/stats"
)

// A Measure is what the size of an avalanche counts.
type Measure string

// The measures. The empty one means whichever is usual for the data.
const (
	Spikes   Measure = "spikes"
	Channels Measure = "channels" // that fired at least once
)

// Options say how data is analysed. The zero value is ready to use.
type Options struct {
	Bin                      recording.Width // the mean interval between spikes if zero
	Threshold                Threshold
	Size                     Measure
	SizeRange, DurationRange stats.Choice
	Seed                     uint64 // of the bootstrap and the shuffle
	Replicates               int    // of the bootstrap: 1,000 if 0

	// MostAvalanches, unless 0, limits the avalanches of a recording that are fitted.
	// They are taken at random from all of it.
	MostAvalanches int

	// Model, unless nil, holds the avalanches of a network of ModelNodes nodes,
	// or 1,024 if that is 0. It must not change while the results are in use.
	Model      *stats.Tally
	ModelNodes int

	// Language is that of the sentences and the charts, such as "en". It is English if empty.
	Language string
}

// Set sets an option from text, by the name that the command line gives it: bin
// (such as 4ms, or mean), threshold, size, size-range or duration-range. After an error o is
// unchanged.
func (o *Options) Set(option, value string) error {
	switch word := strings.ToLower(strings.TrimSpace(value)); option {
	case "bin":
		width, err := recording.ParseWidth(value)
		if err != nil && word != "mean" {
			return err
		}
		o.Bin = width
	case "threshold":
		return o.Threshold.set(word)
	case "size":
		if word == "nodes" {
			word = string(Channels)
		}
		if Measure(word) != Spikes && Measure(word) != Channels {
			return fmt.Errorf("size is %s, but must be spikes or channels", table.Quote(value))
		}
		o.Size = Measure(word)
	case "size-range":
		return o.SizeRange.Set(value)
	case "duration-range":
		return o.DurationRange.Set(value)
	default:
		return fmt.Errorf("%s is not an option; they are bin, threshold, size, size-range and duration-range", table.Quote(option))
	}
	return nil
}

func (m Measure) unit() stats.Unit {
	if m == Channels {
		return stats.Nodes
	}
	return stats.Spikes
}

func measureOf(unit stats.Unit) Measure {
	if unit == stats.Nodes {
		return Channels
	}
	return Spikes
}
