package game

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"brink/game/internal/setup"
	"brink/sim/message"
)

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
	card = append(card, scorecardRows(f, report.Scorecard)...)
	if report.MeanInterval > 0 {
		card = append(card, binControl(f, 1000*report.MeanInterval, 1000*report.Step), thresholdControl(f), windowControl(f), scrollControl(f).only(!report.Compares))
	}
	if status.Task != "" {
		card, leave.Label = append(card, progressBar(status.Task, status.Progress)...), f.say("control.cancel")
	}
	for _, question := range report.Questions {
		card = append(card, questionControls(f, question)...)
	}
	card = append(card, f.button("read-afresh", func() { answer(f, "", "") }).wide().only(report.Answered))
	card = append(append(card, leave.wide()), paragraphs(report.Lines)...)
	for i, section := range report.Sections {
		card = append(card, Control{ID: "detail-" + strconv.Itoa(i), Kind: Fold, Label: section.Title, Reading: section.Tag, Help: strings.Join(section.Sentences, "\n")})
	}
	return card
}

// binControl takes the mean interval between spikes and the file's own bin, if it has one, in milliseconds.
func binControl(f form, mean, step float64) Control {
	milliseconds := []float64{0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 100, 150, 200, 300, 500, 1000}
	if step > 0 {
		milliseconds, mean = nil, step
		for _, steps := range []float64{2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64} {
			milliseconds = append(milliseconds, math.Round(1e6*step)*steps/1e6)
		}
	}
	var widths []Option
	for _, width := range milliseconds {
		widths = append(widths, Option{decimal(width) + "ms", f.say("control.bin.width", "milliseconds", width)})
	}
	place, _ := slices.BinarySearch(milliseconds, mean)
	usual := Option{"", f.say("control.bin.mean", "milliseconds", mean)}
	if step > 0 {
		usual.Label = f.say("control.bin.own", "milliseconds", step)
	} else if f.Run.Report.Compares {
		usual.Label = f.say("control.bin.shared")
	}
	widths = slices.Insert(widths, place, usual)
	return f.control(Slider, "bin", func(width string) error { f.Raster.Bin = width; return nil }).at(f.Raster.Bin, widths)
}

func thresholdControl(f form) Control {
	levels := []Option{{"", f.say("control.excursions.none")}}
	for _, percent := range []int{25, 35, 50, 65, 75, 90} {
		levels = append(levels, Option{strconv.Itoa(percent) + "%", f.say("control.excursions.above", "percent", percent)})
	}
	return f.control(Slider, "excursions", func(level string) error { f.Raster.Threshold = level; return nil }).at(f.Raster.Threshold, levels)
}

func windowControl(f form) Control {
	lengths := []Option{{"0", f.say("control.windows.none")}}
	for _, seconds := range []int{3600, 1800, 600, 300, 120, 60, 30, 10} {
		lengths = append(lengths, Option{strconv.Itoa(seconds), f.say("control.windows.length", "seconds", seconds)})
	}
	cut := func(value string) error { return setup.Real(&f.Raster.Window, 0, 1e6)("windows", value) }
	return f.control(Select, "windows", cut).at(decimal(f.Raster.Window), lengths)
}

func scrollControl(f form) Control {
	places := []Option{{"-1", f.say("control.scroll.lively")}}
	for percent, share := range evenly(0, 100, 100) {
		places = append(places, Option{decimal(share), f.say("control.scroll.at", "percent", percent)})
	}
	scroll := func(value string) error { return setup.Real(&f.Raster.Scroll, -1, 1)("scroll", value) }
	return f.control(Slider, "scroll", scroll).at(decimal(f.Raster.Scroll), places)
}
