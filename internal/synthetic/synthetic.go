// Package synthetic makes recordings whose state is known, on which the scorecard
// is measured as a classifier. Each seed also draws the settings that a lab would
// not know, such as the length of the pauses or the speed of a shared rate.
package synthetic

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"gonum.org/v1/gonum/stat/distuv"

	"brink/sim/recording"
)

// Step is the true step of time.
const Step = 4 * time.Millisecond

const channels = 200

// A Kind is one sort of source.
type Kind struct {
	Name     string
	Critical bool

	// start returns a function that gives the number of recorded spikes in each step.
	start func(d dice, spikes int) func() int
}

// Kinds returns them all, the critical ones first.
func Kinds() []Kind {
	return []Kind{
		{"Critical branching process", true, avalanches(1, 0, 1)},
		{"Critical, 200 neurons", true, avalanches(1, 200, 1)},
		{"Critical, a tenth of 2,000", true, avalanches(1, 2000, 0.1)},
		{"Subcritical, 0.8", false, avalanches(0.8, 0, 1)},
		{"Subcritical, 0.9", false, avalanches(0.9, 0, 1)},
		{"Subcritical, 0.95", false, avalanches(0.95, 0, 1)},
		{"Subcritical, 0.9, 200 neurons", false, avalanches(0.9, 200, 1)},
		{"Subcritical, 0.95, 200 neurons", false, avalanches(0.95, 200, 1)},
		{"Subcritical, 0.95, a tenth of 2,000", false, avalanches(0.95, 2000, 0.1)},
		{"Driven, 0.98", false, driven(0.98)},
		{"Supercritical, 1.2, 200 neurons", false, avalanches(1.2, 200, 1)},
		{"Periodic bursts", false, periodic},
		{"Slow lognormal rate", false, sharedRate(100, 1000, lognormal)},
		{"Fast lognormal rate", false, sharedRate(2, 10, lognormal)},
		{"Slow rectified rate", false, sharedRate(100, 1000, rectified)},
		{"Fast rectified rate", false, sharedRate(2, 10, rectified)},
		{"Poisson", false, poisson},
	}
}

// A Draw says which recording of a kind is wanted.
type Draw struct {
	Spikes int
	OnGrid bool   // or else each spike falls at random within its step
	Seed   uint64 // of the settings and the noise
	Take   uint64 // above 0, it gives other noise with the same settings
}

// Record returns spikes on 200 channels.
func (k Kind) Record(draw Draw) *recording.Recording {
	source, spikes := rand.NewPCG(draw.Seed, 0), draw.Spikes
	d, r := dice{rand.New(source)}, &recording.Recording{Spikes: make([]recording.Spike, 0, spikes)}
	for channel := range channels {
		r.Channels = append(r.Channels, strconv.Itoa(channel))
	}
	next := k.start(d, spikes)
	if draw.Take > 0 {
		source.Seed(draw.Seed, draw.Take)
	}
	for now := time.Duration(0); len(r.Spikes) < spikes; now += Step {
		first := len(r.Spikes)
		for range min(next(), spikes-first) {
			spike := recording.Spike{Time: now, Channel: d.Int32N(channels)}
			if !draw.OnGrid {
				spike.Time += time.Duration(d.Int64N(int64(Step)))
			}
			r.Spikes = append(r.Spikes, spike)
		}
		slices.SortFunc(r.Spikes[first:], func(a, b recording.Spike) int {
			return cmp.Or(cmp.Compare(a.Time, b.Time), cmp.Compare(a.Channel, b.Channel))
		})
	}
	return r
}

type dice struct{ *rand.Rand }

// between is even on a logarithmic scale.
func (d dice) between(low, high float64) float64 { return low * math.Pow(high/low, d.Float64()) }

func (d dice) poisson(mean float64) int {
	if mean <= 0 {
		return 0
	}
	return int(distuv.Poisson{Lambda: mean, Src: d}.Rand())
}

func (d dice) binomial(n int, p float64) int {
	if n == 0 || p == 1 {
		return n
	}
	return int(distuv.Binomial{N: float64(n), P: p, Src: d}.Rand())
}
