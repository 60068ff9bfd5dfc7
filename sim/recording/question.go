package recording

import (
	"errors"
	"slices"
	"strings"

	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
)

const mostChoices = 6

// A kindChoice is a value of the option kind.
type kindChoice struct {
	kind    Kind
	meaning string             // the key of a sentence
	suits   func(*survey) bool // whether it is worth offering
}

func kindChoices() []kindChoice {
	numeric := func(s *survey) []candidate { return those(s.candidates, candidate.isNumeric) }
	raster := func(s *survey) bool { return len(s.candidates) > 1 && isRaster(withoutLabels(s.candidates)) }
	narrow := func(s *survey) bool { return len(s.candidates) <= 3 || !raster(s) && !areTimeRows(s) }
	return []kindChoice{
		{rasterRows, "read.kind.raster-rows", func(s *survey) bool { return raster(s) && len(withoutLabels(s.candidates)) > 1 }},
		{rasterColumns, "read.kind.raster-columns", raster},
		{timeRows, "read.reading.rows", func(s *survey) bool { return len(numeric(s)) > 2 && !raster(s) }},
		{timeColumns, "read.reading.columns", func(s *survey) bool {
			return len(numeric(s)) > 1 && all(numeric(s), func(c candidate) bool { return c.isFraction() || slices.IsSorted(withoutFillers(c.values)) })
		}},
		{binned, "read.reading.binned", func(s *survey) bool {
			return len(s.candidates) == 1 && !s.candidates[0].isSorted() || len(s.candidates) > 1 && len(s.candidates) <= 4 && slices.ContainsFunc(s.candidates, candidate.isEven)
		}},
		{SpikeTimes, "read.reading.spikes", func(s *survey) bool {
			return narrow(s) && slices.ContainsFunc(numeric(s), func(c candidate) bool { return c.distinct > 2 && c.zeros() < 3 || c.neverFalls() || len(c.values) < 4 })
		}},
		{Avalanches, "read.reading.avalanches", narrow},
		{Counts, "read.reading.counts", narrow},
		{Sizes, "read.reading.sizes", narrow},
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
		reading, works := text.New(choice.meaning), leadsOn(err)
		if err == nil {
			reading, works = withOutcome(&given, p, reading)
		}
		if works {
			said.Offer(question, string(choice.kind), reading)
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
		if reading, works := withOutcome(s, p, meaningOf(p)); works {
			said.Offer(question, p.String(), reading)
		}
	}
	question.Option, question.Preview = "columns", s.Preview(offeredRoles())
	return question
}

func offeredRoles() []string {
	return slices.DeleteFunc(strings.Fields(roleNames), func(name string) bool { return role(name) == offsetRole })
}

func meaningOf(p plan) *text.Phrase {
	switch {
	case p.byRestarts:
		return text.New("read.reading.restarts")
	case p.columns[segmentRole] != nil:
		return text.New("read.reading.segments", "column", p.columns[segmentRole].Phrase())
	case p.kind == binned:
		return text.New("read.reading.counted-spikes", "column", p.columns[countRole].Phrase())
	case p.kind == SpikeTimes && p.columns[channelRole] == nil:
		return text.New("read.reading.one-channel")
	case p.columns[unitRole] != nil && !p.byElectrode:
		return text.New("read.reading.pairs", "column", p.columns[channelRole].Phrase(), "other", p.columns[unitRole].Phrase())
	case p.kind == SpikeTimes:
		return text.New("read.reading.channel", "column", p.columns[channelRole].Phrase())
	case p.columns[countRole] != nil:
		return text.New("read.reading.counted-avalanches", "column", p.columns[countRole].Phrase())
	}
	return text.New("read.reading.avalanche")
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

// withOutcome adds to a plan's meaning what it makes of the first rows. It works if it reads them,
// but for a few broken ones, or if it leads on to a question of another option.
func withOutcome(s *survey, p plan, meaning *text.Phrase) (reading *text.Phrase, works bool) {
	r, err := try(s, p)
	switch {
	case r.broken.first != nil:
		return meaning, !r.broken.areMany()
	case err != nil:
		return meaning, leadsOn(err) || r.outcome != nil && s.Continues() // the first rows may be silent
	case s.Continues():
		return text.New("read.reading.outcome-first", "reading", meaning, "size", r.outcome), true
	}
	return text.New("read.reading.outcome", "reading", meaning, "size", r.outcome), true
}

func leadsOn(err error) bool {
	question, ok := errors.AsType[*input.Error](err)
	return ok && len(question.Choices) > 0
}

func spikesOnChannels(spikes, channels int) *text.Phrase {
	return text.New("read.size.spikes-channels", "spikes", spikes, "channels", channels)
}
