package text

import (
	"strconv"
	"strings"
)

// A Phrase is a sentence with its facts, to be put into a language later. As an
// error it reads in English. A nil *Phrase says nothing.
type Phrase struct {
	key   string
	facts []any
}

// New returns the phrase that [Language.Say] would say.
func New(key string, facts ...any) *Phrase { return &Phrase{key, facts} }

// In returns the phrase in a language.
func (p *Phrase) In(l *Language) string {
	if p == nil {
		return ""
	}
	return l.Say(p.key, p.facts...)
}

// Error returns the phrase in English.
func (p *Phrase) Error() string { return p.In(English()) }

// Explain returns an error in the language if it is a phrase, or joins or wraps
// any, and otherwise in its own words. A nil error gives "".
func (l *Language) Explain(err error) string {
	switch err := err.(type) {
	case nil:
		return ""
	case interface{ In(*Language) string }:
		return err.In(l)
	case interface{ Unwrap() []error }:
		var lines []string
		for _, part := range err.Unwrap() {
			lines = append(lines, l.Explain(part))
		}
		return strings.Join(lines, "\n")
	case interface{ Unwrap() error }:
		if cause := err.Unwrap(); cause != nil {
			return strings.Replace(err.(error).Error(), cause.Error(), l.Explain(cause), 1)
		}
	}
	return err.Error()
}

// Estimate returns a number with its error, if it has one, as in "1.49 ± 0.02".
// A nil number is "none". The error is never rounded down to zero.
func Estimate(value, standardError *float64) *Phrase {
	if value == nil {
		return New("number.none")
	}
	if standardError == nil {
		return New("number.decimals.2", "value", *value)
	}
	return New("number.estimate", "value", *value, "error", max(*standardError, 0.01))
}

// Range returns "4 to 256", or "4 and up" if high is 0.
func Range(low, high int) *Phrase {
	if high == 0 {
		return New("number.from", "low", float64(low))
	}
	return New("number.range", "low", float64(low), "high", float64(high))
}

// Fixed returns a number to so many decimals.
func Fixed(value float64, decimals int) *Phrase {
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(value, 'f', decimals, 64), ".")
	return New("number.fixed", "whole", whole, "point", New("number.point"), "fraction", fraction)
}
