package graph

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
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
			return said.Fault(0, "read.option.no-attribute", "role", role, "name", table.Quote(key))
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
	question := said.Fault(first.line, "read.ask.may-inhibit", "column", first.label, "value", table.Quote(first.example)).SettledBy("columns")
	weight, sign := s.with("weight"), s.with("sign transmitter")
	for _, f := range doubted[:min(len(doubted), mostOffered)] {
		if f.holdsWeights() {
			said.Offer(question, s.choice(f, nil), text.New("read.reading.weights", "column", f.label))
		} else {
			said.Offer(question, s.choice(weight, f), text.New("read.reading.signs", "column", f.label))
		}
	}
	unchanged := s.choice(weight, sign)
	if first.column != nil {
		question.Preview = s.preview
	} else if weight == nil && sign == nil {
		unchanged = strings.TrimPrefix(unchanged+",sign=none", ",")
	}
	if source := cmp.Or(sign, weight); source != nil {
		said.Offer(question, unchanged, text.New("read.reading.signs-of", "column", source.label))
	} else {
		said.Offer(question, unchanged, text.New("read.reading.activating"))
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
			said.Column(account, "read.role."+f.role, "column", f.label)
		case f.directs:
			said.Column(account, "read.role.direction", "column", f.label)
		case f.column == nil || len(f.column.Sample) > 0:
			said.Column(account, "read.columns.ignored", "column", f.label)
		}
	}
	if s.with("weight sign transmitter") == nil {
		said.Note(account, "read.network.no-signs")
	}
}
