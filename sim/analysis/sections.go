package analysis

import (
	"fmt"
	"math"
	"strings"

	"brink/sim/signature"
	"brink/sim/stats"
	"brink/sim/words"
)

func (s *Section) say(format string, values ...any) {
	s.Sentences = append(s.Sentences, fmt.Sprintf(format, values...))
}

func (r *Report) sections() []Section {
	sections := []Section{r.sizeSection()}
	if r.hasDurations() {
		sections = append(sections, distributionSection("Durations", "α", r.Duration, r.binned.Tally.Durations()), r.scalingSection())
	}
	if r.binned.Data.Recording != nil {
		sections = append(sections, r.multistepSection(), r.binWidthSection(), r.shuffleSection())
	}
	if r.Model != nil {
		sections = append(sections, r.modelSection())
	}
	return sections
}

func (r *Report) sizeSection() Section {
	title := "Sizes"
	if r.SizeIn != "" {
		title += " in " + string(r.SizeIn)
	}
	sizes := r.binned.Tally.Sizes(r.Unit)
	s := distributionSection(title, "τ", r.Size, sizes)
	if top := r.Size.Max; r.Size.Known() && top != nil && sizes.Largest() > *top {
		beyond := sizes.Within(stats.Range{Min: *top + 1})
		s.say("The law leaves out the largest %s, with %.0f%% of the total size.", words.Counted(beyond.Total(), "avalanche"),
			100*beyond.Mean()*float64(beyond.Total())/(sizes.Mean()*float64(sizes.Total())))
	}
	if r.SizeIn == Channels && r.Channels != nil {
		s.say("No size can exceed the %s.", words.Counted(*r.Channels, "channel"))
	}
	return s
}

func distributionSection(title, symbol string, d signature.Distribution, sample stats.Sample) Section {
	s := Section{Title: title}
	switch {
	case d.Known():
		s.say("The exponent is %s = %s, which holds %s of the %s.", symbol, d.Summary(), words.Thousands(d.Tail), words.Counted(sample.Total(), "value"))
	case len(sample.Values) == 1 && sample.Total() > 1:
		s.say("%s.", d.Verdict)
	case sample.Total() < fewestToShow:
		s.say("Too few values remain for an exponent: there are %d, and it takes %d.", sample.Total(), fewestToShow)
	default:
		s.say("%s.", d.Verdict)
	}
	if d.Test != nil {
		s.Sentences = append(s.Sentences, d.Test.Sentences...)
	}
	if !d.Known() && d.BestFit != nil {
		s.say("The best fit on %v would be %s = %.2f, which is not to be quoted as an exponent.", d.Range(), symbol, *d.BestFit)
	}
	return s
}

func (r *Report) scalingSection() Section {
	s := Section{Title: "Scaling and shapes"}
	switch scaling := r.Scaling; {
	case !scaling.Known():
		s.say("There are too few long avalanches to relate size to duration.")
	case !scaling.Predicted.Known():
		s.say("Mean size grows with duration to the power %s.", scaling.Text())
		s.say("The scaling relation cannot be checked without exponents above 1 for both sizes and durations.")
	default:
		s.say("Mean size grows with duration to the power %s.", scaling.Text())
		agreement := "disagree"
		if relationHolds(scaling) {
			agreement = "agree"
		}
		s.say("At criticality that equals (α - 1)/(τ - 1), which is %s: the two %s, with a difference of %s.",
			scaling.Predicted.Text(), agreement, scaling.Deviation.Text())
	}
	switch {
	case r.binned.Data.Recording == nil:
		s.say("A table has no time profiles, so there are no shapes to compare.")
	case r.Collapse.Exponent == nil:
		s.say("%s.", r.Collapse.Verdict)
	default:
		s.say("The mean shapes of %s bins fall on one curve at an exponent of %s.", listed(r.Collapse.Durations), r.Collapse.Summary())
	}
	return s
}

func (r *Report) binWidthSection() Section {
	s := Section{Title: "Control: other bin widths"}
	for _, quantity := range [...]struct {
		symbol string
		of     func(BinWidth) signature.Estimate
	}{
		{"τ", func(w BinWidth) signature.Estimate { return w.Size }},
		{"α", func(w BinWidth) signature.Estimate { return w.Duration }},
	} {
		var known []BinWidth
		low, high := math.Inf(1), math.Inf(-1)
		for _, w := range r.BinWidths {
			if e := quantity.of(w); e.Known() {
				known, low, high = append(known, w), math.Min(low, *e.Exponent), math.Max(high, *e.Exponent)
			}
		}
		if len(known) < 2 {
			s.say("There are too few avalanches to follow %s across bin widths.", quantity.symbol)
			continue
		}
		reading := "it hardly depends on the bin"
		if high-low > tolerance {
			reading = "it depends on the bin, which must be quoted with it"
		}
		s.say("In bins from %.4g to %.4g ms, the best-fitting %s lies between %.2f and %.2f: %s.",
			1000*known[0].BinSeconds, 1000*known[len(known)-1].BinSeconds, quantity.symbol, low, high, reading)
	}
	return s
}

func (r *Report) shuffleSection() Section {
	s := Section{Title: "Control: channels shuffled in time"}
	shuffle := r.Shuffle
	if shuffle == nil {
		s.say("With one channel there is nothing to shuffle.")
		return s
	}
	s.say("Shifting each channel by a random time gives %s, of which one in a hundred reaches %s; in the recording, %s.",
		words.Counted(shuffle.Avalanches, "avalanche"), words.Counted(largeSize(shuffle.tally), "spike"), words.Thousands(largeSize(r.binned.Tally)))
	switch {
	case r.Avalanches < stats.LeastTail:
		s.say("There are too few avalanches to draw a conclusion.")
		return s
	case r.shuffleMimics():
		s.say("Large avalanches survive the shuffle, so they may come from each channel's own bursts, and not from the network.")
	default:
		s.say("The shuffle breaks up the large avalanches, so they rest on the timing between channels.")
	}
	if isPowerLaw(shuffle.Size) {
		s.say("Even the shuffled sizes pass for a power law (%s), which shows how little that test proves alone.", law("τ", shuffle.Size))
	} else {
		s.say("The shuffled sizes follow no power law.")
	}
	return s
}

func (r *Report) modelSection() Section {
	s := Section{Title: "Against the model"}
	compare := func(name string, data, model signature.Estimate, paper float64) {
		s.say("%s: %s here, %s in the model, %v in the paper.", name, data.Text(), model.Text(), paper)
	}
	compare("Size exponent τ", r.Size.Estimate, r.Model.Size.Estimate, signature.PaperSize)
	if r.hasDurations() {
		compare("Duration exponent α", r.Duration.Estimate, r.Model.Duration.Estimate, signature.PaperDuration)
		compare("Size against duration", r.Scaling.Estimate, r.Model.Scaling.Estimate, signature.PaperScaling)
	}
	counts := map[Measure]string{Spikes: "spikes", Channels: "distinct nodes"}[r.binned.Size]
	s.say("The model is one network, with sizes in %s fitted on %v; networks differ by more than its errors.", counts, r.Model.Size.Range())
	if r.SizeIn == "" {
		s.say("The file does not say what its sizes count; if it is channels, set the option size.")
	}
	return s
}

// listed returns "4, 8 and 12".
func listed[T any](items []T) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = fmt.Sprint(item)
	}
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " and " + words[last]
	}
	return strings.Join(words, "")
}
