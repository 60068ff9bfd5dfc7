package recording

import (
	"time"

	"brink/internal/said"
	"brink/internal/table"
)

// An order watches how the times of a spike list run. Sorted by time or by channel, no
// channel's time falls. Shuffled, half of all times do. Between the two lies a clock that restarts.
type order struct {
	previous    time.Duration
	channel     *source
	rows, falls int
	stale       int    // rows before their channel's latest
	switches    int    // rows of another channel than the row before
	runs        []span // the first few, between falls by over a quarter of a run
	restarts    int
}

func (o *order) add(at time.Duration, channel *source) {
	const mostRuns = 1000
	if o.rows == 0 {
		o.runs, o.previous = []span{{at, at}}, at
	}
	if at < o.previous {
		o.falls++
	}
	switch run := &o.runs[len(o.runs)-1]; {
	case o.previous-at <= (run.last-run.first)/4:
		*run = run.with(at)
	case len(o.runs) < mostRuns:
		o.runs, o.restarts = append(o.runs, span{at, at}), o.restarts+1
	default:
		o.restarts++
	}
	if at < channel.latest {
		o.stale++
	} else {
		channel.latest = at
	}
	if channel != o.channel {
		o.switches++
	}
	o.rows, o.previous, o.channel = o.rows+1, at, channel
}

func (o *order) clockRestarts() bool {
	return o.stale >= max(3, o.restarts/2) && 5*o.falls <= o.rows && overlap(o.runs)
}

// sortedByUnit reports whether each of so many channels is one block of rows, in which
// the time falls no more often than it would between the units of an electrode.
func (o *order) sortedByUnit(channels int) bool {
	return channels > 1 && o.switches <= channels && o.restarts < 4*channels
}

// checkOrder asks about a clock that restarts where no column of segments says so. It
// only remarks on it if the user chose the columns, or if the times may be one unit's
// after another's.
func (r *reader) checkOrder(c *collector) error {
	o := &c.order
	if o.stale == 0 || len(c.segments.spans) > 1 || r.trying {
		return nil
	}
	plans, evident := r.segmentations()
	if !evident && !o.clockRestarts() {
		return nil
	}
	pooled, asked := "read.note.pooled", "read.ask.restarts"
	if o.clockRestarts() {
		pooled, asked = "read.note.pooled-times", "read.ask.restarts-times"
	}
	channelless := r.columns[channelRole] == nil
	if o.switches > 2*o.falls || channelless { // or else a fall may be the next channel
		restarting := r.with(segmentRole, nil)
		restarting.byRestarts = true
		plans = append(plans, restarting)
	}
	if r.options.columns != nil || channelless && r.kind != binned || o.sortedByUnit(len(c.labels)) {
		said.Note(&r.account, pooled, "times", o.restarts)
		if len(plans) > 0 {
			said.Note(&r.account, "read.note.trials", "value", plans[0].String())
		}
		return nil
	}
	question := askColumns(r.survey, said.Fault(0, asked, "times", o.restarts), append(plans, r.plan)...)
	if last := len(question.Readings) - 1; last >= 0 {
		question.Readings[last] = said.Keep(question, "read.reading.one-clock")
	}
	return question
}

// segmentations returns a plan for each ignored column that could name segments. One is
// evident, and comes first, if each channel's times are in order only within its values.
func (r *reader) segmentations() (plans []plan, evident bool) {
	channel := r.columns[channelRole]
	labels := those(r.spare(r.plan), func(c candidate) bool { return c.isLabel() && 2*c.distinct <= len(c.Sample) })
	_, disorder := r.steps(channel, r.columns[unitRole])
	for _, c := range labels[:min(len(labels), mostChoices-2)] {
		plans = append(plans, r.with(segmentRole, c.Column))
		if rises, falls := r.steps(channel, r.columns[unitRole], c.Column); falls == 0 && rises >= 10 && disorder >= 3 {
			last := len(plans) - 1
			plans[0], plans[last], evident = plans[last], plans[0], true
		}
	}
	return plans, evident
}

// steps counts how often the time rises and falls between first rows that are alike in some columns.
func (r *reader) steps(alike ...*table.Column) (rises, falls int) {
	previous := map[string]float64{}
	for i, key := range r.keys(alike...) {
		n, err := r.columns[timeRole].Number(r.Sample[i])
		if err != nil {
			continue
		}
		if before, seen := previous[key]; seen && n.Float() < before {
			falls++
		} else if seen {
			rises++
		}
		previous[key] = n.Float()
	}
	return rises, falls
}
