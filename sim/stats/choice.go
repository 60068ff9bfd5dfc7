package stats

import (
	"fmt"
	"strconv"
	"strings"
)

// largestBound keeps the ends of a range exact as floating-point numbers.
const largestBound = 1_000_000_000_000_000

// A Choice says how the range of a fit is chosen. It is written as one of
//
//	LO:HI    the integers from LO to HI
//	LO:      from LO, with no upper bound
//	auto:    from the bound of Clauset, Shalizi and Newman (2009)
//	auto:HI  the same, up to HI
//	widest   the widest bounded range that is straight
//
// The zero value is widest. A *Choice can serve as a command-line flag.
type Choice struct {
	bounds  Range // Min is 0 unless it is fixed
	autoMin bool
}

// Exactly returns the choice of a fixed range.
func Exactly(r Range) Choice { return Choice{bounds: r} }

// ParseChoice reads a choice. The empty text means widest.
func ParseChoice(text string) (Choice, error) {
	plain := strings.ToLower(strings.TrimSpace(text))
	if plain == "" || plain == "widest" {
		return Choice{}, nil
	}
	low, high, found := strings.Cut(plain, ":")
	low, high = strings.TrimSpace(low), strings.TrimSpace(high)
	if !found || low == "" {
		return Choice{}, fmt.Errorf("%q is not a range: write LO:HI (such as 4:256), LO: for no upper bound, auto: or widest", text)
	}
	c := Choice{autoMin: low == "auto"}
	var err error
	if !c.autoMin {
		c.bounds.Min, err = parseBound(low)
	}
	if err == nil && high != "" {
		c.bounds.Max, err = parseBound(high)
	}
	if err != nil {
		return Choice{}, fmt.Errorf("range %q: %w", text, err)
	}
	if c.bounds.Bounded() && c.bounds.Max <= max(c.bounds.Min, 1) {
		return Choice{}, fmt.Errorf("range %q: the upper bound must be above the lower bound", text)
	}
	return c, nil
}

func parseBound(text string) (int, error) {
	bound, err := strconv.Atoi(text)
	if err != nil || bound < 1 || bound > largestBound {
		return 0, fmt.Errorf("the bound %q is not a whole number from 1 to 10^15", text)
	}
	return bound, nil
}

// Fixed returns the range, if the choice does not depend on the data.
func (c Choice) Fixed() (r Range, ok bool) { return c.bounds, c.bounds.Min > 0 }

// Fit chooses the range and fits a power law to s on it. The errors are those of
// [Fit] and, for widest, ErrNoRange.
func (c Choice) Fit(s Sample) (PowerLaw, error) {
	switch {
	case c == Choice{}:
		return FitWidest(s, PowerLaw.Straight)
	case c.autoMin:
		return fitLowerBound(s, c.bounds.Max, false)
	}
	return Fit(s, c.bounds)
}

// String returns the choice as ParseChoice reads it.
func (c Choice) String() string {
	if c == (Choice{}) {
		return "widest"
	}
	text := "auto:"
	if !c.autoMin {
		text = strconv.Itoa(c.bounds.Min) + ":"
	}
	if c.bounds.Bounded() {
		text += strconv.Itoa(c.bounds.Max)
	}
	return text
}

// Set replaces c with the choice in text, unless that is not one.
func (c *Choice) Set(text string) error {
	parsed, err := ParseChoice(text)
	if err == nil {
		*c = parsed
	}
	return err
}

// Type names the kind of value in a command's help.
func (c *Choice) Type() string { return "range" }
