package table

import (
	"math"
	"math/bits"
	"strconv"
	"strings"
)

// A Number is a decimal number held exactly to 19 digits, so that 0.164 is not
// the binary fraction nearest to it.
type Number struct {
	negative bool
	digits   uint64
	exponent int // the value is digits × 10^exponent
}

// Float returns n, to within rounding.
func (n Number) Float() float64 {
	value := float64(n.digits) * math.Pow10(max(-300, min(n.exponent, 280)))
	if n.negative {
		return -value
	}
	return value
}

// Whole returns n if it is a whole number below 2^62 in size.
func (n Number) Whole() (int64, bool) {
	for n.exponent < 0 && n.digits != 0 {
		if n.digits%10 != 0 {
			return 0, false
		}
		n.digits /= 10
		n.exponent++
	}
	return n.Scaled(1, 1)
}

// Scaled returns n × times / over to the nearest whole number, if that is below
// 2^62 in size. over must be positive.
func (n Number) Scaled(times, over uint64) (int64, bool) {
	high, low := bits.Mul64(n.digits, times)
	for ; n.exponent > 0 && high|low != 0; n.exponent-- {
		if high > math.MaxUint64/16 {
			return 0, false
		}
		carry, product := bits.Mul64(low, 10)
		high, low = high*10+carry, product
	}
	for ; n.exponent < 0 && over <= math.MaxUint64/10; n.exponent++ {
		over *= 10
	}
	for ; n.exponent < 0 && high|low != 0; n.exponent++ {
		low, _ = bits.Div64(high%10, low, 10)
		high /= 10
	}
	if high >= over {
		return 0, false
	}
	quotient, remainder := bits.Div64(high, low, over)
	if quotient >= 1<<62-1 {
		return 0, false
	}
	if remainder >= over-remainder {
		quotient++
	}
	if n.negative {
		return -int64(quotient), true
	}
	return int64(quotient), true
}

// Parse reads a number whose decimal mark is mark, '.' or ','. The other of the
// two, a space or an apostrophe may divide the thousands.
func Parse(cell string, mark byte) (Number, bool) {
	if n, ok := parsePlain(cell, mark); ok {
		return n, true
	}
	plain, ok := withoutThousands(strings.ReplaceAll(cell, "\u2212", "-"), mark)
	if !ok {
		return Number{}, false
	}
	return parsePlain(plain, mark)
}

// IsNumber reports whether cell is a number with either decimal mark.
func IsNumber(cell string) bool {
	_, point := Parse(cell, '.')
	if point {
		return true
	}
	_, comma := Parse(cell, ',')
	return comma
}

func parsePlain(s string, mark byte) (n Number, ok bool) {
	if s != "" && (s[0] == '-' || s[0] == '+') {
		n.negative, s = s[0] == '-', s[1:]
	}
	fraction := false
	for i := range len(s) {
		switch c := s[i]; {
		case isDigit(c):
			ok = true
			if n.digits < 1e18 {
				n.digits = n.digits*10 + uint64(c-'0')
			} else {
				n.exponent++
			}
			if fraction {
				n.exponent--
			}
		case c == mark && !fraction:
			fraction = true
		case ok && (c == 'e' || c == 'E'):
			power, err := strconv.ParseInt(s[i+1:], 10, 16)
			n.exponent += int(power)
			return n, err == nil
		default:
			return n, false
		}
	}
	return n, ok
}

// withoutThousands removes the dividers from a number such as 1,234,567.8.
func withoutThousands(s string, mark byte) (string, bool) {
	digits := strings.TrimLeft(s, "+-")
	lead := len(digits) - len(strings.TrimLeft(digits, "0123456789"))
	rest := digits[lead:]
	if lead < 1 || lead > 3 || digits[0] == '0' {
		return s, true
	}
	for _, divider := range [...]string{".", ",", " ", "\u00a0", "\u202f", "'"} {
		if divider[0] == mark || !strings.HasPrefix(rest, divider) {
			continue
		}
		whole, _, _ := strings.Cut(rest[len(divider):], string(mark))
		for group := range strings.SplitSeq(whole, divider) {
			if len(group) != 3 || strings.Trim(group, "0123456789") != "" {
				return "", false
			}
		}
		return s[:len(s)-len(rest)] + strings.ReplaceAll(whole, divider, "") + rest[len(divider)+len(whole):], true
	}
	return s, true
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// IsMissing reports whether cell is empty, or is what a program writes where it
// has no number.
func IsMissing(cell string) bool {
	if cell == "" {
		return true
	}
	if isDigit(cell[len(cell)-1]) || len(cell) > len("-infinity") {
		return false
	}
	for _, word := range [...]string{
		"nan", "na", "n/a", "<na>", "null", "none", "inf", "-inf", "infinity", "-infinity",
		"#n/a", "#div/0!", "#value!", "#ref!", "#num!", "#name?", "#null!",
	} {
		if len(cell) == len(word) && strings.EqualFold(cell, word) {
			return true
		}
	}
	return false
}

// IsPadding reports whether cell is what a program writes to fill out a short
// column. An infinity or a spreadsheet's error is missing too, but is a fault.
func IsPadding(cell string) bool {
	return IsMissing(cell) && (cell == "" || strings.IndexByte("nN<", cell[0]) >= 0 || strings.EqualFold(cell, "#n/a"))
}
