package text

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"brink/sim/words"
)

// fill replaces each {name} or {name:form} in a sentence with that fact.
func (l *Language) fill(sentence string, facts []any) string {
	if !strings.Contains(sentence, "{") {
		return sentence
	}
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(sentence, "{")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		blank, after, _ := strings.Cut(rest, "}")
		name, form, _ := strings.Cut(blank, ":")
		out.WriteString(l.write(find(facts, name), form))
		sentence = after
	}
}

func find(facts []any, name string) any {
	for i := 0; i+1 < len(facts); i += 2 {
		if facts[i] == name {
			return facts[i+1]
		}
	}
	panic("text: a sentence lacks its fact " + name)
}

func (l *Language) write(fact any, form string) string {
	switch value := fact.(type) {
	case int:
		return l.count(value, form)
	case float64:
		decimals, err := strconv.Atoi(form)
		if err != nil {
			decimals = -1
		}
		return l.Decimal(value, decimals)
	case error:
		return l.Explain(value)
	}
	if form == "quoted" {
		return fmt.Sprintf("%.40q", fact)
	}
	return fmt.Sprint(fact)
}

// count picks the singular or the plural of forms, and puts the count at its #.
func (l *Language) count(count int, forms string) string {
	singular, form, inflected := strings.Cut(forms, "|")
	if !inflected {
		return l.Count(count)
	}
	if slices.Contains(strings.Fields(l.Say("number.singular")), strconv.Itoa(max(count, -count))) {
		form = singular
	}
	return strings.Replace(form, "#", l.Count(count), 1)
}

// Count writes a whole number, with its thousands set apart.
func (l *Language) Count(count int) string {
	return strings.ReplaceAll(words.Thousands(count), ",", l.Say("number.thousands"))
}

// Decimal writes a number to some decimals, or to as many as it needs if those are -1.
func (l *Language) Decimal(x float64, decimals int) string {
	return strings.Replace(strconv.FormatFloat(x, 'f', decimals, 64), ".", l.Say("number.point"), 1)
}
