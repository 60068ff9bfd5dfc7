package finitesize

import (
	"brink/sim/signature"
	"brink/sim/stats"
)

// An Exponent is one of a size's three, as its best fit.
type Exponent struct {
	Name string // its JSON key
	signature.Estimate
	Range   stats.Range
	Verdict string // why it is not to be called a power law's, if it is not
	Windows []Window
}

// Exponents returns those of size, of duration, and of mean size against duration.
func (s Size) Exponents() [3]Exponent {
	return [3]Exponent{
		{"size", s.BestFits.Size.estimate(), s.Size.Range(), s.Size.Verdict, s.Ranges.Size},
		{"duration", s.BestFits.Duration.estimate(), s.Duration.Range(), s.Duration.Verdict, s.Ranges.Duration},
		{"scaling", s.BestFits.Scaling.estimate(), s.Scaling.Range(), s.Scaling.Verdict, s.Ranges.Scaling},
	}
}

func (w *Window) estimate() signature.Estimate {
	if w == nil {
		return signature.Estimate{}
	}
	return signature.Estimate{Exponent: &w.Exponent, Error: &w.Error}
}
