package recording

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"brink/internal/said"
	"brink/internal/table"
	"brink/sim/input"
)

const (
	maxChannels = 1 << 20
	otherWell   = -1 // the index of a channel that is not wanted
)

// A label is a channel as the file spells it. unit is the second part of an id.
type label struct{ well, channel, unit string }

// A source is what is known of a label.
type source struct {
	channel int32 // or otherWell
	well    string
	spikes  int
	latest  time.Duration
}

// channels numbers the channels of one well.
type channels struct {
	wanted      string // a well, "all", or "" for the only one
	byElectrode bool   // units do not make channels
	wells       map[string]bool
	wellOf      map[string]string // by the name of a channel, if each well is wanted
	labels      map[label]*source
	index       map[string]int32 // by name
	names       []string
}

func newChannels(well string, byElectrode bool) channels {
	c := channels{wanted: well, byElectrode: byElectrode, wells: map[string]bool{}, labels: map[label]*source{}, index: map[string]int32{}}
	if strings.EqualFold(well, "each") {
		c.wanted, c.wellOf = "all", map[string]string{}
	}
	return c
}

func (c *channels) declare(l label) (*source, error) {
	if known, ok := c.labels[l]; ok {
		return known, nil
	}
	if len(c.labels) == maxChannels {
		return nil, said.Fault(0, "read.ask.channels-limit", "limit", float64(maxChannels)).SettledBy("columns")
	}
	l = label{strings.Clone(l.well), strings.Clone(l.channel), strings.Clone(l.unit)}
	name, well := cmp.Or(canonical(l.channel), "unnamed"), cmp.Or(canonical(l.well), wellOf(l.channel))
	if l.unit != "" && !c.byElectrode {
		name += "/" + canonical(l.unit)
	}
	if well != "" {
		c.wells[well] = true
	}
	pooled := strings.EqualFold(c.wanted, "all")
	if pooled && l.well != "" {
		name = well + " " + name
	}
	if c.wellOf != nil {
		c.wellOf[name] = well
	}
	channel, known := c.index[name]
	switch {
	case !pooled && c.wanted != "" && !strings.EqualFold(well, c.wanted), c.wanted == "" && len(c.wells) > 1:
		channel = otherWell
	case !known:
		channel = int32(len(c.names))
		c.index[name], c.names = channel, append(c.names, name)
	}
	c.labels[l] = &source{channel: channel, well: well, latest: math.MinInt64}
	return c.labels[l], nil
}

// units returns the number of distinct ids, with both of their parts.
func (c *channels) units() int {
	type id struct {
		channel int32
		unit    string
	}
	ids := map[id]bool{}
	for l, known := range c.labels {
		if known.channel != otherWell {
			ids[id{known.channel, canonical(l.unit)}] = true
		}
	}
	return len(ids)
}

// shortenNames leaves out the first part of two-part ids, if the second parts all differ.
func (c *channels) shortenNames() {
	short := make([]string, len(c.names))
	for l, known := range c.labels {
		if known.channel != otherWell {
			short[known.channel] = canonical(l.unit)
		}
	}
	if !c.byElectrode && len(c.wells) == 0 && !slices.Contains(short, "") && distinct(short) == len(short) {
		c.names = short
	}
}

// canonical writes a whole number in plain digits, so that 3.0e+00 and 3 are one
// channel.
func canonical(name string) string {
	for _, mark := range []byte(".,") {
		if n, ok := table.Parse(name, mark); ok {
			if whole, ok := n.Whole(); ok {
				return strconv.FormatInt(whole, 10)
			}
			break
		}
	}
	return name
}

// checkWells returns the wells, or an error unless the choice among them is clear.
func (c *channels) checkWells(account *input.Account) ([]string, error) {
	wells := slices.SortedFunc(maps.Keys(c.wells), compareNames)
	spikes := map[string]int{}
	for _, known := range c.labels {
		spikes[known.well] += known.spikes
	}
	active := slices.DeleteFunc(slices.Clone(wells), func(well string) bool { return spikes[well] < 2 })
	chosen := slices.IndexFunc(wells, func(well string) bool { return strings.EqualFold(well, c.wanted) })
	switch {
	case c.wanted == "" && len(wells) > 1:
		return nil, said.Fault(0, "read.ask.wells", "wells", float64(len(wells))).SettledBy("well", active...)
	case c.wellOf != nil && len(wells) == 0:
		c.wellOf = nil
		said.Note(account, "read.note.no-wells")
	case c.wellOf != nil && slices.Contains(slices.Collect(maps.Values(c.wellOf)), ""):
		return nil, said.Fault(0, "read.ask.outside-wells").SettledBy("well", active...)
	case c.wellOf != nil:
		said.Note(account, "read.note.each-well", "wells", len(wells))
	case strings.EqualFold(c.wanted, "all") && len(wells) > 1:
		said.Note(account, "read.note.pooled-wells", "wells", float64(len(wells)))
	case c.wanted == "" || strings.EqualFold(c.wanted, "all"):
	case len(wells) == 0:
		return nil, said.Fault(0, "read.option.no-wells", "name", table.Quote(c.wanted))
	case chosen < 0:
		return nil, said.Fault(0, "read.ask.silent-well", "name", table.Quote(c.wanted)).SettledBy("well", active...)
	case len(wells) > 1:
		said.Note(account, "read.note.one-well", "name", wells[chosen], "others", len(wells)-1)
	}
	return wells, nil
}
