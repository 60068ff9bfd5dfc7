package experiment

import (
	"fmt"
	"io"
	"math"

	"brink/internal/response"
	"brink/internal/text"
	"brink/sim"
	"brink/sim/chart"
	"brink/sim/message"
	"brink/sim/scenario"
)

// The names of a [Response]'s charts.
const (
	ResponseChart = "response"
	RangeChart    = "range"
)

// mostComparedNodes bounds the work on the random networks.
const mostComparedNodes = 2048

// A Response is the answer of one network to a steady drive, beside those of
// random networks with activating links, from isolated nodes to well past critical.
type Response struct {
	Connectivity  float64
	Curve         response.Curve // empty until it has been measured
	ComparedNodes int
	Compared      []RandomCurves

	net    *sim.Network
	params scenario.Params
}

// A RandomCurves is the random networks with one K.
type RandomCurves struct {
	Connectivity float64
	Curves       []response.Curve // each empty until it has been measured
}

// NewResponse compares net, which it keeps, with so many random networks at each K.
// It takes the exhaust time and the seed from p.
func NewResponse(p scenario.Params, net *sim.Network, repeats int) *Response {
	r := &Response{Connectivity: net.Connectivity(), ComparedNodes: min(net.Nodes(), mostComparedNodes), net: net, params: p}
	for _, k := range []float64{0, 0.5, 0.8, 1, 1.2, 1.5, 2, 3} {
		if repeats > 0 && k <= float64(r.ComparedNodes-1) {
			r.Compared = append(r.Compared, RandomCurves{k, make([]response.Curve, repeats)})
		}
	}
	return r
}

func whole(p scenario.Params) scenario.Params { return p }

func newQuickResponse(p scenario.Params, net *sim.Network) Experiment { return NewResponse(p, net, 1) }

// Parts has one part for each network.
func (r *Response) Parts() []Part {
	part := func(into *response.Curve, seed uint64, network func() (*sim.Network, error)) Part {
		return Part{Measure: func(_ *scenario.Run, progress Progress) error {
			net, err := network()
			if err != nil {
				return err
			}
			curve, err := response.Measure(net, r.params.Exhaust, seed, progress.During("stage.sampling"))
			if err == nil {
				*into = curve
			}
			return err
		}}
	}
	parts := []Part{part(&r.Curve, r.params.Seed, func() (*sim.Network, error) { return r.net, nil })}
	for _, c := range r.Compared {
		for repeat := range c.Curves {
			seed := RepeatSeed(r.params.Seed, repeat)
			parts = append(parts, part(&c.Curves[repeat], seed, func() (*sim.Network, error) {
				return sim.RandomNetwork(r.ComparedNodes, c.Connectivity, 1, seed)
			}))
		}
	}
	return parts
}

// A MeanRange sums up a comparison's measured networks. The error is 0 for one.
type MeanRange struct {
	Connectivity float64 `json:"connectivity"`
	Networks     int     `json:"networks"`
	Range        float64 `json:"dynamic_range"`
	Error        float64 `json:"error"`
	Resting      float64 `json:"resting"`
	Baseline     float64 `json:"baseline"`
	SelfExcited  bool    `json:"self_excited"` // any of them is
}

// MeanRanges leaves out a K at which no network has a range.
func (r *Response) MeanRanges() []MeanRange {
	means := []MeanRange{}
	for _, c := range r.Compared {
		m, squares := MeanRange{Connectivity: c.Connectivity}, 0.0
		for _, curve := range c.Curves {
			if curve.Points == nil || curve.Range() == nil {
				continue
			}
			m.Networks++
			m.Range, squares = m.Range+*curve.Range(), squares+math.Pow(*curve.Range(), 2)
			m.Resting, m.Baseline = m.Resting+curve.Resting, m.Baseline+curve.Baseline()
			m.SelfExcited = m.SelfExcited || curve.SelfExcited()
		}
		if n := float64(m.Networks); n > 0 {
			m.Range, m.Resting, m.Baseline = m.Range/n, m.Resting/n, m.Baseline/n
			m.Error = math.Sqrt(max(squares/n-m.Range*m.Range, 0) / max(n-1, 1))
			means = append(means, m)
		}
	}
	return means
}

// Version counts what has been measured.
func (r *Response) Version(message.View) any {
	networks := min(len(r.Curve.Points), 1)
	for _, m := range r.MeanRanges() {
		networks += m.Networks
	}
	return networks
}

// Chart draws the response curve, or the range against K.
func (r *Response) Chart(name string, view message.View, present *message.Status) func() chart.Chart {
	switch l := text.For(view.Language); name {
	case ResponseChart:
		return func() chart.Chart { return r.curveChart(l, present) }
	case RangeChart:
		return func() chart.Chart { return r.rangeChart(l) }
	}
	return nil
}

// Summary gives the range, what it compares with, and any reason to doubt it.
func (r *Response) Summary(view message.View) []string {
	l := text.For(view.Language)
	if r.Curve.Points == nil {
		return nil
	}
	lines := []string{r.rangeSentence(l)}
	if r.Curve.SelfExcited() {
		lines = append(lines, l.Say("response.resting", "resting", 100*r.Curve.Resting, "baseline", 100*r.Curve.Baseline()), l.Say("response.self-excited"))
	}
	if best, found := r.widestRandom(); found {
		lines = append(lines, l.Say("response.random", "range", best.Range, "connectivity", best.Connectivity))
	}
	return lines
}

func (r *Response) rangeSentence(l *text.Language) string {
	if r.Curve.Range() == nil {
		return l.Say("response.saturated")
	}
	return l.Say("response.range", "range", *r.Curve.Range(), "isolated", response.IsolatedRange())
}

// Ranges returns the figures of the summary.
func (r *Response) Ranges() message.Ranges {
	ranges := message.Ranges{Own: r.Curve.Range()}
	if best, found := r.widestRandom(); found {
		ranges.Widest, ranges.WidestAt = &best.Range, &best.Connectivity
	}
	return ranges
}

func (r *Response) widestRandom() (best MeanRange, found bool) {
	for _, m := range r.MeanRanges() {
		if !m.SelfExcited && m.Range > best.Range {
			best, found = m, true
		}
	}
	return best, found
}

// WriteTable has a row for each network and drive. The drive 0 gives the resting activity.
func (r *Response) WriteTable(w io.Writer) error {
	table := "network,connectivity,repeat,drive,activity\n"
	add := func(network string, connectivity float64, repeat int, curve response.Curve) {
		if curve.Points == nil {
			return
		}
		for _, p := range append([]response.Point{{Activity: curve.Resting}}, curve.Points...) {
			table += fmt.Sprintf("%s,%.6g,%d,%.6g,%.6g\n", network, connectivity, repeat+1, p.Drive, p.Activity)
		}
	}
	add("given", r.Connectivity, 0, r.Curve)
	for _, c := range r.Compared {
		for repeat, curve := range c.Curves {
			add("random", c.Connectivity, repeat, curve)
		}
	}
	_, err := io.WriteString(w, table)
	return err
}
