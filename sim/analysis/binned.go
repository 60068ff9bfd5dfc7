package analysis

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"time"

	"brink/internal/text"
	"brink/sim/chart"
	"brink/sim/input"
	"brink/sim/recording"
	"brink/sim/signature"
	"brink/sim/stats"
)

// Binned is data as avalanches, before anything is fitted. Nothing changes it.
type Binned struct {
	Data  *recording.Data
	Width recording.Width // zero unless the data is spike times
	Size  Measure
	Tally *stats.Tally

	options Options
	cutting cutting
	found   int // avalanches, before any were left out
}

// Bin cuts spike times into avalanches, or takes those that the data lists. An
// option that does not suit the data gives an [*input.Error].
func Bin(data *recording.Data, options Options, progress func(done float64) error) (*Binned, error) {
	b := &Binned{Data: data, Size: cmp.Or(options.Size, Spikes), Tally: data.Tally, options: options}
	if len(data.Units) > 0 {
		usual := measureOf(data.Units[0])
		b.Size = cmp.Or(options.Size, usual)
		if !slices.Contains(data.Units, b.Size.unit()) {
			return nil, input.Errorf(0, "the file has no sizes in %s", b.Size).SettledBy("size", string(usual))
		}
	}
	if data.Recording == nil {
		if options.Bin != (recording.Width{}) {
			return nil, input.Errorf(0, "a bin of %v was asked for, but the file was read as %s, which has no spike times to bin", options.Bin, data.Account.Format)
		}
		if options.Threshold != (Threshold{}) {
			return nil, input.Errorf(0, "a threshold was asked for, but the file was read as %s, which has no spike times", data.Account.Format)
		}
		b.found = b.Tally.Avalanches()
		return b, nil
	}
	b.Width = cmp.Or(options.Bin, usualBin(data.Recording))
	if step := data.Recording.Step; splitsSteps(data.Recording, b.Width) {
		steps := max(time.Duration(math.Round(b.Width.Seconds()/step.Seconds())), 1)
		return nil, input.Errorf(0, "a bin of %v would cut through the file's own bins of %v", b.Width, recording.WidthOf(step)).
			SettledBy("bin", strconv.FormatFloat(float64(steps*step)/1e6, 'f', -1, 64)+"ms")
	}
	b.cutting = cutting{b.Width, options.Threshold.in(data.Recording, b.Width), options.MostAvalanches, options.Seed}
	byBlock, found, err := b.cutting.cut(data.Recording, progress)
	if err != nil {
		return nil, err
	}
	b.Tally, b.found = stats.Pool(byBlock...), found
	return b, nil
}

// usualBin is the file's own, or else the mean interval between spikes.
func usualBin(r *recording.Recording) recording.Width {
	if r.Step > 0 {
		return recording.WidthOf(r.Step)
	}
	return r.MeanInterval()
}

// splitsSteps reports whether bins of a width would hold unequal numbers of a file's own.
func splitsSteps(r *recording.Recording, width recording.Width) bool {
	return r.Step > 0 && time.Duration(math.Round(1e9*width.Seconds()))%r.Step != 0
}

// Summary says in one line what there is to analyse.
func (b *Binned) Summary() string {
	r, avalanches := b.Data.Recording, b.found
	switch {
	case r == nil && b.Tally.Runaways() > 0:
		return b.say("recording.summary.runaways", "avalanches", avalanches, "runaways", b.Tally.Runaways())
	case r == nil:
		return b.say("recording.summary.table", "avalanches", avalanches)
	}
	key := "recording.summary.spikes"
	if b.Data.Simulated {
		key = "recording.summary.simulated"
	}
	if b.Width == r.MeanInterval() && r.Step == 0 {
		key += ".mean-bin"
	}
	summary := b.say(key, "spikes", len(r.Spikes), "channels", len(r.Channels), "avalanches", avalanches, "bin", b.Width)
	if b.cutting.threshold > 0 {
		summary = b.say("recording.summary.threshold", "summary", summary, "spikes", b.cutting.threshold)
	}
	if fitted := b.Tally.Avalanches(); fitted < avalanches {
		summary = b.say("recording.summary.matched", "summary", summary, "fitted", fitted)
	}
	return summary
}

func (b *Binned) say(key string, facts ...any) string {
	return text.For(b.options.Language).Say(key, facts...)
}

// Panels returns the four panels of the paper's Figure 3, with the data laid over
// the model. They have no fits, and so no shapes; see [Report.Panels].
func (b *Binned) Panels() [4]chart.Chart { return b.panels(nil, nil, nil) }

func (b *Binned) panels(data, model *signature.Report, shuffle *Shuffle) [4]chart.Chart {
	panels := b.View().Panels(b.layers(data, model, shuffle)...)
	panels[2].Y.Label = b.say("axis.mean-size" + b.unitKey())
	return panels
}

// Sizes returns the sizes of the avalanches, in the measure that is in use.
func (b *Binned) Sizes() stats.Sample { return b.Tally.Sizes(b.Size.unit()) }

// View returns a view whose axes suit the data.
func (b *Binned) View() signature.View {
	view := signature.View{Unit: b.Size.unit(), SizeLabel: b.say("axis.size" + b.unitKey()), Language: b.options.Language}
	if b.Data.Recording != nil {
		view.DurationLabel = b.say("axis.duration.bins")
	}
	return view
}

// unitKey returns the ending of the key of an axis of sizes.
func (b *Binned) unitKey() string {
	switch {
	case !b.knowsUnit():
		return ""
	case b.Size == Channels && b.Data.Recording == nil:
		return ".either"
	}
	return "." + string(b.Size)
}

// knowsUnit reports whether the file or the user has said what a size counts.
func (b *Binned) knowsUnit() bool { return len(b.Data.Units) > 0 || b.options.Size != "" }

// layers returns the data, then the model and the shuffle if there are any.
func (b *Binned) layers(data, model *signature.Report, shuffle *Shuffle) []signature.Layer {
	layers := []signature.Layer{{Label: b.name(), Ink: chart.Blue, Tally: b.Tally, Report: data}}
	if b.options.Model != nil {
		layers = append(layers, signature.Layer{Label: b.say("series.model"), Ink: chart.Orange, Tally: b.options.Model, Report: model})
	}
	if shuffle != nil {
		layers = append(layers, signature.Layer{Label: b.say("series.shuffled"), Ink: chart.Grey, Tally: shuffle.tally})
	}
	return layers
}

func (b *Binned) name() string {
	switch {
	case b.Data.Simulated:
		return b.say("series.simulated")
	case b.Data.Recording != nil:
		return b.say("series.recording")
	}
	return b.say("series.data")
}
