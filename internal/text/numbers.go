package text

import (
	"strconv"
	"strings"

	"brink/sim/words"
)

// A Numeral is a fact that is a number, already written with a point.
type Numeral string

// Numeral gives a number that is written with a point the language's decimal mark.
func (l *Language) Numeral(number string) string {
	return strings.Replace(number, ".", l.Say("number.point"), 1)
}

// Count writes a whole number, with its thousands set apart.
func (l *Language) Count(count int) string {
	return strings.ReplaceAll(words.Thousands(count), ",", l.Say("number.thousands"))
}

// Decimal writes a number to some decimals, or to as many as it needs if those are -1.
func (l *Language) Decimal(x float64, decimals int) string {
	return l.Numeral(strconv.FormatFloat(x, 'f', decimals, 64))
}

// TypedDecimal returns a number that a user typed, with a point for the language's mark.
func (l *Language) TypedDecimal(typed string) string {
	return strings.Replace(typed, l.Say("number.point"), ".", 1)
}

// TypedCount is TypedDecimal for a whole number, which may be written as Count
// writes it. A German's 30.000 would otherwise be read as 30.
func (l *Language) TypedCount(typed string) string {
	grouped := strings.Join(strings.Fields(typed), noBreakSpace)
	digits := strings.ReplaceAll(grouped, l.Say("number.thousands"), "")
	if count, err := strconv.Atoi(digits); err == nil && l.Count(count) == grouped {
		return digits
	}
	return l.TypedDecimal(typed)
}
