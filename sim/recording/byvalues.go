package recording

import (
	"slices"

	"brink/internal/said"
	"brink/internal/table"
)

// byValues proposes a plan from the shape of the values alone.
func byValues(s *survey) (plan, error) {
	candidates, first := s.candidates, s.Sample[0]
	switch {
	case len(candidates) == 1:
		return byOneColumn(s, candidates[0])
	case areLinks(candidates):
		return plan{kind: network}, nil
	case !slices.ContainsFunc(candidates, candidate.isNumeric):
		return plan{}, said.Fault(first.Line, "read.table.no-numbers", "values", quoted(first.Cells))
	case areTimeRows(s) && !all(those(candidates, candidate.isNumeric), candidate.rises):
		return plan{kind: timeRows}, nil
	case areTimeColumns(candidates):
		return plan{kind: timeColumns}, nil
	case len(candidates) == 2 && areCounts(candidates[0], candidates[1]):
		return assigned([]role{sizeRole, countRole}, candidates[0], candidates[1]), nil
	case len(candidates) == 2 && len(s.Sample) > 12 && areCounts(candidates[1], candidates[0]): // as uniq -c writes
		return assigned([]role{countRole, sizeRole}, candidates[0], candidates[1]), nil
	}
	if p, ok := guessSpikeList(candidates); ok {
		return p, nil
	}
	return plan{}, askKind(s, said.Fault(first.Line, "read.ask.unnamed", "values", quoted(first.Cells)))
}

func byOneColumn(s *survey, c candidate) (plan, error) {
	switch named, _ := roleFor(c.Name); {
	case named != "":
		return plan{}, askKind(s, said.Fault(s.Sample[0].Line, "read.ask.only-column", "name", table.Quote(c.Name)))
	case c.isFraction() && c.rises():
		return assigned([]role{timeRole}, c), nil
	}
	return assigned([]role{sizeRole}, c), nil
}

// guessSpikeList looks for one column of times and one of channels.
func guessSpikeList(candidates []candidate) (plan, bool) {
	roles := []role{timeRole, channelRole}
	times, labels := those(candidates, candidate.isFraction), those(candidates, candidate.isLabel)
	if len(times) > 1 {
		times = those(times, candidate.rises) // the others are amplitudes and the like
	}
	if len(times) == 1 && len(labels) == 1 && !areShares(times[0], labels[0]) {
		return assigned(roles, times[0], labels[0]), true
	}
	if len(candidates) == 2 && len(labels) == 2 {
		for i, time := range candidates {
			channel := candidates[1-i]
			if time.whole && channel.isText() && !channel.isUnique() || areWholeTimes(time, channel) {
				return assigned(roles, time, channel), true
			}
		}
	}
	return plan{}, false
}

// assigned returns the plan in which each column has the role in its place.
func assigned(roles []role, candidates ...candidate) plan {
	columns := map[role]*table.Column{}
	for i, c := range candidates {
		columns[roles[i]] = c.Column
	}
	return planFor(columns)
}

// ofKind finds the columns for a kind that the user has named.
func ofKind(s *survey, kind Kind) (plan, error) {
	numeric := those(s.candidates, candidate.isNumeric)
	clocked := len(s.candidates) > 1 && s.candidates[0].isEven()
	var roles []role
	switch kind {
	case timeColumns, timeRows, rasterRows:
		return plan{kind: kind}, nil
	case rasterColumns:
		if clocked {
			return plan{kind: kind, columns: map[role]*table.Column{timeRole: s.candidates[0].Column}}, nil
		}
		return plan{kind: kind}, nil
	case SpikeTimes:
		if p, ok := guessSpikeList(s.candidates); ok {
			return p, nil
		}
		if times, labels := those(s.candidates, candidate.isFraction), those(s.candidates, candidate.isLabel); len(times) == 1 && len(labels) == 2 {
			return plan{}, askColumns(s, said.Fault(0, "read.ask.which.channel"), withTwoLabels(times[0], labels[0], labels[1])...)
		}
		roles = []role{timeRole, channelRole}[:min(len(s.candidates), 2)]
	case binned:
		roles = []role{timeRole, countRole}[2-min(len(numeric), 2):]
	default:
		roles = map[Kind][]role{Avalanches: {sizeRole, durationRole}, Counts: {sizeRole, countRole}, Sizes: {sizeRole}}[kind]
	}
	switch {
	case len(numeric) == 0:
	case kind == Counts && len(numeric) == 2 && !numeric[0].isUnique() && numeric[1].isUnique(): // no size is listed twice
		return assigned(roles, numeric[1], numeric[0]), nil
	case len(numeric) == len(roles) && (len(roles) == 1 || kind != SpikeTimes && (kind != binned || clocked)):
		return assigned(roles, numeric...), nil
	case len(s.candidates) >= len(roles):
		return plan{}, askColumns(s, said.Fault(0, "read.ask.which."+string(roles[0])), assignments(roles, s.candidates)...)
	}
	return plan{}, said.Fault(0, "read.table.few-columns", "kind", kind)
}

// assignments lists the ways to give one or two roles to the first few columns.
func assignments(roles []role, candidates []candidate) (plans []plan) {
	candidates = candidates[:min(len(candidates), mostChoices)]
	for _, first := range those(candidates, candidate.isNumeric) {
		if len(roles) == 1 {
			plans = append(plans, assigned(roles, first))
			continue
		}
		for _, second := range candidates {
			if second.Column != first.Column && (second.Numeric || roles[1] == channelRole) {
				plans = append(plans, assigned(roles, first, second))
			}
		}
	}
	return plans
}

// withTwoLabels lists the readings of a time beside two labels: either is the channel, and
// the other is ignored or names trials, or they are the two parts of an id.
func withTwoLabels(time, first, second candidate) []plan {
	roles := []role{timeRole, channelRole}
	a, b := assigned(roles, time, first), assigned(roles, time, second)
	return []plan{a, b, a.with(unitRole, second.Column), a.with(segmentRole, second.Column), b.with(segmentRole, first.Column)}
}
