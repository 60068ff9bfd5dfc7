package recording

import (
	"fmt"
	"slices"

	"brink/internal/table"
	"brink/sim/input"
)

// completeRoles fills in the role that a header leaves out, where one column
// alone can have it.
func completeRoles(named map[role]*table.Column, candidates []candidate) {
	p := plan{columns: named}
	spare := those(candidates, func(c candidate) bool { return p.roleOf(c.Column) == "" })
	fill := func(r role, test func(candidate) bool) {
		if fitting := those(spare, test); len(fitting) == 1 {
			named[r] = fitting[0].Column
		}
	}
	timed := those(spare, candidate.isTimed)
	switch {
	case named[sizeRole] != nil || named[spikesRole] != nil:
	case named[timeRole] == nil && len(timed) == 1 && len(candidates) <= 2:
		named[timeRole] = timed[0].Column
		completeRoles(named, candidates)
	case named[timeRole] != nil && named[channelRole] == nil && len(spare) == 1:
		fill(channelRole, func(c candidate) bool { return c.isLabel() && named[countRole] == nil })
	case named[timeRole] == nil && named[channelRole] != nil:
		fill(timeRole, func(c candidate) bool { return c.isFraction() || c.Numeric && len(spare) == 1 })
	case named[timeRole] == nil && named[countRole] != nil && len(those(candidates, candidate.isNumeric)) == 1:
		named[sizeRole] = named[countRole] // each thing's count is its size
		delete(named, countRole)
	case named[timeRole] == nil && named[countRole] != nil:
		fill(sizeRole, candidate.isWhole)
	}
}

// askForChannel returns an error if a column beside the times may be the channel.
func askForChannel(p plan, candidates []candidate) error {
	others := those(candidates, func(c candidate) bool { return p.roleOf(c.Column) == "" })
	if len(others) == 0 {
		return nil
	}
	time := fmt.Sprintf("time=%d", p.columns[timeRole].Index+1)
	var choices []string
	for _, c := range others[:min(len(others), mostChoices)] {
		choices = append(choices, fmt.Sprintf("%s,channel=%d", time, c.Index+1))
	}
	return input.Errorf(0, "the times are in %s, but no column is named as the channel; each row must be one spike", p.columns[timeRole]).
		SettledBy("columns", append(choices, time)...)
}

const mostChoices = 6

// guessPlan goes by the values alone, and asks where they could be read two ways.
func guessPlan(t *table.Table, candidates []candidate) (plan, error) {
	line := t.Sample[0].Line
	switch {
	case len(candidates) == 1:
		return guessOneColumn(candidates[0], line)
	case areLinks(candidates):
		return plan{kind: network}, nil
	case !slices.ContainsFunc(candidates, candidate.isNumeric):
		return plan{}, input.Errorf(line, "no column holds numbers; the first row is %s", quoted(t.Sample[0].Cells))
	case areTimeColumns(candidates):
		return plan{kind: timeColumns}, nil
	case len(candidates) == 2 && areCounts(candidates[0], candidates[1]):
		return planOfKind(Counts, candidates)
	case len(candidates) == 2 && len(t.Sample) > 12 && areCounts(candidates[1], candidates[0]): // as uniq -c writes
		return planOfKind(Counts, []candidate{candidates[1], candidates[0]})
	}
	if p, ok := guessSpikeList(candidates); ok {
		return p, nil
	}
	return plan{}, input.Errorf(line, "the columns have no names that say what they are, and their values (%s) could mean several things", quoted(t.Sample[0].Cells)).
		SettledBy("kind", string(SpikeTimes), string(timeColumns), string(Avalanches), string(Counts), string(Sizes))
}

func guessOneColumn(c candidate, line int) (plan, error) {
	_, ticks := headerUnit(c.Column)
	switch role, _ := roleFor(c.Name); {
	case role != "":
		return plan{}, input.Errorf(line, "the only column is %s, and spike times or sizes are needed", table.Quote(c.Name)).
			SettledBy("kind", string(SpikeTimes), string(Sizes))
	case c.isFraction() && c.rises():
		return planOfKind(SpikeTimes, []candidate{c})
	case c.rises() && (len(c.values) > 20 || ticks != ""):
		return plan{}, input.Errorf(line, "the whole numbers rise without a repeat, so they may be spike times and not sizes").
			SettledBy("kind", string(SpikeTimes), string(Sizes))
	}
	return planFor(map[role]*table.Column{sizeRole: c.Column}), nil
}

// guessSpikeList looks for one column of times and one of channels.
func guessSpikeList(candidates []candidate) (plan, bool) {
	times, labels := those(candidates, candidate.isFraction), those(candidates, candidate.isLabel)
	if len(times) > 1 {
		times = those(times, candidate.rises) // the others are amplitudes and the like
	}
	if len(times) == 1 && len(labels) == 1 && !areShares(times[0], labels[0]) {
		return spikeList(times[0], labels[0]), true
	}
	if len(candidates) == 2 && len(labels) == 2 {
		for i, time := range candidates {
			channel := candidates[1-i]
			if time.whole && channel.isText() && !channel.isUnique() || areWholeTimes(time, channel) {
				return spikeList(time, channel), true
			}
		}
	}
	return plan{}, false
}

// areShares reports whether a column could be the share of each value, as in a
// normalised histogram, in which no label recurs and the numbers do not rise.
func areShares(share, value candidate) bool {
	return value.whole && value.rises() && !share.rises() && slices.Max(share.values) <= 1 && len(share.values) > 3
}

func spikeList(time, channel candidate) plan {
	return planFor(map[role]*table.Column{timeRole: time.Column, channelRole: channel.Column})
}

// planOfKind finds the columns for a kind that the user has named.
func planOfKind(kind Kind, candidates []candidate) (plan, error) {
	if kind == timeColumns {
		return plan{kind: kind}, nil
	}
	if p, ok := guessSpikeList(candidates); ok && kind == SpikeTimes {
		return p, nil
	}
	roles := map[Kind][]role{
		SpikeTimes: {timeRole, channelRole}, Avalanches: {sizeRole, durationRole}, Counts: {sizeRole, countRole}, Sizes: {sizeRole},
	}[kind]
	numeric := those(candidates, candidate.isNumeric)
	if kind == SpikeTimes && len(candidates) == 1 {
		roles = roles[:1]
	}
	if len(numeric) == len(roles) && (kind != SpikeTimes || len(roles) == 1) {
		columns := map[role]*table.Column{}
		for i, role := range roles {
			columns[role] = numeric[i].Column
		}
		return planFor(columns), nil
	}
	choices := assignments(roles, numeric, candidates)
	if len(choices) == 0 {
		return plan{}, input.Errorf(0, "the table has too few columns of numbers to be read as %s", kind)
	}
	return plan{}, input.Errorf(0, "the values do not show which column is the %s", roles[0]).SettledBy("columns", choices...)
}

// assignments lists the first few ways to give one or two roles to columns.
func assignments(roles []role, numeric, candidates []candidate) []string {
	var choices []string
	for _, first := range numeric[:min(len(numeric), mostChoices)] {
		choice := fmt.Sprintf("%s=%d", roles[0], first.Index+1)
		if len(roles) == 1 {
			choices = append(choices, choice)
			continue
		}
		for _, second := range candidates {
			if second.Column != first.Column && (second.Numeric || roles[1] == channelRole) {
				choices = append(choices, fmt.Sprintf("%s,%s=%d", choice, roles[1], second.Index+1))
			}
		}
	}
	return choices[:min(len(choices), mostChoices)]
}
