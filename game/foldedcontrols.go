package game

import (
	"slices"
	"strconv"

	"brink/game/internal/session"
	"brink/game/internal/setup"
	"brink/sim/message"
	"brink/sim/scenario"
)

func chartControls(f form) []Control {
	d, recording := f.Display, f.Run.Report.Read
	spikes := f.setting(Toggle, "spikes", strconv.FormatBool(f.View(f.layout.Names).Spikes))
	if recording {
		spikes.Act = func(value string) error { return setup.Switch(&f.Raster.Spikes)("spikes", value) }
	}
	return []Control{
		f.setting(Select, "chart", session.ChartName(f.Session)).only(session.ViewName(f.Session) == setup.StandardView && !recording),
		f.setting(Toggle, "cumulative", strconv.FormatBool(d.Cumulative)).only(!recording),
		spikes,
		f.setting(Field, "size-range", d.SizeRange),
		f.setting(Field, "duration-range", d.DurationRange),
	}
}

func moreControls(f form, about *bool) []Control {
	return slices.Concat(tuningControls(f, true), []Control{
		f.setting(Select, "theme", f.Display.Theme),
		f.setting(Toggle, "projector", strconv.FormatBool(f.Display.Projector)),
		f.setting(Toggle, "live", strconv.FormatBool(f.Display.Live)),
	}, startingSliders(f), []Control{
		f.parameter("seed"),
		f.control(Button, "new-seed", func(string) error { return f.set("seed", setup.DrawSeed()) }).wide(),
		f.parameter("rewirings"),
		f.parameter("hold-activating"),
		f.parameter("window", 10, 20, 50, 100, 200, 500, 1000),
		f.parameter("exhaust", 10, 100, 1000, 10000, 100000),
		f.parameter("max-duration", 100, 300, 500, 1000, 2000, 5000, 10000),
		f.parameter("starts"),
		f.parameter("stimulant-at"),
		f.parameter("stimulant-span"),
		f.control(Field, "kick", func(value string) error {
			var node int
			err := setup.Integer(&node, 0, f.Params.Nodes-1)("node", f.Language().TypedCount(value))
			if err == nil {
				f.Kick(node)
			}
			return err
		}),
		f.typed(f.control(Field, "act", f.Act), scenario.Script),
		f.parameter("actions"),
		f.command("shared-rate", message.Mimic).wide().unless(f.Run.Report.Source == f.say("recording.shared-rate")),
		saveLanguageButton(f),
		f.button("about", func() { *about = !*about }).wide(),
	})
}
