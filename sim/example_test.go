package sim_test

import (
	"fmt"

	"brink/sim"
)

// A spike runs down a chain of three nodes.
func ExampleSampler() {
	net, _ := sim.NewNetwork(3, []sim.Link{{Source: 0, Target: 1, Weight: 1}, {Source: 1, Target: 2, Weight: 1}})
	sampler, _ := sim.NewSampler(net, sim.AvalancheRule{Exhaust: 1000, MaxDuration: 2000}, 1, 0)
	sampler.Start(0)
	for on := true; on; on = sampler.Step() {
		fmt.Println(sampler.Active())
	}
	fmt.Printf("%+v\n", sampler.Current())
	// Output:
	// [0]
	// [1]
	// [2]
	// {Size:3 Duration:3 Spikes:3 Runaway:false}
}

// Isolated nodes wire themselves up until one spike causes about one more.
func ExampleEvolution() {
	net, _ := sim.NewNetwork(128, nil)
	evolution, _ := sim.NewEvolution(net, sim.Rule{Beta: 5, Window: 100}, 1)
	for !evolution.NearCritical() {
		evolution.Rewire()
	}
	fmt.Printf("λ = %.1f\n", evolution.Branching())
	// Output: λ = 1.0
}
