package game

import (
	"slices"
	"strconv"

	"brink/game/internal/session"
	"brink/game/internal/setup"
	"brink/game/internal/world"
	"brink/internal/model"
	"brink/internal/text"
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
			return f.set("scenario", "grow", "live", "true")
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
		return f.set("scenario", name, "live", "true")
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

func lessonMenu(f form) []Control {
	lessons := []Option{{"0", f.say("control.lesson.none")}}
	for i, l := range f.Resolver.Lessons {
		lessons = append(lessons, Option{strconv.Itoa(i + 1), f.say("control.lesson.option", "number", i+1, "title", l.Title.In(f.Language()))})
	}
	return []Control{f.setting(Select, "lesson", strconv.Itoa(f.Display.Lesson), lessons...)}
}

func mainControls(f form) []Control {
	all := slices.Concat(ofModel(f, phaseControls(f)), ofModel(f, ruleControls(f)), tuningControls(f, false), ofModel(f, viewControls(f)), languageControls(f))
	if status := &f.Run.Status; status.Experiment.Scorecard == nil && !session.Staged(f.Session) { // it comes last, since its length changes
		all = append(all, ofModel(f, scorecardRows(f, status.Findings.Scorecard))...)
	}
	return all
}

// tuningControls returns the sliders and pins for the main group or for the folded
// one. They are folded away on the opening.
func tuningControls(f form, folded bool) []Control {
	if folded != session.Opening(f.Session) {
		return nil
	}
	return ofModel(f, slices.Concat(modelSliders(f), pinControls(f)))
}

// ofModel leaves controls out while a recording is on the screen.
func ofModel(f form, controls []Control) []Control {
	for i, c := range controls {
		controls[i] = c.only(!f.Run.Report.Read)
	}
	return controls
}

func phaseControls(f form) []Control {
	run, s := &f.Run, &f.Run.Status
	phase := func(id string, kind message.Kind) Control {
		c := f.button(id, func() { run.Order(kind); run.Play(true) })
		if f.Display.Live {
			c.Label, c.Help = f.say("control."+id+".live"), f.say("control."+id+".live.help")
		}
		return c
	}
	return []Control{
		phase("rewire", message.Rewire).primary(s.Rewiring),
		phase("avalanches", message.Sample).primary(!s.Rewiring),
		f.command("explain", message.Explain).wide().only(s.Rewiring && !run.Playing && session.Suits(f.Session, message.Trial)).unless(s.Trial.Withheld()),
	}
}

// modelSliders show what is true of the network now. Whatever comes and goes as
// one of them moves is below them all.
func modelSliders(f form) []Control {
	p, status, random := f.Run.Params.InForce, &f.Run.Status, f.Run.Source == ""
	sizes, betas := []float64{16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768, 65536}, evenly(2, 40, 4)
	if p.Preset().Has(trait.OnLattice) {
		sizes, betas = []float64{16, 36, 64, 144, 256, 576, 1024, 2304, 4096}, evenly(1, 50, 1)
	}
	all := []Control{f.parameter("nodes", sizes...).only(random)}
	if tunedByHand(f) && !p.HoldActivating {
		all = append(all, f.parameter("activating", evenly(0, 20, 20)...))
	} else if p.HoldActivating && !f.Params.Preset().Has(trait.HoldsInhibition) {
		all = append(all, activatingSlider(f))
	}
	all = append(all, f.parameter("beta", betas...).only(!tunedByHand(f) || status.Rewiring), thresholdSlider(f))
	if !f.Params.Preset().Has(trait.NeedsTwoInputs) {
		all = append(all, stimulateButton(f).only(p.Threshold > 0 && !f.SpreadsDamage() || status.Thresholds > 0))
	}
	if f.Display.UI == "compact" {
		return all
	}
	return slices.Concat(all, thresholdAdvice(f), localRuleOffer(f))
}

// tunedByHand reports whether K and p are the user's to set, and not the network's to find.
func tunedByHand(f form) bool {
	return f.Params.Preset().Has(trait.ComparesRegimes) && f.Run.Source == ""
}

// thresholdSlider stands at 0 once a stimulant has lowered every threshold.
func thresholdSlider(f form) Control {
	c, p, status := f.parameter("threshold", 0, 1, 2, 3), f.Run.Params.InForce, &f.Run.Status
	if f.Run.Ready && p.Threshold > 0 && p.StimulantAt > 0 && status.Thresholds == 0 {
		c = c.at("0", c.Options)
		c.Act = func(value string) error { return f.Act("threshold=" + value) }
	}
	return c
}

// startingSliders set up the first network, which rewiring soon leaves behind.
func startingSliders(f form) (all []Control) {
	if tunedByHand(f) {
		return nil
	}
	random := f.Run.Source == ""
	most := 10
	if f.Params.Preset().Has(trait.OnLattice) {
		most = model.Neighbours
	}
	all = append(all, f.parameter("connectivity", append(evenly(0, 40, 20), evenly(5, 2*most, 2)...)...).only(random))
	if !f.Run.Params.InForce.HoldActivating {
		activating := f.parameter("activating", evenly(0, 20, 20)...)
		activating.Label = f.say("control.activating.starting")
		all = append(all, activating.only(random))
	}
	return all
}

func pinControls(f form) []Control {
	status := &f.Run.Status
	return []Control{
		f.command("pin", message.Pin).unless(status.Pooled > 0),
		f.command("unpin", message.Unpin).only(status.Pinned > 0),
	}
}

func soundToggle(f form) Control {
	return f.control(Toggle, "sound", func(value string) error {
		var on bool
		if err := setup.Switch(&on)("sound", value); err != nil {
			return err
		}
		if err := f.Speaker.Switch(on); err != nil {
			return text.New("refusal.sound", "cause", err)
		}
		return nil
	}).at(strconv.FormatBool(f.Speaker.On()), nil)
}

func viewControls(f form) []Control {
	view := session.ViewName(f.Session)
	all := []Control{
		soundToggle(f),
		f.setting(Select, "view", view),
		f.command("record", message.Record).wide().only(view == setup.ElectrodesView),
	}
	all = append(all, beginButton(f, "pool").only(view == setup.FigureView && !f.SpreadsDamage()))
	exponents := append([]Option{{"0", f.say("control.collapse.best")}}, f.stopsAt(evenly(20, 50, 20)...)...)
	return append(all, f.setting(Slider, "collapse", decimal(f.Display.Collapse), exponents...).only(f.layout.Shows(message.Shapes)))
}
