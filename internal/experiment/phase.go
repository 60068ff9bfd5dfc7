package experiment

import (
	"fmt"
	"io"
	"math"
	"slices"
	"sync"

	"brink/internal/text"
	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/scenario"
	"brink/sim/signature"
	"brink/sim/stats"
)

// The phase diagram sweeps K in tenths of 1/p, the K at which one spike in a
// resting network causes one more. It goes round them, so that all fill together.
const (
	phaseTenths  = 16
	phaseRepeats = 12
	perNetwork   = 40  // avalanches
	perRegime    = 400 // and on a network whose histogram is shown
)

// A phaseDiagram is a sweep of K over random networks.
type phaseDiagram struct {
	params scenario.Params
	points [phaseTenths]*phasePoint
}

type phasePoint struct {
	*Sample
	regime       string // the name of its chart, if its histogram is shown
	connectivity float64

	mutex     sync.Mutex // held by the part that adds to what follows
	outcome   Outcome    // whose tally is the sample's
	networks  int
	branching float64 // summed over the networks
}

func (p *phasePoint) meanSize() float64      { return p.outcome.MeanSize(stats.Nodes) }
func (p *phasePoint) meanBranching() float64 { return p.branching / float64(p.networks) }

func (p *phasePoint) part(params scenario.Params) Part {
	avalanches := perNetwork
	if p.regime != "" {
		avalanches = perRegime
	}
	part := SweepRun(params, avalanches, &p.outcome, func(run *scenario.Run, _ *Outcome) error {
		p.branching += run.Model().Branching()
		p.networks++
		return nil
	})
	return Part{Grow: part.Grow, Measure: func(run *scenario.Run, progress Progress) error {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		return part.Measure(run, progress)
	}}
}

func withoutConnectivity(p scenario.Params) scenario.Params {
	p.Connectivity, p.Rewirings, p.Actions = 0, 0, ""
	return p
}

func newPhaseDiagram(p scenario.Params, _ *sim.Network) Experiment {
	d := &phaseDiagram{params: p}
	for i := range d.points {
		k := min(float64(i+1)/10/max(p.Activating, 0.25), float64(p.Nodes-1))
		sample := NewSample(chart.Grey, p.Nodes, 1)
		d.points[i] = &phasePoint{Sample: sample, connectivity: k, outcome: Outcome{Tally: sample.Tally()}}
	}
	show := func(tenths int, regime string, ink chart.Ink) {
		d.points[tenths-1].regime, d.points[tenths-1].Ink = regime, ink
	}
	show(6, message.Subcritical, chart.Grey)
	show(10, message.Critical, chart.Green)
	show(15, message.Supercritical, chart.Red)
	return d
}

func (d *phaseDiagram) Parts() (parts []Part) {
	for number := range phaseRepeats * phaseTenths {
		point, p := d.points[number%phaseTenths], d.params
		p.Connectivity, p.Seed = point.connectivity, (p.Seed+1+uint64(number))%scenario.MaxSeed
		parts = append(parts, point.part(p))
	}
	return parts
}

func (d *phaseDiagram) regimes() []*phasePoint {
	return slices.DeleteFunc(slices.Clone(d.points[:]), func(p *phasePoint) bool { return p.regime == "" })
}

func (d *phaseDiagram) measured() []*phasePoint {
	return slices.DeleteFunc(slices.Clone(d.points[:]), func(p *phasePoint) bool { return p.networks == 0 })
}

func (d *phaseDiagram) label(point *phasePoint, l *text.Language) string {
	if d.params.Threshold > 0 || d.params.Activating < 0.25 {
		return l.Say("regime.unknown") // the names hold only where a spike causes pK more
	}
	return l.Say("regime." + point.regime)
}

// Comparisons returns the regimes, to lie under the present network's
// histograms, unless they have charts of their own.
func (d *phaseDiagram) Comparisons(view message.View) (layers []signature.Layer) {
	if slices.Contains(view.Charts[:], message.Critical) {
		return nil
	}
	for _, point := range d.regimes() {
		layers = append(layers, signature.Layer{Label: d.label(point, text.For(view.Language)), Ink: point.Ink, Tally: point.Tally()})
	}
	return layers
}

func (d *phaseDiagram) Version(view message.View) any {
	var fits [3]SampleVersion
	for i, point := range d.regimes() {
		fits[i] = point.Version(view)
	}
	networks := 0
	for _, point := range d.points {
		networks += point.networks
	}
	return [2]any{networks, fits}
}

func (d *phaseDiagram) Chart(name string, view message.View, present *message.Status) func() chart.Chart {
	if name == message.Phase {
		return func() chart.Chart { return d.diagram(present.Connectivity, text.For(view.Language)) }
	}
	for _, point := range d.points {
		if point.regime == name {
			return func() chart.Chart { return d.histogram(point, view) }
		}
	}
	return nil
}

// histogram is the sizes in one regime, on axes that all three share.
func (d *phaseDiagram) histogram(point *phasePoint, view message.View) chart.Chart {
	l := text.For(view.Language)
	c := signature.View{Unit: view.Unit(), Cumulative: view.Cumulative, HidePaper: true, Language: view.Language}.Sizes(point.Layer(view))
	c.Title = l.Say("chart.regime", "regime", d.label(point, l), "connectivity", math.Round(100*point.connectivity)/100)
	c.Y.Min, c.Y.Max = 1e-6, 2
	if !view.Spikes {
		c.X.Min, c.X.Max = 0.8, 1.3*float64(point.Nodes)
	}
	return c
}

// diagram is mean avalanche size and branching against K, with the present K marked.
func (d *phaseDiagram) diagram(present float64, l *text.Language) chart.Chart {
	size := chart.Series{Label: l.Say("chart.phase.size"), Style: chart.Points, Ink: chart.Orange}
	branching := chart.Series{Label: l.Say("chart.phase.branching"), Ink: chart.Blue}
	for _, point := range d.measured() {
		size.X, size.Y = append(size.X, point.connectivity), append(size.Y, point.meanSize())
		branching.X, branching.Y = size.X, append(branching.Y, point.meanBranching())
	}
	right := max(present, d.points[phaseTenths-1].connectivity)
	return chart.Chart{
		Title:  l.Say("chart.phase"),
		Note:   l.Say("chart.phase.note"),
		X:      chart.Axis{Label: l.Say("chart.phase.x"), Max: math.Ceil(right*5+0.01) / 5},
		Y:      chart.Axis{Label: l.Say("chart.phase.y"), Log: true, Min: 0.1, Max: float64(d.params.Nodes)},
		Series: []chart.Series{branching, size},
		Marks: []chart.Mark{
			{Kind: chart.Horizontal, Ink: chart.Grey, At: 1},
			{Label: l.Say("chart.phase.present"), Ink: chart.Strong, At: present},
		},
	}
}

func (d *phaseDiagram) Summary(message.View) []string { return nil }

func (d *phaseDiagram) WriteTable(w io.Writer) error {
	table := "connectivity,networks,avalanches,runaways,branching,mean_size\n"
	for _, p := range d.measured() {
		table += fmt.Sprintf("%.6g,%d,%d,%d,%.6g,%.6g\n", p.connectivity, p.networks, p.Avalanches(), p.Tally().Runaways(), p.meanBranching(), p.meanSize())
	}
	_, err := io.WriteString(w, table)
	return err
}
