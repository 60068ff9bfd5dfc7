package game

import (
	"slices"
	"strconv"
	"strings"

	"brink/sim/message"
)

// recording is the app's side of the analysis of a user's data.
type recording struct {
	message.Report
	bin    string // as in message.View
	scroll float64
	spikes bool
}

// shown reports whether the recording has the screen.
func (r *recording) shown() bool { return r.Read }

func (a *App) takeReport(report message.Report) {
	if r := &a.recording; report.Fresh {
		r.bin, r.scroll, r.spikes = "", -1, report.InSpikes
	}
	a.recording.Report = report
}

func (a *App) closeRecording() {
	a.recording = recording{}
	a.engine.order(message.Unload)
}

func (a *App) recordingCard() (card []Control) {
	r, task := &a.recording, a.status.Task
	if r.Source == "" && task == "" {
		return nil
	}
	leave := NewButton("close-recording", "Back to the model", "Close the file.", a.closeRecording).wide()
	if r.Source != "" {
		card = append(card, Control{Kind: Title, Label: r.Source})
	}
	if r.MeanInterval > 0 {
		card = append(card, a.rasterControls()...)
	}
	if task != "" {
		leave.Label = "Cancel"
		card = append(card, Control{Kind: Progress, Label: task, Value: strconv.FormatFloat(a.status.Progress, 'f', 2, 64)}, Control{Kind: Remark, Label: task})
	}
	if r.Option != "" {
		card = append(card, a.optionControl())
	}
	card = append(card, leave)
	for _, line := range r.Lines {
		kind := Prose
		if strings.HasPrefix(line, message.Heading) {
			kind = Title
		}
		card = append(card, Control{Kind: kind, Label: strings.TrimPrefix(line, message.Heading)})
	}
	return card
}

// optionControl asks for the option that settles how a file is read.
func (a *App) optionControl() Control {
	r := &a.recording
	kind, options := Field, []Option(nil)
	if len(r.Choices) > 0 {
		kind, options = Select, []Option{{"", "Choose one"}}
	}
	for _, choice := range r.Choices {
		options = append(options, Option{choice, choice})
	}
	return chooser(kind, "option", "Read it with "+r.Option, "The file can be read in more than one way, and this settles it.", "", options, func(value string) error {
		if value != "" {
			a.engine.send(message.Command{Kind: message.Choose, Name: r.Option, Data: []byte(value)})
		}
		return nil
	})
}

func (a *App) rasterControls() []Control {
	r := &a.recording
	mean := Option{"", strconv.FormatFloat(1000*r.MeanInterval, 'f', 2, 64) + " ms, the mean"}
	milliseconds := []float64{0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 100, 150, 200, 300, 500, 1000}
	widths := stopsAt(milliseconds...)
	for i, o := range widths {
		widths[i] = Option{o.Value + "ms", o.Label + " ms"}
	}
	place, _ := slices.BinarySearch(milliseconds, 1000*r.MeanInterval)
	places := []Option{{"-1", "a lively stretch"}}
	for percent, o := range stopsAt(evenly(0, 100, 100)...) {
		places = append(places, Option{o.Value, strconv.Itoa(percent) + "%"})
	}
	return []Control{
		chooser(Slider, "bin", "Bin width", "Spikes in neighbouring bins belong to one avalanche. The usual width is the mean interval between spikes.",
			r.bin, slices.Insert(widths, place, mean), func(width string) error { r.bin = width; return nil }),
		chooser(Slider, "scroll", "Raster shows", "Which stretch of the recording the raster shows.",
			strconv.FormatFloat(r.scroll, 'f', -1, 64), places, within(&r.scroll, -1, 1)),
	}
}
