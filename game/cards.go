package game

import (
	"slices"
	"strconv"
	"strings"

	"brink/game/internal/setup"
	"brink/sim/message"
)

func aboutCard(f form, open *bool) []Control {
	if !*open {
		return nil
	}
	return []Control{
		f.text(Title, "about.title"), f.text(Prose, "about.rule"), f.text(Prose, "about.source"),
		f.text(Prose, "about.local"), f.text(Remark, "about.privacy"),
		f.button("close-about", func() { *open = false }),
	}
}

// progressBar returns a bar, and a line that says what it measures.
func progressBar(label string, done float64) []Control {
	return []Control{{Kind: Progress, Label: label, Value: strconv.FormatFloat(done, 'f', 2, 64)}, {Kind: Remark, Label: label}}
}

func replayCard(f form) []Control {
	s := &f.Run.Status
	if !f.Run.Ready || !s.Replaying() {
		return nil
	}
	bar := progressBar(f.say("replay.progress", "done", s.Rewirings, "rewirings", s.ReplayTo), float64(s.Rewirings)/float64(s.ReplayTo))
	return append(bar, f.command("stop-replay", message.Sample))
}

func paragraphs(lines []string) (card []Control) {
	for _, line := range lines {
		if title, isTitle := strings.CutPrefix(line, message.Heading); isTitle {
			card = append(card, Control{Kind: Title, Label: title})
		} else {
			card = append(card, Control{Kind: Prose, Label: line})
		}
	}
	return card
}

// thresholdAdvice offers a way to see avalanches where one spike cannot spread.
func thresholdAdvice(f form) []Control {
	if s := &f.Run.Status; !f.Run.Ready || s.Rewiring || !s.Stifled {
		return nil
	}
	several := max(f.Params.Nodes/16, 2)
	start := func(string) error { return f.set("starts", strconv.Itoa(several)) }
	return []Control{f.text(Prose, "card.cannot-spread"), f.control(Button, "start-several", start, "nodes", several).wide()}
}

func recordingCard(f form) (card []Control) {
	report, status := &f.Run.Report, &f.Run.Status
	if report.Source == "" && status.Task == "" {
		return nil
	}
	leave := f.button("close-recording", func() {
		*report = message.Report{}
		f.Run.Order(message.Unload)
	})
	if report.Source != "" {
		card = append(card, Control{Kind: Title, Label: report.Source})
	}
	if report.MeanInterval > 0 {
		card = append(card, binControl(f, 1000*report.MeanInterval), scrollControl(f))
	}
	if status.Task != "" {
		card, leave.Label = append(card, progressBar(status.Task, status.Progress)...), f.say("control.cancel")
	}
	if report.Option != "" {
		card = append(card, optionControl(f, report.Option, report.Choices))
	}
	return append(append(card, leave.wide()), paragraphs(report.Lines)...)
}

// optionControl asks for the option that settles how a file is read.
func optionControl(f form, option string, choices []string) Control {
	kind, options := Field, []Option(nil)
	if len(choices) > 0 {
		kind, options = Select, []Option{{"", f.say("control.option.none")}}
	}
	for _, choice := range choices {
		options = append(options, Option{choice, choice})
	}
	return f.control(kind, "option", func(value string) error {
		if value != "" {
			f.Run.Send(message.Command{Kind: message.Choose, Name: option, Data: []byte(value)})
		}
		return nil
	}, "option", option).at("", options)
}

// binControl takes the mean interval between spikes, in milliseconds.
func binControl(f form, mean float64) Control {
	milliseconds := []float64{0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 100, 150, 200, 300, 500, 1000}
	var widths []Option
	for _, width := range milliseconds {
		widths = append(widths, Option{decimal(width) + "ms", f.say("control.bin.width", "milliseconds", width)})
	}
	place, _ := slices.BinarySearch(milliseconds, mean)
	widths = slices.Insert(widths, place, Option{"", f.say("control.bin.mean", "milliseconds", mean)})
	return f.control(Slider, "bin", func(width string) error { f.Raster.Bin = width; return nil }).at(f.Raster.Bin, widths)
}

func scrollControl(f form) Control {
	places := []Option{{"-1", f.say("control.scroll.lively")}}
	for percent, share := range evenly(0, 100, 100) {
		places = append(places, Option{decimal(share), f.say("control.scroll.at", "percent", percent)})
	}
	scroll := func(value string) error { return setup.Real(&f.Raster.Scroll, -1, 1)("scroll", value) }
	return f.control(Slider, "scroll", scroll).at(decimal(f.Raster.Scroll), places)
}
