package recording

import (
	"cmp"
	"slices"

	"brink/internal/table"
	"brink/sim/input"
)

// check holds a plan against the first rows, and returns the question that they raise.
// A user who has named the kind is asked only about its columns.
func check(s *survey, p plan) error {
	if s.options.kind == "" {
		for _, doubt := range [...]func(*survey, plan) string{
			sizesNeverFall, sizesNeverRecur, sizesAreBins, countsAreBins, timesAreNoClock, timesAreBins, rowsRiseToo,
		} {
			if cause := doubt(s, p); cause != "" {
				return askKind(s, input.Errorf(0, "%s", cause))
			}
		}
	}
	for _, doubt := range [...]func(*survey, plan) (string, []plan){
		channelIsUnknown, countIsNoCount, histogramLacksCounts, rowsAreNoSpikes,
	} {
		if cause, plans := doubt(s, p); cause != "" {
			return askColumns(s, input.Errorf(0, "%s", cause), plans...)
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
		if question := askKind(s, input.Errorf(r.broken.first.Line, "%s, if these are %s", r.broken.first.Cause, p.kind)); question.Option != "" {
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
func sizesNeverFall(s *survey, p plan) string {
	c, named := sizeColumn(s, p)
	rows := len(c.values)
	if !c.whole || !c.neverFalls() || named && (len(s.spare(p)) > 0 || 10*c.distinct < 8*rows) {
		return ""
	}
	sizes := c.values[c.zeros():]
	if _, ticks := headerUnit(c.Column); len(sizes) >= 10 && sizes[max(2, len(sizes)/10)] > sizes[0] || ticks != "" && c.isUnique() {
		return "the whole numbers never fall, so they may be spike times and not sizes"
	}
	return ""
}

// Sizes crowd at the low end of their range, and times fill theirs.
func sizesNeverRecur(s *survey, p plan) string {
	c, named := sizeColumn(s, p)
	if rows := len(c.values); !named && c.whole && !c.isSorted() && rows >= 30 && 10*c.distinct >= 9*rows && 4*median(c.values) > slices.Max(c.values) {
		return "the whole numbers hardly recur and few are small, so they may be spike times and not sizes"
	}
	return ""
}

// No avalanche is empty, none depends much on the one before, and the smallest are the
// commonest. None of that holds for bins.
func sizesAreBins(s *survey, p plan) string {
	c, named := sizeColumn(s, p)
	switch {
	case named || !c.whole || c.isSorted():
	case c.zeros() >= 3 && 10*c.zeros() >= len(c.values):
		return "many of the values are 0, so they may be the spikes in each bin and not the sizes of avalanches"
	case c.persists() || slices.ContainsFunc(s.spare(p), func(time candidate) bool { return time.isEven() && time.isNamed(timeRole) }):
		return "the values follow one another as a series in time does, so they may be the spikes in each bin and not the sizes of avalanches"
	case c.isHumped():
		return "small values are rarer than middling ones, so they may be the spikes in each bin and not the sizes of avalanches"
	}
	return ""
}

// Small avalanches are the commonest, whereas early bins are like late ones.
func countsAreBins(s *survey, p plan) string {
	value, count := s.candidate(p.columns[sizeRole]), s.candidate(p.columns[countRole])
	if p.kind != Counts || mentions(value.Column, "size sizes value values") || !value.isEven() || len(count.values) < 6 {
		return ""
	}
	if (count.zeros() > 0 || len(count.values) > 12 && count.distinct > 1) && smallerShare(value, count) < 0.75 {
		return value.String() + " advances evenly and the counts do not fall, so the rows may be bins of time and not sizes"
	}
	return ""
}

func timesAreNoClock(s *survey, p plan) string {
	time := s.candidate(p.columns[timeRole])
	if p.kind == SpikeTimes && len(time.values) > 3 && time.whole && slices.Min(time.values) >= 0 && slices.Max(time.values) <= 1 && !s.Continues() ||
		p.kind == SpikeTimes && time.whole && !time.neverFalls() && time.distinct <= 2 && len(time.values) > 3 {
		return "the times in " + time.String() + " take only two values, so the table may be a raster"
	}
	return ""
}

// Spikes do not come one to a tick.
func timesAreBins(s *survey, p plan) string {
	time, channel := s.candidate(p.columns[timeRole]), s.candidate(p.columns[channelRole])
	if p.kind == SpikeTimes && time.isEven() && len(time.values) >= 8 && channel.couldCount() && !channel.isNamed(channelRole) {
		return "the times advance evenly, so " + channel.String() + " may count the spikes in each bin and not name a channel"
	}
	return ""
}

func rowsRiseToo(s *survey, p plan) string {
	if p.kind == timeColumns && len(s.Columns) > len(s.Sample) && areTimeRows(s) {
		return "the times rise along the rows as well as down the columns, so either may be the channels"
	}
	return ""
}

func channelIsUnknown(s *survey, p plan) (string, []plan) {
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
		return "the times are in " + p.columns[timeRole].String() + ", but no column is named as the channel", append(plans, p)
	case channel.whole && (slices.Min(channel.values) < -1 || mentions(channel.Column, "amplitude amp voltage height width rate")):
		return channel.String() + " seems to measure the spikes, and not to name their channels", []plan{p.with(channelRole, nil), p}
	}
	return "", nil
}

func countIsNoCount(s *survey, p plan) (string, []plan) {
	count, size := s.candidate(p.columns[countRole]), s.candidate(cmp.Or(p.columns[sizeRole], p.columns[spikesRole]))
	plans := []plan{p.with(countRole, nil), p}
	switch {
	case p.kind != Counts && p.kind != Avalanches || p.columns[countRole] == nil:
	case count.numbersRows() && (count.isNamed(countRole) || s.options.kind == ""):
		return count.String() + " only numbers the rows, so it may not count avalanches", plans
	case isVague(count.Column) && (listsEachAvalanche(s, p) || count.distinct == 1 && !size.neverFalls() && count.values != nil && count.values[0] > 1):
		return "the rows look like single avalanches, so " + count.String() + " may not count them", plans
	}
	return "", nil
}

// A histogram lists each size once and in order, beside how common it is.
func histogramLacksCounts(s *survey, p plan) (string, []plan) {
	size, _ := sizeColumn(s, p)
	others := those(s.spare(p), func(c candidate) bool { return c.Numeric && !c.neverFalls() && !c.isNamed(timeRole) })
	if len(size.values) < 4 || !size.rises() || len(others) == 0 {
		return "", nil
	}
	var plans []plan
	for _, c := range others[:min(len(others), mostChoices)] {
		plans = append(plans, p.with(countRole, c.Column))
	}
	return "the sizes never fall or recur, so the table may be a histogram, which is read only with whole counts", append(plans, p)
}

// A raster in long form has a row for each channel at each time, spike or no spike.
func rowsAreNoSpikes(s *survey, p plan) (string, []plan) {
	if p.kind != SpikeTimes || p.columns[channelRole] == nil {
		return "", nil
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
		return "every channel has a row at every time, so a row may not be a spike", append(plans, p)
	case plans != nil:
		return table.Quote(plans[0].columns[countRole].Name) + " may say how many spikes a row stands for", append(plans, p)
	}
	return "", nil
}
