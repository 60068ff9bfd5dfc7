package text

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// mostDecimals keeps a user's file from asking for a number of any length.
const mostDecimals = 20

// A duration is a fact that writes itself as a number and a unit, such as "24.38 ms".
type duration interface {
	Seconds() float64
	String() string
}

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
		fact, given := find(facts, name)
		if !given {
			panic("text: a sentence lacks its fact " + name)
		}
		out.WriteString(l.write(fact, form))
		sentence = after
	}
}

func find(facts []any, name string) (fact any, given bool) {
	for i := 0; i+1 < len(facts); i += 2 {
		if facts[i] == name {
			return facts[i+1], true
		}
	}
	return nil, false
}

func (l *Language) write(fact any, form string) string {
	switch value := fact.(type) {
	case int:
		return l.count(value, form)
	case float64:
		decimals, err := strconv.Atoi(form)
		if err != nil || decimals > mostDecimals {
			decimals = -1
		}
		return l.Decimal(value, decimals)
	case Numeral:
		return l.Numeral(string(value))
	case duration:
		return l.Numeral(value.String())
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
