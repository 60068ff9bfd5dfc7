package response

import (
	"math"
	"slices"
)

// The dynamic range lies between these shares of the way from the baseline to
// all nodes on.
const lowLevel, highLevel = 0.1, 0.9

// IsolatedRange is the exact dynamic range of nodes with no links, whose response
// is 1 - exp(-r): 13.4 dB.
func IsolatedRange() float64 { return decibels(math.Log1p(-highLevel) / math.Log1p(-lowLevel)) }

func decibels(ratio float64) float64 { return 10 * math.Log10(ratio) }

// Baseline returns the activity under the least drive.
func (c Curve) Baseline() float64 { return c.Points[0].Activity }

// SelfExcited reports whether a tenth of the nodes are on under no drive or any up
// to 0.0001, or one below 0.001 takes the activity to the lower level. Exhaustion stops a
// critical network short of both: it needs about F² to sustain F. Single spikes must
// then be setting off lasting activity, or bursts through the whole network. A little
// more drive only shortens the wait for the next burst, which can pass for sensitivity.
func (c Curve) SelfExcited() bool {
	const faintDrive = 1.01e-4 // with room for rounding
	faintlyExcited := slices.ContainsFunc(c.Points, func(p Point) bool { return p.Drive < faintDrive && p.Activity > lowLevel })
	return c.Resting > lowLevel || faintlyExcited || c.driveAt(lowLevel) < 0.001
}

// Bounds returns r10 and r90, the drives at which the curve last rises through
// the two levels. It reports false if the curve is saturated from the start.
func (c Curve) Bounds() (low, high float64, found bool) {
	if c.Baseline() > 0.99 {
		return 0, 0, false
	}
	return c.driveAt(lowLevel), c.driveAt(highLevel), true
}

// Range returns the dynamic range 10 log₁₀(r90/r10) in dB, or nil if there are no bounds.
func (c Curve) Range() *float64 {
	low, high, found := c.Bounds()
	if !found {
		return nil
	}
	return new(decibels(high / low))
}

// driveAt interpolates on the axes log r and log(-log(1 - F)). The curve of
// isolated nodes is straight on those, so the spacing of the drives adds no error there.
func (c Curve) driveAt(level float64) float64 {
	levelOf := func(p Point) float64 { return (p.Activity - c.Baseline()) / (1 - c.Baseline()) }
	straighten := func(level float64) float64 { return math.Log(-math.Log1p(-min(max(level, 1e-9), 1-1e-9))) }
	i := len(c.Points) - 2
	for i > 0 && levelOf(c.Points[i]) >= level {
		i--
	}
	below, above := c.Points[i], c.Points[i+1]
	from, to := straighten(levelOf(below)), straighten(levelOf(above))
	return below.Drive * math.Pow(above.Drive/below.Drive, (straighten(level)-from)/(to-from))
}
