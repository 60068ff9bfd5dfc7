package axis

import (
	"math"
	"strconv"
	"strings"

	"brink/sim/words"
)

// Label writes the tick's value, and an exponent to set as a superscript after
// it, which is empty unless the text ends in a power's 10.
func (t Tick) Label() (text, exponent string) {
	if !t.scientific {
		return t.marks.replace(number(t.Value, max(0, -t.place))), ""
	}
	text, exponent = "10", number(float64(t.place), 0)
	if digit := math.Round(t.Value / math.Pow10(t.place)); digit > 1 {
		text = number(digit, 0) + "×10"
	}
	return text, exponent
}

// ShortLabel is Label with k for thousands, M for millions, and then G and T.
// It writes 10⁰ as 1.
func (t Tick) ShortLabel() (text, exponent string) {
	groups := min(t.place/3, 4)
	switch {
	case t.scientific && t.place == 0:
		return number(t.Value, 0), ""
	case t.scientific || t.Value == 0 || groups < 1:
		return t.Label()
	}
	return t.marks.replace(number(t.Value/math.Pow10(3*groups), 0)) + " kMGT"[groups:groups+1], ""
}

// marks are a language's decimal mark and what sets its thousands apart.
type marks struct{ point, thousands string }

// replace puts them in place of English's, unless there are none.
func (m marks) replace(number string) string {
	if m.point == "" {
		return number
	}
	return strings.NewReplacer(".", m.point, ",", m.thousands).Replace(number)
}

// number writes a value with a true minus sign and commas between thousands.
func number(value float64, decimals int) string {
	text := strconv.FormatFloat(value, 'f', decimals, 64)
	switch digits := strings.TrimPrefix(text, "-"); {
	case len(digits) > 10:
		text = strconv.FormatFloat(math.Abs(value), 'g', 6, 64)
	case decimals == 0:
		text = words.Thousands(int(math.Round(math.Abs(value))))
	default:
		text = digits
	}
	if value < 0 {
		return "−" + text
	}
	return text
}
