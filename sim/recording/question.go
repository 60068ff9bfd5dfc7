package recording

import (
	"errors"
	"slices"
	"strings"

	"brink/internal/table"
	"brink/sim/input"
	"brink/sim/words"
)

const mostChoices = 6

// A kindChoice is a value of the option kind.
type kindChoice struct {
	kind    Kind
	meaning string
	suits   func(*survey) bool // whether it is worth offering
}

func kindChoices() []kindChoice {
	numeric := func(s *survey) []candidate { return those(s.candidates, candidate.isNumeric) }
	raster := func(s *survey) bool { return len(s.candidates) > 1 && isRaster(withoutLabels(s.candidates)) }
	narrow := func(s *survey) bool { return len(s.candidates) <= 3 || !raster(s) && !areTimeRows(s) }
	return []kindChoice{
		{rasterRows, "a raster with a row for each channel", func(s *survey) bool { return raster(s) && len(withoutLabels(s.candidates)) > 1 }},
		{rasterColumns, "a raster with a column for each channel", raster},
		{timeRows, "a row of spike times for each channel", func(s *survey) bool { return len(numeric(s)) > 2 && !raster(s) }},
		{timeColumns, "a column of spike times for each channel", func(s *survey) bool {
			return len(numeric(s)) > 1 && all(numeric(s), func(c candidate) bool { return c.isFraction() || slices.IsSorted(withoutFillers(c.values)) })
		}},
		{binned, "the number of spikes in each bin", func(s *survey) bool {
			return len(s.candidates) == 1 && !s.candidates[0].isSorted() || len(s.candidates) > 1 && len(s.candidates) <= 4 && slices.ContainsFunc(s.candidates, candidate.isEven)
		}},
		{SpikeTimes, "a spike in each row", func(s *survey) bool {
			return narrow(s) && slices.ContainsFunc(numeric(s), func(c candidate) bool { return c.distinct > 2 && c.zeros() < 3 || c.neverFalls() || len(c.values) < 4 })
		}},
		{Avalanches, "a size and a duration in each row", narrow},
		{Counts, "a size and how often it occurred in each row", narrow},
		{Sizes, "the size of an avalanche in each row", narrow},
	}
}

// askKind offers the kinds as which the first rows can be read.
func askKind(s *survey, question *input.Error) *input.Error {
	for _, choice := range kindChoices() {
		if !choice.suits(s) {
			continue
		}
		given := *s
		given.options.kind = choice.kind
		p, err := given.propose()
		outcome, works := "", leadsOn(err)
		if err == nil {
			outcome, works = outcomeOf(&given, p)
		}
		if works {
			question.Choices, question.Readings = append(question.Choices, string(choice.kind)), append(question.Readings, choice.meaning+outcome)
		}
	}
	if question.Choices == nil {
		return question
	}
	question.Option, question.Preview = "kind", s.Preview(offeredRoles())
	return question
}

// askColumns offers those of some plans that can read the first rows.
func askColumns(s *survey, question *input.Error, plans ...plan) *input.Error {
	for _, p := range plans {
		if len(question.Choices) == mostChoices {
			break
		}
		if outcome, works := outcomeOf(s, p); works {
			question.Choices, question.Readings = append(question.Choices, p.String()), append(question.Readings, meaningOf(p)+outcome)
		}
	}
	question.Option, question.Preview = "columns", s.Preview(offeredRoles())
	return question
}

func offeredRoles() []string {
	return slices.DeleteFunc(strings.Fields(roleNames), func(name string) bool { return role(name) == offsetRole })
}

func meaningOf(p plan) string {
	switch {
	case p.byRestarts:
		return "a new segment wherever the time falls"
	case p.columns[segmentRole] != nil:
		return "a segment for each value in " + p.columns[segmentRole].String()
	case p.kind == binned:
		return "as many spikes in a row as " + p.columns[countRole].String() + " says"
	case p.kind == SpikeTimes && p.columns[channelRole] == nil:
		return "a spike in each row, all on one channel"
	case p.columns[unitRole] != nil && !p.byElectrode:
		return "a spike in each row, on a channel for each pair of " + p.columns[channelRole].String() + " and " + p.columns[unitRole].String()
	case p.kind == SpikeTimes:
		return "a spike in each row, on the channel in " + p.columns[channelRole].String()
	case p.columns[countRole] != nil:
		return "as many avalanches in a row as " + p.columns[countRole].String() + " says"
	}
	return "an avalanche in each row"
}

// try reads the first rows by a plan.
func try(s *survey, p plan) (*reader, error) {
	head := s.Head()
	columns := map[role]*table.Column{}
	for role, column := range p.columns {
		if column != nil {
			columns[role] = head.Columns[column.Index]
		}
	}
	p.columns = columns
	r := &reader{survey: &survey{head, s.options, s.candidates}, plan: p, trying: true}
	r.options.skipBad = false
	_, err := r.read(nil)
	return r, err
}

// outcomeOf says what a plan makes of the first rows. It works if it reads them, but for
// a few broken ones, or if it leads on to a question of another option.
func outcomeOf(s *survey, p plan) (outcome string, works bool) {
	r, err := try(s, p)
	switch {
	case r.broken.first != nil:
		return "", !r.broken.areMany()
	case err != nil:
		return "", leadsOn(err) || r.outcome != "" && s.Continues() // the first rows may be silent
	case s.Continues():
		return ": at first, " + r.outcome, true
	}
	return ": " + r.outcome, true
}

func leadsOn(err error) bool {
	question, ok := errors.AsType[*input.Error](err)
	return ok && len(question.Choices) > 0
}

func spikesOnChannels(spikes, channels int) string {
	return words.Counted(spikes, "spike") + " on " + words.Counted(channels, "channel")
}
