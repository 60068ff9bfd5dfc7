package lattice

// The functions of package math give different bits on different platforms, and
// some processors fuse a product with a following sum. This file uses only the four
// basic operations, and rounds every product that could be added by a conversion.

import (
	"sync"

	"brink/sim/internal/random"
	"brink/sim/internal/wiring"
)

// certain is a chance of 1, in the units of a draw of 31 bits.
const certain = 1 << 31

// A decay gives exp(-rate × n) for whole n, as the product of two entries of tables.
type decay struct {
	fine   [fineSteps]float64
	coarse []float64 // for multiples of fineSteps, up to where it is negligible
}

const fineSteps = 4096

// newDecay returns the decay at a rate from 0 to 1, for n up to most.
func newDecay(rate float64, most int) *decay {
	growth := 0.0
	for n, term := 1.0, 1.0; growth+term != growth; n++ { // the Taylor series of exp(rate)
		growth += term
		term = term * rate / n
	}
	d, value := new(decay), 1.0
	for n := range d.fine {
		d.fine[n], value = value, value/growth
	}
	for power := 1.0; len(d.coarse) <= most/fineSteps && power > 0.1/certain; power *= value {
		d.coarse = append(d.coarse, power)
	}
	return d
}

func (d *decay) at(n uint32) float64 {
	if int(n/fineSteps) >= len(d.coarse) {
		return 0
	}
	return float64(d.coarse[n/fineSteps] * d.fine[n%fineSteps])
}

// logistic returns 1 / (1 + exp(-rate × n)), in units of 1/certain.
func (d *decay) logistic(n int32) uint32 {
	odds := d.at(uint32(max(n, -n)))
	unlikely := uint32(certain * odds / (1 + odds))
	if n < 0 {
		return unlikely
	}
	return certain - unlikely
}

// Offsets are Gaussian, in millionths. The two in a billion that would lie beyond
// offsetReach are left out.
const (
	offsetMean  = -wiring.Unit / 10
	offsetWidth = wiring.Unit / 10
	offsetReach = 6 * offsetWidth
)

// bell gives exp(-x) for x in millionths, as far as offsets need it.
var bell = sync.OnceValue(func() *decay { return newDecay(1.0/wiring.Unit, 18*wiring.Unit) })

// drawOffsets fills in offsets by rejection: it draws a departure x from the mean
// evenly, and keeps it with chance exp(-x² / 2 width²).
func drawOffsets(offsets []int32, draws *random.Stream) {
	const perMillionth = 2 * offsetWidth * offsetWidth / wiring.Unit
	density := bell()
	for node := 0; node < len(offsets); {
		x := int64(draws.Below(2*offsetReach+1) - offsetReach)
		offsets[node] = offsetMean + int32(x)
		if draws.Below(certain) < int(certain*density.at(uint32(x*x/perMillionth))) {
			node++
		}
	}
}
