package graph

import (
	"cmp"
	"slices"
	"strings"

	"brink/internal/said"
	"brink/internal/table"
	"brink/internal/text"
	"brink/sim/input"
)

// A meaning is what a value says about the sign of a link.
type meaning int

const (
	unknown meaning = iota
	activating
	inhibiting
	unlinked // a sign of 0
)

// meaning reads a number, a word for a sign, or a transmitter.
func (f *Field) meaning(text string) meaning {
	if f.ifTrue != 0 && truth(text) != 0 {
		return meaningOf(f.ifTrue * truth(text))
	}
	if n, ok := Number(text); ok {
		return meaningOf(n)
	}
	switch sign := cmp.Or(SignOf(text), TransmitterSign(text)); {
	case sign != 0:
		return meaningOf(sign)
	case speaksOfInhibition(text):
		return inhibiting
	case isGapJunction(text):
		return activating
	}
	return unknown
}

func meaningOf(sign float64) meaning {
	return [...]meaning{inhibiting, unlinked, activating}[cmp.Compare(sign, 0)+1]
}

// isStrict reports whether every value of a field of signs must be understood.
func (f *Field) isStrict() bool { return f.role == "sign" && !f.chosen }

// A signTally holds the first few distinct values of the field of signs, by their meaning.
type signTally struct {
	listed []string // the option inhibiting
	seen   [unlinked + 1][]string
}

// read returns the meaning of a sign, and counts it.
func (t *signTally) read(v Value) meaning {
	const mostSeen = 12
	is := func(item string) bool { return strings.EqualFold(item, v.Text) }
	m := v.Field.meaning(v.Text)
	switch {
	case t.listed == nil, t.noneListed() && m == unlinked:
	case !t.noneListed() && slices.ContainsFunc(t.listed, is):
		m = inhibiting
	default:
		m = activating
	}
	if len(t.seen[m]) < mostSeen && !slices.ContainsFunc(t.seen[m], is) {
		t.seen[m] = append(t.seen[m], strings.Clone(v.Text))
	}
	return m
}

func (t *signTally) noneListed() bool { return slices.Equal(t.listed, []string{"none"}) }

// check asks about signs that are not plain: words that are not known, and codes such
// as 0 and 1, of which either may stand for inhibition.
func (t *signTally) check(f *Field) error {
	inhibits := t.seen[inhibiting] != nil
	codes := slices.Concat(t.seen[unlinked], t.seen[activating])
	switch {
	case t.listed != nil && !t.noneListed() && !inhibits:
		return said.Fault(0, "read.option.inhibiting-absent", "column", f.label, "values", quoted(codes))
	case t.listed != nil, f.role == "transmitter":
	case t.seen[unknown] != nil && (f.isStrict() || !inhibits && !slices.ContainsFunc(codes, isName)):
		return t.ask(f, t.seen[unknown])
	case !inhibits && f.ifTrue == 0 && (t.seen[unlinked] != nil || areTwoNumbers(codes)):
		return t.ask(f, codes)
	}
	return nil
}

func areTwoNumbers(codes []string) bool {
	if len(codes) != 2 {
		return false
	}
	first, isNumber := Number(codes[0])
	second, isAnother := Number(codes[1])
	return isNumber && isAnother && first != second
}

// ask offers each of the doubtful values as one that inhibits, and then none of them.
func (t *signTally) ask(f *Field, doubtful []string) error {
	const mostOffered = 4
	question := said.Fault(0, "read.ask.which-inhibit", "column", f.label, "values", quoted(doubtful)).SettledBy("inhibiting")
	unlistable := func(value string) bool { return value == "" || value == "none" || strings.Contains(value, ",") }
	known := slices.DeleteFunc(slices.Clone(t.seen[inhibiting]), unlistable)
	for _, value := range doubtful[:min(len(doubtful), mostOffered)] {
		if !unlistable(value) {
			said.Offer(question, strings.Join(append(known, value), ","), text.New("read.reading.inhibits", "value", table.Quote(value)))
		}
	}
	last := text.New("read.reading.all-activate")
	if t.seen[unlinked] != nil && len(known) == 0 {
		last = text.New("read.reading.zero-unlinked")
	}
	said.Offer(question, cmp.Or(strings.Join(known, ","), "none"), last)
	return question
}

// note says how words were taken, unless they are plain words for signs.
func (t *signTally) note(account *input.Account) {
	all := slices.Concat(t.seen[:]...)
	if t.listed == nil && !slices.ContainsFunc(all, func(value string) bool { return SignOf(value) == 0 && !table.IsNumber(value) }) {
		return
	}
	said.Note(account, "read.network.signs", "inhibiting", quoted(t.seen[inhibiting]), "activating", quoted(slices.Concat(t.seen[activating], t.seen[unknown])))
	if t.listed == nil && slices.ContainsFunc(all, func(value string) bool { return TransmitterSign(value) != 0 }) {
		said.Note(account, "read.network.flies")
	}
}

func quoted(values []string) *text.Phrase {
	if len(values) == 0 {
		return text.New("read.network.nothing")
	}
	var list []string
	for _, value := range values {
		list = append(list, table.Quote(value))
	}
	return text.New("read.as-is", "text", strings.Join(list, ", "))
}
