package recording

import (
	"slices"
	"strconv"
	"time"

	"brink/internal/meter"
	"brink/internal/said"
	"brink/sim"
	"brink/sim/input"
	"brink/sim/internal/random"
	"brink/sim/stats"
)

const (
	simulatedStep       = 2 * time.Millisecond
	simulatedAvalanches = 10_000
	mostSimulatedSpikes = 1_000_000 // ends the recording early
)

// Simulate returns an example recording of avalanches on net, with a channel for
// each node. A step lasts 2 ms and each spike falls at random within its step.
// Random silences part the avalanches, of such a length that the mean interval
// between spikes is about two steps: the narrowest bin that splits no avalanche.
// One seed and network give one recording. progress may be nil, and the only
// error is one from it.
func Simulate(net *sim.Network, seed uint64, progress func(done float64) error) (*Data, error) {
	spikes, starts, steps, err := fire(net, seed, progress)
	if err != nil {
		return nil, err
	}
	draws := random.Key(seed).Child(forSimulation).Stream()
	const shortest = 4 * simulatedStep
	mean := time.Duration(2*len(spikes)-steps) * simulatedStep / time.Duration(len(starts))
	spread := int(2*max(mean-shortest, 0)) + 1
	var silence time.Duration
	for i := range spikes {
		if len(starts) > 0 && starts[0] == i {
			silence += shortest + time.Duration(draws.Below(spread))
			starts = starts[1:]
		}
		spikes[i].Time += silence + time.Duration(draws.Below(int(simulatedStep)))
	}
	names := make([]string, net.Nodes())
	for node := range names {
		names[node] = strconv.Itoa(node)
	}
	r, _, err := newRecording(spikes, names, func(float64) error { return meter.Func(progress).Report(1) })
	if err != nil {
		return nil, err
	}
	account := input.Account{Used: len(spikes)}
	account.Format = said.Keep(&account, "read.kind.simulated")
	said.Note(&account, "read.note.simulated", "nodes", float64(net.Nodes()), "seed", seed)
	return &Data{Kind: SpikeTimes, Recording: r, Units: []stats.Unit{stats.Spikes, stats.Nodes}, Simulated: true, Account: account}, nil
}

// fire runs avalanches back to back. It returns their spikes, the index of the
// first spike of each, and the number of steps in all.
func fire(net *sim.Network, seed uint64, progress func(done float64) error) (spikes []Spike, starts []int, steps int, err error) {
	sampler, err := sim.NewSampler(net, sim.AvalancheRule{Exhaust: 1000, MaxDuration: 2000}, seed, forSimulation)
	for err == nil && len(starts) < simulatedAvalanches && len(spikes) < mostSimulatedSpikes {
		starts = append(starts, len(spikes))
		sampler.Start()
		for active := true; active && len(spikes) < mostSimulatedSpikes; active = sampler.Step() {
			first := len(spikes)
			for _, node := range sampler.Active() {
				spikes = append(spikes, Spike{time.Duration(steps) * simulatedStep, node})
			}
			slices.SortFunc(spikes[first:], compareSpikes) // the kernel promises no order
			steps++
		}
		err = meter.Func(progress).Report(float64(len(starts)) / simulatedAvalanches)
	}
	return spikes, starts, steps, err
}
