package recording

import (
	"fmt"
	"maps"
	"strings"

	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
)

// A plan is one way of reading a table: what it holds, and in which columns.
type plan struct {
	kind    Kind
	columns map[role]*table.Column

	// The units of an electrode are told apart, but count as one channel.
	byElectrode bool
	// A segment begins wherever the time falls.
	byRestarts bool
	// A second column of segments, within each of which the first may count anew.
	session *table.Column
}

func (p plan) roleOf(column *table.Column) role {
	for name := range strings.FieldsSeq(roleNames) {
		if p.columns[role(name)] == column {
			return role(name)
		}
	}
	if column == p.session {
		return segmentRole
	}
	return ""
}

// planFor returns the plan that a set of roles implies. It has no kind if they
// imply none.
func planFor(columns map[role]*table.Column) plan {
	only := func(kind Kind, roles ...role) plan {
		p := plan{kind: kind, columns: map[role]*table.Column{}}
		for _, role := range roles {
			p.columns[role] = columns[role]
		}
		return p
	}
	sized := columns[sizeRole] != nil || columns[spikesRole] != nil
	switch {
	case columns[countRole] != nil && !sized:
		return only(binned, timeRole, channelRole, unitRole, wellRole, segmentRole, countRole)
	case columns[timeRole] != nil && (columns[channelRole] != nil && columns[sizeRole] == nil || !sized):
		return only(SpikeTimes, timeRole, offsetRole, channelRole, unitRole, wellRole, segmentRole)
	case sized && columns[durationRole] != nil:
		return only(Avalanches, sizeRole, spikesRole, durationRole, runawayRole, countRole)
	case sized && columns[countRole] != nil:
		return only(Counts, sizeRole, spikesRole, runawayRole, countRole)
	case sized:
		return only(Sizes, sizeRole, spikesRole, runawayRole)
	}
	return plan{}
}

// with returns the plan that follows if a column takes a role. A nil column drops the role.
func (p plan) with(r role, column *table.Column) plan {
	columns := map[role]*table.Column{}
	maps.Copy(columns, p.columns)
	if column != nil {
		delete(columns, p.roleOf(column))
	}
	columns[r] = column
	changed := planFor(columns)
	changed.byElectrode = p.byElectrode
	return changed
}

// String returns the value of the option columns that gives the plan.
func (p plan) String() string {
	var pairs []string
	for name := range strings.FieldsSeq(roleNames) {
		if column := p.columns[role(name)]; column != nil && !(p.byElectrode && role(name) == unitRole) {
			pairs = append(pairs, fmt.Sprintf("%s=%d", name, column.Index+1))
		}
	}
	if p.byRestarts {
		pairs = append(pairs, "segment="+atRestarts)
	}
	return strings.Join(pairs, ",")
}

// atRestarts stands for the column of segments in a file that has none.
const atRestarts = "restarts"

// givenPlan follows the option columns.
func givenPlan(t *table.Table, given map[role]string) (plan, error) {
	columns := map[role]*table.Column{}
	for name := range strings.FieldsSeq(roleNames) {
		wanted, ok := given[role(name)]
		if !ok || role(name) == segmentRole && wanted == atRestarts {
			continue
		}
		columns[role(name)] = t.Find(wanted)
		if columns[role(name)] == nil {
			return plan{}, said.Fault(t.Header.Line, "read.ask.no-column", "name", table.Quote(wanted), "role", name, "columns", listColumns(t)).
				SettledBy("columns")
		}
	}
	p := planFor(columns)
	p.byRestarts = given[segmentRole] == atRestarts
	return p, nil
}

func listColumns(t *table.Table) *text.Phrase {
	if t.Header.Line == 0 {
		return text.New("read.size.columns", "columns", len(t.Columns))
	}
	return text.New("read.size.columns-named", "columns", len(t.Columns), "names", quoted(t.Header.Cells))
}
