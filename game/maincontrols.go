package game

import (
	"slices"
	"strconv"

	"brink/sim/message"
)

func (a *App) mainControls() []Control {
	lessons := a.setting(Select, "lesson", "Guided lesson", "Predict, try and understand, a step at a time.", strconv.Itoa(a.display.lesson), a.lessonOptions()...)
	model := slices.Concat(a.phaseControls(), a.modelSliders(), a.comparisonControls())
	for i := range model {
		model[i].absent = model[i].absent || a.recording.shown()
	}
	return inGroup(MainGroup, append([]Control{lessons}, model...)...)
}

func (a *App) phaseControls() []Control {
	s := a.status
	phase := func(id, label, help string, kind message.Kind) Control {
		return NewButton(id, label, help, func() { a.engine.order(kind); a.Play(true) })
	}
	return []Control{
		phase("rewire", "Rewire", "Let the network rewire itself, under noise.", message.Rewire).primary(s.Rewiring),
		phase("avalanches", "Avalanches", "Stop rewiring, and set off avalanches without noise.", message.Sample).primary(!s.Rewiring),
		a.command("explain", "One trial, slowly", "Watch one node try a change of link, and keep or undo it.", message.Explain).
			wide().only(s.Rewiring && !a.playing).unless(s.Trial.Stage == message.Listening || s.Trial.Stage == message.Trying),
		phase("stimulate", "Add stimulant", "Drop every threshold to 0, and let the network answer.", message.Stimulate).
			wide().only(a.params.Threshold > 0 || s.Thresholds > 0).unless(s.Thresholds == 0),
	}
}

// modelSliders say "Starting" wherever the network may since have moved on from their value.
func (a *App) modelSliders() []Control {
	p, random := a.params, a.source == ""
	connectivity := a.parameter("connectivity", stopsAt(append(evenly(0, 40, 20), evenly(5, 20, 2)...)...)...)
	activating := a.parameter("activating", stopsAt(evenly(0, 20, 20)...)...)
	threshold := a.parameter("threshold", stopsAt(0, 1, 2, 3)...)
	regimes := p.Scenario == "regimes"
	if regimes {
		connectivity = a.setting(Slider, "connectivity", "Links per node K", "The mean number of inputs of a node in this random network.",
			connectivity.Value, stopsAt(append(evenly(0, 40, 20), evenly(9, 20, 4)...)...)...)
	}
	if p.HoldActivating {
		activating = a.parameter("activating", stopsAt(evenly(10, 20, 20)...)...)
	} else if !regimes {
		activating.Label = "Starting activating share p"
	}
	if p.Threshold > 0 && p.StimulantAt > 0 {
		threshold.Label = "Starting threshold Θ"
	}
	return []Control{
		a.parameter("nodes", stopsAt(16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768, 65536)...).only(random),
		connectivity.only(random),
		activating.only(random || p.HoldActivating),
		a.parameter("beta", stopsAt(evenly(2, 40, 4)...)...).only(!regimes || a.status.Rewiring),
		threshold,
	}
}

func (a *App) comparisonControls() []Control {
	exponents := append([]Option{{"0", "best fit"}}, stopsAt(evenly(20, 50, 20)...)...)
	return []Control{
		a.command("pin", "Pin histograms", "Keep these histograms on the charts, to compare with the next.", message.Pin).unless(a.pool.active),
		a.command("unpin", "Unpin", "Take the pinned histograms off the charts.", message.Unpin).only(a.status.Pinned > 0),
		a.setting(Select, "view", "View", "What the screen shows.", a.display.view, views()...),
		NewButton("pool", "Pool ten networks", "Repeat the paper's Figure 3: grow ten networks and pool 100,000 avalanches.", a.startPool).
			wide().only(a.display.view == figureView).unless(a.pool.active),
		a.setting(Slider, "collapse", "Collapse exponent", "Rescale the shapes until they coincide. At the far left, the best exponent is found for you.",
			strconv.FormatFloat(a.display.collapse, 'f', -1, 64), exponents...).only(slices.Contains(a.screen.names[:], message.Shapes)),
	}
}
