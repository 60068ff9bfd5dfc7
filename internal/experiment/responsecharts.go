package experiment

import (
	"brink/internal/response"
	"brink/internal/text"
	"brink/sim/chart"
	"brink/sim/message"
)

// curveChart is the activity against the drive, with the dynamic range as a band.
// present may be nil.
func (r *Response) curveChart(l *text.Language, present *message.Status) chart.Chart {
	own := chart.Series{Label: l.Say("chart.response.network"), Style: chart.Points, Ink: chart.Orange}
	isolated := chart.Series{Label: l.Say("chart.response.isolated"), Style: chart.Dashed, Ink: chart.Grey}
	for _, p := range r.Curve.Points {
		own.X, own.Y = append(own.X, p.Drive), append(own.Y, p.Activity)
	}
	for drive := response.LeastDrive; drive < response.MostDrive; drive *= 1.25 {
		isolated.X, isolated.Y = append(isolated.X, drive), append(isolated.Y, response.Chance(drive))
	}
	c := chart.Chart{
		Title:  l.Say("chart.response"),
		X:      chart.Axis{Label: l.Say("chart.response.x"), Log: true, Min: response.LeastDrive / 1.5, Max: 1.5 * response.MostDrive},
		Y:      chart.Axis{Label: l.Say("chart.response.y"), Max: 1.05},
		Series: []chart.Series{isolated},
	}
	if r.Curve.Points != nil {
		c.Series = append(c.Series, own)
	}
	if present != nil && present.Driven.Drive > 0 {
		now := present.Driven
		c.Marks = []chart.Mark{{Label: l.Say("chart.response.now"), Kind: chart.Vertical, Ink: chart.Strong, At: now.Drive}}
		c.Series = append(c.Series, chart.Series{Style: chart.Rings, Ink: chart.Strong, X: []float64{now.Drive}, Y: []float64{now.Activity}})
		c.Note = l.Say("chart.response.gain", "gain", now.Activity/response.Chance(now.Drive))
	}
	if r.Curve.Points == nil {
		return c
	}
	c.Note = r.rangeSentence(l)
	if low, high, found := r.Curve.Bounds(); r.Curve.SelfExcited() {
		c.Note = l.Say("chart.response.self-excited", "baseline", 100*r.Curve.Baseline())
	} else if found {
		c.Marks = append(c.Marks, chart.Mark{Label: l.Say("chart.response.band"), Kind: chart.Band, Ink: chart.Orange, At: low, To: high})
	}
	return c
}

// rangeChart is the dynamic range against K. A self-excited network is a ring, off the line.
func (r *Response) rangeChart(l *text.Language) chart.Chart {
	random := chart.Series{Label: l.Say("chart.range.random"), Style: chart.Points, Ink: chart.Blue}
	excited := chart.Series{Label: l.Say("chart.range.self-excited"), Style: chart.Rings, Ink: chart.Blue}
	own, line, top := chart.Series{Label: l.Say("chart.response.network"), Style: chart.Points, Ink: chart.Orange}, chart.Series{Ink: chart.Blue}, 25.0
	add := func(s *chart.Series, connectivity, decibels float64) {
		s.X, s.Y, top = append(s.X, connectivity), append(s.Y, decibels), max(top, decibels+2)
	}
	for _, m := range r.MeanRanges() {
		if m.SelfExcited {
			add(&excited, m.Connectivity, m.Range)
		} else {
			add(&random, m.Connectivity, m.Range)
			add(&line, m.Connectivity, m.Range)
		}
	}
	note := ""
	if r.Curve.Points != nil && r.Curve.Range() != nil {
		add(&own, r.Connectivity, *r.Curve.Range())
		if r.Curve.SelfExcited() {
			own.Style = chart.Rings
		}
	}
	if best, found := r.widestRandom(); found {
		note = l.Say("response.random", "range", best.Range, "connectivity", best.Connectivity)
	}
	return chart.Chart{
		Title: l.Say("chart.range"), Note: note,
		X:      chart.Axis{Label: l.Say("chart.phase.x"), Min: -0.1, Max: max(r.Connectivity, 3) + 0.1},
		Y:      chart.Axis{Label: l.Say("chart.range.y"), Min: 10, Max: top},
		Series: []chart.Series{line, random, excited, own},
	}
}
