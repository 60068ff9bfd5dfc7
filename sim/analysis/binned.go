package analysis

import (
	"cmp"
	"fmt"
	"slices"

	"brink/sim/chart"
	"brink/sim/input"
	"brink/sim/recording"
	"brink/sim/signature"
	"brink/sim/stats"
	"brink/sim/words"
)

// Binned is data as avalanches, before anything is fitted. Nothing changes it.
type Binned struct {
	Data  *recording.Data
	Width recording.Width // zero unless the data is spike times
	Size  Measure
	Tally *stats.Tally

	options Options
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
		return b, nil
	}
	b.Width = cmp.Or(options.Bin, data.Recording.MeanInterval())
	var err error
	if b.Tally, err = data.Recording.Tally(b.Width, progress); err != nil {
		return nil, err
	}
	return b, nil
}

// Summary says in one line what there is to analyse.
func (b *Binned) Summary() string {
	avalanches := words.Counted(b.Tally.Avalanches(), "avalanche")
	r := b.Data.Recording
	if r == nil && b.Tally.Runaways() > 0 {
		return fmt.Sprintf("%s, with %s left out of the fits", avalanches, words.Counted(b.Tally.Runaways(), "runaway"))
	} else if r == nil {
		return avalanches
	}
	spikes, bins := words.Counted(len(r.Spikes), "spike"), b.Width.String()
	if b.Data.Simulated {
		spikes = words.Counted(len(r.Spikes), "simulated spike")
	}
	if b.Width == r.MeanInterval() {
		bins += ", the mean interval"
	}
	return fmt.Sprintf("%s on %s: %s in bins of %s", spikes, words.Counted(len(r.Channels), "channel"), avalanches, bins)
}

// Panels returns the four panels of the paper's Figure 3, with the data laid over
// the model. They have no fits, and so no shapes; see [Report.Panels].
func (b *Binned) Panels() [4]chart.Chart {
	return b.view().Panels(b.layers(nil, nil, nil)...)
}

func (b *Binned) view() signature.View {
	view := signature.View{Unit: b.Size.unit(), SizeLabel: fmt.Sprintf("Size S (%s)", b.Size)}
	if b.Data.Recording != nil {
		view.DurationLabel = "Duration T (bins, or the model's steps)"
	} else if b.Size == Channels {
		view.SizeLabel = "Size S (nodes or channels)"
	}
	if !b.knowsUnit() {
		view.SizeLabel = "Size S"
	}
	return view
}

// knowsUnit reports whether the file or the user has said what a size counts.
func (b *Binned) knowsUnit() bool { return len(b.Data.Units) > 0 || b.options.Size != "" }

// layers returns the data, then the model and the shuffle if there are any.
func (b *Binned) layers(data, model *signature.Report, shuffle *Shuffle) []signature.Layer {
	layers := []signature.Layer{{Label: b.name(), Ink: chart.Blue, Tally: b.Tally, Report: data}}
	if b.options.Model != nil {
		layers = append(layers, signature.Layer{Label: "Model", Ink: chart.Orange, Tally: b.options.Model, Report: model})
	}
	if shuffle != nil {
		layers = append(layers, signature.Layer{Label: "Shuffled", Ink: chart.Grey, Tally: shuffle.tally})
	}
	return layers
}

func (b *Binned) name() string {
	switch {
	case b.Data.Simulated:
		return "Simulated"
	case b.Data.Recording != nil:
		return "Recording"
	}
	return "Data"
}
