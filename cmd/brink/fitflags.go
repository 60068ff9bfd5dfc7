package main

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"brink/internal/trait"
	"brink/sim/scenario"
	"brink/sim/signature"
	"brink/sim/stats"
)

// fitFlags holds the flags that say how the model's avalanches are fitted.
type fitFlags struct {
	size, duration boundsFlag
	spikes         bool
	given          func(flag string) bool
}

func (f *fitFlags) addTo(command *cobra.Command) {
	flags := command.Flags()
	flags.Var(&f.size, "size-range", "Fit sizes from LO to HI, or with LO: from LO up (default 4:256, shorter below 1,024 nodes).")
	flags.Var(&f.duration, "duration-range", "Fit durations, and mean size against them, likewise (default 5:50).")
	flags.BoolVar(&f.spikes, "spikes", false, "Measure size in spikes, not in distinct nodes (the default where avalanches are damage).")
	f.given = flags.Changed
}

// damageNote says what was fitted, if avalanches are damage.
func damageNote(unit stats.Unit) string {
	size := "the summed number of nodes that differ (spikes)"
	if unit == stats.Nodes {
		size = "the number of distinct nodes that ever differ"
	}
	return "Avalanches are the damage that spreads from a flipped node, and size is " + size + "."
}

// options returns the options for a network's size and rule.
func (f fitFlags) options(params scenario.Params) signature.Options {
	options := signature.OptionsFor(params.Nodes)
	options.SizeRange = cmp.Or(stats.Range(f.size), options.SizeRange)
	options.DurationRange = cmp.Or(stats.Range(f.duration), options.DurationRange)
	if f.spikes || params.Preset().Has(trait.SpreadsDamage) && !f.given("spikes") {
		options.Unit = stats.Spikes
	}
	return options
}

// A boundsFlag is a range as a pflag.Value. It is zero until it is set.
type boundsFlag stats.Range

func (b *boundsFlag) Type() string { return "LO:HI" }

func (b *boundsFlag) String() string {
	if b.Min == 0 {
		return ""
	}
	return stats.Range(*b).String()
}

func (b *boundsFlag) Set(text string) error {
	lowText, highText, found := strings.Cut(text, ":")
	low, badLow := strconv.ParseInt(lowText, 10, 32)
	high, badHigh := strconv.ParseInt(cmp.Or(highText, "0"), 10, 32)
	if !found || badLow != nil || badHigh != nil || low < 1 || highText != "" && high <= low {
		return errors.New("it must be LO:HI or LO:, in whole numbers with LO at least 1 and HI above LO")
	}
	*b = boundsFlag{Min: int(low), Max: int(high)}
	return nil
}
