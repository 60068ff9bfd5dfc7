package recording

import (
	"bytes"
	"errors"
	"slices"
	"strings"

	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
)

// IsNetwork reports whether a file is a network, for package netfile, rather
// than data for [Read]. It needs the file's name and its first 256 KB. Two
// columns of whole numbers can be either, and so can a square table: the error then has
// the option kind, with the choice "network" beside those that [Options.Set] accepts.
// Any other fault is left for the reader to report.
func IsNetwork(name string, head []byte) (bool, error) {
	extension := strings.ToLower(name[strings.LastIndexByte(name, '.')+1:])
	opening := bytes.TrimLeft(head, "\ufeff\xff\xfe\x00 \t\r\n")
	isList := bytes.HasPrefix(opening, []byte("["))
	if table.Among(extension, "json graphml xml edges edgelist") && !isList || isDocument(opening) {
		return true, nil
	}
	t, err := table.Open(bytes.NewReader(head), table.Options{Known: knownNames, Booleans: true, Cut: len(head) >= 256<<10})
	if err != nil {
		return false, nil
	}
	s, err := newSurvey(t, Options{})
	if err != nil {
		return false, nil
	}
	p, err := s.choose()
	question, _ := errors.AsType[*input.Error](err)
	switch {
	case question == nil || !couldBeLinks(s.candidates[:min(len(s.candidates), 2)]) && !couldBeMatrix(s, s.Continues()):
	case question.Option == "" && couldBeMatrix(s, false):
		return true, nil
	case question.Option == "kind":
		said.Offer(question, string(network), text.New("read.reading.network"))
		return false, question
	}
	return p.kind == network, nil
}

// isDocument reports whether text opens as JSON or XML does.
func isDocument(text []byte) bool { return len(text) > 0 && (text[0] == '{' || text[0] == '<') }

// couldBeLinks reports whether the candidates have the shape of an edge list.
func couldBeLinks(candidates []candidate) bool {
	return (len(candidates) == 2 || len(candidates) == 3) && all(candidates[:2], candidate.isLabel)
}

// couldBeMatrix reports whether the table is square, as far as it has been seen.
func couldBeMatrix(s *survey, cut bool) bool {
	spare := len(s.Columns) - len(s.Sample) // a column of names, and a header of numbers
	return len(s.Columns) > 2 && (spare >= -1 && spare <= 1 || spare > 0 && cut)
}

// areLinks reports whether the candidates can only be an edge list: two numbered
// ends and a sign, or two named ends that are not the well and channel of a spike.
func areLinks(candidates []candidate) bool {
	if len(candidates) == 3 && couldBeLinks(candidates) && candidates[2].isSigns() {
		return true
	}
	if len(candidates) < 2 || !all(candidates[:2], candidate.isText) {
		return false
	}
	isTarget := func(node string) bool { return slices.Contains(candidates[1].Sample, node) }
	return len(candidates) == 2 || slices.ContainsFunc(candidates[0].Sample, isTarget) || len(candidates) == 3 && !candidates[2].rises()
}
