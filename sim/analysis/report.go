package analysis

import (
	"cmp"
	"slices"

	"brink/sim/chart"
	"brink/sim/input"
	"brink/sim/recording"
	"brink/sim/signature"
	"brink/sim/stats"
)

// A Report is the whole analysis. It holds no NaN. What the data cannot give is
// nil, such as the spikes of a list of sizes.
type Report struct {
	Kind       recording.Kind `json:"kind"`
	Simulated  bool           `json:"simulated"`
	Spikes     *int           `json:"spikes"`
	Channels   *int           `json:"channels"`
	BinSeconds *float64       `json:"bin_seconds"`
	SizeIn     Measure        `json:"size_in"` // empty if neither the file nor the user says
	signature.Report

	Multistep *stats.Branching  `json:"multistep"`
	BinWidths []BinWidth        `json:"bin_widths"`
	Shuffle   *Shuffle          `json:"shuffle"`
	Model     *signature.Report `json:"model"` // in the same measure, on the model's usual ranges

	Verdict  string        `json:"verdict"` // the answer, in a sentence or two
	Sections []Section     `json:"sections"`
	Read     input.Account `json:"read"`
	Seed     uint64        `json:"seed"`

	binned      *Binned
	noMultistep error // why there is none
}

// A Section is part of the evidence, in plain sentences.
type Section struct {
	Title     string   `json:"title"`
	Sentences []string `json:"sentences"`
}

// Examine fits and tests the power laws and, for spike times, estimates the
// branching ratio and runs the two controls. One seed gives one report. The only
// error is one from progress.
func (b *Binned) Examine(progress func(done float64) error) (*Report, error) {
	r := &Report{
		Kind: b.Data.Kind, Simulated: b.Data.Simulated, BinWidths: []BinWidth{},
		Read: b.Data.Account, Seed: b.options.Seed, binned: b,
	}
	if b.knowsUnit() {
		r.SizeIn = b.Size
	}
	fitsEnd := 1.0
	if b.Data.Recording != nil {
		fitsEnd = 0.6
	}
	var err error
	if r.Report, err = b.examine(b.Tally, meter(progress).part(0, fitsEnd)); err != nil {
		return nil, err
	}
	if b.Data.Recording != nil {
		if err := r.examineSpikes(meter(progress).part(fitsEnd, 1)); err != nil {
			return nil, err
		}
	}
	if model := b.options.Model; model != nil {
		options := signature.OptionsFor(cmp.Or(b.options.ModelNodes, 1024))
		options.Unit = b.Size.unit()
		r.Model = new(signature.MeasureIn(b.options.Language, []*stats.Tally{model}, options))
	}
	r.Verdict, r.Sections = r.verdict(), r.sections()
	return r, nil
}

func (b *Binned) examine(tally *stats.Tally, progress meter) (signature.Report, error) {
	o := b.options
	report, err := signature.ExamineIn(o.Language, tally, signature.Inquiry{
		Unit: b.Size.unit(), SizeRange: o.SizeRange, DurationRange: o.DurationRange,
		Bootstrap: stats.Bootstrap{Seed: o.Seed, Replicates: o.Replicates, Progress: progress},
	})
	// A table's one column of sizes stands in the tally for both units.
	if !slices.Contains(b.Data.Units, stats.Nodes) {
		report.Scaling.Nodes = signature.Estimate{}
	}
	if !slices.Contains(b.Data.Units, stats.Spikes) {
		report.Scaling.Spikes = signature.Estimate{}
	}
	return report, err
}

func (r *Report) examineSpikes(progress meter) error {
	recording := r.binned.Data.Recording
	r.Spikes, r.Channels, r.BinSeconds = new(len(recording.Spikes)), new(len(recording.Channels)), new(r.binned.Width.Seconds())
	if err := r.regress(progress.part(0, 0.2)); err != nil {
		return err
	}
	if err := r.varyBin(progress.part(0.2, 0.4)); err != nil {
		return err
	}
	return r.shuffle(progress.part(0.4, 1))
}

// Panels returns the four panels of the paper's Figure 3, with the data and its
// shuffle laid over the model.
func (r *Report) Panels() [4]chart.Chart {
	panels := r.binned.panels(&r.Report, r.Model, r.Shuffle)
	if !r.hasDurations() {
		for i := 1; i < len(panels); i++ {
			panels[i].Note = r.binned.say("recording.no-durations")
		}
	} else if r.binned.Data.Recording == nil {
		panels[3].Note = r.binned.say("recording.no-profiles")
	}
	return panels
}

func (r *Report) hasDurations() bool {
	return r.Kind == recording.SpikeTimes || r.Kind == recording.Avalanches
}
