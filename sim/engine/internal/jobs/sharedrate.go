package jobs

import (
	"math"
	"math/rand/v2"
	"strconv"
	"time"

	"brink/internal/said"
	"brink/sim/input"
	"brink/sim/recording"
	"brink/sim/stats"
)

// sharedRate returns a recording of neurons that have no links, and fire at random at one
// rate: the part above zero of an Ornstein-Uhlenbeck process. The stretches that such a
// process spends above zero follow a power law, and so do the avalanches (Touboul and Destexhe 2017).
func sharedRate(s *Session) *recording.Data {
	const (
		neurons, spikes = 100, 200_000
		step            = 4 * time.Millisecond
		relaxation      = 200 // steps
		gain            = 5   // spikes in a step, at one standard deviation
	)
	random, kept := rand.New(rand.NewPCG(s.run.Params().Seed, 0)), math.Exp(-1.0/relaxation)
	r := new(recording.Recording)
	for neuron := range neurons {
		r.Channels = append(r.Channels, strconv.Itoa(neuron+1))
	}
	for now, x := time.Duration(0), 0.0; len(r.Spikes) < spikes; now += step {
		x = kept*x + math.Sqrt(1-kept*kept)*random.NormFloat64()
		for wait := random.ExpFloat64(); wait < gain*x; wait += random.ExpFloat64() {
			r.Spikes = append(r.Spikes, recording.Spike{Time: now + time.Duration(wait/(gain*x)*float64(step)), Channel: random.Int32N(neurons)})
		}
	}
	account := input.Account{Used: len(r.Spikes)}
	account.Format = said.Keep(&account, "recording.shared-rate.format")
	said.Note(&account, "recording.shared-rate.note", "neurons", neurons)
	return &recording.Data{Kind: recording.SpikeTimes, Recording: r, Units: []stats.Unit{stats.Spikes, stats.Nodes}, Simulated: true, Account: account}
}
