package recording

import (
	"slices"

	"brink/internal/said"
	"brink/internal/table"
	"brink/sim/edgelist"
)

// A survey is the first rows of a table, from which its plan is chosen.
//
// A plan is proposed by the header's names or else by the shape of the values, and is
// then held against the values. One that leaves no doubt is recognised. Anything else is
// a question, whose choices are the plans that work on these rows.
type survey struct {
	*table.Table
	options    Options
	candidates []candidate
}

// newSurvey mends what only a reader of spikes can see is amiss in the table's shape.
func newSurvey(t *table.Table, options Options) (*survey, error) {
	var err error
	switch {
	case isBlockHeader(t.Header.Cells):
	case options.kind == "" && options.columns == nil && edgelist.IsHeader(t.Header.Cells):
	case len(t.Sample) == 0 && slices.ContainsFunc(t.Header.Cells, table.IsNumber):
		t.DemoteHeader()
		err = unfold(t)
	case len(t.Sample) == 0:
		err = said.Fault(t.Header.Line, "read.table.no-data")
	case options.kind == timeRows || options.kind == rasterRows:
		if hasPandasHeader(t) || options.kind == rasterRows && hasLabelsOverRaster(t) {
			t.PromoteHeader()
		}
	case t.Header.Line == 0 && len(t.Sample) == 1 && len(t.Columns) > 3:
		err = unfold(t)
	case hasNumbersForHeader(t) || hasPandasHeader(t) || hasLabelsOverRaster(t):
		t.PromoteHeader()
	}
	return &survey{t, options, surveyColumns(t)}, err
}

// unfold turns a table of one row into a column or, if it starts with names, into
// as many columns: it has then lost its line ends.
func unfold(t *table.Table) error {
	row := t.Sample[0]
	names := slices.IndexFunc(row.Cells, table.IsNumber)
	t.Fold(max(names, 1))
	if names < 1 {
		return nil
	}
	t.PromoteHeader()
	if names > 1 && !slices.ContainsFunc(surveyColumns(t), candidate.rises) {
		return said.Fault(row.Line, "read.table.one-line")
	}
	return nil
}

// choose returns the plan that the options give or the table shows, or else a question.
func (s *survey) choose() (plan, error) {
	if s.options.columns != nil {
		return givenPlan(s.Table, s.options.columns)
	}
	p, err := s.propose()
	if err != nil || p.kind == network || isBlockHeader(s.Header.Cells) {
		return p, err
	}
	return p, check(s, p)
}

func (s *survey) propose() (plan, error) {
	wanted := s.options.kind
	switch {
	case wanted == "" && edgelist.IsHeader(s.Header.Cells):
		return plan{kind: network}, nil
	case isBlockHeader(s.Header.Cells):
		return planFor(map[role]*table.Column{timeRole: s.Columns[0]}), nil
	}
	switch p := byNames(s); {
	case p.kind != "" && (wanted == "" || wanted == p.kind):
		return p, nil
	case wanted != "":
		return ofKind(s, wanted)
	}
	return byValues(s)
}

// candidate returns what is known of a column, which may be nil or empty.
func (s *survey) candidate(column *table.Column) candidate {
	if i := slices.IndexFunc(s.candidates, func(c candidate) bool { return column != nil && c.Index == column.Index }); i >= 0 {
		return s.candidates[i]
	}
	return candidate{Column: &table.Column{}}
}

// spare returns the columns that a plan ignores.
func (s *survey) spare(p plan) []candidate {
	return those(s.candidates, func(c candidate) bool { return p.roleOf(c.Column) == "" })
}

// recur reports whether two rows are alike in all of some columns.
func (s *survey) recur(columns ...*table.Column) bool {
	return distinct(s.keys(columns...)) < len(s.Sample)
}

// keys returns each row's cells in some columns, which may be nil, as one string.
func (s *survey) keys(columns ...*table.Column) []string {
	keys := make([]string, len(s.Sample))
	for i, row := range s.Sample {
		for _, column := range columns {
			keys[i] += cellOf(row, column) + "\n"
		}
	}
	return keys
}
