package engine

import (
	"fmt"
	"math"

	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/scenario"
	"brink/sim/signature"
)

// The survey samples fresh random networks at each of surveyPoints values of K,
// round after round. The values are tenths of 1/p, the K at which one spike in
// a resting network causes one more.
const (
	surveyPoints = 16
	surveyRounds = 12
	perVisit     = 40  // avalanches on one network
	perRegime    = 400 // and on one of those whose histograms are shown
)

// A survey maps the regimes: it feeds the phase diagram, and the three
// histograms that the scenario regimes keeps side by side.
type survey struct {
	task
	of     scenario.Params // the set-up, less its K
	points []*surveyPoint
}

type surveyPoint struct {
	*sample
	connectivity     float64
	sizes, branching float64 // sums over avalanches, runaways included, and over networks
	networks         int
}

// resurvey starts the survey afresh if anything but K has changed.
func (e *Engine) resurvey() {
	s, p := &e.survey, e.run.Params()
	if p.Connectivity = 0; p.Scenario != "regimes" || e.opened != nil {
		s.cancel()
		*s = survey{}
		return
	}
	if p == s.of {
		return
	}
	s.of, s.points = p, nil
	for tenths := 1; tenths <= surveyPoints; tenths++ {
		k := min(float64(tenths)/10/max(p.Activating, 0.25), float64(p.Nodes-1))
		s.points = append(s.points, &surveyPoint{sample: newSample("", chart.Grey, p.Nodes), connectivity: k})
	}
	for _, r := range regimes() {
		point := s.points[r.tenths-1]
		if point.label, point.ink = r.label, r.ink; p.Threshold > 0 || p.Activating < 0.25 {
			point.label = "Random networks" // the names hold only where a spike causes pK more
		}
	}
	points := s.points
	s.begin(e.late, func(breathe func() bool) {
		for visit := range surveyRounds * surveyPoints {
			if !points[visit%surveyPoints].visit(p, uint64(visit), breathe) || !breathe() {
				return
			}
			e.charts.lagging = true
		}
	})
}

// regimes are the points of the survey whose histograms are shown.
func regimes() map[string]regime {
	return map[string]regime{
		message.Subcritical:   {6, "Subcritical", chart.Grey},
		message.Critical:      {10, "Critical", chart.Green},
		message.Supercritical: {15, "Supercritical", chart.Red},
	}
}

type regime struct {
	tenths int
	label  string
	ink    chart.Ink
}

func (point *surveyPoint) visit(p scenario.Params, number uint64, breathe func() bool) bool {
	p.Connectivity, p.Seed = point.connectivity, (p.Seed+1+number)%scenario.MaxSeed
	run, err := scenario.Start(p)
	if err != nil {
		return false
	}
	point.branching += run.Evolution().Branching()
	point.networks++
	left := perVisit
	if point.label != "" {
		left = perRegime
	}
	return draw(newSampler(run.Evolution().Network(), p, 0), point.tallies[0], breathe, func(a sim.Avalanche) bool {
		point.sizes += float64(a.Size)
		left--
		return left > 0
	})
}

// regimeChart is the sizes in one regime, on axes that all three share.
func (e *Engine) regimeChart(r regime, view signature.View) chart.Chart {
	if len(e.survey.points) == 0 {
		return chart.Chart{}
	}
	point := e.survey.points[r.tenths-1]
	layer := e.layer(point.sample)
	layer.Label, view.HidePaper = "", true
	c := view.Sizes(layer)
	c.Title = fmt.Sprintf("%s, K %.2g", point.label, point.connectivity)
	if c.Y.Min, c.Y.Max = 1e-6, 2; !e.view.Spikes {
		c.X.Min, c.X.Max = 0.8, 1.3*float64(point.nodes)
	}
	return c
}

// phaseChart is mean avalanche size and branching against K.
func (e *Engine) phaseChart() chart.Chart {
	p, k := e.run.Params(), e.run.Evolution().Network().Connectivity()
	size := chart.Series{Label: "Mean size", Style: chart.Points, Ink: chart.Orange}
	branching := chart.Series{Label: "Branching λ at rest", Ink: chart.Blue}
	right := k
	for _, point := range e.survey.points {
		if right = max(right, point.connectivity); point.avalanches() > 0 {
			size.X, size.Y = append(size.X, point.connectivity), append(size.Y, point.sizes/float64(point.avalanches()))
			branching.X, branching.Y = size.X, append(branching.Y, point.branching/float64(point.networks))
		}
	}
	c := chart.Chart{
		Title:  "Phase diagram",
		Note:   "Sizes take off where λ crosses 1",
		X:      chart.Axis{Label: "Links per node K", Max: math.Ceil(right*5+0.01) / 5},
		Y:      chart.Axis{Label: "Mean size and λ", Log: true, Min: 0.1, Max: float64(p.Nodes)},
		Series: []chart.Series{branching, size},
		Marks: []chart.Mark{
			{Kind: chart.Horizontal, Ink: chart.Grey, At: 1},
			{Label: "This network", Ink: chart.Strong, At: k},
		},
	}
	if len(e.survey.points) == 0 {
		c.Note = "It fills in under the scenario Three regimes"
	}
	return c
}
