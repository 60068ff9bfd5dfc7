package stats

// A Finding is a power-law fit, tested and set against its rivals.
type Finding struct {
	// Failure is nil, or the error of Fit. Then only Law's Range and Tail are set.
	Failure error

	// NoRange says that the choice was widest and that no range is straight. The
	// rest then describes the range from the smallest value to the largest.
	NoRange bool

	Law                            PowerLaw
	Goodness                       Goodness
	Exponential, Lognormal, CutOff Comparison
}

// Examine chooses a range, fits a power law to s on it, tests the fit, and
// compares it on the same range with an exponential, a lognormal and a power law
// with an exponential cut-off. One seed gives one result. The only error is one
// from b.Progress.
func Examine(s Sample, choice Choice, b Bootstrap) (f Finding, err error) {
	f.Law, f.Failure = choice.Fit(s)
	if f.Failure == ErrNoRange {
		f.NoRange = true
		f.Law, f.Failure = Fit(s, s.whole())
	}
	if f.Failure != nil {
		return f, nil
	}
	if f.Goodness, err = b.test(s, f.Law, choice.autoMin); err != nil {
		return f, err
	}
	tail := s.Within(f.Law.Range)
	f.Exponential, f.Lognormal, f.CutOff = againstExponential(tail, f.Law), againstLognormal(tail, f.Law), againstCutOff(tail, f.Law)
	return f, nil
}
