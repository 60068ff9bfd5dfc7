package engine

import (
	"slices"
	"time"

	"brink/internal/text"
	"brink/internal/throttle"
	"brink/sim/chart"
	"brink/sim/engine/internal/jobs"
	"brink/sim/message"
)

// chartGap is the least time between two drawings of a chart that need not move smoothly.
const chartGap = 100 * time.Millisecond

// sentCharts remembers, by name, which version of each chart the app has.
type sentCharts map[string]*sentChart

type sentChart struct {
	view    message.View
	job     jobs.Job
	version any
	redraw  throttle.Throttle
}

// renew draws those of the view's charts that are stale and due. Of the jobs
// that offer a chart, the last has its way.
func (sent sentCharts) renew(view message.View, all []jobs.Job) (charts []message.Chart) {
	for _, name := range view.Charts {
		job, offer := offerOf(name, all)
		if job == nil {
			continue
		}
		if sent[name] == nil {
			sent[name] = new(sentChart)
		}
		last := sent[name]
		if last.view == view && last.job == job && last.version == offer.Version {
			continue
		}
		if offer.Smooth {
			last.redraw.Reset()
		}
		last.redraw.Do(chartGap, func() {
			last.view, last.job, last.version = view, job, offer.Version
			charts = append(charts, message.Chart{Name: name, Chart: withMarks(offer.Draw(), text.For(view.Language))})
		})
	}
	return charts
}

// withMarks has a chart's ticks written as a language writes numbers.
func withMarks(c chart.Chart, l *text.Language) chart.Chart {
	for _, axis := range []*chart.Axis{&c.X, &c.Y, &c.Y2} {
		axis.Point, axis.Thousands = l.Say("number.point"), l.Say("number.thousands")
	}
	return c
}

func offerOf(name string, all []jobs.Job) (jobs.Job, jobs.Offer) {
	for _, job := range slices.Backward(all) {
		if name == "" {
			break
		}
		if offer := job.Chart(name); offer.Draw != nil {
			return job, offer
		}
	}
	return nil, jobs.Offer{}
}

// hurry makes every stale chart due, so that the user's own changes show at once.
func (sent sentCharts) hurry() {
	for _, each := range sent {
		each.redraw.Reset()
	}
}
