package recording

import (
	"cmp"
	"strings"

	"brink/internal/table"
)

// byNames proposes the plan that the header gives, as far as the values bear its names
// out. It has no kind if the header gives none.
func byNames(s *survey) plan {
	named := namedColumns(s.Table)
	settleVagueNames(s, named)
	completeRoles(s, named)
	byElectrode := findUnits(s.Table, named)
	if named[timeRole] != nil && named[sizeRole] == nil && named[durationRole] == nil {
		if p, ok := asCounted(s, named); ok {
			return p
		}
		delete(named, countRole)
	}
	p := planFor(named)
	p.byElectrode = byElectrode
	if others := those(s.spare(p), func(c candidate) bool { return c.isNamed(segmentRole) }); len(others) > 0 && p.columns[segmentRole] != nil {
		p.session = others[0].Column
	}
	if p.kind == binned { // counts of something unnamed
		return plan{}
	}
	return p
}

// namedColumns returns the column that the header gives for each role.
func namedColumns(t *table.Table) map[role]*table.Column {
	columns, ranks := map[role]*table.Column{}, map[role]int{}
	for _, column := range t.Columns {
		role, rank := roleFor(column.Name)
		if role != "" && (columns[role] == nil || rank < ranks[role]) {
			columns[role], ranks[role] = column, rank
		}
	}
	// Beside spikes and a duration, channels are counted and not named.
	if columns[spikesRole] != nil && columns[durationRole] != nil && columns[sizeRole] == nil && columns[channelRole] != nil && countsChannels(columns[channelRole]) {
		columns[sizeRole] = columns[channelRole]
	}
	return columns
}

// settleVagueNames lets the values decide what a name such as value, N or t stands for.
func settleVagueNames(s *survey, named map[role]*table.Column) {
	time, count := s.candidate(named[timeRole]), s.candidate(named[countRole])
	// The literature's S and T are a size and a duration.
	if size := s.candidate(s.Find("s")); size.Name == "S" && time.Name == "T" || size.whole && time.whole && strings.EqualFold(time.Name, "t") && !time.neverFalls() {
		named[sizeRole], named[durationRole] = size.Column, time.Column
		delete(named, timeRole)
	}
	if named[timeRole] != nil && named[channelRole] != nil && named[durationRole] == nil && isVague(named[sizeRole]) {
		delete(named, sizeRole)
	}
	sized := cmp.Or(named[sizeRole], named[spikesRole]) != nil
	if sized && isVague(named[countRole]) && (count.numbersRows() || count.distinct == 1) && listsEachAvalanche(s, planFor(named)) {
		delete(named, countRole)
	}
}

// listsEachAvalanche reports whether an entry recurs, as none does in a table of counts.
// An ignored column of a few labels may divide such a table into several.
func listsEachAvalanche(s *survey, p plan) bool {
	key := []*table.Column{p.columns[sizeRole], p.columns[spikesRole], p.columns[durationRole], p.columns[runawayRole]}
	for _, c := range s.spare(p) {
		if 2*c.distinct <= len(c.Sample) && len(key) < 12 {
			key = append(key, c.Column)
		}
	}
	return s.recur(key...)
}

// completeRoles fills in the role that a header leaves out, where one column
// alone can have it.
func completeRoles(s *survey, named map[role]*table.Column) {
	spare := s.spare(plan{columns: named})
	fill := func(r role, test func(candidate) bool) {
		if fitting := those(spare, test); len(fitting) == 1 {
			named[r] = fitting[0].Column
		}
	}
	timed := those(spare, candidate.isTimed)
	switch {
	case named[sizeRole] != nil || named[spikesRole] != nil:
	case named[timeRole] == nil && len(timed) == 1 && len(s.candidates) <= 2:
		named[timeRole] = timed[0].Column
		completeRoles(s, named)
	case named[timeRole] != nil && named[channelRole] == nil && len(spare) == 1:
		fill(channelRole, func(c candidate) bool { return c.isLabel() && !c.isNamed(segmentRole) && named[countRole] == nil })
	case named[timeRole] == nil && named[channelRole] != nil:
		fill(timeRole, func(c candidate) bool { return c.isFraction() || c.Numeric && len(spare) == 1 })
	case named[timeRole] == nil && named[countRole] != nil && len(those(s.candidates, candidate.isNumeric)) == 1:
		named[sizeRole] = named[countRole] // each thing's count is its size
		delete(named, countRole)
	case named[timeRole] == nil && named[countRole] != nil:
		fill(sizeRole, candidate.isWhole)
	}
}

// findUnits gives roles to the two parts of an id. Beside an electrode, it is
// electrodes that are counted, and beside a shank or a population, units.
func findUnits(t *table.Table, named map[role]*table.Column) (byElectrode bool) {
	channel := named[channelRole]
	if channel == nil {
		return false
	}
	group := called(t, groupNames)
	if group != nil && group != channel && (group.Numeric || keyOf(group.Name) != "group") { // a group in words is a condition
		named[channelRole], named[unitRole] = group, channel
	} else if table.Among(keyOf(channel.Name), electrodeNames) {
		named[unitRole] = called(t, unitNames)
		return named[unitRole] != nil
	}
	return false
}

// asCounted proposes that rows are bins and not spikes. Their times then advance
// evenly, and one column counts spikes, or each channel has a column that does.
func asCounted(s *survey, named map[role]*table.Column) (plan, bool) {
	time, count := s.candidate(named[timeRole]), s.candidate(cmp.Or(named[spikesRole], called(s.Table, "spike spiked fired"), named[countRole]))
	p := plan{columns: named}.with(countRole, count.Column).with(spikesRole, nil)
	switch others := s.spare(planFor(map[role]*table.Column{timeRole: time.Column})); {
	case named[channelRole] != nil && named[channelRole] != count.Column:
		return p, count.couldCount() && (isGrid(s, p) || !isVague(count.Column) && count.zeros() > 0 && !count.numbersRows() && time.distinct < len(time.Sample))
	case count.couldCount():
		return planFor(map[role]*table.Column{timeRole: time.Column, countRole: count.Column, segmentRole: named[segmentRole]}), time.isEven()
	default:
		others = those(others, func(c candidate) bool { return isChannelOfRaster(c.Column) })
		return plan{kind: rasterColumns, columns: map[role]*table.Column{timeRole: time.Column}}, time.untilItFalls().isEven() && len(others) > 1 && isRaster(others)
	}
}

// isGrid reports whether every channel has one row at every time, as in a raster
// or a table of voltages. The sample may end part of the way through.
func isGrid(s *survey, p plan) bool {
	time, channel, rows := s.candidate(p.columns[timeRole]), s.candidate(p.columns[channelRole]), len(s.Sample)
	complete := time.distinct*channel.distinct-rows < max(time.distinct, channel.distinct)
	return rows >= 6 && complete && (channel.distinct > 1 && time.distinct > 1 || s.Continues() && (time.distinct == 1 || time.isEven())) &&
		!s.recur(time.Column, channel.Column, p.columns[segmentRole], p.columns[unitRole])
}
