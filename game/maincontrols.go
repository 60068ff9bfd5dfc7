package game

import (
	"slices"
	"strconv"

	"brink/game/internal/setup"
	"brink/game/internal/world"
	"brink/internal/experiment"
	"brink/internal/trait"
	"brink/sim/message"
	"brink/sim/scenario"
)

func barControls(f form) []Control {
	run := &f.Run
	play := f.button("play", func() { run.Play(!run.Playing) })
	if run.Playing {
		play.Label = f.say("control.play.playing")
	}
	return []Control{
		scenarioControl(f),
		f.control(Button, "grow", func(string) error {
			defer run.Play(true)
			return f.set("scenario", "grow")
		}).primary(f.Display.Lesson == 0).wide(),
		play,
		f.button("step", func() {
			run.Play(false)
			run.Order(message.Step)
		}),
		f.button("reset", f.Reset),
		f.setting(Slider, "speed", setup.Choices("speed")[f.Display.Speed]),
	}
}

func scenarioControl(f form) Control {
	const file = "file"
	var options []Option
	for _, preset := range scenario.Presets() {
		options = append(options, Option{preset.Name, f.say("scenario." + preset.Name)})
	}
	chosen := f.Params.Scenario
	if f.Run.Source != "" {
		chosen, options = file, append(options, Option{file, f.say("control.scenario.file")})
	}
	c := f.control(Select, "scenario", func(name string) error {
		if name == file {
			return nil
		}
		return f.set("scenario", name)
	})
	c.Help = f.say("control.scenario.bar.help")
	return c.at(chosen, options)
}

func zoomControls(f form) []Control {
	present := f.layout.Network.W > 0
	return []Control{
		f.button("zoom-in", func() { zoomMiddle(f.World, f.layout, 1.5) }).only(present),
		f.button("zoom-out", func() { zoomMiddle(f.World, f.layout, 1/1.5) }).only(present),
		f.button("zoom-fit", func() { f.World.SetView(world.WholeView) }).only(present),
	}
}

func mainControls(f form) []Control {
	lessons := []Option{{"0", f.say("control.lesson.none")}}
	for i, l := range f.Resolver.Lessons {
		lessons = append(lessons, Option{strconv.Itoa(i + 1), f.say("control.lesson.option", "number", i+1, "title", l.Title)})
	}
	all := []Control{f.setting(Select, "lesson", strconv.Itoa(f.Display.Lesson), lessons...)}
	for _, c := range slices.Concat(phaseControls(f), modelSliders(f), comparisonControls(f)) {
		all = append(all, c.only(!f.Run.Report.Read))
	}
	return all
}

func phaseControls(f form) []Control {
	run, s := &f.Run, &f.Run.Status
	phase := func(id string, kind message.Kind) Control {
		return f.button(id, func() { run.Order(kind); run.Play(true) })
	}
	return []Control{
		phase("rewire", message.Rewire).primary(s.Rewiring),
		phase("avalanches", message.Sample).primary(!s.Rewiring),
		f.command("explain", message.Explain).wide().only(s.Rewiring && !run.Playing).unless(s.Trial.Withheld()),
		phase("stimulate", message.Stimulate).wide().only(f.Params.Threshold > 0 || s.Thresholds > 0).unless(s.Thresholds == 0),
	}
}

// modelSliders say "Starting" wherever the network may since have moved on from their value.
func modelSliders(f form) []Control {
	p, random, fixed := f.Params, f.Run.Source == "", f.Params.Preset().Has(trait.ComparesRegimes)
	connectivity := f.parameter("connectivity", append(evenly(0, 40, 20), evenly(5, 20, 2)...)...)
	activating := f.parameter("activating", evenly(0, 20, 20)...)
	threshold := f.parameter("threshold", 0, 1, 2, 3)
	if fixed {
		connectivity = f.parameter("connectivity", append(evenly(0, 40, 20), evenly(9, 20, 4)...)...)
		connectivity.Label, connectivity.Help = f.say("control.connectivity.fixed"), f.say("control.connectivity.fixed.help")
	}
	if p.HoldActivating {
		activating = f.parameter("activating", evenly(10, 20, 20)...)
	} else if !fixed {
		activating.Label = f.say("control.activating.starting")
	}
	if p.Threshold > 0 && p.StimulantAt > 0 {
		threshold.Label = f.say("control.threshold.starting")
	}
	return []Control{
		f.parameter("nodes", 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768, 65536).only(random),
		connectivity.only(random),
		activating.only(random || p.HoldActivating),
		f.parameter("beta", evenly(2, 40, 4)...).only(!fixed || f.Run.Status.Rewiring),
		threshold,
	}
}

func comparisonControls(f form) []Control {
	status := &f.Run.Status
	all := []Control{
		f.command("pin", message.Pin).unless(status.Pooled > 0),
		f.command("unpin", message.Unpin).only(status.Pinned > 0),
		f.setting(Select, "view", f.Display.View),
	}
	for _, kind := range experiment.Kinds() {
		if kind.View != "" {
			begin := f.button(kind.Name, func() { f.Run.Experiment(kind.Name) })
			all = append(all, begin.wide().only(f.Display.View == kind.View).unless(status.Experiment.Name == kind.Name))
		}
	}
	exponents := append([]Option{{"0", f.say("control.collapse.best")}}, f.stopsAt(evenly(20, 50, 20)...)...)
	return append(all, f.setting(Slider, "collapse", decimal(f.Display.Collapse), exponents...).only(f.layout.Shows(message.Shapes)))
}
