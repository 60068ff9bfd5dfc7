// Package meter divides the progress of long work among its stages.
package meter

// A Func is told the share of the work that is done. An error from it stops the
// work. It may be nil.
type Func func(done float64) error

// Report calls f, if there is one.
func (f Func) Report(done float64) error {
	if f == nil {
		return nil
	}
	return f(done)
}

// Part returns the meter of the stretch of work between two shares of the whole.
func (f Func) Part(from, to float64) Func {
	return func(done float64) error { return f.Report(from + (to-from)*done) }
}

// Nth returns the meter of one of several equal stretches, counted from 0.
func (f Func) Nth(n, count int) Func {
	return f.Part(float64(n)/float64(count), float64(n+1)/float64(count))
}
