package edgelist

import (
	"slices"
	"strings"

	"brink/internal/table"
	"brink/sim/input"
	"brink/sim/words"
)

// layout says which columns of an edge list mean what. weight and sign may be nil.
type layout struct {
	source, target, weight, sign *table.Column
}

// roleOf returns "source", "target", "weight", "sign" or "" for a column's name.
func roleOf(name string) string {
	words := table.Words(name)
	whole := strings.Join(words, "")
	words = slices.DeleteFunc(words, func(word string) bool {
		return table.Among(word, "id node neuron cell name index idx root pt body label synaptic")
	})
	switch key := strings.Join(words, ""); {
	case table.Among(key, "source src from pre presynaptic origin sender sending"),
		table.Among(whole, "node1 neuron1 cell1 id1 nodea neurona"):
		return "source"
	case table.Among(key, "target tgt dst dest destination to post postsynaptic receiver receiving"),
		table.Among(whole, "node2 neuron2 cell2 id2 nodeb neuronb"):
		return "target"
	case table.Among(key, "weight weights w strength value synapses syncount numberofconnections count nbr coupling"):
		return "weight"
	case table.Among(key, "sign polarity"):
		return "sign"
	}
	return ""
}

// knownNames counts the names of an edge list's header, which needs both ends: a
// node may well be called "source".
func knownNames(names []string) int {
	roles := map[string]bool{}
	for _, name := range names {
		roles[roleOf(name)] = true
	}
	delete(roles, "")
	if !roles["source"] || !roles["target"] {
		return 0
	}
	return len(roles)
}

// IsHeader reports whether names are those of an edge list's columns.
func IsHeader(names []string) bool { return knownNames(names) > 0 }

// findLayout goes by the header's names, or else by position.
func findLayout(t *table.Table) (layout, error) {
	if !IsHeader(t.Header.Cells) {
		return layoutByPosition(t)
	}
	var l layout
	slots := map[string]**table.Column{"source": &l.source, "target": &l.target, "weight": &l.weight, "sign": &l.sign}
	for _, column := range t.Columns {
		role := roleOf(column.Name)
		if role == "" && holdsSigns(column) {
			role = "sign"
		}
		slot := slots[role]
		if slot != nil && (*slot == nil || role == "weight" && strings.EqualFold(column.Name, role)) {
			*slot = column
		}
	}
	if l.weight == nil && l.sign == nil {
		l.weight = signedColumn(t, l)
	}
	return l, nil
}

// signedColumn returns a spare column with negative numbers, or nil. Whatever
// its name, ignoring it would turn inhibition into excitation.
func signedColumn(t *table.Table, l layout) *table.Column {
	for _, column := range t.Columns {
		negative := slices.ContainsFunc(column.Numbers(), func(n table.Number) bool { return n.Float() < 0 })
		if negative && column.Numeric && column != l.source && column != l.target {
			return column
		}
	}
	return nil
}

func layoutByPosition(t *table.Table) (layout, error) {
	const advice = `put a header above the table that names the columns "source", "target" and, if there is one, "weight"`
	line := t.Header.Line
	if len(t.Sample) > 0 {
		line = t.Sample[0].Line
	}
	columns := t.Columns
	if t.Header.Line > 0 && columns[0].Name == "" {
		columns = columns[1:] // row numbers
	}
	if len(columns) > 3 && !columns[0].Numeric && !columns[1].Numeric { // named ends, and remarks beside the weight
		remark := func(c *table.Column) bool { return c.Index > columns[1].Index && !c.Numeric && !holdsSigns(c) }
		columns = slices.DeleteFunc(slices.Clone(columns), remark)
	}
	if len(columns) < 2 || len(columns) > 3 {
		return layout{}, input.Errorf(line, "the table has %s and an edge list has 2 or 3; if it is one, %s", words.Counted(len(t.Columns), "column"), advice)
	}
	l := layout{source: columns[0], target: columns[1]}
	if len(columns) == 3 {
		third := columns[2]
		switch {
		case holdsSigns(third):
			l.sign = third
		case third.Numeric || len(third.Sample) == 0 || strings.HasPrefix(third.Sample[0], "{"):
			l.weight = third
		default:
			return layout{}, input.Errorf(line, "%s holds %s, which is neither a weight nor a sign; %s", third, table.Quote(third.Sample[0]), advice)
		}
	}
	return l, nil
}

// holdsSigns reports whether most of a column is words for signs.
func holdsSigns(column *table.Column) bool {
	signs := 0
	for _, cell := range column.Sample {
		if signOf(cell) != 0 {
			signs++
		}
	}
	return 2*signs > len(column.Sample)
}

// signOf returns +1 or -1 for a word that means one, and otherwise 0.
func signOf(word string) float64 {
	word = strings.ToLower(word)
	switch {
	case table.Among(word, "+ e ex exc excitatory activating activation positive pos"):
		return 1
	case table.Among(word, "- \u2212 i inh inhibitory inhibiting inhibition negative neg"):
		return -1
	}
	return 0
}

// describe lists the columns for the account.
func (l layout) describe(t *table.Table) []string {
	roles := map[*table.Column]string{l.source: "source", l.target: "target", l.weight: "weight", l.sign: "sign"}
	var described []string
	for _, column := range t.Columns {
		if role := roles[column]; role != "" {
			described = append(described, role+" in "+column.String())
		} else if len(column.Sample) > 0 {
			described = append(described, column.String()+" ignored")
		}
	}
	return described
}
