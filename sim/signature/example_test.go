package signature_test

import (
	"fmt"

	"brink/sim"
	"brink/sim/signature"
	"brink/sim/stats"
)

// With one activating link per node, sizes follow a power law of exponent near
// 1.5. Single networks differ widely, so the error comes from a pool of them.
func ExampleMeasure() {
	const nodes = 8192
	var pool []*stats.Tally
	for seed := range uint64(20) {
		net, _ := sim.RandomNetwork(nodes, 1, 1, seed)
		sampler, _ := sim.NewSampler(net, sim.AvalancheRule{Exhaust: 1000, MaxDuration: 2000}, seed, 0)
		tally := new(stats.Tally)
		for range 500 {
			a := sampler.Next()
			tally.Add(a.Size, a.Duration, a.Spikes, a.Runaway, sampler.Profile())
		}
		pool = append(pool, tally)
	}
	report := signature.Measure(pool, signature.OptionsFor(nodes))
	fmt.Println("τ =", report.Size.Text())
	// Output:
	// τ = 1.45 ± 0.02
}
