package scorecard

import (
	"math"
	"time"

	"brink/internal/meter"
	"brink/sim/recording"
)

// The ladder of bins is every power of two times 1 ms and times 1.5 ms, from 16 µs to 14 hours.
const (
	lowestRung = -6
	rungs      = 32
)

// fewestAvalanches is how many a bin must leave, to be chosen.
const fewestAvalanches = 20

// A rung counts the avalanches at one width of bin.
type rung struct {
	avalanches int
	inLong     int // the spikes in avalanches of three bins or more

	firstBin, firstSpike int // of the avalanche under way
}

func (r *rung) end(lastBin, nextBin, nextSpike int) {
	r.avalanches++
	if lastBin-r.firstBin >= 2 {
		r.inLong += nextSpike - r.firstSpike
	}
	r.firstBin, r.firstSpike = nextBin, nextSpike
}

// usable reports whether the bin shows avalanches unfolding: in far too narrow a bin
// every spike is alone, and the count is steady too. Half of the spikes must be in long
// avalanches or, on a clear plateau, a tenth.
func (r rung) usable(spikes int, fall float64) bool {
	return r.avalanches >= fewestAvalanches && (2*r.inLong >= spikes || 10*r.inLong >= spikes && fall <= 0.1)
}

// climb counts at a width and at each doubling of it, in one pass: a silence that
// parts no avalanches at one width parts none at twice that.
func climb(r *recording.Recording, narrowest recording.Width, progress meter.Func) (ladder [rungs]rung, err error) {
	before, restarts := 0, r.Restarts
	for i, spike := range r.Spikes {
		bin, restarted := r.BinAt(narrowest, spike.Time), false
		for len(restarts) > 0 && spike.Time >= restarts[0] {
			restarts, restarted = restarts[1:], i > 0
		}
		for k := 0; k < rungs && (restarted || bin>>k > before>>k+1); k++ {
			ladder[k].end(before>>k, bin>>k, i)
		}
		before = bin
		if i%stride == 0 {
			if err := progress.Report(float64(i) / float64(len(r.Spikes))); err != nil {
				return ladder, err
			}
		}
	}
	for k := range ladder {
		ladder[k].end(before>>k, 0, len(r.Spikes))
	}
	return ladder, nil
}

// steadiestBin returns the bin at which the number of avalanches falls least when it
// is doubled, and that fall as a share. A narrower bin cuts avalanches up and a wider
// one joins them. It is the zero width if no rung is usable.
func steadiestBin(r *recording.Recording, progress meter.Func) (best recording.Width, joined float64, err error) {
	lowest := math.Inf(1)
	for i, unit := range [...]time.Duration{time.Millisecond, 1500 * time.Microsecond} {
		narrowest, _ := recording.WidthOf(unit).Doubled(lowestRung)
		ladder, err := climb(r, narrowest, progress.Nth(i, 2))
		if err != nil {
			return best, 0, err
		}
		for k, at := range ladder[:rungs-1] {
			count, lost := float64(at.avalanches), float64(at.avalanches-ladder[k+1].avalanches)
			// Bins are compared by the most that the fall may be, or the noisiest would win.
			if fall := most(lost) / count; fall < lowest && at.usable(len(r.Spikes), fall) {
				best, _ = recording.WidthOf(unit).Doubled(lowestRung + k)
				lowest, joined = fall, lost/count
			}
		}
	}
	return best, joined, nil
}

// stride is how many spikes are handled between reports of progress.
const stride = 1 << 16
