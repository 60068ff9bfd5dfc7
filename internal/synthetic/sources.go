package synthetic

import "math"

// avalanches begin with one spike, after a pause of 30 to 300 steps on average. With
// no number of neurons the offspring are Poisson. Otherwise every spike may fire any
// neuron that has not just fired. An avalanche is stopped after 1,000 steps, or a
// tenth of the recording.
func avalanches(m float64, neurons int, seen float64) func(dice, int) func() int {
	return func(d dice, spikes int) func() int {
		meanPause, pause, active, size, steps := d.between(30, 300), 0, 0, 0, 0
		return func() int {
			switch {
			case active == 0 && pause > 0:
				pause--
				return 0
			case active == 0:
				active, size, steps, pause = 1, 0, 0, 1+int(meanPause*d.ExpFloat64())
			case steps >= 1000 || size >= spikes/10:
				active = 0
			case neurons == 0:
				active = d.poisson(m * float64(active))
			default:
				active = d.binomial(neurons-active, 1-math.Pow(1-m/float64(neurons), float64(active)))
			}
			recorded := d.binomial(active, seen)
			size, steps = size+recorded, steps+1
			return recorded
		}
	}
}

// driven is a branching process that gets 0.02 to 2 spikes from outside in each step.
func driven(m float64) func(dice, int) func() int {
	return func(d dice, _ int) func() int {
		drive := d.between(0.02, 2)
		active := int(drive / (1 - m))
		return func() int {
			active = d.poisson(m*float64(active) + drive)
			return active
		}
	}
}

// periodic has a burst of 50 to 500 spikes every 100 to 1,000 steps, over a faint background.
func periodic(d dice, _ int) func() int {
	period, size, width, background, step := int(d.between(100, 1000)), d.between(50, 500), d.between(2, 10), d.between(0.005, 0.1), 0
	return func() int {
		step++
		z := float64(step%period-period/2) / width
		return d.poisson(background + size*math.Exp(-z*z/2)/(width*math.Sqrt(2*math.Pi)))
	}
}

// sharedRate makes independent neurons follow one Ornstein-Uhlenbeck process of unit
// variance, which relaxes in so many steps.
func sharedRate(fastest, slowest float64, shape func(dice) func(x float64) float64) func(dice, int) func() int {
	return func(d dice, _ int) func() int {
		kept, rate, x := math.Exp(-1/d.between(fastest, slowest)), shape(d), d.NormFloat64()
		return func() int {
			x = kept*x + math.Sqrt(1-kept*kept)*d.NormFloat64()
			return d.poisson(rate(x))
		}
	}
}

func lognormal(d dice) func(float64) float64 {
	mean, spread := d.between(0.2, 2), d.between(1, 2)
	return func(x float64) float64 { return mean * math.Exp(spread*x-spread*spread/2) }
}

func rectified(d dice) func(float64) float64 {
	gain, threshold := d.between(1, 20), d.Float64()
	return func(x float64) float64 { return gain * (x - threshold) }
}

func poisson(d dice, _ int) func() int {
	rate := d.between(0.2, 2)
	return func() int { return d.poisson(rate) }
}
