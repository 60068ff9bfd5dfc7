package recording

import (
	"bytes"
	"errors"
	"slices"
	"strconv"
	"strings"

	"brink/internal/table"
	"brink/sim/edgelist"
	"brink/sim/input"
	"brink/sim/words"
)

// A plan says what a table holds, and in which columns.
type plan struct {
	kind    Kind
	columns map[role]*table.Column
}

func (p plan) roleOf(column *table.Column) role {
	for name := range strings.FieldsSeq(roleNames) {
		if p.columns[role(name)] == column {
			return role(name)
		}
	}
	return ""
}

// planFor returns the plan that a set of roles implies. It has no kind if they
// imply none.
func planFor(columns map[role]*table.Column) plan {
	only := func(kind Kind, roles ...role) plan {
		p := plan{kind, map[role]*table.Column{}}
		for _, role := range roles {
			p.columns[role] = columns[role]
		}
		return p
	}
	sized := columns[sizeRole] != nil || columns[spikesRole] != nil
	switch {
	case columns[timeRole] != nil && (columns[channelRole] != nil && columns[sizeRole] == nil || !sized):
		return only(SpikeTimes, timeRole, channelRole, wellRole)
	case sized && columns[durationRole] != nil:
		return only(Avalanches, sizeRole, spikesRole, durationRole, runawayRole, countRole)
	case sized && columns[countRole] != nil:
		return only(Counts, sizeRole, spikesRole, runawayRole, countRole)
	case sized:
		return only(Sizes, sizeRole, spikesRole, runawayRole)
	}
	return plan{}
}

// choosePlan goes by the options, then by the header, and then by the values.
func choosePlan(t *table.Table, options Options) (plan, error) {
	switch {
	case options.columns != nil:
		return givenPlan(t, options.columns)
	case options.kind == "" && edgelist.IsHeader(t.Header.Cells):
		return plan{kind: network}, nil
	case isBlockHeader(t.Header.Cells):
		return plan{SpikeTimes, map[role]*table.Column{timeRole: t.Columns[0]}}, nil
	case len(t.Sample) == 0:
		return plan{}, input.Errorf(t.Header.Line, "the header has no data under it")
	}
	switch {
	case t.Header.Line == 0 && len(t.Sample) == 1 && len(t.Columns) > 3:
		t.Fold(1)
	case hasNumbersForHeader(t) || hasPandasHeader(t):
		t.PromoteHeader()
	}
	named, candidates := namedColumns(t), surveyColumns(t)
	completeRoles(named, candidates)
	p := planFor(named)
	if p.kind == SpikeTimes && p.columns[channelRole] == nil {
		if err := askForChannel(p, candidates); err != nil {
			return plan{}, err
		}
	}
	switch {
	case p.kind != "" && (options.kind == "" || options.kind == p.kind):
		return p, nil
	case options.kind != "":
		return planOfKind(options.kind, candidates)
	}
	return guessPlan(t, candidates)
}

func givenPlan(t *table.Table, given map[role]string) (plan, error) {
	columns := map[role]*table.Column{}
	for name := range strings.FieldsSeq(roleNames) {
		wanted, ok := given[role(name)]
		if !ok {
			continue
		}
		i := slices.IndexFunc(t.Columns, func(c *table.Column) bool { return strings.EqualFold(c.Name, wanted) })
		if number, err := strconv.Atoi(wanted); err == nil {
			i = number - 1
		}
		if i < 0 || i >= len(t.Columns) {
			return plan{}, input.Errorf(t.Header.Line, "there is no column %s for the %s: the table has %s", table.Quote(wanted), name, listColumns(t)).
				SettledBy("columns")
		}
		columns[role(name)] = t.Columns[i]
	}
	return planFor(columns), nil
}

func listColumns(t *table.Table) string {
	count := words.Counted(len(t.Columns), "column")
	if t.Header.Line == 0 {
		return count
	}
	return count + ", " + quoted(t.Header.Cells)
}

// IsNetwork reports whether a file is a network, for package netfile, rather
// than data for [Read]. It needs the file's name and its first 256 KB. Two
// columns of whole numbers can be either: the error then has the option kind,
// with the choice "network" beside those that [Options.Set] accepts. Any other
// fault is left for the reader to report.
func IsNetwork(name string, head []byte) (bool, error) {
	extension := strings.ToLower(name[strings.LastIndexByte(name, '.')+1:])
	opening := bytes.TrimLeft(head, "\ufeff\xff\xfe\x00 \t\r\n")
	if table.Among(extension, "json graphml xml edges edgelist") || isDocument(opening) {
		return true, nil
	}
	t, err := table.Open(bytes.NewReader(head), table.Options{Known: knownNames})
	if err != nil {
		return false, nil
	}
	p, err := choosePlan(t, Options{})
	if fault, ok := errors.AsType[*input.Error](err); ok && fault.Option == "kind" && couldBeLinks(surveyColumns(t)) {
		fault.Choices = append(fault.Choices, string(network))
		return false, fault
	}
	return p.kind == network, nil
}

// isDocument reports whether text opens as JSON or XML does.
func isDocument(text []byte) bool { return len(text) > 0 && (text[0] == '{' || text[0] == '<') }
