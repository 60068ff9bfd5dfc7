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
	shown  *text.Phrase
}

// Facts are what a lesson may quote and test, by name.
type Facts map[string]Fact

func word(key string) Fact { return Fact{math.NaN(), text.New(key)} }

func unknown() Fact { return word("number.none") }

func count(n int) Fact { return Fact{float64(n), text.New("number.count", "value", n)} }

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

// Fill replaces each {name} in a lesson's sentence with that fact.
func (f Facts) Fill(sentence string, l *text.Language) string {
	for name, fact := range f {
		if blank := "{" + name + "}"; strings.Contains(sentence, blank) {
			sentence = strings.ReplaceAll(sentence, blank, fact.shown.In(l))
		}
	}
	return sentence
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
	for _, rest := range strings.Split(sentence, "{")[1:] {
		name, _, _ := strings.Cut(rest, "}")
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
