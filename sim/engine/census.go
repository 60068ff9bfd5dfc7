package engine

import (
	"fmt"
	"math"
	"time"

	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/stats"
)

const (
	keptRows = 100000 // avalanches kept one by one, for export
	maxPins  = 3

	// While the network rewires, the histograms show a glimpse of it: a snapshot
	// that is sampled for this many slices or avalanches, and then replaced.
	glimpseSlices     = 4
	glimpseAvalanches = 3000
	glimpseGap        = 500 * time.Millisecond
	glimpseFewest     = 50 // avalanches that say anything
)

// The census fills the histograms from random starts on the present network.
type census struct {
	task
	*sample
	rows   []sim.Avalanche
	stale  bool    // the network has changed since the count began
	credit float64 // the avalanches that the speed allows before the next tick
	slices int
	due    throttle // of the next glimpse
}

// recount starts the histograms afresh.
func (e *Engine) recount() {
	c, p := &e.census, e.run.Params()
	c.sample = newSample("", chart.Blue, p.Nodes)
	c.rows, c.stale, c.slices, c.credit = c.rows[:0], false, 0, 0
	if e.charts.urgent = true; e.rewiring.on {
		c.credit = glimpseAvalanches
	}
	sampler, tally := newSampler(e.run.Evolution().Network(), p, 0), c.tallies[0]
	c.begin(func() bool { return c.credit < 1 || e.late() }, func(breathe func() bool) {
		draw(sampler, tally, breathe, func(a sim.Avalanche) bool {
			if len(c.rows) < keptRows {
				c.rows = append(c.rows, a)
			}
			c.credit--
			return c.credit >= 1 || breathe()
		})
	})
}

// allowAvalanches paces the count. Below the top speed it starts slowly enough
// to be seen filling, and levels off so as to leave a laptop cool.
func (e *Engine) allowAvalanches(elapsed float64) {
	c := &e.census
	switch {
	case e.rewiring.on:
		if c.stale && e.view.Charts[0] != "" && !e.trial.withheld() {
			c.due.do(glimpseGap, e.glimpse)
		}
	case !e.view.Playing || e.view.Recording:
		c.credit = 0
	case e.view.Speed == message.Max:
		c.credit = math.Inf(1)
	default:
		rate := min(100+1.5*float64(c.avalanches()), 20000) * e.view.Speed.StepsPerSecond() / message.Normal.StepsPerSecond()
		c.credit = min(c.credit, 1) + rate*elapsed
	}
}

// glimpse samples a snapshot in one go, so that it is never shown half filled.
func (e *Engine) glimpse() {
	e.recount()
	for busy := true; busy; busy = e.count() {
		e.deadline = time.Now().Add(slice)
	}
}

// count spends one slice on the avalanches that are allowed.
func (e *Engine) count() bool {
	c := &e.census
	if c.credit < 1 || e.rewiring.on && c.slices >= glimpseSlices {
		return false
	}
	c.slices++
	return c.resume()
}

func (e *Engine) pin() {
	if len(e.pins) == maxPins {
		e.pins = e.pins[1:]
	}
	inks := []chart.Ink{chart.Pink, chart.Yellow, chart.Green}
	pinned := newSample(fmt.Sprintf("Pinned, K %.2f", e.run.Evolution().Network().Connectivity()), 0, e.census.nodes)
	pinned.tallies[0] = stats.Pool(e.census.tallies...)
	e.pins = append(e.pins, pinned)
	for i, pin := range e.pins {
		pin.ink = inks[i]
	}
}
