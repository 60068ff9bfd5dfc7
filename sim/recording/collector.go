package recording

import (
	"cmp"
	"time"

	"brink/internal/meter"
	"brink/internal/said"
	"brink/sim/input"
)

const (
	blockSpikes = 1 << 14
	// maxCounted limits the spikes that counts stand for, since a short file could claim any number.
	maxCounted = 30_000_000
)

// A collector gathers the spikes of one well. It stores them in blocks, since a
// growing slice would hold several times their size while it is copied.
type collector struct {
	channels
	segments segments
	order    order

	step time.Duration // the length of a bin, if the spikes come as counts
	grid *grid         // from which to find that length

	blocks  [][]Spike
	stored  int
	total   int  // more than are stored, in a sketch
	sketchy bool // one spike is stored for each count
}

// add stores some spikes at one time, and reports whether they are of the wanted well.
func (c *collector) add(at time.Duration, l label, spikes int) (kept bool, err error) {
	known, err := c.declare(l)
	if err != nil {
		return false, err
	}
	known.spikes += spikes
	if known.channel == otherWell {
		return false, nil
	}
	if spikes > 1 && spikes > maxCounted-c.total {
		return false, said.Fault(0, "read.table.spikes-limit", "spikes", maxCounted)
	}
	if spikes > 0 {
		c.order.add(at, known)
	}
	c.total += spikes
	if c.sketchy {
		spikes = min(spikes, 1)
	}
	for range spikes {
		if c.stored%blockSpikes == 0 {
			c.blocks = append(c.blocks, make([]Spike, blockSpikes))
		}
		c.blocks[c.stored/blockSpikes][c.stored%blockSpikes] = Spike{at, known.channel}
		c.stored++
	}
	return true, nil
}

// finish returns the spikes as a recording. If apart, its segments are laid end to end.
func (c *collector) finish(account *input.Account, apart bool, progress meter.Func) (*Recording, error) {
	spikes := make([]Spike, 0, c.stored)
	for i, block := range c.blocks {
		if err := progress.Report(0); err != nil {
			return nil, err
		}
		spikes, c.blocks[i] = append(spikes, block[:min(blockSpikes, c.stored-len(spikes))]...), nil
	}
	c.snapToGrid(spikes)
	var restarts []time.Duration
	if apart {
		var err error
		if restarts, err = c.segments.layEndToEnd(spikes, c.step); err != nil {
			return nil, err
		}
	}
	c.shortenNames()
	r, silent, err := newRecording(spikes, c.names, progress)
	if err != nil {
		return nil, err
	}
	if len(spikes) < 2 || r.Span() == 0 {
		return nil, said.Fault(0, "read.file.few-spikes", "spikes", c.total)
	}
	r.Step, r.Restarts = c.step, restarts
	if len(silent) > 0 {
		said.Note(account, "read.note.silent-channels", "channels", len(silent), "names", quoted(silent))
	}
	if repeats := r.repeats(); repeats > 0 && c.step == 0 && c.grid == nil {
		said.Note(account, "read.note.repeats", "spikes", repeats)
	}
	return r, nil
}

// snapToGrid sets the step from the rows' times, if they keep to one.
func (c *collector) snapToGrid(spikes []Spike) {
	if c.grid == nil {
		return
	}
	if c.grid.step() < float64(narrowest) || c.grid.step() > float64(widest) {
		c.step = 0
		return
	}
	c.step = cmp.Or(c.step, time.Duration(c.grid.step()+0.5))
	for i := range spikes {
		spikes[i].Time = c.grid.snap(spikes[i].Time, c.step)
	}
	for i, s := range c.segments.spans {
		c.segments.spans[i] = span{c.grid.snap(s.first, c.step), c.grid.snap(s.last, c.step)}
	}
}
