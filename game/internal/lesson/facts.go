package lesson

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Facts are the simulator's live numbers, by name, written for a reader.
type Facts map[string]string

// FactNames returns the names that a lesson may use.
func FactNames() []string {
	return strings.Fields(`nodes rewirings rewiring connectivity branching activating activity
		start size duration avalanches runaways mean-size largest pooled
		size-exponent duration-exponent scaling-exponent predicted-exponent collapse best-collapse collapse-error
		trials trial-node trial-move trial-before trial-after trial-verdict
		since-stimulant connectivity-at-stimulant`)
}

// A Condition compares a fact with a number.
type Condition struct {
	fact, relation string
	number         float64
}

// Meet reports whether every condition holds. One on a fact that is not a number does not.
func (f Facts) Meet(conditions []Condition) bool {
	for _, c := range conditions {
		leading, _, _ := strings.Cut(strings.ReplaceAll(f[c.fact], ",", ""), " ")
		x, err := strconv.ParseFloat(leading, 64)
		if err != nil || x < c.number && c.relation != "<=" || x > c.number && c.relation != ">=" {
			return false
		}
	}
	return true
}

// Fill replaces each {name} in text with that fact.
func (f Facts) Fill(text string) string {
	for name, value := range f {
		text = strings.ReplaceAll(text, "{"+name+"}", value)
	}
	return text
}

func parseConditions(text string) (conditions []Condition, err error) {
	for part := range strings.SplitSeq(text, ",") {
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

func checkFacts(text string) error {
	for _, rest := range strings.Split(text, "{")[1:] {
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
