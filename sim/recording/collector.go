package recording

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"brink/internal/table"
	"brink/sim/input"
	"brink/sim/words"
)

const (
	maxChannels = 1 << 20
	blockSpikes = 1 << 14
	otherWell   = -1 // the index of a channel that is not wanted
)

// A label is a channel as the file spells it.
type label struct{ well, channel string }

// A collector gathers the spikes of one well. It stores them in blocks, since a
// growing slice would hold several times their size while it is copied.
type collector struct {
	wanted string // a well, "all", "each", or "" for the only one
	wells  map[string]bool
	wellOf map[string]string // by the name of a channel, if each well is wanted
	labels map[label]int32
	index  map[string]int32 // by name
	names  []string
	blocks [][]Spike
}

func newCollector(well string) *collector {
	c := &collector{wanted: well, wells: map[string]bool{}, labels: map[label]int32{}, index: map[string]int32{}}
	if strings.EqualFold(well, "each") {
		c.wanted, c.wellOf = "all", map[string]string{}
	}
	return c
}

// add stores a spike, and reports whether it is of the wanted well.
func (c *collector) add(at time.Duration, l label) (kept bool, err error) {
	channel, err := c.declare(l)
	if err != nil || channel == otherWell {
		return false, err
	}
	if len(c.blocks) == 0 || len(c.blocks[len(c.blocks)-1]) == blockSpikes {
		c.blocks = append(c.blocks, make([]Spike, 0, blockSpikes))
	}
	last := &c.blocks[len(c.blocks)-1]
	*last = append(*last, Spike{at, channel})
	return true, nil
}

// declare returns the index of a channel, or otherWell.
func (c *collector) declare(l label) (int32, error) {
	if channel, ok := c.labels[l]; ok {
		return channel, nil
	}
	if len(c.labels) == maxChannels {
		return 0, input.Errorf(0, "there are more channels than the limit of %d; is the right column taken for the channel?", maxChannels).SettledBy("columns")
	}
	l = label{strings.Clone(l.well), strings.Clone(l.channel)}
	name, well := cmp.Or(canonical(l.channel), "unnamed"), cmp.Or(canonical(l.well), wellOf(l.channel))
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
	c.labels[l] = channel
	return channel, nil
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
func (c *collector) checkWells(account *input.Account) ([]string, error) {
	wells := slices.SortedFunc(maps.Keys(c.wells), compareNames)
	chosen := slices.IndexFunc(wells, func(well string) bool { return strings.EqualFold(well, c.wanted) })
	switch {
	case c.wanted == "" && len(wells) > 1:
		return nil, input.Errorf(0, "the file holds %d wells, which are separate cultures", len(wells)).SettledBy("well", wells...)
	case c.wellOf != nil && len(wells) == 0:
		c.wellOf = nil
		account.Note("The file names no wells, and was read as one culture.")
	case c.wellOf != nil && slices.Contains(slices.Collect(maps.Values(c.wellOf)), ""):
		return nil, input.Errorf(0, "each well was asked for, but some channels are in none").SettledBy("well", wells...)
	case c.wellOf != nil:
		account.Note("Read each of %s.", words.Counted(len(wells), "well"))
	case strings.EqualFold(c.wanted, "all") && len(wells) > 1:
		account.Note("Pooled %d wells, as you asked. Avalanches that span separate cultures are coincidences.", len(wells))
	case c.wanted == "" || strings.EqualFold(c.wanted, "all"):
	case len(wells) == 0:
		return nil, input.Errorf(0, "well %s was asked for, but the file names no wells", table.Quote(c.wanted))
	case chosen < 0:
		return nil, input.Errorf(0, "well %s has no spikes in this file", table.Quote(c.wanted)).SettledBy("well", wells...)
	case len(wells) > 1:
		account.Note("Read well %s and skipped %s.", wells[chosen], words.Counted(len(wells)-1, "other"))
	}
	return wells, nil
}

// finish returns the spikes as a recording.
func (c *collector) finish(account *input.Account, progress func(done float64) error) (*Recording, error) {
	spikes := make([]Spike, 0, len(c.blocks)*blockSpikes)
	for i, block := range c.blocks {
		if err := progress(0); err != nil {
			return nil, err
		}
		spikes, c.blocks[i] = append(spikes, block...), nil
	}
	r, silent, err := newRecording(spikes, c.names, progress)
	if err != nil {
		return nil, err
	}
	if len(spikes) < 2 || r.Span() == 0 {
		return nil, input.Errorf(0, "the file has %s, and avalanches need at least two at different times", words.Counted(len(spikes), "spike"))
	}
	if len(silent) > 0 {
		account.Note("Left out %s with no spikes: %s.", words.Counted(len(silent), "channel"), quoted(silent))
	}
	if repeats := r.repeats(); repeats > 0 {
		account.Note("Kept %s with the same time and channel as another.", words.Counted(repeats, "spike"))
	}
	return r, nil
}
