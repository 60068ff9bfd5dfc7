package analysis

import (
	"cmp"
	"math"
	"slices"

	"brink/internal/meter"
	"brink/internal/scorecard"
	"brink/internal/text"
	"brink/sim/chart"
	"brink/sim/input"
	"brink/sim/recording"
	"brink/sim/signature"
	"brink/sim/stats"
)

// A Report is the whole analysis. It holds no NaN. What the data cannot give is
// nil, such as the spikes of a list of sizes.
type Report struct {
	Class     Class     `json:"class"`
	Scorecard Scorecard `json:"scorecard"`

	// DCC is the deviation from the criticality coefficient: the size of Scaling.Deviation.
	DCC *float64 `json:"dcc"`

	Kind       recording.Kind `json:"kind"`
	Simulated  bool           `json:"simulated"`
	Spikes     *int           `json:"spikes"`
	Channels   *int           `json:"channels"`
	BinSeconds *float64       `json:"bin_seconds"`
	Threshold  int            `json:"threshold"`        // spikes in a bin
	Found      int            `json:"avalanches_found"` // more than Avalanches if their number was limited
	SizeIn     Measure        `json:"size_in"`          // empty if neither the file nor the user says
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
	regression  stats.Branching
	noMultistep error // why there is none
}

// A Class is critical, subcritical, bursting, shared-rate, independent or undecided.
type Class = scorecard.Class

// A Scorecard holds the tests that a class rests on. For spike times it chooses its own
// bin and uses every spike, so no option but the size and the seed changes it.
type Scorecard = scorecard.Card

// A Section is part of the evidence, in plain sentences.
type Section struct {
	Title     string   `json:"title"`
	Sentences []string `json:"sentences"`
}

// Examine fits and tests the power laws, fills in the scorecard and, for spike times,
// estimates the branching ratio and runs the controls. One seed gives one report. The only
// error is one from progress.
func (b *Binned) Examine(progress func(done float64) error) (*Report, error) {
	r := &Report{
		Kind: b.Data.Kind, Simulated: b.Data.Simulated, BinWidths: []BinWidth{},
		Read: b.Data.Account, Seed: b.options.Seed, Threshold: b.cutting.threshold, Found: b.found, binned: b,
	}
	if b.knowsUnit() {
		r.SizeIn = b.Size
	}
	fitsEnd := 1.0
	var recut func(int, meter.Func) ([]*stats.Tally, error)
	if b.Data.Recording != nil {
		fitsEnd, recut = 0.45, b.recut
	}
	var err error
	if r.Report, err = b.examine(b.Tally, recut, meter.Func(progress).Part(0, fitsEnd)); err != nil {
		return nil, err
	}
	if b.Data.Recording == nil {
		r.Scorecard = scorecard.OfTable(b.Tally, r.Unit, text.For(b.options.Language))
	} else if err := r.examineSpikes(meter.Func(progress).Part(fitsEnd, 1)); err != nil {
		return nil, err
	}
	if deviation := r.Scaling.Deviation; deviation.Known() {
		r.DCC = new(math.Abs(*deviation.Exponent))
	}
	if model := b.options.Model; model != nil {
		options := signature.OptionsFor(cmp.Or(b.options.ModelNodes, 1024))
		options.Unit = b.Size.unit()
		r.Model = new(signature.MeasureIn(b.options.Language, []*stats.Tally{model}, options))
	}
	r.Class, r.Verdict, r.Sections = r.Scorecard.Class, r.Scorecard.Verdict, r.sections()
	return r, nil
}

// examine fits a tally. blocks is nil, or gives its avalanches by block of time.
func (b *Binned) examine(tally *stats.Tally, blocks func(int, meter.Func) ([]*stats.Tally, error), progress meter.Func) (signature.Report, error) {
	o, reached := b.options, 0.0
	q := signature.Inquiry{Unit: b.Size.unit(), SizeRange: o.SizeRange, DurationRange: o.DurationRange}
	q.Bootstrap = stats.Bootstrap{Seed: o.Seed, Replicates: o.Replicates, Progress: func(done float64) error {
		reached = done
		return progress.Report(done)
	}}
	if blocks != nil {
		q.Blocks = func(variant int) ([]*stats.Tally, error) { return blocks(variant, progress.Part(reached, reached)) }
	}
	report, err := signature.ExamineIn(o.Language, tally, q)
	// A table's one column of sizes stands in the tally for both units.
	if !slices.Contains(b.Data.Units, stats.Nodes) {
		report.Scaling.Nodes = signature.Estimate{}
	}
	if !slices.Contains(b.Data.Units, stats.Spikes) {
		report.Scaling.Spikes = signature.Estimate{}
	}
	return report, err
}

func (r *Report) examineSpikes(progress meter.Func) error {
	recording := r.binned.Data.Recording
	r.Spikes, r.Channels, r.BinSeconds = new(len(recording.Spikes)), new(len(recording.Channels)), new(r.binned.Width.Seconds())
	if err := r.judgeSpikes(progress.Part(0, 0.65)); err != nil {
		return err
	}
	if err := r.regress(progress.Part(0.65, 0.85)); err != nil {
		return err
	}
	return r.varyBin(progress.Part(0.85, 1))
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
