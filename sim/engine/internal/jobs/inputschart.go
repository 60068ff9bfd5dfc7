package jobs

import (
	"slices"

	"brink/sim/chart"
	"brink/sim/message"
)

// inputsChart shows how many inputs the nodes have, which is what rewiring
// changes. It has something to say where avalanches do not.
type inputsChart struct {
	idle
	*Session
}

func (j *inputsChart) Chart(name string) Offer {
	if name != message.Inputs {
		return Offer{}
	}
	return Offer{Version: [3]any{j.run, j.Status.Rewirings, j.Status.Links}, Draw: j.draw}
}

func (j *inputsChart) draw() chart.Chart {
	net := j.run.Model().Network()
	inputs := make([]int, net.Nodes())
	for _, link := range net.Links() {
		inputs[link.Target]++
	}
	most := slices.Max(inputs)
	bars := chart.Series{Style: chart.Bars, Ink: chart.Red, X: make([]float64, most+1), Y: make([]float64, most+1)}
	for count := range bars.X {
		bars.X[count] = float64(count)
	}
	for _, count := range inputs {
		bars.Y[count] += 100 / float64(len(inputs))
	}
	commonest := slices.Index(bars.Y, slices.Max(bars.Y))
	// The axes move in steps, so that it is the bars that are seen to move.
	return chart.Chart{
		Title:  j.say("chart.inputs"),
		Note:   j.say("chart.inputs.note", "commonest", commonest, "mean", net.Connectivity()),
		X:      chart.Axis{Label: j.say("chart.inputs.x"), Min: -0.5, Max: float64(most/12+1)*12 + 0.5},
		Y:      chart.Axis{Label: j.say("chart.inputs.y"), Max: float64(int(bars.Y[commonest])/25+1) * 25},
		Series: []chart.Series{bars},
	}
}
