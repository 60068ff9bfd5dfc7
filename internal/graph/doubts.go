package graph

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"brink/internal/table"
	"brink/sim/input"
)

// evidence is what an ignored field has shown that ought not to be ignored.
type evidence struct {
	line      int    // of the first value that inhibits, on a link that was read as activating
	example   string // that value
	worded    bool   // some value is not a number
	plain     bool   // some value that inhibits is more than a letter or a dash
	activates bool   // some value is a word for activation
}

// watch weighs a value of an ignored field against the weight that its edge was given.
func (f *Field) watch(text string, weight float64, line int) {
	f.worded = f.worded || !table.IsNumber(text)
	m := f.meaning(text)
	f.activates = f.activates || m == activating && f.worded && SignOf(text) > 0
	if m != inhibiting || weight < 0 {
		return
	}
	f.plain = f.plain || f.ifTrue != 0 || utf8.RuneCountInString(text) > 1
	if f.line == 0 {
		f.line, f.example = line, strings.Clone(text)
	}
}

// checkFields holds the roles of the fields against the whole file, and describes them.
func (b *Builder) checkFields() error {
	s := &b.fields
	if s.edges == 0 && s.all == nil { // a matrix
		return nil
	}
	for _, role := range Roles() {
		if key := s.given[role]; key != "" && key != "none" && s.with(role) == nil {
			return input.Errorf(0, "columns gives the %s as %s, but the file has no such column or attribute", role, table.Quote(key))
		}
	}
	b.Option("columns")
	if doubted := slices.DeleteFunc(slices.Clone(s.all), func(f *Field) bool { return !b.doubts(f) }); len(doubted) > 0 {
		return s.ask(doubted)
	}
	s.describe(&b.Account)
	sign := s.with("sign transmitter")
	if sign == nil {
		return nil
	}
	b.Option("inhibiting")
	b.signs.note(&b.Account)
	return b.signs.check(sign)
}

// doubts reports whether an ignored field may hold the signs. It may if the reading
// found no inhibition, or found it in weights whose name is no better.
func (b *Builder) doubts(f *Field) bool {
	if f.role != "" || f.line == 0 || !f.plain && !f.activates || DescribesTarget(f.name) {
		return false
	}
	weight := b.fields.with("weight")
	return !b.links.inhibits || weight != nil && b.fields.with("sign") == nil && f.holdsWeights() && f.claim() >= weight.claim()
}

func (f *Field) holdsWeights() bool { return !f.worded && f.ifTrue == 0 }

// claim ranks a field's name as that of the weights.
func (f *Field) claim() int {
	switch {
	case strings.EqualFold(f.name, "weight"):
		return 2
	case RoleOf(f.name) == "weight":
		return 1
	}
	return 0
}

// ask offers to take the signs from each of the doubted fields, or from none.
func (s *fieldSet) ask(doubted []*Field) error {
	const mostOffered = 4
	first := doubted[0]
	question := input.Errorf(first.line, "%s holds %s, which may mean that the link inhibits", first.label, table.Quote(first.example)).SettledBy("columns")
	weight, sign := s.with("weight"), s.with("sign transmitter")
	for _, f := range doubted[:min(len(doubted), mostOffered)] {
		if f.holdsWeights() {
			offer(question, s.choice(f, nil), "the weights are in "+f.label)
		} else {
			offer(question, s.choice(weight, f), "the signs are in "+f.label)
		}
	}
	unchanged := s.choice(weight, sign)
	if first.column != nil {
		question.Preview = s.preview
	} else if weight == nil && sign == nil {
		unchanged = strings.TrimPrefix(unchanged+",sign=none", ",")
	}
	if source := cmp.Or(sign, weight); source != nil {
		offer(question, unchanged, "the signs are those of "+source.label)
	} else {
		offer(question, unchanged, "every link activates")
	}
	return question
}

// choice returns the value of the option columns that picks two fields, which may be nil.
func (s *fieldSet) choice(weight, sign *Field) string {
	var pairs []string
	for i, f := range []*Field{s.with("source"), s.with("target"), weight, sign} {
		if f != nil {
			pairs = append(pairs, Roles()[i]+"="+f.key)
		}
	}
	return strings.Join(pairs, ",")
}

func (s *fieldSet) describe(account *input.Account) {
	for _, f := range s.all {
		switch {
		case f.role != "":
			account.Columns = append(account.Columns, f.role+" in "+f.label)
		case f.directs:
			account.Columns = append(account.Columns, "direction in "+f.label)
		case f.column == nil || len(f.column.Sample) > 0:
			account.Columns = append(account.Columns, f.label+" ignored")
		}
	}
	if s.with("weight sign transmitter") == nil {
		account.Note("The file gives no signs, so every link is activating.")
	}
}
