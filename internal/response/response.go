// Package response measures how a network answers a steady drive, and the dynamic
// range of that answer, after Kinouchi and Copelli (2006).
package response

import (
	"math"

	"brink/sim"
)

// The drives are rates r, at which each node also fires with chance 1 - exp(-r) in
// each step. They are evenly spaced on a logarithmic axis.
const (
	LeastDrive, MostDrive = 1e-5, 10.0
	drivesPerDecade       = 4
	drives                = 6*drivesPerDecade + 1
)

// Activity is averaged after SettlingTimes exhaust times. Under a weak drive it may
// come in bursts about an exhaust time apart, so the average is then longer. An
// exhaust time counts as at least leastTime steps, which activity needs in any case
// to die out and to be averaged.
const (
	SettlingTimes          = 2
	leastTime              = 300
	weakDrive              = 0.05
	weakTimes, strongTimes = 8, 1
)

// kick is the share of the nodes that are fired at the start, so that any activity
// that can sustain itself does not wait on a weak drive to begin.
const kick = 0.1

// A Curve is the response of one network.
type Curve struct {
	// Resting is the activity that sustains itself with no drive.
	Resting float64 `json:"resting"`
	Points  []Point `json:"curve"`
}

// A Point is F(r), the mean share of the nodes that are on under a drive.
type Point struct {
	Drive    float64 `json:"drive"`
	Activity float64 `json:"activity"`
	Silent   float64 `json:"silent"` // the share of the steps in which none is
}

// Chance returns the chance in each step that a drive fires a node.
func Chance(drive float64) float64 { return -math.Expm1(-drive) }

// Measure drives a fresh copy of net at each rate. It calls pause often, with the
// share that is done; an error from that ends it.
func Measure(net *sim.Network, exhaust int, seed uint64, pause func(done float64) error) (curve Curve, err error) {
	for i := range drives + 1 {
		drive := LeastDrive * math.Pow(10, float64(i)/drivesPerDecade)
		if i == drives {
			drive = 0
		}
		point, _, err := Drive(net, drive, exhaust, seed, uint64(i), func() error { return pause(float64(i) / drives) })
		if err != nil {
			return curve, err
		}
		curve.Points = append(curve.Points, point)
	}
	return Curve{Resting: curve.Points[drives].Activity, Points: curve.Points[:drives]}, nil
}

// Drive measures one point on a copy of net, and returns that copy, settled under
// the drive. Silenced nodes do not count.
func Drive(net *sim.Network, drive float64, exhaust int, seed, stream uint64, pause func() error) (Point, *sim.Sampler, error) {
	living := 0
	for node := range net.Nodes() {
		if !net.Silent(node) {
			living++
		}
	}
	sampler, err := sim.NewSampler(net, sim.AvalancheRule{Exhaust: exhaust, MaxDuration: 1}, seed, stream)
	if err != nil {
		return Point{}, nil, err
	}
	sampler.Drive(kick)
	point, err := average(sampler, drive, max(exhaust, leastTime), max(living, 1), pause)
	return point, sampler, err
}

func average(sampler *sim.Sampler, drive float64, exhaust, nodes int, pause func() error) (Point, error) {
	const nodeStepsPerPause = 1 << 15
	steps, chance, spikes, silent := strongTimes*exhaust, Chance(drive), 0, 0
	if drive < weakDrive {
		steps = weakTimes * exhaust
	}
	for step := -SettlingTimes * exhaust; step < steps; step++ {
		sampler.Drive(chance)
		if on := len(sampler.Active()); step >= 0 {
			spikes, silent = spikes+on, silent+1-min(on, 1)
		}
		if step%(1+nodeStepsPerPause/nodes) != 0 {
			continue
		}
		if err := pause(); err != nil {
			return Point{}, err
		}
	}
	return Point{drive, float64(spikes) / float64(steps) / float64(nodes), float64(silent) / float64(steps)}, nil
}
