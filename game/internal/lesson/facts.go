package lesson

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"brink/internal/text"
	"brink/sim/signature"
)

// A Fact is one of the simulator's live numbers, or a word.
type Fact struct {
	number float64 // to the decimals that are shown; NaN if there is none
	shown  any     // a count or a phrase
}

// Facts are what a lesson may quote and test, by name.
type Facts map[string]Fact

func word(key string) Fact { return Fact{math.NaN(), text.New(key)} }

func unknown() Fact { return word("number.none") }

func count(n int) Fact { return Fact{float64(n), n} }

// measure is a number to from 0 to 3 decimals, or unknown if that is nil.
func measure(x *float64, decimals int) Fact {
	if x == nil {
		return unknown()
	}
	scale := math.Pow10(decimals)
	rounded := math.Round(*x*scale) / scale
	return Fact{rounded, text.New("number.decimals."+strconv.Itoa(decimals), "value", rounded)}
}

func estimate(e signature.Estimate) Fact {
	return Fact{measure(e.Exponent, 2).number, text.Estimate(e.Exponent, e.Error)}
}

// FactNames returns the names that a lesson may use.
func FactNames() []string { return slices.Sorted(maps.Keys(new(Tutor).factsOf(Scene{}))) }

// A Condition compares a fact with a number.
type Condition struct {
	fact, relation string
	number         float64
}

// Meet reports whether every condition holds. One on a fact that is not a number does not.
func (f Facts) Meet(conditions []Condition) bool {
	for _, c := range conditions {
		x := f[c.fact].number
		if !(x == c.number || x < c.number && c.relation == "<=" || x > c.number && c.relation == ">=") {
			return false
		}
	}
	return true
}

// Progress returns how far the count that a step waits for has come, from 0 to 1. It is
// 0 if there is none, or if the student has yet to do something else.
func (f Facts) Progress(conditions []Condition) (done float64) {
	for _, c := range conditions {
		counts := c.relation == ">=" && slices.Contains([]string{"avalanches", "rewirings", "since-action", "since-stimulant"}, c.fact)
		if x := f[c.fact].number; counts && x > 0 {
			done = min(x/c.number, 1)
		} else if !f.Meet([]Condition{c}) && f["rewiring"].number == 0 { // while it rewires, the network may get there by itself
			return 0
		}
	}
	return done
}

// Fill puts the facts into an explanation.
func (f Facts) Fill(s Sentence, l *text.Language) string {
	var pairs []any
	for name, fact := range f {
		pairs = append(pairs, name, fact.shown)
	}
	return l.SayOr(s.Key, s.Words, pairs...)
}

func parseConditions(line string) (conditions []Condition, err error) {
	for part := range strings.SplitSeq(line, ",") {
		words := append(strings.Fields(part), "", "", "")
		number, err := strconv.ParseFloat(words[2], 64)
		if err != nil || !slices.Contains([]string{"=", "<=", ">="}, words[1]) {
			return nil, fmt.Errorf(`%.40q is not a condition such as "avalanches >= 1000"`, strings.TrimSpace(part))
		}
		if err := checkFact(words[0]); err != nil {
			return nil, err
		}
		conditions = append(conditions, Condition{words[0], words[1], number})
	}
	return conditions, nil
}

func checkFacts(sentence string) error {
	parts := strings.Split(sentence, "{")[1:]
	for i, rest := range parts {
		blank, _, closed := strings.Cut(rest, "}")
		if !closed && i < len(parts)-1 {
			return fmt.Errorf("the brace before %.30q is not closed", rest)
		}
		name, _, _ := strings.Cut(blank, ":")
		if err := checkFact(name); err != nil {
			return err
		}
	}
	return nil
}

func checkFact(name string) error {
	if !slices.Contains(FactNames(), name) {
		return fmt.Errorf("%.30q is not a fact; the facts are %s", name, strings.Join(FactNames(), ", "))
	}
	return nil
}
