package recording

import (
	"time"

	"brink/sim/input"
	"brink/sim/words"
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

// checkOrder asks about a clock that restarts where no column of segments says so.
// Times without channels may be one channel's after another's, and are pooled.
func (r *reader) checkOrder(o *order, segments int) error {
	if !o.clockRestarts() || segments > 1 || r.options.columns != nil || r.trying {
		return nil
	}
	cause := "the clock restarts " + words.Counted(o.restarts, "time")
	restarting := r.plan
	restarting.byRestarts = true
	if r.columns[channelRole] == nil && r.kind != binned {
		r.account.Note("All the times are pooled, though %s. If these are trials and not channels, set the option columns to %s.", cause, restarting)
		return nil
	}
	var plans []plan
	for _, c := range those(r.spare(r.plan), candidate.isLabel) {
		if len(plans) < mostChoices-2 && 2*c.distinct <= len(c.Sample) {
			plans = append(plans, r.with(segmentRole, c.Column))
		}
	}
	if o.switches > 2*o.falls || r.columns[channelRole] == nil { // or else a fall may be the next channel
		plans = append(plans, restarting)
	}
	question := askColumns(r.survey, input.Errorf(0, "%s, so the file may hold several trials", cause), append(plans, r.plan)...)
	if last := len(question.Readings) - 1; last >= 0 {
		question.Readings[last] = "one clock for all the rows"
	}
	return question
}
