package game

import (
	"slices"
	"strconv"

	"brink/game/internal/world"
	"brink/sim/message"
	"brink/sim/scenario"
)

func (a *App) allControls() []Control { return append(a.card(), a.fixedControls()...) }

func (a *App) fixedControls() []Control {
	return slices.Concat(a.barControls(), a.mainControls(), a.zoomControls(), a.chartControls(), a.moreControls(), a.fileControls(), a.host.Controls())
}

func (a *App) command(id, label, help string, kind message.Kind) Control {
	return NewButton(id, label, help, func() { a.engine.order(kind) })
}

func (a *App) barControls() []Control {
	var scenarios []Option
	for _, preset := range scenario.Presets() {
		scenarios = append(scenarios, Option{preset.Name, preset.Title})
	}
	chosen, play := a.params.Scenario, "Play"
	if a.source != "" {
		chosen, scenarios = "file", append(scenarios, Option{"file", "Your network"})
	}
	if a.playing {
		play = "Pause"
	}
	begin := func(name string) error {
		if name == "file" {
			return nil
		}
		return a.Set(map[string]string{"scenario": name})
	}
	return inGroup(BarGroup,
		chooser(Select, "scenario", "Scenario", "The experiment to watch.", chosen, scenarios, begin),
		NewButton("grow", "Grow from nothing", "Start from isolated nodes, and watch the network wire itself.", func() {
			a.notice.refuse(begin("grow"))
			a.Play(true)
		}).primary(a.display.lesson == 0).wide(),
		NewButton("play", play, "Start or stop the simulation.", func() { a.Play(!a.playing) }),
		NewButton("step", "Step", "Pause, and make one rewiring trial or one step of an avalanche.", func() {
			a.Play(false)
			a.engine.order(message.Step)
		}),
		NewButton("reset", "Reset", "Begin this set-up again, with the same seed.", a.Reset),
		a.setting(Slider, "speed", "Speed", "How fast things are shown. It never changes a result.", speeds()[a.display.speed].Value, speeds()...),
	)
}

func (a *App) zoomControls() []Control {
	present := a.screen.network.W > 0
	return inGroup(ZoomGroup,
		NewButton("zoom-in", "+", "Zoom in", func() { a.zoomMiddle(1.5) }).only(present),
		NewButton("zoom-out", "−", "Zoom out", func() { a.zoomMiddle(1 / 1.5) }).only(present),
		NewButton("zoom-fit", "Fit", "Fit the whole network in view", func() { a.world.SetView(world.WholeView) }).only(present),
	)
}

func (a *App) chartControls() []Control {
	d := a.display
	spikes := a.setting(Toggle, "spikes", "Count spikes as size", "Count every spike, and not each node or channel once.", strconv.FormatBool(a.view().Spikes))
	if a.recording.shown() {
		spikes.Act = truth(&a.recording.spikes)
	}
	return inGroup(ChartsGroup,
		a.setting(Select, "chart", "Third chart", "What to show under the two histograms.", d.chart, thirdCharts()...).
			only(d.view == standardView && !a.recording.shown()),
		a.setting(Toggle, "cumulative", "Cumulative histograms", "Show the share of avalanches at or above each value, as the paper does.", strconv.FormatBool(d.cumulative)).
			only(!a.recording.shown()),
		spikes,
		a.setting(Field, "size-range", "Fit sizes over", "The sizes to fit, such as 4:256. Leave it empty for the default.", d.sizeRange),
		a.setting(Field, "duration-range", "Fit durations over", "The durations to fit, such as 5:50. Leave it empty for the default.", d.durationRange),
	)
}

func (a *App) moreControls() []Control {
	return inGroup(MoreGroup,
		a.setting(Select, "theme", "Colours", "Light suits a projector in a bright room.", a.display.theme, Option{"dark", "Dark"}, Option{"light", "Light"}),
		a.parameter("seed"),
		NewButton("new-seed", "Draw a new seed", "Run the same set-up with other random numbers.", func() {
			a.notice.refuse(a.Set(map[string]string{"seed": drawSeed()}))
		}).wide(),
		a.parameter("rewirings"),
		a.parameter("hold-activating"),
		a.parameter("window", stopsAt(10, 20, 50, 100, 200, 500, 1000)...),
		a.parameter("exhaust", stopsAt(10, 100, 1000, 10000, 100000)...),
		a.parameter("max-duration", stopsAt(100, 300, 500, 1000, 2000, 5000, 10000)...),
		a.parameter("starts"),
		a.parameter("stimulant-at"),
		a.parameter("stimulant-span"),
		Control{ID: "kick", Kind: Field, Label: "Fire node number", Help: "Start an avalanche at the node with this number.", Act: a.Kick},
		NewButton("about", "About Brink", "The model, and the paper that it comes from.", func() { a.about = !a.about }).wide(),
	)
}

// card returns what needs the user's attention, the most pressing first.
func (a *App) card() (card []Control) {
	if a.about {
		card = append(aboutCard(), NewButton("close-about", "Close", "Close About.", func() { a.about = false }))
	}
	card = slices.Concat(card, a.lessonCard(), a.poolCard(), a.recordingCard())
	if p, s := a.params, a.status; a.ready && !s.Rewiring && s.Thresholds == p.Nodes && p.Starts == 1 {
		several := strconv.Itoa(max(p.Nodes/16, 2))
		card = append(card,
			Control{Kind: Prose, Label: "Above threshold 0 a node needs two or more active inputs, so a single spike cannot spread."},
			NewButton("start-several", "Start "+several+" nodes at once", "Set off each avalanche from several random nodes.", func() {
				a.notice.refuse(a.Set(map[string]string{"starts": several}))
			}).wide())
	}
	return inGroup(CardGroup, card...)
}
