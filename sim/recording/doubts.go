package recording

import (
	"cmp"
	"slices"

	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
)

// check holds a plan against the first rows, and returns the question that they raise.
// A user who has named the kind is asked only about its columns.
func check(s *survey, p plan) error {
	if s.options.kind == "" {
		for _, doubt := range [...]func(*survey, plan) *text.Phrase{
			sizesNeverFall, sizesNeverRecur, sizesAreBins, countsAreBins, timesAreNoClock, timesAreBins, rowsRiseToo,
		} {
			if cause := doubt(s, p); cause != nil {
				return askKind(s, said.Fault(0, "read.as-is", "text", cause))
			}
		}
	}
	for _, doubt := range [...]func(*survey, plan) (*text.Phrase, []plan){
		channelIsUnknown, countIsNoCount, histogramLacksCounts, rowsAreNoSpikes,
	} {
		if cause, plans := doubt(s, p); cause != nil {
			return askColumns(s, said.Fault(0, "read.as-is", "text", cause), plans...)
		}
	}
	return checkFit(s, p)
}

// checkFit asks for another kind if many rows break a plan that no name supports.
// Skipping them would lose the data.
func checkFit(s *survey, p plan) error {
	if s.options.kind != "" || s.options.skipBad || knownNames(s.Header.Cells) > 0 && !areTimeRows(s) {
		return nil
	}
	if r, _ := try(s, p); r.broken.areMany() {
		if question := askKind(s, said.Fault(r.broken.first.Line, "read.ask.if-kind", "cause", said.Cause(r.broken.first), "kind", p.kind)); question.Option != "" {
			return question
		}
	}
	return nil
}

// sizeColumn returns the column of a plan that reads sizes and nothing else.
func sizeColumn(s *survey, p plan) (c candidate, named bool) {
	if p.kind == Sizes {
		c = s.candidate(cmp.Or(p.columns[sizeRole], p.columns[spikesRole]))
	}
	return c, c.Column != nil && mentions(c.Column, "size sizes")
}

// Sorted sizes begin with many of the smallest, and times do not.
func sizesNeverFall(s *survey, p plan) *text.Phrase {
	c, named := sizeColumn(s, p)
	rows := len(c.values)
	if !c.whole || !c.neverFalls() || named && (len(s.spare(p)) > 0 || 10*c.distinct < 8*rows) {
		return nil
	}
	sizes := c.values[c.zeros():]
	if _, ticks := headerUnit(c.Column); len(sizes) >= 10 && sizes[max(2, len(sizes)/10)] > sizes[0] || ticks != "" && c.isUnique() {
		return text.New("read.ask.never-fall")
	}
	return nil
}

// Sizes crowd at the low end of their range, and times fill theirs.
func sizesNeverRecur(s *survey, p plan) *text.Phrase {
	c, named := sizeColumn(s, p)
	if rows := len(c.values); !named && c.whole && !c.isSorted() && rows >= 30 && 10*c.distinct >= 9*rows && 4*median(c.values) > slices.Max(c.values) {
		return text.New("read.ask.never-recur")
	}
	return nil
}

// No avalanche is empty, none depends much on the one before, and the smallest are the
// commonest. None of that holds for bins.
func sizesAreBins(s *survey, p plan) *text.Phrase {
	c, named := sizeColumn(s, p)
	switch {
	case named || !c.whole || c.isSorted():
	case c.zeros() >= 3 && 10*c.zeros() >= len(c.values):
		return text.New("read.ask.zeros")
	case c.persists() || slices.ContainsFunc(s.spare(p), func(time candidate) bool { return time.isEven() && time.isNamed(timeRole) }):
		return text.New("read.ask.series")
	case c.isHumped():
		return text.New("read.ask.humped")
	}
	return nil
}

// Small avalanches are the commonest, whereas early bins are like late ones.
func countsAreBins(s *survey, p plan) *text.Phrase {
	value, count := s.candidate(p.columns[sizeRole]), s.candidate(p.columns[countRole])
	if p.kind != Counts || mentions(value.Column, "size sizes value values") || !value.isEven() || len(count.values) < 6 {
		return nil
	}
	if (count.zeros() > 0 || len(count.values) > 12 && count.distinct > 1) && smallerShare(value, count) < 0.75 {
		return text.New("read.ask.even-values", "column", value.Phrase())
	}
	return nil
}

func timesAreNoClock(s *survey, p plan) *text.Phrase {
	time := s.candidate(p.columns[timeRole])
	if p.kind == SpikeTimes && len(time.values) > 3 && time.whole && slices.Min(time.values) >= 0 && slices.Max(time.values) <= 1 && !s.Continues() ||
		p.kind == SpikeTimes && time.whole && !time.neverFalls() && time.distinct <= 2 && len(time.values) > 3 {
		return text.New("read.ask.two-times", "column", time.Phrase())
	}
	return nil
}

// Spikes do not come one to a tick.
func timesAreBins(s *survey, p plan) *text.Phrase {
	time, channel := s.candidate(p.columns[timeRole]), s.candidate(p.columns[channelRole])
	if p.kind == SpikeTimes && time.isEven() && len(time.values) >= 8 && channel.couldCount() && !channel.isNamed(channelRole) {
		return text.New("read.ask.even-times", "column", channel.Phrase())
	}
	return nil
}

func rowsRiseToo(s *survey, p plan) *text.Phrase {
	if p.kind == timeColumns && len(s.Columns) > len(s.Sample) && areTimeRows(s) {
		return text.New("read.ask.rise-both")
	}
	return nil
}

func channelIsUnknown(s *survey, p plan) (*text.Phrase, []plan) {
	channel, others := s.candidate(p.columns[channelRole]), s.spare(p)
	switch {
	case p.kind != SpikeTimes || channel.isNamed(channelRole):
	case p.columns[channelRole] == nil && len(others) > 0:
		var plans []plan
		for _, c := range others[:min(len(others), mostChoices-2)] {
			plans = append(plans, p.with(channelRole, c.Column))
			if c.isNamed(countRole) || c.isNamed(spikesRole) {
				plans = slices.Insert(plans, 0, p.with(countRole, c.Column))
			}
		}
		return text.New("read.ask.no-channel", "column", p.columns[timeRole].Phrase()), append(plans, p)
	case channel.whole && (slices.Min(channel.values) < -1 || mentions(channel.Column, "amplitude amp voltage height width rate")):
		return text.New("read.ask.measure", "column", channel.Phrase()), []plan{p.with(channelRole, nil), p}
	}
	return nil, nil
}

func countIsNoCount(s *survey, p plan) (*text.Phrase, []plan) {
	count, size := s.candidate(p.columns[countRole]), s.candidate(cmp.Or(p.columns[sizeRole], p.columns[spikesRole]))
	plans := []plan{p.with(countRole, nil), p}
	switch {
	case p.kind != Counts && p.kind != Avalanches || p.columns[countRole] == nil:
	case count.numbersRows() && (count.isNamed(countRole) || s.options.kind == ""):
		return text.New("read.ask.row-numbers", "column", count.Phrase()), plans
	case isVague(count.Column) && (listsEachAvalanche(s, p) || count.distinct == 1 && !size.neverFalls() && count.values != nil && count.values[0] > 1):
		return text.New("read.ask.single", "column", count.Phrase()), plans
	}
	return nil, nil
}

// A histogram lists each size once and in order, beside how common it is.
func histogramLacksCounts(s *survey, p plan) (*text.Phrase, []plan) {
	size, _ := sizeColumn(s, p)
	others := those(s.spare(p), func(c candidate) bool { return c.Numeric && !c.neverFalls() && !c.isNamed(timeRole) })
	if len(size.values) < 4 || !size.rises() || len(others) == 0 {
		return nil, nil
	}
	var plans []plan
	for _, c := range others[:min(len(others), mostChoices)] {
		plans = append(plans, p.with(countRole, c.Column))
	}
	return text.New("read.ask.histogram"), append(plans, p)
}

// A raster in long form has a row for each channel at each time, spike or no spike.
func rowsAreNoSpikes(s *survey, p plan) (*text.Phrase, []plan) {
	if p.kind != SpikeTimes || p.columns[channelRole] == nil {
		return nil, nil
	}
	channel, others, grid := s.candidate(p.columns[channelRole]), those(s.spare(p), candidate.isNumeric), isGrid(s, p)
	var plans []plan
	for _, c := range others[:min(len(others), mostChoices)] {
		counts := (c.isNamed(countRole) || c.isNamed(spikesRole)) && !isVague(c.Column) && c.distinct > 1 && 4*c.distinct <= len(c.Sample)+4
		describesChannel := distinct(s.keys(channel.Column, c.Column)) == channel.distinct
		if c.couldCount() && (grid || counts && !describesChannel) {
			plans = append(plans, p.with(countRole, c.Column))
		}
	}
	switch {
	case grid && len(others) > 0:
		return text.New("read.ask.grid"), append(plans, p)
	case plans != nil:
		return text.New("read.ask.row-spikes", "name", table.Quote(plans[0].columns[countRole].Name)), append(plans, p)
	}
	return nil, nil
}
